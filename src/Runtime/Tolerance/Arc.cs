using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A piece of a curve that turns so little that the distance from a point near it has one minimum along it.</summary>
/// <remarks>It has its own parameter from 0 to 1, and coordinates of at most 1.</remarks>
internal sealed class Arc
{
    /// <summary>The cosine of the most that a leg of the control polygon may lean from the chord: about 14 degrees.</summary>
    private const double Straightness = 0.97;

    /// <summary>Bounds the speed, so that a rounding of the parameter moves the point by no more than a few roundings.</summary>
    private const double MaxWeightRatio = 4;

    private readonly Lanes[] points;
    private readonly double start, width;
    private readonly Vec3 axis, firstDirection, lastDirection;

    private Arc(Lanes[] points, ReadOnlySpan<Vec3> corners, double start, double width, double noise)
    {
        (this.points, this.start, this.width) = (points, start, width);
        (First, Last) = (corners[0], corners[corners.Length - 1]);
        Bounds = Box3.Around(corners);
        axis = firstDirection = lastDirection = (Last - First).Normalized();
        for (int i = corners.Length - 1; i > 0; i--)
        {
            // A handle on its end point gives no direction: the nearest control point that is apart does.
            Vec3 leaving = corners[i] - First, arriving = Last - corners[corners.Length - 1 - i];
            if (leaving.MaxNorm > 16 * noise) firstDirection = leaving;
            if (arriving.MaxNorm > 16 * noise) lastDirection = arriving;
        }
        (firstDirection, lastDirection) = (firstDirection.Normalized(), lastDirection.Normalized());
    }

    public Vec3 First { get; }

    public Vec3 Last { get; }

    public Box3 Bounds { get; }

    public double Chord => (Last - First).Length;

    /// <summary>Cuts a curve into arcs, in order. What is smaller than <paramref name="noise"/> is left out, unless it is all.</summary>
    public static List<Arc> Cover(ReadOnlySpan<Lanes> curve, double noise)
    {
        var arcs = new List<Arc>();
        var pending = new Stack<(Lanes[] Points, double Start, double Width)>();
        Span<Vec3> corners = stackalloc Vec3[curve.Length];
        pending.Push((curve.ToArray(), 0, 1));
        while (pending.Count > 0)
        {
            (Lanes[] piece, double start, double width) = pending.Pop();
            for (int i = 0; i < piece.Length; i++) corners[i] = Homogeneous.Point(piece[i]);
            Box3 bounds = Box3.Around(corners);
            bool isSpeck = (bounds.Max - bounds.Min).MaxNorm <= noise / 2;
            if (isSpeck && arcs.Count > 0 && (arcs[arcs.Count - 1].Last - corners[piece.Length - 1]).MaxNorm <= noise / 2) continue;
            if (isSpeck || (IsEvenlyWeighted(piece) && IsStraight(corners, noise)))
            {
                arcs.Add(new(piece, corners, start, width, noise));
                continue;
            }
            var left = new Lanes[piece.Length];
            Bernstein.Split(piece, 0.5, left);
            pending.Push((piece, start + width / 2, width / 2));
            pending.Push((left, start, width / 2));
        }
        return arcs;
    }

    /// <summary>The curve's parameter for one of the arc.</summary>
    public double OnCurve(double t) => start + width * t;

    /// <summary>The point and the unit tangent, which is defined also where the curve stands still.</summary>
    public Vec3 PointAt(double t, out Vec3 direction)
    {
        if (t is 0 or 1)
        {
            direction = t == 0 ? firstDirection : lastDirection;
            return t == 0 ? First : Last;
        }
        Vec3 point = Homogeneous.PointAt(points, t, out Vec3 velocity);
        double speed = velocity.Length;
        direction = Vec3.Dot(velocity, axis) > 0.9 * speed ? velocity * (1 / speed) : t < 0.5 ? firstDirection : lastDirection;
        return point;
    }

    public double SpeedAt(double t)
    {
        Homogeneous.PointAt(points, t, out Vec3 velocity);
        return velocity.Length;
    }

    /// <summary>The parameter of the point nearest to <paramref name="p"/>, the offset from it to p, and the unit tangent there.</summary>
    public double Foot(Vec3 p, out Vec3 offset, out Vec3 direction)
    {
        double past = Vec3.Dot(p - First, firstDirection), before = Vec3.Dot(Last - p, lastDirection);
        if (!(past > 0 && before > 0))
        {
            double end = past > 0 || (before <= 0 && (p - Last).Length < (p - First).Length) ? 1 : 0;
            offset = p - PointAt(end, out direction);
            return end;
        }

        var search = new Bracket(0, 1, rises: false);
        double t, along;
        do
        {
            offset = p - PointAt(t = search.T, out direction);
            along = Vec3.Dot(offset, direction);
        }
        while (Math.Abs(along) > 4 * Floats.Roundoff && search.Advance(along));
        offset -= along * direction;
        return t;
    }

    /// <summary>Whether every point of another arc is certainly farther than a distance from this one.</summary>
    public bool IsClearOf(Arc other, double distance)
    {
        var margin = new Vec3(distance, distance, distance);
        if (!other.Bounds.Intersects(new(Bounds.Min - margin, Bounds.Max + margin))) return true;
        Vec3 across = 0.5 * (other.First + other.Last - First - Last), skew = Vec3.Cross(axis, other.axis);
        return Parts(skew, other, distance)
            || Parts(across - Vec3.Dot(across, axis) * axis, other, distance)
            || Parts(across - Vec3.Dot(across, other.axis) * other.axis, other, distance);
    }

    private static bool IsEvenlyWeighted(Lanes[] piece)
    {
        double least = double.MaxValue, greatest = 0;
        foreach (Lanes point in piece) (least, greatest) = (Floats.Min(least, point[3]), Floats.Max(greatest, point[3]));
        return greatest <= MaxWeightRatio * least;
    }

    private static bool IsStraight(ReadOnlySpan<Vec3> corners, double noise)
    {
        Vec3 chord = (corners[corners.Length - 1] - corners[0]).Normalized();
        for (int i = 1; i < corners.Length; i++)
        {
            Vec3 leg = corners[i] - corners[i - 1];
            if (Vec3.Dot(leg, chord) + noise / 8 < Straightness * leg.Length) return false;
        }
        return true;
    }

    private bool Parts(Vec3 normal, Arc other, double distance)
    {
        double length = normal.Length;
        if (length < 1e-100) return false;
        var (mine, theirs) = (Extent(normal), other.Extent(normal));
        return Floats.Max(mine.Low - theirs.High, theirs.Low - mine.High) > distance * length;
    }

    private (double Low, double High) Extent(Vec3 normal)
    {
        double low = double.MaxValue, high = double.MinValue;
        foreach (Lanes point in points)
        {
            double height = Vec3.Dot(Homogeneous.Point(point), normal);
            (low, high) = (Floats.Min(low, height), Floats.Max(high, height));
        }
        return (low, high);
    }
}
