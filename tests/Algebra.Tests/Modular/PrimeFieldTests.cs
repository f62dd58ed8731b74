using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

public class PrimeFieldTests
{
    private static readonly PrimeField Field = PrimeField.At(3);
    private static readonly Gen<ulong> Element = Gen.OneOf(Gen.ULong[0, Field.Prime - 1], Gen.ULong[0, 2], Gen.Const(Field.Prime - 1));

    [Fact]
    public void ThePrimesAreThoseJustBelowTwoToTheSixty() =>
        Assert.Equal(
            [93UL, 107, 173, 179, 257, 279, 369, 395, 399, 453], PrimeField.All.Take(10).Select(field => (1UL << 60) - field.Prime));

    [Fact]
    public void ReducesIntegersOfAnySize() =>
        Generators.Integer(1200).Holds(value => Assert.Equal(Residue(value), Field.Reduce(value)), 500);

    [Fact]
    public void MultipliesAndInverts() => Gen.Select(Element, Element).Holds(pair =>
    {
        (ulong a, ulong b) = pair;
        Assert.Equal(Residue((BigInteger)a * b), Field.Multiply(a, b));
        if (b != 0) Assert.Equal(a, Field.Multiply(Field.Divide(a, b), b));
    }, 1000);

    [Fact]
    public void LongSumsOfTheLargestProductsDoNotOverflow()
    {
        ulong[] minusOnes = [.. Enumerable.Repeat(Field.Prime - 1, 1000)];
        Assert.Equal(1000UL, Field.Dot(minusOnes, minusOnes));
    }

    [Fact]
    public void InterpolationUndoesEvaluation() => Element.Array[1, 20].Holds(polynomial =>
        Assert.Equal(polynomial, Field.Interpolate([.. polynomial.Select((_, x) => Field.Evaluate(polynomial, (ulong)x))])));

    [Fact]
    public void TheResultantIsTheProductOfValuesAtTheRoots() => Gen.Select(Element.Array[0, 6], Element.Array[1, 20]).Holds(input =>
    {
        (ulong[] roots, ulong[] other) = input;
        ulong[] monic = roots.Aggregate<ulong, ulong[]>([1], (product, root) => Field.Product(product, [Field.Negate(root), 1]));
        ulong expected = roots.Aggregate(1UL, (product, root) => Field.Multiply(product, Field.Evaluate(other, root)));
        Assert.Equal(expected, Resultant(monic, other));
        Assert.Equal(roots.Length * (other.Length - 1) % 2 == 0 ? expected : Field.Negate(expected), Resultant(other, monic));
    }, 500);

    [Fact]
    public void SubresultantsAreSylvesterMinors() => Gen.Select(Element.Array[4, 20], Element.Array[4, 7], Gen.Int[0, 2]).Holds(input =>
    {
        (ulong[] a, ulong[] b, int k) = input;
        int width = a.Length + b.Length - 2 - k;
        ulong[][] rows = [.. Shifts(a, b.Length - 1 - k), .. Shifts(b, a.Length - 1 - k)];
        ulong[] found = Field.SubresultantInPlace([.. a], [.. b], k, out ulong denominator).ToArray();
        for (int power = 0; power <= k; power++)
        {
            ulong[][] minor = Array.ConvertAll<ulong[], ulong[]>(rows, row => [.. row[..^(k + 1)], row[^(power + 1)]]);
            Assert.Equal(Echelon.Determinant(Field, minor, Work.Unlimited()), Field.Divide(found[power], denominator));
        }

        IEnumerable<ulong[]> Shifts(ulong[] polynomial, int count) => Enumerable.Range(0, count).Select<int, ulong[]>(shift =>
            [.. new ulong[shift], .. Enumerable.Reverse(polynomial), .. new ulong[width - shift - polynomial.Length]]);
    }, 300);

    [Fact]
    public void ResiduesLiftToSignedIntegers() => Generators.Integer(100).Array[1, 5].Holds(values =>
    {
        var lift = new ChineseRemainder(values.Length);
        foreach (PrimeField field in PrimeField.All.Take(PrimeField.CountFor(values.Max(Integers.BitLength))))
            lift.Add(field, field.Reduce(values));
        Assert.Equal(values, lift.ToIntegers());
    });

    private static ulong Resultant(ulong[] a, ulong[] b)
    {
        (ulong numerator, ulong denominator) = Field.ResultantInPlace([.. a], [.. b]);
        return Field.Divide(numerator, denominator);
    }

    private static ulong Residue(BigInteger value) => (ulong)((value % Field.Prime + Field.Prime) % Field.Prime);
}
