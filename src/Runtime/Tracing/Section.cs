namespace Implicit;

/// <summary>A curve along which two surfaces meet: a loop, a run between borders and branch points, or one lone point.</summary>
/// <remarks>Sections that meet share that <see cref="SectionPoint.Point"/> bit for bit.</remarks>
public sealed class Section
{
    private readonly SectionPoint[] points;

    internal Section(SectionKind kind, SectionPoint[] points, bool isClosed = false) =>
        (Kind, this.points, Points, IsClosed) = (kind, points, Array.AsReadOnly(points), isClosed);

    /// <summary>How the surfaces meet along it.</summary>
    public SectionKind Kind { get; }

    /// <summary>Whether it is a loop, whose last point repeats its first. A lone point is not.</summary>
    public bool IsClosed { get; }

    /// <summary>Its points in order. The chord between two stays within the tolerance of the true curve.</summary>
    public IReadOnlyList<SectionPoint> Points { get; }

    /// <summary>The chords as a spline of degree one, which is at <c>Points[i]</c> for the parameter i.</summary>
    /// <remarks>A lone point gives a curve from 0 to 1 that stays there.</remarks>
    public SpaceNurbs ToNurbs()
    {
        Vec3[] corners = points.Length == 1 ? [points[0].Point, points[0].Point] : Array.ConvertAll(points, point => point.Point);
        return new(1, [.. Enumerable.Range(0, corners.Length).Select(i => (double)i)], corners);
    }
}
