using CsCheck;
using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

public class DoubleDoubleTests
{
    /// <summary>Full doubles, short ones, and ones whose products underflow or overflow.</summary>
    private static readonly Gen<double> Number = Gen.Select(
        Gen.OneOf(Draw.Unit, Gen.Int[-4, 4].Select(i => (double)i)), Gen.OneOfConst(0, 0, 0, 0, -60, -400, -530, -1050, 500), Math.ScaleB);

    [Fact]
    public void TheErrorCoversTheTruthAndASignIsNeverWrong() =>
        Gen.Select(Number.Array[3], Gen.Select(Gen.Int[0, 3], Gen.Int[0, 99], Gen.Int[0, 99]).Array[8]).Holds(3000, drawn =>
        {
            List<(DoubleDouble Near, Rational True)> values = [.. drawn.Item1.Select(x => ((DoubleDouble)x, Rational.FromDouble(x)))];
            foreach ((int operation, int i, int j) in drawn.Item2)
            {
                var (a, b, plain) = (values[i % values.Count], values[j % values.Count], drawn.Item1[j % 3]);
                (DoubleDouble near, Rational truth) = operation switch
                {
                    0 => (a.Near + b.Near, a.True + b.True),
                    1 => (a.Near - b.Near, a.True - b.True),
                    2 => (a.Near * b.Near, a.True * b.True),
                    _ => (a.Near * plain, a.True * Rational.FromDouble(plain)),
                };
                Assert.Equal(truth.Sign, near.Sign ?? truth.Sign);
                if (!double.IsFinite(near.High + near.Error)) return;
                Rational error = Rational.Abs(Rational.FromDouble(near.High) + Rational.FromDouble(near.Low) - truth);
                Assert.True(error <= Rational.FromDouble(near.Error * (1 + 1e-12)));
                values.Add((near, truth));
            }
        });

    [Fact]
    public void AHundredBitsAreExact()
    {
        DoubleDouble x = (1L << 33) + 1;
        Assert.True((x * x * x - Math.ScaleB(1, 99) - Math.ScaleB(3, 66) - Math.ScaleB(3, 33) - 1).IsZero);
    }

    [Fact]
    public void AProductThatUnderflowsIsNotZero() => Assert.Null(((DoubleDouble)1e-200 * 1e-200).Sign);
}
