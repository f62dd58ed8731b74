namespace Implicit;

/// <summary>Settles a stretch in which one curve ends at a plain angle on the other, as a stem that was snapped to it does.</summary>
/// <remarks>
/// Subdivision leaves such a stretch as a doubtful root, in a cell where the curves are nowhere parallel. So the stretch has one
/// crossing, or is closest at the stem's end.
/// </remarks>
internal static class Stems
{
    /// <summary>Turns each doubtful root into its hit, or drops it. False if one is no stem.</summary>
    public static bool TrySettle<TA, TB>(in TA a, in TB b, double tolerance, double noise, ref RootList roots)
        where TA : IPlaneCurve where TB : IPlaneCurve
    {
        Span<Root> found = roots.Items;
        roots.Count = 0;
        foreach (Root root in found)
        {
            bool endsA = IsNearEnd(root.U, root.Radius), endsB = IsNearEnd(root.V, root.Radius);
            Root hit = endsA ? root : root.Swapped();
            bool? isHit = !root.IsDoubtful ? true
                : endsA == endsB || tolerance < 4 * noise ? null
                : endsA ? Touches(a, b, tolerance, noise, ref hit) : Touches(b, a, tolerance, noise, ref hit);
            if (isHit is null) return false;
            if (isHit == true) roots.Add(endsA ? hit : hit.Swapped());
        }
        return true;
    }

    private static bool IsNearEnd(double t, double radius) => Floats.Min(t, 1 - t) <= 2 * radius;

    /// <summary>Takes a root whose U is on the stem. Null if the stretch has to be searched.</summary>
    private static bool? Touches<TStem, TOther>(in TStem stem, in TOther other, double tolerance, double noise, ref Root root)
        where TStem : IPlaneCurve where TOther : IPlaneCurve
    {
        double end = Math.Round(root.U);
        Vec2 tip = InPlace.Call(stem).PointAt(end), outwards = (2 * end - 1) * InPlace.Call(stem).TangentAt(end).Normalized();
        CurvePoint2 foot = InPlace.Call(other).Nearest(tip);
        Vec2 along = InPlace.Call(other).TangentAt(foot.T).Normalized();
        double sine = Vec2.Cross(along, outwards);
        if (!(Math.Abs(sine) > FreeSpace.PlainAngle && Math.Abs(foot.T - root.V) <= root.Radius)) return null;

        if (foot.Distance > noise)
        {
            // Newton's method stops at the end of a stem that falls short. The side of the tip has to bear that out.
            bool overshoots = root.U != end;
            if (overshoots != (Vec2.Cross(along, tip - foot.Point) > 0 == sine > 0)) return null;
            if (overshoots) return (InPlace.Call(stem).PointAt(root.U) - InPlace.Call(other).PointAt(root.V)).Length <= noise ? true : null;
        }
        root = new(end, foot.T);
        return foot.Distance <= tolerance;
    }
}
