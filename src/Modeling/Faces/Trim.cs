using static System.FormattableString;

namespace Implicit.Modeling;

/// <summary>The closed boundary of a face in its parameters, and the region inside it.</summary>
internal sealed class Trim
{
    /// <summary>A curved or slanting segment gets so many boxes, which hug it better than one.</summary>
    private const int BoxesForSegment = 4;

    private readonly PathSet boundary;
    private readonly BoxTree outline;

    /// <param name="face">The face. Without loops, the boundary is that of its surface.</param>
    /// <param name="gap">The distance in space that a loop may jump, or lie outside the surface.</param>
    /// <exception cref="ArgumentException">It goes beyond that.</exception>
    public Trim(Face face, double gap)
    {
        IsWhole = face.Loops.Length == 0;
        IEnumerable<IPlaneCurve[]> loops = IsWhole ? [Border(face)] : face.Loops.Select((loop, i) => Closed(face, loop, i, gap));
        boundary = new([.. loops.Where(loop => loop.Length > 0)]);
        outline = new([.. IsWhole ? [] : Segments.SelectMany(BoxesAround)]);
    }

    public IPlaneCurve[] Segments => boundary.Segments;

    private bool IsWhole { get; }

    public bool Holds(Vec2 place) => IsWhole || boundary.Winding(place) % 2 != 0;

    /// <summary>Whether a rectangle lies inside; null if the boundary may pass through it.</summary>
    public bool? Holds(Box2 cell) => outline.Meeting(cell).MoveNext() ? null : Holds(0.5 * (cell.Min + cell.Max));

    /// <summary>The parts of a line that are inside when it is moved by an offset, either way.</summary>
    public IEnumerable<Line> PartsInside(Line line, Vec2 offset)
    {
        if (IsWhole) return [line];
        List<double> cuts = [0, 1];
        foreach (int i in boundary.Tree.Meeting(line.Bounds)) cuts.AddRange(line.Intersect(Segments[i]).Select(hit => hit.T));
        cuts.Sort();
        return cuts.Zip(cuts.Skip(1), (from, to) => new Line(line.PointAt(from), line.PointAt(to)))
            .Where(part => !part.IsPoint() && Holds(part.PointAt(0.47) - offset) && Holds(part.PointAt(0.47) + offset));
    }

    private static IPlaneCurve[] Border(Face face)
    {
        (Vec2 low, Vec2 high) = face.Domain;
        Vec2[] corners = [low, new(high.X, low.Y), .. face.Patches[0].IsTriangle ? [] : new[] { high }, new(low.X, high.Y)];
        return [.. corners.Select((corner, i) => new Line(corner, corners[(i + 1) % corners.Length]))];
    }

    /// <summary>Bridges each gap with a line. At a pole that may be long, and yet one point in space.</summary>
    private static IPlaneCurve[] Closed(Face face, IPlaneCurve[] loop, int index, double gap)
    {
        List<IPlaneCurve> closed = [];
        for (int i = 0; i < loop.Length; i++)
        {
            RequireOnSurface(face, loop[i], index, gap);
            if (!loop[i].IsPoint()) closed.Add(loop[i]);
            (Vec2 end, Vec2 next) = (loop[i].End(), loop[(i + 1) % loop.Length].Start());
            if (end == next) continue;

            Vec3 from = face.PointAt(face.Clamp(end));
            double jump =
                Math.Max((face.PointAt(face.Clamp(next)) - from).Length, (face.PointAt(face.Clamp(0.5 * (end + next))) - from).Length);
            if (jump > gap)
            {
                throw new ArgumentException(
                    Invariant($"Loop {index} does not close: it jumps from {end} to {next}, which is {jump:G3} in space. ")
                    + "Put its curves in order, end to start, with any seam; or raise the tolerance.");
            }
            closed.Add(new Line(end, next));
        }
        return [.. closed];
    }

    /// <summary>A trim that is outside is held against the surface's own continuation, a short way at most.</summary>
    private static void RequireOnSurface(Face face, IPlaneCurve segment, int index, double gap)
    {
        const int Samples = 16;
        Vec2 reach = 0.01 * (face.Domain.Max - face.Domain.Min);
        if (face.Clamp(segment.Bounds.Min) == segment.Bounds.Min && face.Clamp(segment.Bounds.Max) == segment.Bounds.Max) return;
        for (int i = 0; i <= Samples; i++)
        {
            Vec2 place = segment.PointAt((double)i / Samples), excess = place - face.Clamp(place);
            bool isNear = Math.Abs(excess.X) <= reach.X && Math.Abs(excess.Y) <= reach.Y;
            if (isNear && (face.PointAt(place) - face.PointAt(face.Clamp(place))).Length <= gap) continue;
            throw new ArgumentException(
                Invariant($"Loop {index} leaves the surface at {place}; its parameters run from {face.Domain.Min} to {face.Domain.Max}. ")
                + "Give the loop in the parameters of the knots, or extend the surface.");
        }
    }

    private static IEnumerable<Box2> BoxesAround(IPlaneCurve segment) =>
        segment.Bounds.Min.X == segment.Bounds.Max.X || segment.Bounds.Min.Y == segment.Bounds.Max.Y
            ? [segment.Bounds]
            : Enumerable.Range(0, BoxesForSegment)
                .Select(i => segment.Part((double)i / BoxesForSegment, (i + 1.0) / BoxesForSegment).Bounds);
}
