namespace Implicit.Modeling;

/// <summary>Ways around a stretch of a ray that keep clear of all joints, and so cross the surface where it has no gap.</summary>
internal static class Detours
{
    private const int Widths = 6, Angles = 7;

    /// <summary>A unit vector across a direction. Each index gives another, and none is along an axis or a diagonal.</summary>
    public static Vec3 Aside(Vec3 direction, int index)
    {
        Vec3 unit = direction.Normalized();
        Vec3 across = Vec3.Cross(unit, Math.Abs(unit.X) < 0.6 ? new Vec3(0.83, 0.47, 0.29) : new(-0.13, 0.61, 0.79)).Normalized();
        return Math.Cos(2.4 * index) * across + Math.Sin(2.4 * index) * Vec3.Cross(unit, across);
    }

    /// <summary>
    /// 1 if the way between two points of a ray leaves the body, -1 if it enters, 0 if neither; null if that stays unclear.
    /// </summary>
    /// <param name="shell">The body.</param>
    /// <param name="ray">The ray.</param>
    /// <param name="enter">The T of the first point.</param>
    /// <param name="leave">That of the second.</param>
    /// <param name="margin">The distance from a face within which the side of a point is in doubt.</param>
    /// <param name="isInFace">Whether one of the two is that near a face.</param>
    public static int? Sense(Shell shell, in Ray3 ray, double enter, double leave, double margin, out bool isInFace)
    {
        (Vec3 start, Vec3 end, double width) = (ray.PointAt(enter), ray.PointAt(leave), 3 * shell.Gap);
        isInFace = false;
        for (int i = 0; i < Widths && start != end; i++, width *= 2.5)
        {
            for (int k = 0; k < Angles; k++)
            {
                Vec3 aside = width * Aside(ray.Direction, i * Angles + k);
                double nearby = margin / width;
                Ray3 first = new(start, aside, -nearby, 1), last = new(end, aside, -nearby, 1);
                var along = new Ray3(start + aside, end - start, 0, 1);
                if (!IsClear(along) || !IsClear(first) || !IsClear(last)) continue;

                (int Sum, double LeastT) away = Outwards(shell, first), back = Outwards(shell, last);
                isInFace = Math.Min(away.LeastT, back.LeastT) < nearby;

                // Solids that overlap may have two faces in one place.
                int sum = away.Sum + Outwards(shell, along).Sum - back.Sum;
                return Math.Abs(sum) > 1 ? null : sum;
            }
        }
        return null;

        bool IsClear(Ray3 leg) => !new JointPasses(shell, leg, shell.Gap).Any(leg.MaxT);
    }

    /// <summary>The crossings of a ray that leave the body, less those that enter; and the T of the first.</summary>
    public static (int Sum, double LeastT) Outwards(Shell shell, in Ray3 ray)
    {
        var hits = new Pooled<Crossing>(stackalloc Crossing[16]);
        FaceCasting.FindAll(shell, ray, ref hits);
        (int sum, double leastT) = (0, double.PositiveInfinity);
        foreach (ref readonly Crossing hit in hits.Items)
            if (!hit.IsTouch) (sum, leastT) = (sum + hit.Sense(ray.Direction), Math.Min(leastT, hit.Hit.T));
        hits.Dispose();
        return (sum, leastT);
    }
}
