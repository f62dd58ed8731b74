using Rhino.Geometry;

namespace Implicit.Interop.Tests;

/// <summary>Builds splines in Rhino, and reads them in either convention for knots.</summary>
internal static class Rhinos
{
    public static Vec3 ToVec(this Point3d point) => new(point.X, point.Y, point.Z);

    public static double[] Knots(IEnumerable<double> rhinos, bool textbook)
    {
        double[] knots = [.. rhinos];
        return textbook ? [knots[0] - 0.5, .. knots, knots[^1]] : knots;
    }

    public static SpaceNurbs InSpace(NurbsCurve curve, bool textbook) => new(
        curve.Degree, Knots(curve.Knots, textbook),
        [.. curve.Points.Select(p => p.Location.ToVec())], [.. curve.Points.Select(p => p.Weight)]);

    public static PlaneNurbs InPlane(NurbsCurve curve, bool textbook) => new(
        curve.Degree, Knots(curve.Knots, textbook),
        [.. curve.Points.Select(p => new Vec2(p.Location.X, p.Location.Y))], [.. curve.Points.Select(p => p.Weight)]);

    /// <summary>Unevenly spaced and seldom clamped, with every multiplicity up to the degree.</summary>
    public static double[] RandomKnots(Random random, int degree, int count)
    {
        double[] knots = new double[count + degree - 1];
        knots[0] = -3;
        for (int i = 1; i < knots.Length; i++)
        {
            // Rhino wants the first and last spans not to be empty.
            bool mayRepeat = i != degree && i != count - 1 && (i < degree || knots[i - degree] < knots[i - 1]);
            knots[i] = knots[i - 1] + (mayRepeat && random.Next(2) == 0 ? 0 : 0.1 + random.NextDouble());
        }
        return knots;
    }

    public static NurbsCurve RandomCurve(Random random)
    {
        int degree = random.Next(1, 8), count = 2 * degree + random.Next(1, 9);
        var curve = new NurbsCurve(3, true, degree + 1, count);
        foreach ((int i, double knot) in RandomKnots(random, degree, count).Index()) curve.Knots[i] = knot;
        for (int i = 0; i < count; i++) curve.Points[i] = RandomControlPoint(random);
        Assert.True(curve.IsValid);
        return curve;
    }

    public static ControlPoint RandomControlPoint(Random random) =>
        new(new Point3d(random.NextDouble(), random.NextDouble(), random.NextDouble()), 0.2 + 3 * random.NextDouble());

    /// <summary>Every knot, and parameters between them.</summary>
    public static IEnumerable<double> Samples(IReadOnlyList<double> breaks) =>
        breaks.Concat(breaks.Zip(breaks.Skip(1), (a, b) => a + 0.37 * (b - a)));

    public static ArgumentException AssertRefused(string? argument, Action action)
    {
        ArgumentException refusal = Assert.ThrowsAny<ArgumentException>(action);
        Assert.Equal(argument, refusal.ParamName);
        return refusal;
    }

    public static void AssertNear(Vec3 expected, Vec3 actual, double distance = 1e-13) =>
        Assert.Equal(0, (expected - actual).Length, distance);

    public static void AssertNear(Point3d expected, Vec2 actual, double distance = 1e-13) =>
        AssertNear((expected.X, expected.Y, 0), (actual.X, actual.Y, 0), distance);
}
