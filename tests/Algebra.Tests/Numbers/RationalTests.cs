using System.Globalization;
using System.Numerics;
using CsCheck;

namespace Implicit.Algebra.Tests;

public class RationalTests
{
    [Fact]
    public void EveryFiniteDoubleSurvivesTheRoundTrip() =>
        Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite).Holds(
            x => Assert.Equal(x, Rational.FromDouble(x).ToDouble()), 2000);

    [Fact]
    public void RoundsAsTheDecimalParserDoes() => Gen.Select(Generators.Integer(40), Gen.Int[-450, 330]).Holds(input =>
    {
        (BigInteger digits, int exponent) = input;
        double expected = double.Parse($"{digits}e{exponent}", CultureInfo.InvariantCulture);
        Assert.Equal(expected, (digits * Rational.Pow(10, exponent)).ToDouble());
    }, 2000);

    [Fact]
    public void TiesGoToEven()
    {
        Assert.Equal(9007199254740992.0, ((Rational)9007199254740993).ToDouble());
        Assert.Equal(9007199254740996.0, ((Rational)9007199254740995).ToDouble());
        Assert.Equal(0, Rational.Pow(2, -1075).ToDouble());
        Assert.Equal(double.PositiveInfinity, (Rational.Pow(2, 1024) - Rational.Pow(2, 970)).ToDouble());
    }

    [Fact]
    public void IsKeptInLowestTerms()
    {
        Assert.Equal("-3/4", new Rational(6, -8).ToString());
        Assert.Equal(Rational.One, new Rational(1, 3) + new Rational(2, 3));
        Assert.Equal(default, new Rational(0, -5));
        Assert.True(new Rational(-1, 2) < new Rational(-1, 3));
    }

    [Fact]
    public void RefusesWhatIsNoNumber()
    {
        Assert.Throws<DivideByZeroException>(() => Rational.One / 0);
        Assert.Throws<ArgumentException>(() => Rational.FromDouble(double.NaN));
    }
}
