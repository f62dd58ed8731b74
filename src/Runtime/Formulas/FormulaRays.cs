using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Intersects a ray with a formula's surface: by the roots of its equation where they are certain, else by the ladder.</summary>
internal ref struct FormulaRays
{
    /// <summary>Hits that are farther apart than this share of the size are never one, however flat the ray.</summary>
    private const double LongestContact = 4e-6;

    /// <summary>What the ladder has to reach. Newton's method does the rest.</summary>
    private const double Accuracy = 1e-8;

    /// <summary>A preimage is only a start for Newton's method, so a nearer one is sought only if it is much nearer.</summary>
    private const double SearchGain = 0.7;

    private readonly Formula shape;
    private readonly Ray3 ray;
    private readonly Span<RayHit> hits;

    // Positions are measured from where the ray passes the shape's origin, so a distant start costs no accuracy.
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

        // A little to one side, since many shapes pass through their origin, and a root must not lie at position zero.
        passT = (0.0371 * shape.Size - Vec3.Dot(start, line)) / speed;
        pass = new(Fused.Fma(passT, step.X, start.X), Fused.Fma(passT, step.Y, start.Y), Fused.Fma(passT, step.Z, start.Z));
    }

    /// <summary>Writes the hits by ascending T, to a span as long as the shape's degree. It may stop once it has the first.</summary>
    public static int Intersect(
        scoped in Formula shape, scoped in FormulaEquation equation, Ray3 ray, Span<RayHit> hits, bool wantsOnlyFirst)
    {
        if (ray.Direction == default) throw new ArgumentException("This ray is the default value. Use its constructor.", nameof(ray));
        if (shape.Size == 0) return 0;
        var rays = new FormulaRays(shape, ray, hits);
        if (equation.Degree > 0 && rays.TryByEquation(equation, wantsOnlyFirst)) return rays.count;
        rays.count = 0;
        rays.ByLadder();
        return rays.count;
    }

    /// <summary>Every hit is a root of the equation along the ray, and a root is a hit if a parameter in range reaches it.</summary>
    private bool TryByEquation(scoped in FormulaEquation equation, bool wantsOnlyFirst)
    {
        Span<Lanes> along = stackalloc Lanes[equation.Degree + 1];
        Span<(double At, double Error)> roots = stackalloc (double, double)[equation.Degree];
        equation.Restrict(pass, shape.Size * line, along);
        double first = Position(ray.MinT, -1), last = Position(ray.MaxT, 1);
        if (SimpleRoots.Find(along, first, last, roots) is not { } found) return false;

        foreach ((double at, double error) in roots.Slice(0, found))
        {
            if (at + error < first || at - error > last) continue;
            Vec3 guess = pass + at * shape.Size * line;
            double closeness = Closeness(guess), reach = error * shape.Size + closeness;
            bool? isReached = PreimageSearch.Find(shape, guess, reach, closeness, SearchGain, out Preimage preimage);
            if (isReached == false) continue;
            if (isReached is null || !TryAdd(preimage, guess, within: 4 * reach)) return false;
            if (wantsOnlyFirst && count > 0) break;
        }
        return true;
    }

    private void ByLadder()
    {
        Span<Subrange> us = shape.U.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]);
        Span<Subrange> vs = shape.V.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]);
        using var powers = new Scratch<Lanes>(shape.Map.Length, stackalloc Lanes[64]);
        using var found = new Scratch<Root>(12 * (shape.Map.Length + 1), stackalloc Root[128]);
        var localRay = new Ray3(ray.Origin - shape.Origin, ray.Direction);
        for (int box = 0; box < us.Length * vs.Length; box++)
        {
            (Subrange u, Subrange v) = shape.Box(box, us, vs);
            var map = new LocalMap(shape, shape.U.Widened(u), shape.V.Widened(v), default, powers.Span);
            var roots = new RootList(found.Span, Accuracy);
            MapQuery.Solve(shape, map, localRay, ref roots);
            foreach (Root root in roots.Items)
            {
                // A solution beyond its box is a hit only if rounding alone has put it there.
                (double s, double t) = (map.U.At(root.U), map.V.At(root.V));
                Vec3 point = map.PointAt(s, t, out _, out _), kept = map.PointAt(u.Clamp(s), v.Clamp(t), out _, out _);
                if (map.IsDefined(s, t) && (kept - point).Length <= 16 * Accuracy * (shape.Size + point.MaxNorm))
                    TryAdd(new(u, v, u.Clamp(s), v.Clamp(t), 0), pass + Vec3.Dot(kept - pass, line) * line, within: double.MaxValue);
            }
        }
    }

    /// <summary>A T as a position in units of the size, moved to one side by more than its rounding.</summary>
    private readonly double Position(double t, double side)
    {
        if (!Floats.IsFinite(t)) return t;
        double slack = 32 * Floats.Roundoff * (Math.Abs(t) + Math.Abs(passT)) + Formula.Closeness * shape.Size / speed;
        return (t - passT + side * slack) * speed / shape.Size;
    }

    private readonly double Closeness(Vec3 point) => Formula.Closeness * (shape.Size + point.MaxNorm);

    /// <summary>Moves a preimage onto the ray's line, and adds the hit if it is in range. False if none is so near the guess.</summary>
    private bool TryAdd(in Preimage preimage, Vec3 guess, double within)
    {
        using var scratch = new Scratch<Lanes>(shape.Map.Length, stackalloc Lanes[64]);
        var map = new LocalMap(shape, preimage.U, preimage.V, guess, scratch.Span);
        (double s, double t) = (preimage.S, preimage.T);
        Vec3 offset = map.Approach(ref s, ref t, line);
        double gap = LocalMap.Across(offset, line).Length, closeness = Closeness(guess), rounding = map.RoundingError(s, t);
        if (!(gap <= 4 * closeness || gap <= rounding) || !(offset.Length <= within + rounding)) return false;

        // A hit at an end of the ray, but for rounding, is at that end.
        double distance = Vec3.Dot(guess - pass, line) + Vec3.Dot(offset, line), rayT = passT + distance / speed;
        double kept = Math.Min(Math.Max(rayT, ray.MinT), ray.MaxT);
        if (!(Math.Abs(rayT - kept) <= 16 * Floats.Roundoff * (Math.Abs(passT) + (shape.Size + Math.Abs(distance)) / speed))) return true;

        Vec3 normal = Normal(map, s, t, shape.Size) * (shape.U.Direction(preimage.U) * shape.V.Direction(preimage.V));
        (double u, double v) = (shape.U.ParameterAt(preimage.U, s), shape.V.ParameterAt(preimage.V, t));
        Insert(new(kept, u, v, shape.Origin + (guess + offset), normal == default ? -line : normal), closeness, gap);
        return true;
    }

    /// <summary>Inserts a hit, unless the ray stays on the surface, but for rounding, from there to one that is known.</summary>
    private void Insert(RayHit hit, double closeness, double gap)
    {
        foreach (RayHit known in hits.Slice(0, count))
        {
            double apart = Math.Abs(known.T - hit.T) * speed;
            double slope = Math.Max(Math.Abs(Vec3.Dot(known.Normal, line)), Math.Abs(Vec3.Dot(hit.Normal, line)));
            if (apart * slope <= closeness + 16 * gap && apart <= LongestContact / Formula.Closeness * closeness) return;
        }

        if (count == hits.Length && !TryMakeRoom(hit.T)) return;
        hits[RayQuery.MakeRoom(hits, count++, hit.T)] = hit;
    }

    /// <summary>
    /// More hits than the degree allows are owed to rounding, as beside a pinch. The later of the two closest goes; false if that is
    /// the new one.
    /// </summary>
    private bool TryMakeRoom(double t)
    {
        (double least, int later) = (double.PositiveInfinity, -1);
        for (int i = 0; i < count; i++)
        {
            if (Math.Abs(hits[i].T - t) < least) (least, later) = (Math.Abs(hits[i].T - t), hits[i].T > t ? i : -1);
            if (i > 0 && hits[i].T - hits[i - 1].T < least) (least, later) = (hits[i].T - hits[i - 1].T, i);
        }
        if (later < 0) return false;
        hits.Slice(later + 1).CopyTo(hits.Slice(later));
        count--;
        return true;
    }

    /// <summary>
    /// The unit normal; at a pole or an apex that of a point just beside it; zero if the surface has collapsed to a curve.
    /// </summary>
    private static Vec3 Normal(scoped in LocalMap map, double s, double t, double size)
    {
        Vec3 first = default;
        for (double nudge = 0; nudge < 0.01; nudge = Math.Max(100 * nudge, 1e-7))
        {
            map.PointAt(s + nudge * (map.U.At(0.5) - s), t + nudge * (map.V.At(0.5) - t), out Vec3 byS, out Vec3 byT);
            (byS, byT) = (byS / size, byT / size);
            Vec3 cross = Vec3.Cross(byS, byT);
            if (cross.MaxNorm > 1e-10 * (byS.MaxNorm + byT.MaxNorm + 1e-3)) return cross.Normalized();
            if (first == default && cross.IsFinite) first = cross;
        }
        return first.Normalized();
    }
}
