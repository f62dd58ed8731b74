using Implicit.CompilerServices;

namespace Implicit;

/// <summary>One patch against a plane or against another patch: what turns <see cref="Places"/> into the user's points.</summary>
internal sealed class Placement
{
    /// <summary>The sine of the angle below which surfaces that meet may be tangent.</summary>
    public const double LeastSine = 1e-6;

    private readonly Vec3 planeNormal;

    public Placement(PatchPiece first, Vec3 planeNormal) : this(first, null) => this.planeNormal = planeNormal;

    public Placement(PatchPiece first, PatchPiece? second)
    {
        (First, Second) = (first, second);
        PatchFrame a = first.Patch.Net.Frame, b = (second ?? first).Patch.Net.Frame;
        double sizeA = a.Reach.MaxNorm / a.Scale, sizeB = b.Reach.MaxNorm / b.Scale;
        double extent = Math.Max(a.Centre.MaxNorm + sizeA, b.Centre.MaxNorm + sizeB);
        Size = Math.Min(sizeA, sizeB) > 1e-14 * extent ? Math.Min(sizeA, sizeB) : Math.Max(sizeA, sizeB);
        Closeness = 1e-12 * Size + 32 * Floats.Roundoff * extent + 1e-300;
    }

    public PatchPiece First { get; }

    /// <summary>Null against a plane.</summary>
    public PatchPiece? Second { get; }

    /// <summary>Half the width of the smaller patch, unless that is only a point.</summary>
    public double Size { get; }

    /// <summary>The distance within which two patches count as touching.</summary>
    public double Closeness { get; }

    /// <summary>The distance within which a point on a border is the one that a neighbour finds there.</summary>
    public double Reach => 1e-9 * Size + 4 * Closeness;

    /// <summary>The piece that a lane of a place belongs to.</summary>
    public PatchPiece PieceOf(int axis) => axis < 2 ? First : Second!;

    public PatchCore PatchOf(int axis) => PieceOf(axis).Patch;

    public bool IsOnBorder(Lanes at) => ((Lanes.Min(at, 1 - at) < 1e-9) & (Second is null ? 0b11 : Lanes.All)) != 0;

    /// <summary>The place of a point of the line on which one parameter is constant.</summary>
    public Lanes PlaceOnLine(int heldAxis, double level, double t)
    {
        (double u, double v) = heldAxis % 2 == 0 ? (level, t) : (t, level);
        if (Second is null) return new(u, v, 0, 0);
        PatchCore other = PatchOf(heldAxis ^ 2);
        Vec3 point = PatchOf(heldAxis).PointOnSquare(u, v);
        if (!other.TryInvert(point, Reach, out double s, out double w)) (_, s, w, _) = NearestSearch.Find(other, point);
        Vec2 place = other.ToSquare(s, w);
        return heldAxis < 2 ? new(u, v, place.X, place.Y) : new(place.X, place.Y, u, v);
    }

    /// <summary>The point at a place, which at a corner of the first patch is exact.</summary>
    public SectionPoint PointAt(Lanes at)
    {
        at = at.Clamped();
        return PointAt(at, First.Patch.PointOnSquare(at[0], at[1]));
    }

    public void Report(in PatchFrame frame, ReadOnlySpan<Lanes> places, ReadOnlySpan<Vec3> points, Span<SectionPoint> reported)
    {
        bool isPlain = First.IsPlain && Second is not { IsPlain: false };
        (Vec3 centre, double unit) = (frame.Centre, 1 / frame.Scale);
        for (int i = 0; i < places.Length; i++)
        {
            Lanes at = places[i].Clamped();
            Vec3 point = centre + points[i] * unit;
            reported[i] = isPlain ? new(point, at[0], at[1], at[2], at[3]) : PointAt(at, point);
        }
    }

    /// <summary>The sine of the angle between the surfaces at a place.</summary>
    public double SineAt(Lanes at) =>
        Vec3.Cross(
            NormalAt(First.Patch, at[0], at[1]), Second is null ? planeNormal.Normalized() : NormalAt(Second.Patch, at[2], at[3])).Length;

    private static Vec3 NormalAt(PatchCore patch, double u, double v)
    {
        Root own = patch.FromSquare(new(u, v));
        return patch.NormalAt(own.U, own.V);
    }

    private SectionPoint PointAt(Lanes at, Vec3 point)
    {
        (double u, double v) = First.ParametersAt(at[0], at[1]);
        (double s, double t) = Second?.ParametersAt(at[2], at[3]) ?? default;
        return new(point, u, v, s, t);
    }
}
