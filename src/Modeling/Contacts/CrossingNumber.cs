namespace Implicit.Modeling;

/// <summary>How often one run of a path crosses another, counted with signs, and exactly.</summary>
/// <remarks>
/// That is how often a(s) - b(t) winds around zero as (s, t) goes around the rectangle of the two runs. On each side of the rectangle one
/// point stands still, so tangents, cusps and joints inside it need no care.
/// </remarks>
internal static class CrossingNumber
{
    public static int Of(PathSet a, List<PathRange> onA, PathSet b, List<PathRange> onB) =>
        Side(a, onA, Start(b, onB), isMirrored: false) + Side(b, onB, End(a, onA), isMirrored: true)
        - Side(a, onA, End(b, onB), isMirrored: false) - Side(b, onB, Start(a, onA), isMirrored: true);

    private static RationalPoint Start(PathSet paths, List<PathRange> run) => RationalPoint.On(paths.Segments[run[0].Segment], run[0].Low);

    private static RationalPoint End(PathSet paths, List<PathRange> run) => RationalPoint.On(paths.Segments[run[^1].Segment], run[^1].High);

    private static int Side(PathSet paths, List<PathRange> run, RationalPoint point, bool isMirrored) =>
        run.Sum(range => point.CountPart(paths.Segments[range.Segment], range.Low, range.High, isMirrored));
}
