using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Fills a branch between two of its stations with points, until no chord strays beyond the tolerance.</summary>
/// <remarks>
/// A span is halved until the cubic through its ends and their tangents describes it. That cubic's curvature then says how many
/// points it needs, and gives guesses from which one or two steps of Newton's method reach the branch.
/// </remarks>
internal readonly struct Tracer(Branch branch, PointBuffer output, double worldTolerance, CancellationToken cancellation)
{
    /// <summary>The most chords that one cubic is trusted with.</summary>
    public const int MaxChords = 25;

    private const int MaxDepth = 60;

    /// <summary>The share of the tolerance that the cubic may use. Measured: the curve may stray a quarter more.</summary>
    private const double Share = 0.65;

    /// <summary>Two ends and their tangents can be in line by chance, or by symmetry.</summary>
    private const int LeastDepth = 2;

    private readonly double tolerance = worldTolerance * branch.Frame.Scale;

    public void Add(in Station station) => branch.Report([station.At], [station.Point], output.Append(1));

    /// <summary>Adds the points after a station, up to and with another. False if the branch was lost on the way.</summary>
    public bool TryTrace(in Station from, in Station to)
    {
        cancellation.ThrowIfCancellationRequested();
        int start = output.Count;
        bool isShort = (to.At - from.At).IsBelow(1.0 / 16);
        if (!TryTrace(from, to, isShort ? LeastDepth : 0, double.PositiveInfinity)) return false;

        // A straight arc does without the points that only showed it to be so.
        if (output.Count - start == 1 << LeastDepth && IsStraight(from, to, output.Points.Slice(start)))
        {
            output.Count = start;
            Add(to);
        }
        return true;
    }

    /// <summary>Whether two stations in one place have a long way between them, as where a section turns back on itself.</summary>
    private static bool ComesBack(in Station from, in Station to, double allowed)
    {
        double speed = Math.Min(from.Velocity.Length / from.Tangent.MaxNorm(), to.Velocity.Length / to.Tangent.MaxNorm());
        return from.HasTangent && to.HasTangent
            && speed * (to.At - from.At).MaxNorm() > Math.Max(allowed, 100 * Math.Max(from.Noise, to.Noise));
    }

    private bool IsStraight(in Station from, in Station to, ReadOnlySpan<SectionPoint> points)
    {
        if (!new Cubic(from, to, branch.IsOriented).IsTame) return false;
        double limit = Math.Min(1e-3 * tolerance, 1e-13);
        foreach (SectionPoint point in points)
            if (!(LineSegment.Offset(branch.Frame.ToLocal(point.Point), from.Point, to.Point, out _).Length < limit)) return false;
        return true;
    }

    private bool TryTrace(in Station from, in Station to, int depth, double parentSag)
    {
        var cubic = new Cubic(from, to, branch.IsOriented);
        double allowed = tolerance + 2 * Floats.Min(from.Noise, to.Noise), length = (to.Point - from.Point).Length;
        bool isDone = depth == MaxDepth || cubic.Chord.IsBelow(1e-14)
            || (depth >= LeastDepth && length <= 4 * Floats.Min(from.Noise, to.Noise) && !ComesBack(from, to, allowed));
        if (!isDone && cubic.IsTame && depth >= LeastDepth)
        {
            double chords = cubic.ChordsFor(allowed);
            isDone = chords <= 1 || (chords <= MaxChords && TryFill(cubic, from, to, (int)Math.Ceiling(chords), allowed));
        }
        if (isDone)
        {
            Add(to);
            return true;
        }

        if (!branch.TryBisect(from, to, cubic.IsTame ? cubic.At(0.5) : from.At + 0.5 * cubic.Chord, out Station middle)) return false;
        double sag = LineSegment.Offset(middle.Point, from.Point, to.Point, out double share).Length;
        bool isShownFlat = sag <= 0.25 * allowed && parentSag <= allowed && (share is > 0.1 and < 0.9 || length <= allowed);
        if (isShownFlat && depth >= LeastDepth && (!from.HasTangent || !to.HasTangent || (!cubic.IsTame && depth > MaxDepth / 4)))
        {
            Add(middle);
            Add(to);
            return true;
        }
        return TryTrace(from, middle, depth + 1, sag) && TryTrace(middle, to, depth + 1, sag);
    }

    /// <summary>Adds the points between two stations at even steps.</summary>
    private bool TryFill(in Cubic cubic, in Station from, in Station to, int chords, double allowed)
    {
        Span<Lanes> places = stackalloc Lanes[MaxChords].Slice(0, chords - 1);
        Span<Vec3> points = stackalloc Vec3[MaxChords].Slice(0, chords);
        double step = 1.0 / chords, reach = 0.02 * cubic.Chord.MaxNorm();
        for (int i = 0; i < places.Length; i++) places[i] = cubic.At((i + 1) * step);
        if (!branch.TryCorrect(places, cubic.Axis, from.Tangent[cubic.Axis], points)) return false;

        // Three points in a row show the sag of their chords, whatever the cubic has missed.
        points[chords - 1] = to.Point;
        Vec3 before = points[0] - from.Point;
        double limit = Floats.Power(4 * 1.15 * Share * allowed, 2);
        for (int i = 0; i < places.Length; i++)
        {
            Vec3 after = points[i + 1] - points[i], turn = Vec3.Cross(before, after), both = before + after;
            bool isSound = Vec3.Dot(turn, turn) <= limit * Vec3.Dot(both, both) && (places[i] - cubic.At((i + 1) * step)).IsBelow(reach);
            if (!isSound || !branch.Holds(places[i])) return false;
            before = after;
        }
        branch.Report(places, points, output.Append(places.Length));
        return true;
    }

    /// <summary>Hermite's cubic through two stations, as a function of the parameter that changes most between them.</summary>
    internal readonly struct Cubic
    {
        public readonly Lanes Chord;
        public readonly int Axis;

        /// <summary>Whether both tangents are near the chord, and in one sense.</summary>
        public readonly bool IsTame;

        private readonly Lanes start, first, second, third;
        private readonly Vec3 way, leaving, arriving;

        public Cubic(in Station from, in Station to, bool isOriented)
        {
            (start, Chord, way) = (from.At, to.At - from.At, to.Point - from.Point);
            Axis = Chord.Dominant();
            double run = Chord[Axis], atStart = run / from.Tangent[Axis], atEnd = run / to.Tangent[Axis];
            Lanes last = to.Tangent * atEnd;
            first = from.Tangent * atStart;
            (second, third) = (3 * Chord - 2 * first - last, first + last - 2 * Chord);
            (leaving, arriving) = (from.Velocity * atStart, to.Velocity * atEnd);
            IsTame = (first - Chord).IsBelow(0.3 * Math.Abs(run)) && (last - Chord).IsBelow(0.3 * Math.Abs(run))
                && (!isOriented || atStart * atEnd > 0);
        }

        public Lanes At(Lanes share) => Fma(Fma(Fma(third, share, second), share, first), share, start);

        /// <summary>How many equal chords keep within a distance of the cubic in space; infinite if it may turn back.</summary>
        public double ChordsFor(double tolerance)
        {
            double length = Vec3.Dot(way, way), early = Vec3.Dot(leaving, leaving), late = Vec3.Dot(arriving, arriving);
            if (length + early + late < tolerance * tolerance) return 1;
            Vec3 offEarly = leaving - way, offLate = arriving - way;
            if (!(Floats.Max(Vec3.Dot(offEarly, offEarly), Vec3.Dot(offLate, offLate)) < 0.1 * length)) return double.PositiveInfinity;
            Vec3 bendEarly = Vec3.Cross(4 * offEarly + 2 * offLate, leaving), bendLate = Vec3.Cross(2 * offEarly + 4 * offLate, arriving);
            double bend = Math.Sqrt(Floats.Max(Vec3.Dot(bendEarly, bendEarly) / early, Vec3.Dot(bendLate, bendLate) / late));
            return Math.Sqrt(bend / (8 * Share * tolerance));
        }
    }
}
