namespace Implicit.Modeling;

/// <summary>Cuts each piece of a body with a plane, and keeps what the trims leave as runs with the material on their left.</summary>
internal sealed class Slicer
{
    /// <summary>The plane always moves up by this share of the size, and so is neither tangent to a face nor through a knot.</summary>
    private const double Lift = 1.37e-8;

    private const int MaxLifts = 16;

    private readonly Shell shell;
    private readonly Vec3 normal;
    private readonly double tolerance;
    private readonly List<Vec3[]> runs = [];
    private Vec3 origin;

    private Slicer(Shell shell, Vec3 origin, Vec3 normal, double tolerance) =>
        (this.shell, this.origin, this.normal, this.tolerance) = (shell, origin, normal.Normalized(), tolerance);

    public static List<Vec3[]> Slice(Shell shell, Vec3 origin, Vec3 normal, double tolerance, CancellationToken cancellation)
    {
        origin = PointNear(shell.PieceTree.Bounds.Min, origin, normal);
        var slicer = new Slicer(shell, origin, normal, tolerance);
        double extent = Math.Max(shell.PieceTree.Bounds.Min.MaxNorm, shell.PieceTree.Bounds.Max.MaxNorm);
        slicer.origin += Math.Max(Lift * shell.Size, 1e-14 * extent) * slicer.normal;
        for (int i = 0; i < MaxLifts && slicer.HoldsAnEdge(); i++) slicer.origin += shell.Gap * slicer.normal;

        ILookup<Face, Exit> exits = slicer.Exits().ToLookup(exit => exit.Face);
        foreach (int i in shell.PieceTree.Meeting(slicer.origin, slicer.normal))
            slicer.Add(shell.Pieces[i], exits[shell.Pieces[i].Face], cancellation);

        List<Vec3[]> chains = Runs.Join(slicer.runs, shell.Gap, isClosed: shell.FreeEdge is null);
        foreach (Vec3[] chain in chains)
            for (int i = 0; i < chain.Length; i++) chain[i] -= Vec3.Dot(chain[i] - origin, slicer.normal) * slicer.normal;
        return chains;
    }

    /// <summary>A point of a plane that is near another, if the plane is. Far away, rounding would swallow the lift.</summary>
    private static Vec3 PointNear(Vec3 near, Vec3 origin, Vec3 normal)
    {
        normal *= Floats.UnitScale(normal.MaxNorm);
        int steepest = Math.Abs(normal.X) == normal.MaxNorm ? 0 : Math.Abs(normal.Y) == normal.MaxNorm ? 1 : 2;
        DoubleDouble rise = 0;
        for (int axis = 0; axis < 3; axis++)
            if (axis != steepest) rise += DoubleDouble.Difference(origin[axis], near[axis]) * normal[axis];
        double level = origin[steepest];
        if (rise.High != 0) level = (rise + (DoubleDouble)level * normal[steepest]).High / normal[steepest];
        if (!Floats.IsFinite(level)) return origin;
        return steepest == 0 ? near with { X = level } : steepest == 1 ? near with { Y = level } : near with { Z = level };
    }

    private double Height(Vec3 p) => Vec3.Dot(p - origin, normal);

    /// <summary>Whether a joint runs along the plane so closely that the plane could pass between its two faces.</summary>
    private bool HoldsAnEdge()
    {
        foreach (int i in shell.EdgeTree.Meeting(origin, normal))
        {
            Chord chord = shell.Edges[i].Chord;
            double height = Math.Max(Math.Abs(Height(chord.Middle)), Math.Max(Math.Abs(Height(chord.Start)), Math.Abs(Height(chord.End))));
            if (shell.IsJoint[i] && height < 0.5 * shell.Gap && chord.Length > 4 * shell.Gap) return true;
        }
        return false;
    }

    private List<Exit> Exits()
    {
        List<Exit> found = [];
        foreach (int i in shell.EdgeTree.Meeting(origin, normal)) Search(shell.Edges[i], shell.Edges[i].Chord);
        return found;

        void Search(FaceEdge edge, Chord chord)
        {
            (double start, double end) = (Height(chord.Start), Height(chord.End));
            if (Math.Min(start, end) > chord.Sag || Math.Max(start, end) < -chord.Sag) return;

            // A chord that rises by many times its sag passes the plane once.
            if (!edge.IsFine(chord, Math.Min(tolerance, shell.Gap) / 8) && !(Math.Abs(end - start) > 8 * chord.Sag))
            {
                (Chord first, Chord second) = edge.Halve(chord);
                Search(edge, first);
                Search(edge, second);
            }
            else if (start > 0 != end > 0)
            {
                var search = new Bracket(chord.From, chord.To, rises: end > 0);
                while (Height(edge.PointAt(search.T)) is var height && Math.Abs(height) > 1e-13 * shell.Size && search.Advance(height)) { }
                found.Add(new(edge.Face, edge.PlaceAt(search.T), edge.PointAt(search.T)));
            }
        }
    }

    private void Add(FacePiece piece, IEnumerable<Exit> exits, CancellationToken cancellation)
    {
        Section[] sections;
        using (var graph = new SectionGraph(tolerance, piece.Bounds, cancellation))
        {
            PlaneSection.Add(graph, new(piece.Patch), origin, normal);
            sections = Array.FindAll(graph.ToSections(), section => section.Kind == SectionKind.Crossing && section.Points.Count > 1);
        }
        if (sections.Length == 0) return;

        Vec2 slack = 1e-9 * (piece.Cell.Max - piece.Cell.Min);
        var cell = new Box2(piece.Cell.Min - slack, piece.Cell.Max + slack);
        ILookup<int, Cut> cuts = exits.Where(exit => piece.IsCut && cell.Intersects(new(exit.Place, exit.Place)))
            .Select(exit => Locate(sections, exit.Point)).ToLookup(cut => cut.Section);
        for (int s = 0; s < sections.Length; s++)
        {
            IReadOnlyList<SectionPoint> points = sections[s].Points;
            Cut from = new(s, 0, points[0].Point);
            foreach (Cut to in cuts[s].OrderBy(cut => cut.Position).Append(new(s, points.Count - 1, points[^1].Point)))
            {
                Keep(piece, points, from, to);
                from = to;
            }
        }
    }

    /// <summary>The nearest place on the chords of some sections.</summary>
    private static Cut Locate(Section[] sections, Vec3 point)
    {
        (Cut best, double least) = (default, double.PositiveInfinity);
        for (int s = 0; s < sections.Length; s++)
        {
            IReadOnlyList<SectionPoint> points = sections[s].Points;
            for (int i = 1; i < points.Count; i++)
            {
                Vec3 gap = LineSegment.Offset(point, points[i - 1].Point, points[i].Point, out double share);
                if (Vec3.Dot(gap, gap) < least) (best, least) = (new(s, i - 1 + share, point), Vec3.Dot(gap, gap));
            }
        }
        return best;
    }

    /// <summary>Adds the part of a section between two cuts, if it is inside the trim.</summary>
    private void Keep(FacePiece piece, IReadOnlyList<SectionPoint> points, Cut from, Cut to)
    {
        int first = (int)from.Position + 1, count = Math.Max((int)Math.Ceiling(to.Position) - first, 0);
        var run = new Vec3[count + 2];
        (run[0], run[^1]) = (from.Point, to.Point);
        for (int i = 0; i < count; i++) run[i + 1] = points[first + i].Point;
        if (count == 0 && (to.Point - from.Point).Length <= 1e-10 * shell.Size) return;

        // A point in the middle tells the side of the trim, and the sense.
        int middle = count / 2;
        (Vec2 place, Vec3 way) = count > 2
            ? (new(points[first + middle].U, points[first + middle].V), run[middle + 2] - run[middle])
            : OnLongestChord(piece, run);
        if (!piece.Holds(place)) return;
        if (Vec3.Dot(Vec3.Cross(normal, piece.Outward(piece.Patch.NormalAt(place.X, place.Y))), way) < 0) Array.Reverse(run);
        runs.Add(run);
    }

    private static (Vec2 Place, Vec3 Way) OnLongestChord(FacePiece piece, Vec3[] run)
    {
        int end = 1;
        for (int i = 2; i < run.Length; i++)
            if ((run[i] - run[i - 1]).Length > (run[end] - run[end - 1]).Length) end = i;
        SurfacePoint near = NearestSearch.Find(piece.Patch, 0.5 * (run[end] + run[end - 1]));
        return (new(near.U, near.V), run[end] - run[end - 1]);
    }

    /// <summary>Where an edge passes through the plane.</summary>
    private readonly record struct Exit(Face Face, Vec2 Place, Vec3 Point);

    /// <summary>A point at which a section meets the trim, or ends.</summary>
    /// <param name="Section">The index of the section.</param>
    /// <param name="Position">The index of its chord, plus the share of that.</param>
    /// <param name="Point">The point.</param>
    private readonly record struct Cut(int Section, double Position, Vec3 Point);
}
