using System.Globalization;
using CsCheck;

namespace Implicit.Modeling.Tests;

public class PathDataTests
{
    private static readonly Gen<(double, double, double)> WeightedPoint =
        Gen.Select(Gen.Double[-9, 9], Gen.Double[-9, 9], Gen.Double[-2, 2]);

    [Theory]
    [InlineData("", "")]
    [InlineData(" none ", "")]
    [InlineData("M1 1zM2 2h0", "")]
    [InlineData("m1,1 2,0 0,2z", "M1 1L3 1L3 3Z")]
    [InlineData("\uFEFF\r\n M 1\t1 ,\f3 1,\nV+3.", "M1 1L3 1L3 3")]
    [InlineData("M.5.5-.5-.5 1e1 1E+1 25e-1.5", "M0.5 0.5L-0.5 -0.5L10 10L2.5 0.5")]
    [InlineData("M1 1h1v1zl0-1m1 0h1 1", "M1 1L2 1L2 2ZM1 1L1 0M2 0L3 0L4 0")]
    [InlineData("M0 0q1 1 2 0t2 0T6 0", "M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0")]
    [InlineData("M0 0c0 1 1 2 2 2s2 1 2 2", "M0 0C0 1 1 2 2 2C3 2 4 3 4 4")]
    [InlineData("M0 0Q1 1 2 0S3 1 4 0T5 1", "M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 1")]
    [InlineData("M0 0a1 1 0 011 1 1 1 0 001 1", "M0 0A1 1 0 0 1 1 1A1 1 0 0 0 2 2")]
    [InlineData("M0 0A-.1 .1 33 1 1 4 0", "M0 0A2 2 0 0 1 2 -2A2 2 0 0 1 4 0")]
    [InlineData("M0 0A0 5 0 0 0 4 0A5 5 0 1 1 4 0", "M0 0L4 0")]
    [InlineData("M.1 .1l.2 5 5-2-5.2-3", "M0.1 0.1L0.3 5.1L5.3 3.1Z")]
    [InlineData("M1e22 0m1e-22 0m-1e22 0V0.30000000000000004440892098500626", "M1E-22 0L1E-22 0.30000000000000004")]
    public void ReadsTheWholeGrammar(string data, string plain) => Assert.Equal(plain, Outline.Parse(data).ToSvgPath());

    [Theory]
    [InlineData("L1 1", 0, "the M")]
    [InlineData("M0 0 C1 1 2", 11, "Found the end")]
    [InlineData("M0 0L1,,1", 7, "Found ','")]
    [InlineData("M0 0Z1 1", 5, "a command")]
    [InlineData("M0 0\u001b[2J", 4, "U+001B")]
    [InlineData("M0 0A1 1 0 2 0 1 1", 11, "flag")]
    [InlineData("M0 0L1e 1", 7, "exponent")]
    [InlineData("M0 0L-. 1", 7, "a number")]
    [InlineData("M0 0LNaN 1", 5, "a number")]
    [InlineData("M0 0H1e-99999999999", 6, "beyond 400")]
    [InlineData("M0 0h1e300 1e300", 11, "beyond 1e300")]
    [InlineData("M0 0A1e300 1e300 0 1 1 1 0", 5, "beyond 1e300")]
    public void AnErrorNamesItsPosition(string data, int position, string cause)
    {
        string message = Assert.Throws<FormatException>(() => Outline.Parse(data)).Message;
        Assert.Contains($"position {position}:", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void SizesAreReadUpToTheirLimits()
    {
        Assert.Equal(1 / 3.0, Outline.Parse("M0 0H." + new string('3', 400)).Bounds.Max.X);
        Assert.Contains("400 digits", Assert.Throws<FormatException>(() => Outline.Parse("M0 0H." + new string('3', 401))).Message);
        Assert.Contains("Split the path", Assert.Throws<FormatException>(() => Outline.Parse(new string(' ', 100_000_001))).Message);
    }

    [Fact]
    public void ANumberIsRoundedAsTheFrameworkRoundsIt() => Gen.Select(Gen.Char['0', '9'].Array[1, 30], Gen.Int[-340, 260]).Holds(
        drawn =>
        {
            int exponent = drawn.Item2 / (drawn.Item1.Length % 2 == 0 ? 1 : 12);
            string number = FormattableString.Invariant($"{new string(drawn.Item1)}e{exponent}");
            Assert.Equal(double.Parse(number, CultureInfo.InvariantCulture), Outline.Parse($"M{number} 0v1").Bounds.Min.X);
        },
        samples: 1000);

    [Fact]
    public void AnArcLiesOnItsEllipseAndTurnsAsItsFlagsSay() =>
        Gen.Select(Gen.Double[0.5, 3], Gen.Double[-400, 400], Gen.Double[0, 7], Gen.Double[0.01, 3.1], Gen.Bool, Gen.Bool).Holds(drawn =>
        {
            (double radius, double degrees, double start, double angle, bool isLarge, bool turnsLeft) = drawn;
            double sweep = (isLarge ? 2 * Math.PI - angle : angle) * (turnsLeft ? 1 : -1);
            (double sin, double cos) = double.SinCosPi(degrees / 180);
            (Vec2 x, Vec2 y) = (new Vec2(cos, sin) * radius, new Vec2(-sin, cos));
            (Vec2 from, Vec2 to) = (At(start), At(start + sweep));
            var arc = Outline.Parse(FormattableString.Invariant(
                $"M{from.X} {from.Y}A{radius} 1 {degrees} {(isLarge ? 1 : 0)} {(turnsLeft ? 1 : 0)} {to.X} {to.Y}"));
            Assert.All([0.1, 0.5, 0.8], share => Assert.InRange(arc.Nearest(At(start + share * sweep)).Distance, 0, 1e-11));
            Assert.Equal(radius * (Math.Abs(sweep) - Math.Sin(Math.Abs(sweep))) / 2, arc.Area, 1e-10);

            Vec2 At(double t) => x * Math.Cos(t) + y * Math.Sin(t);
        });

    [Fact]
    public void AnyCurveReadsBack() => WeightedPoint.Array[2, 6].Select(Gen.Bool).Holds(drawn =>
    {
        Vec2[] points = [.. drawn.Item1.Select(p => new Vec2(p.Item1, p.Item2))];
        PlaneBezier curve = drawn.Item2 ? new(points, [.. drawn.Item1.Select(p => Math.Exp(p.Item3))]) : new(points);
        var read = Outline.Parse(new Outline([[curve]]).ToSvgPath());
        double allowed = 2e-9 * (curve.Bounds.Max - curve.Bounds.Min).Length;
        Assert.All(Enumerable.Range(0, 11), i => Assert.InRange(read.Nearest(curve.PointAt(i / 10.0)).Distance, 0, allowed));
        if (!drawn.Item2 && points.Length < 5)
            Assert.Equal(points, Enumerable.Range(0, points.Length).Select(read.Contours[0][0].ControlPoint));
    });

    /// <summary>With the weights 1, 1, 2, the first turns back at √2 - 1, and the last at √13 - 2.</summary>
    [Theory]
    [InlineData(1, 0, 0.8284271247461901)]
    [InlineData(1, 3, 3)]
    [InlineData(3, 1, 2.21110255092798)]
    public void AStraightConicKeepsItsLength(double handle, double end, double length)
    {
        var outline = new Outline([[new PlaneBezier([(0, 0), (handle, 0), (end, 0)], [1, 1, 2])]]);
        Assert.Equal(length, Outline.Parse(outline.ToSvgPath()).Length, 1e-8);
    }

    [Fact]
    public void AnEllipseIsWrittenAsArcsInEveryCulture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        string data = Outline.Ellipse((0.5, 0), 3, 1.5, rotation: 0.4).ToSvgPath();
        Assert.Equal(4, data.Split("A3 1.5 ").Length - 1);
        Assert.Equal(4.5 * Math.PI, Outline.Parse(data).Area, 1e-11);
    }

    [Fact]
    public void MangledDataIsReadOrRefusedAndWhatIsReadCanBeUsed()
    {
        string[] seeds = ["M1 2c1 1 2-1 3 0s1.5.5 2 2q-1 1-2 0t-3 1z", "m0 0a2 3 30 104 0 2 2 0 01-4 1H7v-2L1e1,3Z"];
        string[] scraps = [.. "MmZzLhVcSqTaA01.-+e, ".Select(c => $"{c}"), "", "e300", "e-320", "e40", "0000000001", "\0", "∞"];
        int read = 0;
        Gen.Select(Gen.OneOfConst(seeds), Gen.Select(Gen.Int[0, 40], Gen.Int[0, 1], Gen.OneOfConst(scraps)).Array[1, 3]).Holds(
            drawn =>
            {
                string data = drawn.Item2.Aggregate(drawn.Item1, (text, edit) =>
                    text.Remove(edit.Item1 % text.Length, edit.Item2).Insert(edit.Item1 % text.Length, edit.Item3));
                Outline? outline = null;
                if (Record.Exception(() => outline = Outline.Parse(data)) is { } error)
                {
                    Assert.Contains("position", Assert.IsType<FormatException>(error).Message);
                    return;
                }
                read++;
                Assert.Equal(outline!.Contours.Count, Outline.Parse(outline.ToSvgPath()).Contours.Count);
                Assert.InRange(outline.Area, 0, double.PositiveInfinity);
            },
            samples: 3000);
        Assert.InRange(read, 300, 2700);
    }
}
