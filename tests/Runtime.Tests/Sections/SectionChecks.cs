namespace Implicit.Runtime.Tests;

/// <summary>Holds sections against what other queries say of the same surfaces.</summary>
internal static class SectionChecks
{
    public static double Length(this IEnumerable<Section> sections) =>
        sections.Sum(section => section.Points.Zip(section.Points.Skip(1), (p, q) => (p.Point - q.Point).Length).Sum());

    /// <summary>A dot for each lone point, and for any other section its kind's initial: a capital if it is closed.</summary>
    public static string Signature(this IEnumerable<Section> sections) => string.Concat(
        sections.Select(s => s.Points.Count == 1 ? '.' : s.IsClosed ? $"{s.Kind}"[0] : char.ToLowerInvariant($"{s.Kind}"[0])).Order());

    /// <summary>The sections with a plane, checked against the exact hits of lines of the patch.</summary>
    public static Section[] Cut(TensorPatch patch, Vec3 origin, Vec3 normal, double tolerance)
    {
        Section[] sections = patch.IntersectPlane(origin, normal, tolerance);
        Assert.All(sections.SelectMany(s => s.Points), p => Assert.Equal(0, Vec3.Dot(p.Point - origin, normal.Normalized()), 1e-9));
        CheckPoints(sections, patch, tolerance, endsOther: _ => false);
        CheckLines(sections, patch, tolerance, line => line.IntersectPlane(origin, normal).Select(hit => (hit.Point, hit.Kind)));
        return sections;
    }

    /// <summary>The sections of two patches, checked against the exact hits of lines of the first.</summary>
    public static Section[] Cut(TensorPatch patch, IPatch other, double tolerance)
    {
        Section[] sections = patch.Intersect(other, tolerance);
        Assert.All(sections.SelectMany(s => s.Points), p => Assert.InRange((other.PointAt(p.OtherU, p.OtherV) - p.Point).Length, 0, 1e-7));
        CheckPoints(
            sections, patch, tolerance, p => IsOnBorder(p.OtherU, p.OtherV) || (other.IsTriangle && p.OtherU + p.OtherV > 1 - 1e-9));
        CheckLines(sections, patch, tolerance, line => other.Intersect(line).Select(hit => (hit.Point, hit.Kind)));
        return sections;
    }

    private static bool IsOnBorder(double u, double v) => Math.Max(Math.Abs(u - 0.5), Math.Abs(v - 0.5)) > 0.5 - 1e-9;

    private static void CheckPoints(Section[] sections, TensorPatch patch, double tolerance, Func<SectionPoint, bool> endsOther)
    {
        Vec3[] ends = [.. sections.SelectMany(section => new[] { section.Points[0].Point, section.Points[^1].Point })];
        foreach (Section section in sections)
        {
            Assert.All(section.Points, p => Assert.InRange((patch.PointAt(p.U, p.V) - p.Point).Length, 0, 1e-7));
            Assert.Equal(section.IsClosed, section.Points.Count > 1 && section.Points[0].Point == section.Points[^1].Point);
            foreach (SectionPoint end in new[] { section.Points[0], section.Points[^1] })
                Assert.True(
                    IsOnBorder(end.U, end.V) || endsOther(end) || ends.Count(p => p == end.Point) > 1, $"A section stops at {end}.");
        }
    }

    /// <summary>Each crossing on a line is near a chord, and the chords pass that line no more often: none is traced twice.</summary>
    private static void CheckLines(
        Section[] sections, TensorPatch patch, double tolerance, Func<SpaceBezier, IEnumerable<(Vec3 Point, HitKind Kind)>> hitsOf)
    {
        if (sections.Any(section => section.Kind == SectionKind.Overlap)) return;
        (SectionPoint From, SectionPoint To)[] chords =
            [.. sections.SelectMany(section => section.Points.Zip(section.Points.Skip(1).Append(section.Points[^1])))];
        for (int k = 0; k < 14; k++)
        {
            (bool holdsU, double level) = (k % 2 == 0, (k / 2 + 0.4142) / 7);
            (Vec3 Point, HitKind Kind)[] hits = [.. hitsOf(Line(patch, holdsU, level))];
            foreach ((Vec3 p, _) in hits.Where(hit => hit.Kind == HitKind.Crossing))
                Assert.True(chords.Any(c => Distance(p, c.From.Point, c.To.Point) <= tolerance), $"No chord is near {p}.");
            int passes = sections.Where(section => section.Kind == SectionKind.Crossing).SelectMany(s => s.Points.Zip(s.Points.Skip(1)))
                .Count(c => IsBefore(c.First) != IsBefore(c.Second) && !IsOnBorder(c.First.U, c.First.V)
                    && !IsOnBorder(c.Second.U, c.Second.V));
            Assert.InRange(passes, 0, hits.Length);

            bool IsBefore(SectionPoint p) => (holdsU ? p.U : p.V) < level;
        }
    }

    private static double Distance(Vec3 p, Vec3 from, Vec3 to)
    {
        Vec3 chord = to - from;
        return (from + Floats.ClampToUnit(Vec3.Dot(p - from, chord) / Vec3.Dot(chord, chord)) * chord - p).Length;
    }

    private static SpaceBezier Line(TensorPatch patch, bool holdsU, double level)
    {
        (int across, int along) = holdsU ? (patch.DegreeU, patch.DegreeV) : (patch.DegreeV, patch.DegreeU);
        SpaceBezier[] crossers =
        [
            .. from j in Enumerable.Range(0, along + 1)
               let indices = Enumerable.Range(0, across + 1).Select(i => holdsU ? i * (along + 1) + j : j * (across + 1) + i)
               select new SpaceBezier([.. indices.Select(patch.ControlPoint)], [.. indices.Select(patch.Weight)]).Split(level).Right,
        ];
        return new([.. crossers.Select(curve => curve.ControlPoint(0))], [.. crossers.Select(curve => curve.Weight(0))]);
    }
}
