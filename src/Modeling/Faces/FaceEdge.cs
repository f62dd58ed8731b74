namespace Implicit.Modeling;

/// <summary>A nearly straight part of a face's boundary in space: a segment of its trim, put into its surface.</summary>
/// <remarks>That curve has far too high a degree to be written out, so queries halve its chord as far as they need.</remarks>
internal sealed class FaceEdge
{
    /// <summary>The greatest sag, as a share of the length. A circle gets 32 edges or more.</summary>
    private const double Flatness = 0.05;

    /// <summary>Cuts that are nearer in the segment's parameter are one.</summary>
    private const double LeastPart = 1e-9;

    private const int MaxDepth = 16, MaxFirstCuts = 64;

    private readonly IPlaneCurve segment;

    private FaceEdge(Face face, IPlaneCurve segment) => (Face, this.segment) = (face, segment);

    public Face Face { get; }

    public Chord Chord { get; private set; }

    /// <summary>Cuts a segment of a trim into edges. A sag up to the precision is always small enough.</summary>
    /// <remarks>Samples can miss a kink, so on a face with creases it is cut at the knot lines.</remarks>
    public static void Add(Face face, bool isCreased, IPlaneCurve segment, double precision, List<FaceEdge> edges)
    {
        int count = Math.Min(face.PiecesAcross(segment.Bounds), MaxFirstCuts);
        double start = 0;
        foreach (double cut in isCreased ? face.KnotsOn(segment) : Enumerable.Range(1, count - 1).Select(i => (double)i / count))
        {
            if (cut - start < LeastPart || 1 - cut < LeastPart) continue;
            Add(start, cut, 0);
            start = cut;
        }
        Add(start, 1, 0);

        void Add(double from, double to, int depth)
        {
            var edge = new FaceEdge(face, segment);
            Chord chord = edge.Between(from, to, edge.PointAt(from), edge.PointAt(to), 0);
            double early = chord.DistanceTo(edge.PointAt(0.79 * from + 0.21 * to));
            double late = chord.DistanceTo(edge.PointAt(0.21 * from + 0.79 * to));
            edge.Chord = chord with { Sag = Math.Max(chord.Sag, 2 * Math.Max(early, late)) };
            if (edge.Chord.Sag <= Math.Max(Flatness * chord.Length, precision) || depth == MaxDepth)
            {
                edges.Add(edge);
                return;
            }
            Add(from, 0.5 * (from + to), depth + 1);
            Add(0.5 * (from + to), to, depth + 1);
        }
    }

    public Vec2 PlaceAt(double t) => Face.Clamp(segment.PointAt(t));

    public Vec3 PointAt(double t) => Face.PointAt(PlaceAt(t));

    /// <summary>
    /// Twice the sag in the middle covers a kink. What is S-shaped shows none there, but falls to an eighth with each halving.
    /// </summary>
    public (Chord First, Chord Second) Halve(in Chord chord)
    {
        double middle = 0.5 * (chord.From + chord.To), inherited = chord.Sag / 7;
        return (Between(chord.From, middle, chord.Start, chord.Middle, inherited),
            Between(middle, chord.To, chord.Middle, chord.End, inherited));
    }

    /// <summary>Whether a part is as good as straight, or too short for halving to help.</summary>
    public bool IsFine(in Chord chord, double precision) =>
        chord.Sag <= precision || chord.To - chord.From <= 1e-9 * (Chord.To - Chord.From);

    /// <summary>Lowers a distance from a point to that of the edge, to within a precision, and gives the part that is so near.</summary>
    public bool Approach(Vec3 p, double precision, ref double least, out Chord nearest)
    {
        nearest = default;
        return Chord.DistanceTo(p) - Chord.Sag < least && Approach(Chord, p, precision, ref least, ref nearest);
    }

    /// <summary>The parameter nearest to a point, in or beside a part that is as good as straight.</summary>
    public double Foot(in Chord chord, Vec3 p)
    {
        double width = chord.To - chord.From, step = 1e-4 * width;
        double low = Math.Max(chord.From - width, Chord.From), high = Math.Min(chord.To + width, Chord.To);
        if (!(Slope(low) < 0)) return low;
        if (!(Slope(high) > 0)) return high;
        var search = new Bracket(low, high, rises: true);
        for (double last = low; Math.Abs(search.T - last) > 1e-7 * width;)
        {
            last = search.T;
            if (!search.Advance(Slope(last))) break;
        }
        return search.T;

        double Slope(double t)
        {
            Vec3 before = PointAt(Math.Max(t - step, Chord.From)), after = PointAt(Math.Min(t + step, Chord.To));
            return Vec3.Dot(0.5 * (before + after) - p, after - before);
        }
    }

    private bool Approach(in Chord chord, Vec3 p, double precision, ref double least, ref Chord nearest)
    {
        if (IsFine(chord, precision))
        {
            double distance = chord.DistanceTo(p);
            if (!(distance < least)) return false;
            (least, nearest) = (distance, chord);
            return true;
        }

        (Chord near, Chord far) = Halve(chord);
        (double toNear, double toFar) = (near.DistanceTo(p) - near.Sag, far.DistanceTo(p) - far.Sag);
        if (toFar < toNear) (near, far, toNear, toFar) = (far, near, toFar, toNear);
        bool isNearer = toNear < least && Approach(near, p, precision, ref least, ref nearest);
        return (toFar < least && Approach(far, p, precision, ref least, ref nearest)) || isNearer;
    }

    private Chord Between(double from, double to, Vec3 start, Vec3 end, double inherited)
    {
        var chord = new Chord(from, to, start, PointAt(0.5 * (from + to)), end, 0);
        return chord with { Sag = Math.Max(2 * chord.DistanceTo(chord.Middle), inherited) };
    }
}
