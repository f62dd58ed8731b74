using System.Runtime.InteropServices;
using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Where a ray's whole line meets a formula's map on one box. The weight may vanish or change sign there.</summary>
/// <param name="map">The map on the box, seen from the shape's origin.</param>
/// <param name="ray">The ray, seen from there.</param>
/// <param name="planes">Two planes through it.</param>
/// <param name="scale">Takes the map's coordinates to the frame of those planes, with no weight above one.</param>
/// <param name="kernel">The steps for the map's bidegree.</param>
internal readonly unsafe struct MapQuery(LocalMap* map, Ray3* ray, RayPlanes* planes, Lanes scale, NetKernel kernel) : IQuery
{
    public bool SubdividesFirst => false;

    /// <summary>Fills an empty list with places on the unit square of the map's box.</summary>
    public static void Solve(scoped in Formula shape, scoped LocalMap map, Ray3 ray, ref RootList roots)
    {
        // The positions in a widened box, with the terms of moving there, sum to less than this.
        const double GreatestPosition = 1.125;
        int degrees = shape.U.Degree + shape.V.Degree;
        double weightScale = Floats.UnitScale(shape.Magnitudes[3] * Floats.Power(GreatestPosition, degrees));
        var frame = new PatchFrame(default, Homogeneous.Xyz(shape.Magnitudes) * (weightScale * Floats.Power(GreatestPosition, degrees)));
        var planes = new RayPlanes(ray, frame, roundings: 5 * degrees + 2);
        Lanes scale = new Lanes(frame.Scale, frame.Scale, frame.Scale, 1) * weightScale;
        var query = new MapQuery(&map, &ray, &planes, scale, NetKernel.For(shape.U.Degree, shape.V.Degree));
        Ladder.Climb(ref query, ref roots);
    }

    /// <summary>Subdivides a net of weighted points in the frame of two planes.</summary>
    public static bool TrySubdivide(NetKernel kernel, scoped ReadOnlySpan<Lanes> net, in RayPlanes planes, ref RootList roots)
    {
        using var scratch = new Scratch<double>(2 * net.Length, stackalloc double[128]);
        Net f = Project(net, planes, planes.F, scratch.Span.Slice(0, net.Length), out bool fMisses);
        if (fMisses) return true;
        Net g = Project(net, planes, planes.G, scratch.Span.Slice(net.Length), out bool gMisses);
        return gMisses || Subdivision.TrySolve(kernel, f, g, settled: default, ref roots);
    }

    public bool TryShortcut(ref RootList roots) => false;

    public bool TryEliminate(ref RootList roots) => false;

    public bool TrySubdivide(ref RootList roots)
    {
        using var net = new Scratch<Lanes>(kernel.Size, stackalloc Lanes[64]);
        map->ToBernstein(net.Span);
        foreach (ref Lanes point in net.Span) point *= scale;
        return TrySubdivide(kernel, net.Span, *planes, ref roots);
    }

    public bool TryRefine(ref RootList roots) => false;

    public bool TrySolvePrecisely(ref RootList roots) => false;

    public bool TryConclude(ref RootList roots) => true;

    public void SolveExactly(ref RootList roots) => roots.AddRange(ExactRay.Piercings(map->ToExact(), ray->Origin, ray->Direction));

    private static Net Project(scoped ReadOnlySpan<Lanes> net, in RayPlanes planes, in RayPlane plane, Span<double> values, out bool misses)
    {
        ReadOnlySpan<double> coordinates = MemoryMarshal.Cast<Lanes, double>(net);
        double low = double.MaxValue, high = double.MinValue;
        for (int i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<double> point = coordinates.Slice(4 * i, 4);
            double value = values[i] = planes.Along * point[plane.Axis] - plane.Across * point[planes.Axis] + plane.Offset * point[3];
            (low, high) = (Floats.Min(low, value), Floats.Max(high, value));
        }
        misses = Floats.Max(low, -high) > plane.Error;
        return new(values, Floats.Max(high, -low), plane.Error);
    }
}
