using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Projective coordinates, weight last, that are polynomials in one parameter: a moving point, or a moving plane.</summary>
internal sealed class PolynomialVector(params IntegerPolynomial[] entries)
{
    public IntegerPolynomial[] Entries => entries;

    public int Length => entries.Length;

    /// <summary>The highest degree of an entry; -1 if all are zero.</summary>
    public int Degree { get; } = entries.Max(entry => entry.Degree);

    public IntegerPolynomial this[int index] => entries[index];

    public static PolynomialVector Constant(IEnumerable<BigInteger> values) =>
        new([.. values.Select(value => new IntegerPolynomial(value))]);

    /// <summary>The coefficients of one power of the parameter.</summary>
    public BigInteger[] Coefficient(int power) => Array.ConvertAll(entries, entry => entry[power]);

    public PolynomialVector Select(Func<IntegerPolynomial, IntegerPolynomial> map) => new([.. entries.Select(map)]);

    public IntegerPolynomial Dot(IReadOnlyList<BigInteger> constants) =>
        entries.Select((entry, i) => entry * constants[i]).Aggregate((sum, next) => sum + next);

    /// <summary>The 2 x 2 minors with another vector, in the order 01, 02, 03, 12, 13, 23.</summary>
    public IntegerPolynomial[] Wedge(PolynomialVector other, Work work) =>
    [
        .. from i in Enumerable.Range(0, Length)
           from j in Enumerable.Range(i + 1, Length - i - 1)
           select this[i].Times(other[j], work) - this[j].Times(other[i], work),
    ];

    public Polynomial[] ToPolynomials(string parameter) => Array.ConvertAll(entries, entry => entry.ToPolynomial(parameter));

    /// <summary>The linear form in the projective coordinates that has these coefficients.</summary>
    public Polynomial ToForm(string parameter) => Polynomial.FromTerms(
        [.. VariableNames.Projective(Length - 1), parameter],
        from i in Enumerable.Range(0, Length)
        from power in Enumerable.Range(0, this[i].Degree + 1)
        select new Term(this[i][power], new([.. new int[i], 1, .. new int[Length - 1 - i], power])));

    public MovingSurface ToMovingPlane(string parameter) => new(ToForm(parameter), parameter);

    /// <summary>This moving plane, in a parameter of its own, applied to a point that depends on other variables.</summary>
    public Polynomial ApplyTo(Polynomial[] point, string parameter, Work work) =>
        Polynomial.Sum(ToPolynomials(parameter).Select((entry, i) => entry.Times(point[i], work)));
}
