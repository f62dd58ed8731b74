namespace Implicit;

/// <summary>A point at which a section passes a side of a cell. The cells on both sides share it.</summary>
/// <param name="station">The point.</param>
/// <param name="radius">Bounds the error of its place.</param>
/// <param name="isSimple">Whether the section certainly passes through the side, so that exactly one arc of the cell ends here.</param>
internal sealed class CellPoint(Station station, double radius, bool isSimple = true)
{
    public readonly Station Station = station;
    private Junction? junction;

    public bool IsSimple => isSimple;

    /// <summary>Shares points out between the two sides of a cut; false if any is too near it to tell.</summary>
    public static bool TryShare(List<CellPoint> points, int axis, double cut, List<CellPoint> before, List<CellPoint> after)
    {
        bool isCertain = true;
        foreach (CellPoint point in points)
        {
            isCertain &= Math.Abs(point.Station.At[axis] - cut) > point.Radius;
            (point.Station.At[axis] < cut ? before : after).Add(point);
        }
        return isCertain;
    }

    /// <summary>Sorts the points of a cell along an axis; false if their order matters and is in doubt.</summary>
    public static bool TrySort(List<CellPoint> points, int axis)
    {
        if (points.Count <= 2 && points.TrueForAll(point => point.IsSimple)) return true;
        points.Sort((a, b) => a.Station.At[axis].CompareTo(b.Station.At[axis]));
        return points.Zip(points.Skip(1), (a, b) => b.Station.At[axis] - a.Station.At[axis] > a.Radius + b.Radius).All(isApart => isApart);
    }

    public Junction In(SectionGraph graph, Placement placement) =>
        junction ??= graph.Add(new Junction(placement, Station.At) { IsCertain = true });

    public bool TryJoin(CellPoint other, Branch branch, SectionGraph graph) => graph.TryAddArc(
        branch, Station, other.Station, In(graph, branch.Placement), other.In(graph, branch.Placement), SectionKind.Crossing);

    private double Radius => radius;
}
