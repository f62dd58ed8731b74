using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Counts how a curve crosses the ray that leaves a point to the right: upwards +1, downwards -1.</summary>
/// <remarks>Level with the point counts as below it, and a crossing at the point itself does not count.</remarks>
internal static class Winding
{
    private const int MaxDepth = 24;

    /// <summary>The answer where the bounds give it away; otherwise null.</summary>
    public static int? Beyond(Box2 bounds, Vec2 p) => p.Y < bounds.Min.Y || p.Y >= bounds.Max.Y || p.X >= bounds.Max.X ? 0 : null;

    public static int Of(in Polygon curve, Vec2 p)
    {
        Span<double> xs = stackalloc double[curve.Points.Length], ys = stackalloc double[curve.Points.Length];
        for (int i = 0; i < xs.Length; i++) (xs[i], ys[i]) = curve.Points[i] - p;
        double reachX = Floats.MaxAbs(xs), reachY = Floats.MaxAbs(ys);
        if (!Floats.IsFinite(reachX + reachY)) return Exactly(curve, p);

        double scaleX = Floats.UnitScale(reachX), scaleY = Floats.UnitScale(reachY);
        for (int i = 0; i < xs.Length; i++) (xs[i], ys[i]) = (xs[i] * scaleX * curve.Weight(i), ys[i] * scaleY * curve.Weight(i));
        int budget = 16 * MaxDepth;
        return Count(xs, ys, curve.Start.Y > p.Y, curve.End.Y > p.Y, 1, ref budget) ?? Precisely(curve, p) ?? Exactly(curve, p);
    }

    /// <remarks>
    /// Rounding may misjudge whether the end of a piece is above. That does no harm: such an end is shared by two pieces
    /// on the same side of the point, whose errors cancel.
    /// </remarks>
    private static int? Count(Span<double> xs, Span<double> ys, bool startsAbove, bool endsAbove, int depth, ref int budget)
    {
        double error = depth * (xs.Length + 1) * Floats.Roundoff;
        int sideX = Side(xs, error);
        if (sideX < 0 || Side(ys, error) != 0) return 0;
        if (sideX > 0) return (endsAbove ? 1 : 0) - (startsAbove ? 1 : 0);
        if (depth == MaxDepth || --budget < 0) return null;

        Span<double> leftXs = stackalloc double[xs.Length], leftYs = stackalloc double[ys.Length];
        Bernstein.Split(xs, 0.5, leftXs);
        Bernstein.Split(ys, 0.5, leftYs);
        bool middleAbove = ys[0] > 0;
        return Count(leftXs, leftYs, startsAbove, middleAbove, depth + 1, ref budget) is { } left
            ? left + Count(xs, ys, middleAbove, endsAbove, depth + 1, ref budget)
            : null;
    }

    private static int Side(ReadOnlySpan<double> coefficients, double error)
    {
        bool isPositive = true, isNegative = true;
        foreach (double coefficient in coefficients)
            (isPositive, isNegative) = (isPositive & coefficient > error, isNegative & coefficient < -error);
        return isPositive ? 1 : isNegative ? -1 : 0;
    }

    /// <summary>In double-double, which settles a point that is a rounding away from the curve, or on it at a short fraction.</summary>
    internal static int? Precisely(in Polygon curve, Vec2 p)
    {
        // The crossings that do not count solve y(u) = 0 and v = 1/2, on the condition that -x is not negative.
        int n = curve.Degree;
        using var system = new PreciseSystem(NetKernel.For(n, 1), conditions: 1);
        Span<DoubleDouble> y = stackalloc DoubleDouble[n + 1], left = stackalloc DoubleDouble[n + 1];
        for (int i = 0; i <= n; i++)
        {
            DoubleDouble weight = curve.FormWeight(i) * curve.Frame.Scale;
            system[0].Row(i).Fill(y[i] = DoubleDouble.Difference(curve.Points[i].Y, p.Y) * weight);
            (system[1].Row(i)[0], system[1].Row(i)[1]) = (-Bernstein.Binomials(n)[i], Bernstein.Binomials(n)[i]);
            system[2].Row(i).Fill(left[i] = DoubleDouble.Difference(p.X, curve.Points[i].X) * weight);
        }

        Span<FormRoot> roots = stackalloc FormRoot[n];
        if (!FormRoots.TryFind(y, roots, out int count)) return system.F.IsZero ? 0 : null;
        using var refinement = new Refinement(system);
        int winding = 0;
        foreach (FormRoot root in roots.Slice(0, count))
        {
            var place = new Root(root.T, 0.5, root.Radius);
            bool? isLeft = root.ValueOf(left).IsNotNegative ?? (root.Exact is null ? refinement.Counts(ref place) : null);
            if (isLeft is null) return null;
            if (isLeft == true) continue;
            winding += (root.SignAfter > 0 && root.Exact?.S != 0 ? 1 : 0) - (root.SignBefore > 0 && root.Exact?.T != 0 ? 1 : 0);
        }
        return winding;
    }

    internal static int Exactly(in Polygon curve, Vec2 p)
    {
        (IntegerPolynomial x, IntegerPolynomial y) = ExactCurve.Of(curve).RelativeTo(p);
        if (y.Degree < 1) return 0;
        int winding = 0;
        foreach (RealRoot<BigInteger> root in y.RootsInUnitInterval())
        {
            if (root.SignOf(x) > 0) winding += Share(root, y);
        }
        return winding;
    }

    /// <summary>How a curve whose height is <paramref name="y"/> passes the ray's line at a root of that.</summary>
    internal static int Share(RealRoot<BigInteger> root, IntegerPolynomial y)
    {
        // The first derivative that is not zero gives the sign of y on either side of the root.
        int order = 1, after;
        for (IntegerPolynomial derivative = y.Derivative(); (after = root.SignOf(derivative)) == 0; order++)
            derivative = derivative.Derivative();
        int before = order % 2 == 0 ? after : -after;
        return (after > 0 && !root.IsOne ? 1 : 0) - (before > 0 && !root.IsZero ? 1 : 0);
    }

    /// <summary>Counts in doubles, from offsets below one that are off by two roundings of that at most. Null if in doubt.</summary>
    /// <remarks>The signs of the first and last y must be true. The offsets are overwritten.</remarks>
    internal static int? Estimate(Span<double> xs, Span<double> ys)
    {
        int budget = 16 * MaxDepth;
        return Count(xs, ys, ys[0] > 0, ys[ys.Length - 1] > 0, 1, ref budget);
    }
}
