using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Poses a(u) = b(v) as two equations on the unit square, for each floating-point rung.</summary>
internal static class PairSystem
{
    /// <summary>The most inputs of a generated kernel: x, y and w of two curves of degree 5.</summary>
    public const int MaxInputs = 36;

    /// <summary>
    /// The first rung. The kernel eliminates the parameter of <paramref name="a"/>, and reads weights if either curve has them.
    /// </summary>
    /// <remarks>
    /// Given a <paramref name="shift"/>, both rungs answer only if the count survives any move of one curve by that distance.
    /// </remarks>
    public static bool TryEliminate(ResultantKernel kernel, scoped in Polygon a, scoped in Polygon b, ref RootList roots, double shift = 0)
    {
        Span<double> system = stackalloc double[MaxInputs];
        bool isRational = a.IsRational || b.IsRational;
        Vec2 reachA = Write(a, a.Start, isRational, system);
        Vec2 reachB = Write(b, a.Start, isRational, system.Slice((isRational ? 3 : 2) * a.Points.Length));

        // Every product in the Bezout matrix has a factor from a, so a small curve beside a large one keeps a small error.
        double x = Floats.Max(reachA.X, reachB.X), y = Floats.Max(reachA.Y, reachB.Y);
        var bounds = new SystemBounds(reachA.X + reachB.X, reachA.Y + reachB.Y, Floats.Max(reachA.X * y, reachA.Y * x), InputError: 0);
        return shift > 0
            ? ShiftedElimination.TrySolve(kernel, system, bounds, a, b, Floats.Max(reachA.X, reachA.Y), shift, ref roots)
            : Elimination.TrySolve(kernel, system, bounds, ref roots);
    }

    /// <summary>The second rung.</summary>
    public static bool TrySubdivide(
        scoped in Polygon a, scoped in Polygon b, scoped ReadOnlySpan<Box2> settled, ref RootList roots, double shift = 0,
        int? budget = null)
    {
        NetKernel kernel = NetKernel.For(a.Degree, b.Degree);
        using var scratch = new Scratch<double>(2 * kernel.Size, stackalloc double[128]);
        Span<double> f = scratch.Span.Slice(0, kernel.Size), g = scratch.Span.Slice(kernel.Size);
        for (int i = 0, k = 0; i <= a.Degree; i++)
        {
            for (int j = 0; j <= b.Degree; j++, k++)
            {
                double weight = a.Weight(i) * b.Weight(j);
                if (weight < 1e-100) return false;
                (f[k], g[k]) = a.Points[i] - b.Points[j];
            }
        }
        Net fNet = Weigh(f, a, b, out double fScale), gNet = Weigh(g, a, b, out double gScale);
        return Subdivision.TrySolve(kernel, fNet, gNet, settled, ref roots, new(shift * fScale, shift * gScale), mayDoubt: true, budget);
    }

    /// <summary>Writes a curve's weighted x, then y, relative to an origin, then any weights. Returns bounds on x and y.</summary>
    /// <remarks>Each is rounded twice at most, which the kernels count among their own roundings.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec2 Write(in Polygon curve, Vec2 origin, bool withWeights, Span<double> system)
    {
        ReadOnlySpan<Vec2> points = curve.Points;
        Span<double> xs = system.Slice(0, points.Length), ys = system.Slice(points.Length, points.Length);
        double reachX = 0, reachY = 0;
        for (int i = 0; i < points.Length; i++)
        {
            reachX = Floats.Max(reachX, Math.Abs(xs[i] = points[i].X - origin.X));
            reachY = Floats.Max(reachY, Math.Abs(ys[i] = points[i].Y - origin.Y));
        }
        for (int i = 0; withWeights && i < points.Length; i++)
        {
            double weight = system[2 * points.Length + i] = curve.Weight(i);
            xs[i] *= weight;
            ys[i] *= weight;
        }
        return new(reachX, reachY);
    }

    /// <summary>Scales differences of coordinates to a size near one, and multiplies the weights in.</summary>
    private static Net Weigh(Span<double> net, scoped in Polygon a, scoped in Polygon b, out double scale)
    {
        scale = Floats.UnitScale(Floats.MaxAbs(net));
        double magnitude = 0;
        for (int i = 0, k = 0; i <= a.Degree; i++)
            for (int j = 0; j <= b.Degree; j++, k++)
                magnitude = Floats.Max(magnitude, Math.Abs(net[k] = net[k] * scale * (a.Weight(i) * b.Weight(j))));
        return new(net, magnitude, 3 * Floats.Roundoff * magnitude);
    }
}
