using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>
/// Finds a point of a patch within a distance of a given one: by descent, and where that fails by a search that misses nothing.
/// </summary>
internal ref struct PatchInversion
{
    private const int MaxSteps = 24, MaxDepth = 96;

    /// <summary>
    /// Runs out only where a whole region is within a hair of the tolerance, and then after a descent from each of so many cells.
    /// </summary>
    private const int MaxCells = 20_000;

    private readonly PatchCore patch;
    private readonly PatchNet net;
    private readonly Vec3 p;

    // In the patch's frame.
    private readonly Vec3 target;
    private readonly double reach, rounding;
    private readonly double tolerance;
    private Root found;
    private int cells;

    private PatchInversion(PatchCore patch, Vec3 p, double tolerance)
    {
        (this.patch, this.p, this.tolerance, net) = (patch, p, tolerance, patch.Net);
        target = net.Frame.ToLocal(p);
        reach = tolerance * net.Frame.Scale;

        // Far from the origin the doubles are coarse, and a point that PointAt gave should still invert.
        rounding = Floats.Roundoff * (32 + 2 * p.MaxNorm * net.Frame.Scale);
    }

    public static bool TryFind(PatchCore patch, Vec3 p, double tolerance, out double u, out double v)
    {
        var search = new PatchInversion(patch, p, tolerance);
        bool isFound = patch.Bounds.DistanceTo(p) <= tolerance + 4 * Floats.Roundoff * p.MaxNorm && search.Run();
        (u, v) = (search.found.U, search.found.V);
        return isFound;
    }

    private static Vec2 Clamp(Vec2 at) => new(Floats.ClampToUnit(at.X), Floats.ClampToUnit(at.Y));

    /// <summary>Gauss and Newton's step for an offset. A parameter that it would push out of the square stays.</summary>
    private static Vec2 Step(in SurfaceJet jet, Vec3 offset, Vec2 at)
    {
        double uu = Vec3.Dot(jet.ByU, jet.ByU), uv = Vec3.Dot(jet.ByU, jet.ByV), vv = Vec3.Dot(jet.ByV, jet.ByV);
        double pullU = Vec3.Dot(jet.ByU, offset), pullV = Vec3.Dot(jet.ByV, offset);

        // A little damping keeps the step finite at a pole.
        (uu, vv) = (uu * (1 + 1e-12) + 1e-30, vv * (1 + 1e-12) + 1e-30);
        Vec2 step = new Vec2(pullU * vv - pullV * uv, pullV * uu - pullU * uv) / (uu * vv - uv * uv);
        bool holdsU = IsHeld(at.X, step.X), holdsV = IsHeld(at.Y, step.Y);
        return holdsU && holdsV ? new(pullU / uu, pullV / vv) : holdsU ? new(0, pullV / vv) : holdsV ? new(pullU / uu, 0) : step;

        static bool IsHeld(double t, double step) => (t == 0 && step < 0) || (t == 1 && step > 0);
    }

    private bool Run()
    {
        // A patch that is as good as a point, seen from p.
        if (!(target.MaxNorm < 1e17)) return Accepts(default);

        int nearest = 0, width = net.Kernel.DegreeV + 1;
        double least = double.MaxValue;
        for (int i = 0; i < net.Points.Length; i++)
        {
            Vec3 offset = Homogeneous.Point(net.Points[i]) - target;
            if (Vec3.Dot(offset, offset) is var squared && squared < least) (nearest, least) = (i, squared);
        }

        // Start a little inside: on a collapsed edge no step leads anywhere.
        Vec2 start = new((nearest / width + 0.3) / (net.Kernel.DegreeU + 0.6), (nearest % width + 0.3) / (net.Kernel.DegreeV + 0.6));
        return Descends(start) || Search(net.Points, new(new(0, 0), new(1, 1)), 0);
    }

    /// <summary>Whether going downhill from a place on the unit square leads within the tolerance.</summary>
    private bool Descends(Vec2 at)
    {
        Vec2 best = at, step = default;
        double least = double.PositiveInfinity;
        for (int i = 0; i < MaxSteps; i++)
        {
            net.Kernel.Evaluate(net.Points, at.X, at.Y, out Jet weighted);
            var jet = SurfaceJet.Of(weighted);
            Vec3 offset = target - jet.Point;
            double squared = Vec3.Dot(offset, offset);
            if (squared < least) (best, least, step) = (at, squared, Step(jet, offset, at));
            else step *= 0.25;

            at = Clamp(best + step);
            if (least < 1e-31 || !(Math.Abs(at.X - best.X) + Math.Abs(at.Y - best.Y) > 1e-16 + 1e-8 * Math.Sqrt(least))) break;
        }
        return Math.Sqrt(least) <= reach + rounding && Accepts(best);
    }

    private bool Accepts(Vec2 at)
    {
        Root root = patch.FromSquare(new(at.X, at.Y));
        bool isWithin = Parameters.IsWithin(patch.PointAt(root.U, root.V) - p, tolerance)
            || (target.MaxNorm < 1e17 && Parameters.IsWithin(patch.JetAt(root.U, root.V).Point - target, reach));
        if (isWithin) found = root;
        return isWithin;
    }

    private bool Search(scoped ReadOnlySpan<Lanes> cell, Box2 place, int depth)
    {
        if (IsOutOfReach(cell) || ++cells > MaxCells) return false;
        Vec2 middle = 0.5 * (place.Min + place.Max);
        if (Descends(middle)) return true;

        int width = net.Kernel.DegreeV + 1, height = net.Kernel.DegreeU + 1;
        double lengthU = Length(cell, width, height), lengthV = Length(cell, 1, width);
        if (depth == MaxDepth || lengthU + lengthV < 1e-15) return false;

        bool cutsU = lengthU > lengthV;
        using var halves = new Scratch<Lanes>(2 * cell.Length, stackalloc Lanes[32]);
        Span<Lanes> low = halves.Span.Slice(0, cell.Length), high = halves.Span.Slice(cell.Length);
        Halve(cell, cutsU ? width : 1, cutsU ? height : width, low, high);
        return Search(low, place with { Max = cutsU ? new(middle.X, place.Max.Y) : new(place.Max.X, middle.Y) }, depth + 1)
            || Search(high, place with { Min = cutsU ? new(middle.X, place.Min.Y) : new(place.Min.X, middle.Y) }, depth + 1);
    }

    /// <summary>The longest leg of the control net along one direction, times their number.</summary>
    private static double Length(ReadOnlySpan<Lanes> cell, int stride, int count)
    {
        double longest = 0;
        for (int i = 0; i < cell.Length; i++)
            if (i / stride % count > 0)
                longest = Floats.Max(longest, (Homogeneous.Point(cell[i]) - Homogeneous.Point(cell[i - stride])).MaxNorm);
        return longest * (count - 1);
    }

    private static void Halve(ReadOnlySpan<Lanes> cell, int stride, int count, Span<Lanes> low, Span<Lanes> high)
    {
        Span<Lanes> line = stackalloc Lanes[count], left = stackalloc Lanes[count];
        for (int start = 0; start < cell.Length; start++)
        {
            if (start / stride % count > 0) continue;
            for (int i = 0; i < count; i++) line[i] = cell[start + i * stride];
            Bernstein.Split(line, 0.5, left);
            for (int i = 0; i < count; i++) (low[start + i * stride], high[start + i * stride]) = (left[i], line[i]);
        }
    }

    /// <summary>Whether the cell is too far along its normal, across either of its sides, or in the direction of its middle.</summary>
    private readonly bool IsOutOfReach(scoped ReadOnlySpan<Lanes> cell)
    {
        int endV = net.Kernel.DegreeV;
        Vec3 p00 = Homogeneous.Point(cell[0]), p01 = Homogeneous.Point(cell[endV]);
        Vec3 p10 = Homogeneous.Point(cell[cell.Length - 1 - endV]), p11 = Homogeneous.Point(cell[cell.Length - 1]);
        Vec3 alongU = p10 - p00 + (p11 - p01), alongV = p01 - p00 + (p11 - p10), middle = 0.25 * (p00 + p01 + p10 + p11) - target;
        Vec3 normal = Vec3.Cross(alongU, alongV).Normalized();

        // A cell that is only a curve has no normal; the way to it at a right angle serves.
        if (normal == default) normal = Vec3.Cross(Vec3.Cross(alongU + alongV, middle), alongU + alongV).Normalized();
        Vec3 a = Vec3.Cross(normal, alongU).Normalized(), b = Vec3.Cross(normal, alongV).Normalized(), c = middle.Normalized();

        Lanes xs = new(normal.X, a.X, b.X, c.X), ys = new(normal.Y, a.Y, b.Y, c.Y), zs = new(normal.Z, a.Z, b.Z, c.Z);
        var hull = new Hull { Low = double.MaxValue, High = double.MinValue };
        foreach (Lanes point in cell)
        {
            Vec3 offset = Homogeneous.Point(point) - target;
            Lanes distance = Fma(xs, offset.X, Fma(ys, offset.Y, zs * offset.Z));
            (hull.Low, hull.High) = (Lanes.Min(hull.Low, distance), Lanes.Max(hull.High, distance));
        }
        return hull.Excludes(reach + rounding) != 0;
    }
}
