using System.Runtime.CompilerServices;

namespace Implicit.Modeling;

public sealed partial class Outline
{
    /// <summary>How near to the rounded boundary a point of the true one lies, as a share of the coordinates.</summary>
    private const double BoundaryRounding = 1e-13;

    private PathSet? closed;
    private StrongBox<double>? area;
    private StrongBox<Box2>? bounds;

    /// <summary>The least box around the curves, to rounding; the default box for an empty outline.</summary>
    public Box2 Bounds => (bounds ??= new(
        contours.Length == 0 ? default : Paths.Segments.Select(curve => curve.TightBounds()).Aggregate((a, b) => a.Union(b)))).Value;

    /// <summary>The area of what is filled. Overlaps count once.</summary>
    public double Area => (area ??= new(Floats.Max(Simplify().contours.Sum(contour => SweptArea.Of(contour)), 0))).Value;

    /// <summary>The length of all paths.</summary>
    public double Length => contours.Length == 0 ? 0 : Stations.Length;

    /// <summary>The paths with a line that closes each open one.</summary>
    private PathSet Closed =>
        closed ??= Array.TrueForAll(Paths.IsClosed, isClosed => isClosed) ? Paths : new(Array.ConvertAll(contours, Close));

    private Stations Stations => field ??= new(Paths.Segments.Select(curve => curve.Length()));

    /// <summary>The exact winding number: 1 inside a contour that runs counter-clockwise with y up.</summary>
    /// <remarks>A point on a contour counts as lying just to its right, or else just above it.</remarks>
    public int Winding(Vec2 p)
    {
        Require.Finite(p, nameof(p));
        return Closed.Winding(p);
    }

    /// <summary>Whether a point is filled, exactly. Of regions that share a border, just one holds a point on it.</summary>
    public bool Contains(Vec2 p) => Rule == FillRule.EvenOdd ? Winding(p) % 2 != 0 : Winding(p) != 0;

    /// <summary>Whether a point is filled, exactly, with the boundary counted in or out.</summary>
    /// <param name="p">The point.</param>
    /// <param name="includeBoundary">
    /// If true, every point on a contour counts. If false, it does only where the contour is buried in what is filled.
    /// </param>
    public bool Contains(Vec2 p, bool includeBoundary)
    {
        bool isFilled = Contains(p);
        if (isFilled == includeBoundary || !Closed.PassesThrough(p)) return isFilled;
        return includeBoundary || -SignedDistance(p) > BoundaryRounding * (Bounds.Min.Length + Bounds.Max.Length);
    }

    /// <summary>Finds the point of the paths that is nearest of all.</summary>
    /// <exception cref="InvalidOperationException">The outline is empty.</exception>
    public OutlinePoint Nearest(Vec2 p)
    {
        Require.Finite(p, nameof(p));
        RequireContours();
        (int segment, CurvePoint2 nearest) = Paths.Nearest(p);
        return new(Paths.Place(segment, nearest.T), nearest.Point, nearest.Distance);
    }

    /// <summary>The distance to the boundary of what is filled: negative inside, and infinite if nothing is filled.</summary>
    /// <remarks>Contours that are buried in what is filled do not count.</remarks>
    public double SignedDistance(Vec2 p)
    {
        bool isInside = Contains(p);
        double distance = Simplify().Paths.Nearest(p).Point.Distance;
        return !isInside ? distance : double.IsInfinity(distance) ? 0 : -distance;
    }

    /// <summary>The place at a length along the paths, one contour after another. Beyond their ends it is the end.</summary>
    /// <exception cref="InvalidOperationException">The outline is empty.</exception>
    public OutlinePlace PlaceAtLength(double length)
    {
        RequireContours();
        (int segment, double rest) = Stations.Locate(length);
        return Paths.Place(segment, Paths.Segments[segment].ParameterAtLength(rest));
    }

    /// <summary>The point at a length along the paths, one contour after another. Beyond their ends it is the end.</summary>
    /// <exception cref="InvalidOperationException">The outline is empty.</exception>
    public Vec2 PointAtLength(double length)
    {
        (int contour, int segment, double t) = PlaceAtLength(length);
        return contours[contour][segment].PointAt(t);
    }

    private static IPlaneCurve[] Close(IPlaneCurve[] contour) =>
        contour[0].Start() == contour[^1].End() ? contour : [.. contour, new Line(contour[^1].End(), contour[0].Start())];

    private void RequireContours()
    {
        if (contours.Length == 0) throw new InvalidOperationException("This outline is empty and has no point. Test Contours.Count first.");
    }
}
