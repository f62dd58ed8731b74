using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A NURBS curve in space, cut into Bezier pieces. Its members take and give the parameter of the knots.</summary>
/// <inheritdoc cref="PlaneNurbs" path="/remarks"/>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class SpaceNurbs
{
    private readonly KnotVector knots;
    private Stations? stations;

    /// <inheritdoc cref="PlaneNurbs(int, ReadOnlySpan{double}, ReadOnlySpan{Vec2})"/>
    public SpaceNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec3> points)
        : this(degree, knots, points, WeightedPoint.Ones(points.Length))
    {
    }

    /// <inheritdoc cref="PlaneNurbs(int, ReadOnlySpan{double}, ReadOnlySpan{Vec2}, ReadOnlySpan{double})"/>
    public SpaceNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
        : this(degree, knots, points, weights, welds: true)
    {
    }

    private SpaceNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, bool welds)
    {
        this.knots = new(KnotVector.RequireDegree(degree, Bernstein.MaxCurveDegree, nameof(degree)), knots, points.Length, nameof(knots));
        WeightedPoint[] row = this.knots.ToBezier(WeightedPoint.Zip(points, weights));
        if (welds) Welding.Close(row);
        Pieces = [.. Enumerable.Range(0, this.knots.PieceCount).Select(piece => ToCurve(this.knots.Slice(row, piece)))];
        Definition = new([degree], [knots.ToArray()], [points.Length], points.ToArray(), weights.ToArray());
    }

    internal SplineDefinition<Vec3> Definition { get; }

    /// <inheritdoc cref="PlaneNurbs.Pieces"/>
    public IReadOnlyList<SpaceBezier> Pieces { get; }

    /// <inheritdoc cref="PlaneNurbs.Breaks"/>
    public IReadOnlyList<double> Breaks => knots.Breaks;

    internal BoxTree Tree => field ??= new([.. Pieces.Select(piece => piece.Bounds)]);

    internal Pauses Pauses => field ??= new([.. Pieces.Select(piece => piece.Bounds.Min == piece.Bounds.Max)]);

    /// <inheritdoc cref="PlaneNurbs.ParameterAt"/>
    public double ParameterAt(int piece, double t) => knots.ParameterAt(piece, t);

    /// <inheritdoc cref="PlaneNurbs.PointAt"/>
    public Vec3 PointAt(double t)
    {
        (int piece, double local) = knots.Locate(t, nameof(t));
        return Pieces[piece].PointAt(local);
    }

    /// <inheritdoc cref="PlaneCurveExtensions.Length"/>
    public double Length() => Measure().Length;

    /// <inheritdoc cref="PlaneCurveExtensions.ParameterAtLength"/>
    public double ParameterAtLength(double length)
    {
        (int piece, double rest) = Measure().Locate(length);
        return ParameterAt(piece, Pieces[piece].ParameterAtLength(rest));
    }

    /// <inheritdoc cref="PlaneCurveExtensions.TightBounds"/>
    public Box3 TightBounds() => Pieces.Select(piece => piece.TightBounds()).Aggregate((a, b) => a.Union(b));

    /// <inheritdoc cref="PlaneNurbs.Nearest"/>
    public CurvePoint3 Nearest(Vec3 p)
    {
        Require.Finite(p, nameof(p));
        CurvePoint3? best = null;
        for (OrderedWalk<PointDistance> walk = Tree.Around(p); walk.Next(best?.Distance ?? double.PositiveInfinity, out int piece);)
        {
            CurvePoint3 near = Pieces[piece].Nearest(p);
            near = near with { T = ParameterAt(piece, near.T) };
            if (best is not { } known || near.Distance < known.Distance || (near.Distance == known.Distance && near.T < known.T))
                best = near;
        }
        return best!.Value;
    }

    /// <summary>Finds the hits with a patch that are exact for the pieces, by ascending <see cref="CurvePatchHit.T"/>.</summary>
    /// <inheritdoc cref="TensorNurbs.Intersect(SpaceNurbs, CancellationToken)" path="/remarks|/exception"/>
    public CurvePatchHit[] Intersect(IPatch patch, CancellationToken cancellation = default)
    {
        PatchPiece[] whole = [new(Cores.Of(patch, nameof(patch)))];
        return JoinedPiercings.Of(this, _ => whole, cancellation);
    }

    internal static SpaceNurbs Of(ISpaceCurve curve)
    {
        IEnumerable<int> all = Enumerable.Range(0, curve.Degree + 1);
        return new(
            curve.Degree, KnotVector.OfBezier(curve.Degree), [.. all.Select(curve.ControlPoint)], [.. all.Select(curve.Weight)],
            welds: false);
    }

    private Stations Measure() => stations ??= new(Pieces.Select(piece => piece.Length()));

    private static SpaceBezier ToCurve(WeightedPoint[] piece)
    {
        Vec3[] points = [.. piece.Select(p => p.Point)];
        return WeightedPoint.WeightsOf(piece) is { } weights ? new(points, weights) : new(points);
    }
}
