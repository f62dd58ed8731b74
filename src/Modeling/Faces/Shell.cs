using static System.FormattableString;

namespace Implicit.Modeling;

/// <summary>The pieces, edges and joints of a body's faces, each in a tree of boxes.</summary>
internal sealed class Shell
{
    /// <summary>The gap is at least this share of any coordinate, so that the small parts of it that detours use are not lost.</summary>
    public const double Rounding = 1e-12;

    /// <summary>Even exact faces get a gap of this share of the size.</summary>
    private const double LeastGap = 1e-9;

    /// <summary>Distances are squared here and there.</summary>
    private const double MaxCoordinate = 1e100, LeastSize = 1e-100;

    /// <summary>How many gaps around an edge its box reaches. No query looks farther.</summary>
    private const double BoxMargin = 5;

    public Shell(Face[] faces, double tolerance)
    {
        Box3 hull = faces.SelectMany(face => face.Patches).Select(patch => patch.Bounds).DefaultIfEmpty().Aggregate((a, b) => a.Union(b));
        double extent = Math.Max(hull.Min.MaxNorm, hull.Max.MaxNorm);
        if (extent > MaxCoordinate) throw new ArgumentException("A coordinate is beyond 1e100. Scale the model down.", nameof(faces));

        // Each of two faces may be the tolerance away from their common edge.
        double hullSize = Math.Max((hull.Max - hull.Min).Length, LeastSize);
        Gap = Math.Max(2 * tolerance, LeastGap * hullSize + Rounding * extent);
        if (faces.Length > 0 && tolerance > 0.02 * hullSize)
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance,
                Invariant($"All faces together are {hullSize:G3} across. Pass how far their edges may be apart, a fiftieth at most."));
        }

        List<FacePiece> pieces = [];
        List<FaceEdge> edges = [], creases = [];
        for (int i = 0; i < faces.Length; i++)
        {
            Trim trim = TrimOf(faces[i], i);
            pieces.AddRange(FacePiece.Of(faces[i], trim));
            IPlaneCurve[] folds = [.. Creases.Of(faces[i], trim)];
            foreach (IPlaneCurve segment in trim.Segments) FaceEdge.Add(faces[i], folds.Length > 0, segment, Gap / 4, edges);
            foreach (IPlaneCurve fold in folds) FaceEdge.Add(faces[i], isCreased: true, fold, Gap / 4, creases);
        }
        (Pieces, Edges) = ([.. pieces], [.. edges]);
        PieceTree = new(Array.ConvertAll(Pieces, piece => piece.Bounds));
        EdgeTree = TreeOf(Edges);
        Size = Math.Max((PieceTree.Bounds.Max - PieceTree.Bounds.Min).Length, LeastSize);
        (IsJoint, FreeEdge) = (new bool[Edges.Length], null);
        for (int i = 0; i < Edges.Length; i++)
        {
            (bool early, bool late) = (HasNeighbour(i, 0.23), HasNeighbour(i, 0.71));
            IsJoint[i] = early || late;
            if (!early || !late) FreeEdge ??= Edges[i];
        }
        Joints = [.. Edges.Where((_, i) => IsJoint[i]), .. creases];
        JointTree = FreeEdge is null && creases.Count == 0 ? EdgeTree : TreeOf(Joints);
    }

    /// <summary>How far apart neighbouring faces may be.</summary>
    public double Gap { get; }

    public double Size { get; }

    public FacePiece[] Pieces { get; }

    public BoxTree PieceTree { get; }

    public FaceEdge[] Edges { get; }

    public BoxTree EdgeTree { get; }

    /// <summary>For each edge, whether the surface goes on beyond it.</summary>
    public bool[] IsJoint { get; }

    /// <summary>An edge beyond which it does not; null for a closed body.</summary>
    public FaceEdge? FreeEdge { get; }

    /// <summary>Where rays are sealed: the edges beyond which the surface goes on, and the creases within faces.</summary>
    public FaceEdge[] Joints { get; }

    public BoxTree JointTree { get; }

    private BoxTree TreeOf(FaceEdge[] edges) => new(Array.ConvertAll(edges, edge => edge.Chord.Bounds.Widened(BoxMargin * Gap)));

    private Trim TrimOf(Face face, int index)
    {
        try
        {
            return new(face, Gap);
        }
        catch (ArgumentException fault)
        {
            throw new ArgumentException(Invariant($"Face {index}: {fault.Message}"), fault);
        }
    }

    /// <summary>Whether another face, or this one from across a seam, has an edge within the gap of a point of this edge.</summary>
    private bool HasNeighbour(int index, double share)
    {
        FaceEdge edge = Edges[index];
        double t = edge.Chord.From + share * (edge.Chord.To - edge.Chord.From);
        Vec3 p = edge.PointAt(t);
        if (IsPole(edge)) return true;
        foreach (int i in EdgeTree.Meeting(new Box3(p, p)))
        {
            (FaceEdge other, double reach) = (Edges[i], 1.25 * Gap);
            if (i == index || !other.Approach(p, Gap / 4, ref reach, out Chord near)) continue;
            if (other.Face != edge.Face) return true;

            // The same stretch of boundary is near in the parameters too.
            Vec2 between = 0.5 * (edge.PlaceAt(t) + other.PlaceAt(other.Foot(near, p)));
            if ((edge.Face.PointAt(between) - p).Length > 2 * Gap) return true;
        }
        return false;
    }

    private bool IsPole(FaceEdge edge) => (edge.PointAt(0) - edge.PointAt(1)).Length + (edge.PointAt(0) - edge.PointAt(0.4)).Length <= Gap;
}
