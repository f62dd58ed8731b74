using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A part of a patch's border that lies on the other surface.</summary>
/// <param name="Placement">The two surfaces.</param>
/// <param name="HeldAxis">The lane of a place that is constant along it.</param>
/// <param name="Level">That lane's value: 0 or 1.</param>
/// <param name="Curve">The whole side.</param>
/// <param name="From">Where on that it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Kind">How the surfaces meet along it.</param>
internal sealed record EdgeStretch(
    Placement Placement, int HeldAxis, double Level, SpaceBezier Curve, double From, double To, SectionKind Kind)
{
    /// <summary>A little off one half, where a symmetric curve may meet itself or another.</summary>
    public double Middle => From + 0.4871 * (To - From);

    /// <summary>How far from it the surfaces may still touch. Whatever else is found that near is the same.</summary>
    public double Reach { get; init; } = Placement.Reach;

    /// <summary>Whether the whole side is as good as one point.</summary>
    public bool IsPole => (Curve.Bounds.Max - Curve.Bounds.Min).MaxNorm <= Placement.Closeness;

    public static EdgeStretch Whole(Placement placement, int heldAxis, bool isAtEnd, SectionKind kind) =>
        new(placement, heldAxis, isAtEnd ? 1 : 0, placement.PieceOf(heldAxis).Side(heldAxis % 2, isAtEnd), 0, 1, kind);

    public Lanes PlaceAt(double t) => Placement.PlaceOnLine(HeldAxis, Level, t);

    public Junction JunctionAt(double t) => new(Placement, PlaceAt(t)) { Reach = Reach };

    /// <summary>The parameters at which it passes within a distance of a point.</summary>
    public List<double> Passes(Vec3 p, double distance)
    {
        if (Curve.Bounds.DistanceTo(p) > distance) return [];
        Span<double> ts = stackalloc double[Polygon.Capacity];
        List<double> passes = [];
        foreach (double t in ts.Slice(0, Curve.Invert(p, distance, ts)))
        {
            double kept = Math.Min(Math.Max(t, From), To);
            if (kept == t || (Curve.PointAt(kept) - p).Length <= distance) passes.Add(kept);
        }
        return passes;
    }
}
