using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Intersects a ray with a formula's surface: a root of the equation along the ray is a hit if the map reaches it.</summary>
internal ref struct FormulaRays
{
    private readonly Formula shape;
    private readonly Ray3 ray;
    private readonly Span<RayHit> hits;

    // Positions are measured in the shape's size from where the ray passes its origin, so a distant start costs no accuracy.
    private readonly Vec3 line, pass;
    private readonly double speed, passT;
    private int count;

    private FormulaRays(Formula shape, Ray3 ray, Span<RayHit> hits)
    {
        this.shape = shape;
        this.hits = hits;
        this.ray = ray;
        (Vec3 start, Vec3 step) = (ray.Origin - shape.Origin, ray.Direction);
        speed = step.Length;
        line = step / speed;
        passT = -Vec3.Dot(start, line) / speed;
        pass = new(Fused.Fma(passT, step.X, start.X), Fused.Fma(passT, step.Y, start.Y), Fused.Fma(passT, step.Z, start.Z));
    }

    /// <summary>Writes the hits by ascending T, to a span as long as the equation's degree. It may stop once it has the first.</summary>
    public static int Intersect(scoped in Formula shape, Ray3 ray, Span<RayHit> hits, bool wantsOnlyFirst)
    {
        if (ray.Direction == default) throw new ArgumentException("This ray is the default value. Use its constructor.", nameof(ray));
        var rays = new FormulaRays(shape, ray, hits);
        if (shape.Size > 0) rays.Walk(wantsOnlyFirst);
        return rays.count;
    }

    private void Walk(bool wantsOnlyFirst)
    {
        Vec3 stride = shape.Size * line;
        ReadOnlySpan<Lanes> path = stackalloc Lanes[] { new(pass.X, pass.Y, pass.Z, 1), new(stride.X, stride.Y, stride.Z, 0) };
        Restriction along = Restriction.Of(shape, path, stackalloc double[Restriction.BufferLength(shape, path.Length)]).Trimmed();
        Span<double> roots = stackalloc double[along.Values.Length + 1];
        double first = (ray.MinT - passT) * speed / shape.Size, last = (ray.MaxT - passT) * speed / shape.Size;
        double scanned = double.NegativeInfinity;
        foreach (double root in roots.Slice(0, PowerRoots.Find(along, double.NegativeInfinity, double.PositiveInfinity, roots)))
        {
            (double doubt, bool isCluster) = along.Uncertainty(root);
            double window = 2 * doubt + Formula.Leeway * (1 + Math.Abs(root));
            if (root + window < first || root - window > last) continue;
            if (wantsOnlyFirst && count > 0 && (hits[0].T - passT) * speed < (root - window) * shape.Size) return;

            Probe(root, window);
            if (!isCluster) continue;
            var scan = new ClusterScan(Math.Max(first, root - 2 * doubt), Math.Min(last, root + 2 * doubt));
            while (scan.GoesOn) scan.Advance(scan.At < scanned ? scanned - scan.At : Probe(scan.At, window));
            scanned = Math.Max(scanned, scan.At);
        }
    }

    /// <summary>
    /// Adds the hit that the surface's nearest point to a position leads to, and returns how far the ray is clear from there.
    /// </summary>
    private double Probe(double at, double window)
    {
        Vec3 guess = pass + at * shape.Size * line;
        double closeness = Formula.Closeness * (shape.Size + guess.MaxNorm), reach = window * shape.Size;
        if (!guess.IsFinite || !PreimageSearch.TryFind(shape, guess, reach, closeness, Formula.ProbeGain, out Preimage preimage))
            return window;

        using var scratch = new Scratch<Lanes>(shape.Map.Length, stackalloc Lanes[64]);
        var local = new LocalMap(shape, preimage.U, preimage.V, guess, scratch.Span);
        (double s, double t) = (preimage.S, preimage.T);
        Vec3 offset = local.Approach(ref s, ref t, line);
        double gap = LocalMap.Across(offset, line).Length, rayT = passT + (at * shape.Size + Vec3.Dot(offset, line)) / speed;

        // A hit at an end of the ray, but for rounding, is at that end.
        double kept = Math.Min(Math.Max(rayT, ray.MinT), ray.MaxT);
        bool isOnRay = Math.Abs(rayT - kept) <= 16 * Floats.Roundoff * (Math.Abs(passT) + (1 + Math.Abs(at)) * shape.Size / speed);
        if (isOnRay && (gap <= 4 * closeness || gap <= local.RoundingError(s, t)))
        {
            Vec3 normal = Normal(local, s, t, shape.Size) * (shape.U.Direction(preimage.U) * shape.V.Direction(preimage.V));
            (double u, double v) = (shape.U.ParameterAt(preimage.U, s), shape.V.ParameterAt(preimage.V, t));
            Add(new(kept, u, v, shape.Origin + (guess + offset), normal == default ? -line : normal), Math.Max(closeness, gap), reach);
        }
        return Formula.ProbeGain * preimage.Distance / shape.Size;
    }

    /// <summary>Inserts a hit, unless the ray stays on the surface, but for rounding, from there to one that is known.</summary>
    private void Add(RayHit hit, double closeness, double reach)
    {
        foreach (RayHit known in hits.Slice(0, count))
        {
            double apart = Math.Abs(known.T - hit.T) * speed;
            double slope = Math.Max(Math.Abs(Vec3.Dot(known.Normal, line)), Math.Abs(Vec3.Dot(hit.Normal, line)));
            if (apart * slope <= 16 * closeness && apart <= 4 * reach) return;
        }
        if (count == hits.Length) return;
        int place = count++;
        for (; place > 0 && hits[place - 1].T > hit.T; place--) hits[place] = hits[place - 1];
        hits[place] = hit;
    }

    /// <summary>
    /// The unit normal; at a pole or an apex that of a point just beside it; zero if the surface has collapsed to a curve.
    /// </summary>
    private static Vec3 Normal(scoped in LocalMap local, double s, double t, double size)
    {
        Vec3 first = default;
        for (double nudge = 0; nudge < 0.01; nudge = Math.Max(100 * nudge, 1e-7))
        {
            local.PointAt(s + nudge * (local.U.At(0.5) - s), t + nudge * (local.V.At(0.5) - t), out Vec3 byS, out Vec3 byT);
            (byS, byT) = (byS / size, byT / size);
            Vec3 cross = Vec3.Cross(byS, byT);
            if (cross.MaxNorm > 1e-10 * (byS.MaxNorm + byT.MaxNorm + 1e-3)) return cross.Normalized();
            if (first == default && cross.IsFinite) first = cross;
        }
        return first.Normalized();
    }
}
