using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Intersects a formula's plane curve with a Bezier curve, through the roots of its equation along that curve.</summary>
internal ref struct FormulaCrossings
{
    /// <summary>Control points and weights are rounded too, as those of a circular arc must be.</summary>
    private const double OverlapSlack = 16;

    private const int MostLevels = 60, MostSteps = 8;

    private readonly Formula shape;
    private readonly ReadOnlySpan<Lanes> curve;
    private readonly Span<CurveHit> hits;
    private readonly double pointError;
    private int count;

    private FormulaCrossings(Formula shape, ReadOnlySpan<Lanes> curve, Span<CurveHit> hits)
    {
        this.shape = shape;
        this.curve = curve;
        this.hits = hits;
        foreach (Lanes point in curve) pointError = Math.Max(pointError, 8 * Floats.Roundoff * Homogeneous.Point(point).MaxNorm);
    }

    public static int Intersect<T>(scoped in Formula shape, in T other, Span<CurveHit> hits) where T : IPlaneCurve
    {
        Span<Lanes> curve = stackalloc Lanes[other.Degree + 1];
        double greatestWeight = 0;
        bool isPoint = true;
        for (int i = 0; i < curve.Length; i++) greatestWeight = Math.Max(greatestWeight, other.Weight(i));
        for (int i = 0; i < curve.Length; i++)
        {
            Vec2 point = other.ControlPoint(i);
            curve[i] = new Lanes(point.X - shape.Origin.X, point.Y - shape.Origin.Y, 0, 1) * (other.Weight(i) / greatestWeight);
            isPoint &= point == other.ControlPoint(0);
        }

        var crossings = new FormulaCrossings(shape, curve, hits);
        using var buffer = new Scratch<double>(Restriction.BufferLength(shape, curve.Length), stackalloc double[128]);
        if (!isPoint && crossings.Restrict(curve, buffer.Span).Vanishes(OverlapSlack)) return FormulaOverlap.Find(shape, other, hits);

        // A root at an end may be computed just beyond it.
        crossings.Probe(0, 0);
        if (isPoint) return crossings.count;
        crossings.Probe(1, 0);
        crossings.Walk(curve, 0, 1, buffer.Span, 0);

        for (int i = 1; i < crossings.count; i++)
        {
            for (int k = i; k > 0 && hits[k].T < hits[k - 1].T; k--) (hits[k], hits[k - 1]) = (hits[k - 1], hits[k]);
        }
        return crossings.count;
    }

    /// <summary>The equation along a piece, as a polynomial in t / (1 - t): that has the accuracy of the Bernstein basis.</summary>
    private readonly Restriction Restrict(scoped ReadOnlySpan<Lanes> piece, Span<double> buffer)
    {
        Span<Lanes> path = stackalloc Lanes[piece.Length];
        for (int i = 0; i < path.Length; i++) path[i] = piece[i] * Bernstein.Binomials(path.Length - 1)[i];
        return Restriction.Of(shape, path, buffer);
    }

    private void Walk(scoped ReadOnlySpan<Lanes> piece, double start, double width, scoped Span<double> buffer, int level)
    {
        if (level < MostLevels && IsLong(piece))
        {
            Span<Lanes> left = stackalloc Lanes[piece.Length], right = stackalloc Lanes[piece.Length];
            piece.CopyTo(right);
            Bernstein.Split(right, 0.5, left);
            Walk(left, start, width / 2, buffer, level + 1);
            Walk(right, start + width / 2, width / 2, buffer, level + 1);
            return;
        }

        Restriction along = Restrict(piece, buffer);
        using var scratch = new Scratch<double>(along.Values.Length + 1, stackalloc double[64]);
        Span<double> roots = scratch.Span;
        for (int half = 0; half < 2; half++, along.Reverse())
        {
            foreach (double root in roots.Slice(0, PowerRoots.Find(along, 0, 1, roots)))
            {
                (double doubt, bool isCluster) = along.Uncertainty(root);
                double t = start + width * (half == 0 ? root : 1) / (1 + root), window = width * (2 * doubt + Formula.Leeway);
                Probe(t, window);
                if (!isCluster) continue;
                var scan = new ClusterScan(Math.Max(0, t - 2 * width * doubt), Math.Min(1, t + 2 * width * doubt));
                while (scan.GoesOn) scan.Advance(Probe(scan.At, window));
            }
        }
    }

    /// <summary>Whether the rounding errors of a piece's far end would drown the equation at its near end.</summary>
    private readonly bool IsLong(scoped ReadOnlySpan<Lanes> piece)
    {
        Span<Vec3> points = stackalloc Vec3[piece.Length];
        for (int i = 0; i < points.Length; i++) points[i] = Homogeneous.Point(piece[i]);
        Box3 box = Box3.Around(points);
        return (box.Max - box.Min).MaxNorm > 2 * box.DistanceTo(default) + 1e-4 * shape.Size;
    }

    /// <summary>Adds the hit that the nearest point to a parameter's leads to, and returns how far the curve is clear from there.</summary>
    private double Probe(double t, double window)
    {
        Vec3 point = Homogeneous.PointAt(curve, t, out Vec3 velocity);
        double closeness = Formula.Closeness * (shape.Size + point.MaxNorm) + 4 * Floats.Roundoff * shape.Origin.MaxNorm + pointError;
        double wander = (Homogeneous.PointAt(curve, Floats.ClampToUnit(t < 0.5 ? t + window : t - window), out _) - point).Length;
        double leeway = window == 0 ? 0 : Formula.Leeway * shape.Size;
        double reach = 2 * wander + leeway + closeness;
        if (!PreimageSearch.TryFind(shape, point, reach, closeness, Formula.ProbeGain, out Preimage preimage)) return window;

        using var scratch = new Scratch<Lanes>(shape.Map.Length, stackalloc Lanes[64]);
        var local = new LocalMap(shape, preimage.U, preimage.V, point, scratch.Span);
        (double s, double unused) = (preimage.S, 0);
        double gap = local.PointAt(s, 0, out Vec3 tangent, out _).Length;
        for (int step = 0; step < MostSteps && window > 0 && Slope(tangent, velocity) > 0; step++)
        {
            // Newton's step on both curves: go along this one to the other's tangent line.
            local = new LocalMap(shape, preimage.U, preimage.V, point, scratch.Span);
            Vec3 reached = point + local.Approach(ref s, ref unused, velocity.Normalized());
            double move = Vec3.Dot(reached - point, velocity) / Vec3.Dot(velocity, velocity);
            point = Homogeneous.PointAt(curve, t = Floats.ClampToUnit(t + move), out velocity);
            gap = (reached - point).Length;
            local.PointAt(s, 0, out tangent, out _);
            if (Math.Abs(move) < 1e-12) break;
        }

        if (gap <= 4 * closeness)
        {
            double slope = Slope(tangent, velocity);
            point += shape.Origin;
            var hit =
                new CurveHit(shape.U.ParameterAt(preimage.U, s), t, new(point.X, point.Y), slope > 0 ? HitKind.Crossing : HitKind.Tangent);
            Add(hit, Math.Min(4 * window + Formula.Leeway, 16 * closeness / (slope * velocity.Length)));
        }
        return wander == 0 ? window : Formula.ProbeGain * preimage.Distance / wander * window;
    }

    /// <summary>
    /// The sine of the angle between the curves; zero if they are parallel or one stands still, as nearly as can be told.
    /// </summary>
    private readonly double Slope(Vec3 tangent, Vec3 velocity) =>
        Vec3.Cross(tangent.Normalized(), velocity.Normalized()).Length is > 1e-6 and var sine && tangent.Length > 1e-7 * shape.Size
            ? sine
            : 0;

    private void Add(CurveHit hit, double sameWithin)
    {
        foreach (CurveHit known in hits.Slice(0, count))
            if (Math.Abs(known.OtherT - hit.OtherT) <= sameWithin + 1e-15) return;
        if (count < hits.Length) hits[count++] = hit;
    }
}
