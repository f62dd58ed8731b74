using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using static Implicit.Generator.Tests.Formulas.Sources;

namespace Implicit.Generator.Tests.Formulas;

/// <summary>Each way of writing a formula gives a known equation, and code that compiles and agrees with the method.</summary>
public class ReadingTests
{
    private const string Unit = "x^2 + y^2 - 1", Parabola = "x^2 - y";

    [Theory]
    [InlineData(Unit, "static (float, float) At(float t) => (MathF.Cos(2 * MathF.PI * t), MathF.Sin(2 * MathF.PI * t));")]
    [InlineData(Unit, "(double A, double B) At(in double t) { var (s, c) = SinCos(t); return (c, s); }")]
    [InlineData(Unit, "Vec2 At(double t) => (double.CosPi(t), double.Sin(t * 3.141592653589793));")]
    [InlineData(Unit, "Vec2 At(double t) => new(Sin(t + PI / 2), Sin(-t));")]
    [InlineData(Unit, "Vec2 At(double t) => new(Cos(double.DegreesToRadians(t)), Sin(t * 0.017453292f));")]
    [InlineData(Unit, "Vec2 At(double t) => new(Cos(Tau * t / n + phase), Sin(phase + t * Tau / n)); int n = 3; float phase = 1;")]
    [InlineData(Unit, "Vector2 At(float t) => Vector2.UnitX * MathF.Cos(t) + Vector2.Multiply(MathF.Sin(t), new Vector2(0, 1));")]
    [InlineData("x^2 - y^2 - 1", "Vec2 At(double t) => new(1 / Cos(t), Tan(t));")]
    [InlineData("x*y - 1", "Vec2 At(double t) => new(Exp(t), Cosh(t) - Sinh(t));")]
    [InlineData("x^2*y - 1", "Vec2 At(double t) => new(t, Pow(t, -2));")]
    [InlineData("x^2 - 10*y", "Vec2 At(double t) => new(t, 0.1 * t * t);")]
    [InlineData("x^2 - 10*y", "Vector2 At(float t) => new(t, 0.1f * t * t);")]
    [InlineData("x^2 - 3*y", "Vec2 At(double t) => new(t, Third * t * t); const double Third = 1.0 / 3;")]
    [InlineData("y - 2", "Vec2 At(double t) => new(t, (int)2.0);")]
    [InlineData("x^3 + x^2 + x - y", "Vec2 At(double t) { double y = 0; for (int k = 1; k <= 3; k++) y += Pow(t, k); return (t, y); }")]
    [InlineData(Parabola, "Vec2 At(double t) { double a = t; return (t, Times(t)); double Times(double b) => a * b; }")]
    [InlineData(
        Parabola,
        "Vec2 At(double t) { Split(t, out double x, out var y); return (x, y); } void Split(double t, out double x, out double y) "
        + "=> (x, y) = (t, t * t);")]
    [InlineData(
        Parabola,
        "Vec2 At(double t) => (Scaled(t), Scaled(by: t, x: t)); static double Scaled(double x, double by = 1) => x * by;")]
    [InlineData(
        Parabola,
        "Vec2 At(double t) { if (t > 1e9) throw new ArgumentException(); return new Vec2 { X = t } with { Y = t * t }; }")]
    [InlineData(Parabola, "Vector2 At(float t) { Vector2 p = default; p.X = t; p.Y += p.LengthSquared(); return -p * new Vector2(-1); }")]
    [InlineData(Parabola, "Vec2 At(double t) => Flip ? (t * t, t) : (t, t * t); const bool Flip = false;")]
    [InlineData("x*y - z", "Vector3 At(float u, float v) => Vector3.Lerp(new(0, v, 0), new(new Vector2(1, v), v), u);")]
    [InlineData("x^2*sqrt2 - y", "Vec2 At(double t) => new(t, Sqrt(2) * t * t);")]
    [InlineData("x^2*pi - y", "Vec2 At(double t) => new(t, PI * t * t);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(MathF.PI * t, t);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(3.14159274f * t, t);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(3.141593f * t, t);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(0.01745329f * 180 * t, t);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(t, 57.29578f * t / 180);")]
    [InlineData("y*pi - x", "Vec2 At(float t) => new(float.Tau * t, 2 * t);")]
    [InlineData("x^2*k1 - y", "Vec2 At(double t) { double a = Pow(2, r); return new(t, a * t * t); } double r = 1;")]
    [InlineData(Parabola, "Vec2 At(double t) => (new[] { t, 1 }[0], t * t);")]
    [InlineData(Parabola, "Vec2 At(double t) { double unused = Sqrt(t); unused += 1; return (t, t * t); }")]
    [InlineData(
        "x^2*x0 + x*size - y",
        "Vec2 At(double t) => new(t, x * t * t + _size * t); double x = 2; static readonly float _size = 3;")]
    [InlineData("x^2*k1 - y", "Vec2 At(double t) => new(t, n / 2 * t * t); int n = 5;")]
    [InlineData(
        "x^2*k1 - y",
        "Vec2 At(double t) { double p = 2 * r; return new(t, Max(p, all.Sum(x => x * r)) * t * t); } double r = 2; double[] all = "
        + "[1, 2];")]
    [InlineData(
        "x^2*k1 - y",
        "Vec2 At(double t) => new(t, (day switch { DayOfWeek.Monday => 2, _ => 3 }) * t * t); DayOfWeek day = DayOfWeek.Friday;")]
    [InlineData(
        "x^2*k1 - y",
        "Vec2 At(double t) => new(t, Factorial(n) * t * t); int n = 4; static int Factorial(int k) => k < 2 ? 1 : k * Factorial(k -"
        + " 1);")]
    [InlineData("x^2*k1 - y", "Vec2 At(double t) => new(t, new Vec2(r, \"</c> */\\n\".Length).Length * t * t); double r = 2;")]
    [InlineData("x^2*a - y", "Vec2 At(double t) { double a = 1; if (big) a = 10; return new(t, a * t * t); } bool big = true;")]
    [InlineData("x^2*class - y", "Vec2 At(double t) => new(t, @class * t * t); double @class = 2;")]
    [InlineData("x^2*a^2 + y^2 - 1", "Vec2 Evaluate(double t) => new(Cos(t) / a, Sin(t)); double a = 2;")]
    public void AMemberOfAClass(string equation, string members) => Check(equation, GenerateShape(members));

    [Theory]
    [InlineData(
        "x^2 + y^2 - p^2",
        "class Shape(double p) { public Shape() : this(2) { } [Implicitize] Vec2 At(double t) => p * new Vec2(Cos(t), Sin(t)); }")]
    [InlineData(
        Unit,
        "struct Shape { [Implicitize] P At(double t) => new(t, 1); internal struct P { public double x, y; public P(double a, "
        + "double r) { x = r * Cos(a); y = r * Sin(a); } } }")]
    [InlineData(
        "y^2 + 4*x - 4",
        "class Shape { [Implicitize] C At(double t) => new C(1, t) * new C(1, t); record C(double X, double Y) { public static C "
        + "operator *(C a, C b) => new(a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X); } }")]
    [InlineData(
        "x^2 - 2*y",
        "class Shape { [Implicitize] V At(float t) { var v = new V(t, t * t); v.Twice(); return v; } struct V(float x, float y) { "
        + "public float X = x, Y = y; public void Twice() { X *= 2; Y *= 2; } } }")]
    [InlineData(
        Unit,
        "class Shape { [Implicitize] public partial Vec2 At(float t); public partial Vec2 At(float t) => (UnityEngine.Mathf.Cos(t),"
        + " Sin(t)); } namespace UnityEngine { static class Mathf { public static float Cos(float t) => MathF.Cos(t); } }")]
    public void AWholeType(string equation, string declaration) =>
        Check(equation, Generate("public partial " + declaration, LanguageVersion.CSharp12));

    [Fact]
    public void AStaticClassInAGenericOneCompiles() => Generate("""
        namespace A.B { partial class Outer<T> { static partial class Inner {
            static double Size => typeof(T).Name.Length;
            [Implicitize] static Vec3 At(double u, double v) => new(u, v, Size * u * v * default(T)!.GetHashCode());
        } } }
        """).Compile();

    [Fact]
    public void TheTextIsTheSameInEveryCulture()
    {
        const string Members =
            "Vec3 At([Interval(-0.5, 1e20)] double u, double v) => new(1.25 * u, Cos(0.5 * v - 0.1), -1e-3 * u * Sin(v));";
        string Text(string culture)
        {
            var odd =
                new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = culture, NegativeSign = culture == "." ? "-" : "−" } };
            (CultureInfo before, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, odd);
            string text = GenerateShape(Members).Sources.Single().SourceText.ToString();
            CultureInfo.CurrentCulture = before;
            return text;
        }
        Assert.Equal(Text("."), Text(","));
    }

    private static void Check(string equation, Harness run)
    {
        Subject shape = run.Created();
        Assert.Equal([equation], shape.Equations);
        foreach (double t in new[] { -0.7, 0.3, 1.1 })
        {
            Vec3 on = shape.PointAt(t, 0.6);
            Assert.Equal(0, shape.Evaluate(on), 1e-4);
            Assert.InRange((shape.PointAt(shape.Invert(on, 1e-5)!) - on).Length, 0, 2e-5);
        }
    }
}
