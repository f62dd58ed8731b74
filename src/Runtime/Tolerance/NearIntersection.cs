using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Intersects two curves within a tolerance, in space or in a plane: one hit, or one overlap, for each stretch.</summary>
internal sealed class NearIntersection
{
    /// <summary>A stretch from end to end with one crossing is an overlap only if it is this many tolerances long.</summary>
    /// <remarks>
    /// Two ends that overshoot a corner make a short one. A rounded copy of a curve, which may cross it once, makes a
    /// long one.
    /// </remarks>
    private const double CornerLength = 16;

    private readonly Lanes[] a, b;

    /// <summary>The error of a computed distance. Like all lengths here, it is in units that make the pair's size about one.</summary>
    private readonly double noise;
    private readonly double tolerance;

    private NearIntersection(in SpacePolygon first, in SpacePolygon second, double distance)
    {
        (a, b) = (new Lanes[first.Points.Length], new Lanes[second.Points.Length]);
        double scaleA = first.ToHomogeneous(first.Points[0], a), scaleB = second.ToHomogeneous(first.Points[0], b);
        double scale = Floats.Min(scaleA, scaleB);
        Shrink(a, scale / scaleA);
        Shrink(b, scale / scaleB);
        noise = Noise(first.Degree, second.Degree);
        tolerance = Floats.Min(Floats.Max(distance * scale, 2 * noise), 1e6);

        static void Shrink(Lanes[] curve, double factor)
        {
            foreach (ref Lanes point in curve.AsSpan()) point *= new Lanes(factor, factor, factor, 1);
        }
    }

    /// <summary>The error of a computed distance, as a share of the pair's size.</summary>
    public static double Noise(int degree, int otherDegree) => 2 * (degree + otherDegree + 4) * Floats.Roundoff;

    /// <summary>Exceeds the number of hits: each stretch holds a minimum of the distance, and Bezout's theorem counts those.</summary>
    public static int MaxHits(int degree, int otherDegree) => 10 * degree * otherDegree + 4;

    /// <summary>The hits by ascending U, the parameter on <paramref name="a"/>.</summary>
    public static Root[] Find(in SpacePolygon a, in SpacePolygon b, double tolerance)
    {
        Require.Tolerance(tolerance);
        Box3 boundsA = Box3.Around(a.Points), boundsB = Box3.Around(b.Points);
        var margin = new Vec3(tolerance, tolerance, tolerance);
        return boundsA.Intersects(new(boundsB.Min - margin, boundsB.Max + margin)) ? new NearIntersection(a, b, tolerance).Hits() : [];
    }

    private Root[] Hits()
    {
        List<Stretch> stretches = new FreeSpace(Arc.Cover(a, noise), Arc.Cover(b, noise), tolerance, noise).Stretches();
        if (stretches.Count == 0) return [];

        var hits = new List<Root>();
        var overlaps = new List<(Approach Start, Approach End)>();
        foreach (Stretch stretch in stretches)
        {
            int crossings = CountCrossings(stretch.Contacts, out Approach crossing);
            if (Overlap(stretch.Contacts, crossings == 1 ? CornerLength * tolerance : tolerance) is { } overlap)
            {
                overlaps.Add(overlap);
                continue;
            }
            Approach hit = crossings == 1 ? crossing : Closest(stretch.Contacts);
            hits.Add(new(hit.S, hit.T, Kind: crossings <= 1 && Crosses(hit) ? HitKind.Crossing : HitKind.Tangent));
        }

        overlaps.Sort((x, y) => x.Start.S.CompareTo(y.Start.S));
        for (int i = 0; i < overlaps.Count; i++)
        {
            // At the seam of a closed curve, rounding must not start one overlap before the last has ended.
            (Approach start, Approach end) = overlaps[i];
            double last = i == 0 ? 0 : overlaps[i - 1].End.S;
            bool isAtSeam = start.S < last && last < end.S && Length(a, start.S, last) <= 2 * tolerance;
            hits.Add(new(isAtSeam ? last : start.S, start.T, Kind: HitKind.OverlapStart));
            hits.Add(new(end.S, end.T, Kind: HitKind.OverlapEnd));
        }
        Root[] sorted = [.. hits];
        new RootList(sorted) { Count = sorted.Length }.Sort();
        return sorted;
    }

    /// <summary>Counts to two the places where the distance is zero and the curves are at an angle.</summary>
    private int CountCrossings(List<Approach> contacts, out Approach crossing)
    {
        int count = 0;
        crossing = default;
        foreach (Approach contact in contacts)
        {
            if (contact.Distance > noise || !contact.IsAtAngle) continue;
            double blur = 4 * noise / Floats.Min(contact.Sine, crossing.Sine);
            if (count == 1 && (PointAt(a, contact.S) - PointAt(a, crossing.S)).Length > blur) return 2;
            if (count == 0 || IsCloser(contact, crossing)) crossing = contact;
            count = 1;
        }
        return count == 1 && MeetAgain(contacts, crossing) ? 2 : count;
    }

    /// <summary>Whether the curves meet once more after they have parted from a crossing, if at an angle too flat to measure.</summary>
    private bool MeetAgain(List<Approach> contacts, in Approach crossing)
    {
        Vec3 point = PointAt(a, crossing.S);
        foreach (Approach contact in contacts)
            if (contact.Distance <= noise && (PointAt(a, contact.S) - point).Length * crossing.Sine > 8 * noise) return true;
        return false;
    }

    /// <summary>
    /// The two ends of a stretch that runs from an end point to an end point, if it is longer than <paramref
    /// name="least"/>.
    /// </summary>
    private (Approach Start, Approach End)? Overlap(List<Approach> contacts, double least)
    {
        Approach? first = null, last = null;
        Approach earliest = contacts[0], latest = contacts[0];
        double lowT = 1, highT = 0;
        foreach (Approach contact in contacts)
        {
            if (contact.S < earliest.S) earliest = contact;
            if (contact.S > latest.S) latest = contact;
            if (!contact.IsFootOfEnd) continue;
            if (first is not { } f || contact.S < f.S || (contact.S == f.S && IsCloser(contact, f))) first = contact;
            if (last is not { } l || contact.S > l.S || (contact.S == l.S && IsCloser(contact, l))) last = contact;
            (lowT, highT) = (Floats.Min(lowT, contact.T), Floats.Max(highT, contact.T));
        }
        if (first is not { } start || last is not { } end) return null;
        if (Length(a, start.S, end.S) <= least && Length(b, lowT, highT) <= least) return null;

        // Where the second curve doubles back, the stretch reaches past its ends, to the turn.
        if (Length(a, earliest.S, start.S) > 2 * tolerance) start = earliest;
        if (Length(a, end.S, latest.S) > 2 * tolerance) end = latest;
        return (start, end);
    }

    private Approach Closest(List<Approach> contacts)
    {
        Approach closest = contacts[0];
        foreach (Approach contact in contacts)
            if (IsCloser(contact, closest)) closest = contact;
        return closest;
    }

    /// <summary>Compares distances, and lets an end point win where they differ by noise alone.</summary>
    private bool IsCloser(in Approach x, in Approach y) => x.Distance - noise * x.Ends < y.Distance - noise * y.Ends;

    private bool Crosses(in Approach contact) => contact.IsAtAngle && Moves(a, contact.S) && Moves(b, contact.T);

    /// <summary>Whether the derivative is not zero. Next to a cusp, all parameters within the root of the noise give one point.</summary>
    private bool Moves(Lanes[] curve, double t)
    {
        Vec3 point = Homogeneous.PointAt(curve, t, out Vec3 velocity);
        double size = 0;
        foreach (Lanes corner in curve) size = Floats.Max(size, (Homogeneous.Point(corner) - point).MaxNorm);
        return Vec3.Dot(velocity, velocity) > 1024 * noise * size;
    }

    private static Vec3 PointAt(Lanes[] curve, double t) => Homogeneous.PointAt(curve, t, out _);

    /// <summary>The length between two parameters, from below.</summary>
    private static double Length(Lanes[] curve, double from, double to)
    {
        int chords = from == to ? 0 : 2 * curve.Length;
        double length = 0;
        Vec3 previous = PointAt(curve, from);
        for (int i = 1; i <= chords; i++)
        {
            Vec3 next = PointAt(curve, from + (to - from) * i / chords);
            length += (next - previous).Length;
            previous = next;
        }
        return length;
    }
}
