using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A NURBS curve in the plane, cut into Bezier pieces. Its members take and give the parameter of the knots.</summary>
/// <remarks>
/// The pieces are right to a few roundings for each degree, and neighbours share their end point exactly, as do the two ends of a
/// periodic curve, or of one that closes to within rounding. Hits are exact for the pieces.
/// </remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class PlaneNurbs
{
    private readonly KnotVector knots;
    private Stations? stations;

    /// <summary>Cuts a polynomial B-spline.</summary>
    /// <inheritdoc cref="PlaneNurbs(int, ReadOnlySpan{double}, ReadOnlySpan{Vec2}, ReadOnlySpan{double})"/>
    public PlaneNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec2> points)
        : this(degree, knots, points, WeightedPoint.Ones(points.Length))
    {
    }

    /// <summary>Cuts a rational B-spline, clamped or not.</summary>
    /// <param name="degree">From 1 to 32: one less than the order.</param>
    /// <param name="knots">
    /// Ascending, each as often as its multiplicity. Their number tells the convention: points + degree + 1 as in textbooks,
    /// or points + degree - 1 as in Rhino.
    /// </param>
    /// <param name="points">The control points, not multiplied by their weights.</param>
    /// <param name="weights">A positive weight for each.</param>
    /// <exception cref="ArgumentException">
    /// A count is wrong, a number is not finite, a weight is not positive, the knots descend, or one is repeated so often that the
    /// curve could break there.
    /// </exception>
    public PlaneNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec2> points, ReadOnlySpan<double> weights)
        : this(degree, knots, points, weights, welds: true)
    {
    }

    private PlaneNurbs(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Vec2> points, ReadOnlySpan<double> weights, bool welds)
    {
        this.knots = new(KnotVector.RequireDegree(degree, Bernstein.MaxCurveDegree, nameof(degree)), knots, points.Length, nameof(knots));
        WeightedPoint[] row = this.knots.ToBezier(WeightedPoint.Zip([.. points.ToArray().Select(p => new Vec3(p.X, p.Y, 0))], weights));
        if (welds) Welding.Close(row);
        Pieces = [.. Enumerable.Range(0, this.knots.PieceCount).Select(piece => ToCurve(this.knots.Slice(row, piece)))];
        Definition = new([degree], [knots.ToArray()], [points.Length], points.ToArray(), weights.ToArray());
    }

    internal SplineDefinition<Vec2> Definition { get; }

    /// <summary>The Bezier pieces in order, one for each interval between distinct knots of the domain.</summary>
    public IReadOnlyList<PlaneBezier> Pieces { get; }

    /// <summary>The distinct knots of the domain. Piece i runs from <c>Breaks[i]</c> to <c>Breaks[i + 1]</c>.</summary>
    public IReadOnlyList<double> Breaks => knots.Breaks;

    internal BoxTree Tree => field ??= new([.. Pieces.Select(piece => piece.Bounds)]);

    internal Pauses Pauses => field ??= new([.. Pieces.Select(piece => piece.Bounds.Min == piece.Bounds.Max)]);

    /// <summary>Maps a parameter from 0 to 1 on a piece back to the whole curve. The ends give the knots exactly.</summary>
    public double ParameterAt(int piece, double t) => knots.ParameterAt(piece, t);

    /// <summary>The point at a parameter. Beyond the domain, the first or last piece is extended.</summary>
    public Vec2 PointAt(double t)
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
    public Box2 TightBounds() => Pieces.Select(piece => piece.TightBounds()).Aggregate((a, b) => a.Union(b));

    /// <inheritdoc cref="IPlaneCurve.Nearest" path="/summary"/>
    public CurvePoint2 Nearest(Vec2 p)
    {
        Require.Finite(p, nameof(p));
        CurvePoint2? best = null;
        for (OrderedWalk<PointDistance> walk = Tree.Around(p); walk.Next(best?.Distance ?? double.PositiveInfinity, out int piece);)
        {
            CurvePoint2 near = Pieces[piece].Nearest(p);
            near = near with { T = ParameterAt(piece, near.T) };
            if (best is not { } known || near.Distance < known.Distance || (near.Distance == known.Distance && near.T < known.T))
                best = near;
        }
        return best!.Value;
    }

    /// <summary>Finds the hits with a Bezier curve, by ascending <see cref="CurveHit.T"/>.</summary>
    /// <inheritdoc cref="Intersect(PlaneNurbs)" path="/remarks"/>
    public CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve => Intersect(Of(other));

    /// <summary>Finds the hits with another NURBS curve, by ascending <see cref="CurveHit.T"/>.</summary>
    /// <remarks>
    /// A hit at a knot, or where a closed curve starts and ends, is given once, with the kind that the earlier piece finds.
    /// An overlap goes on across knots.
    /// </remarks>
    public CurveHit[] Intersect(PlaneNurbs other) => PiecewiseHits.Of(this, other ?? throw new ArgumentNullException(nameof(other)));

    /// <summary>Finds each connected stretch along which a Bezier curve is within a distance, once, by ascending T.</summary>
    /// <inheritdoc cref="Intersect(PlaneNurbs, double)" path="/remarks"/>
    public CurveHit[] Intersect<T>(in T other, double tolerance) where T : IPlaneCurve => Intersect(Of(other), tolerance);

    /// <summary>Finds each connected stretch along which another NURBS curve is within a distance, once, by ascending T.</summary>
    /// <remarks>
    /// The hits are those of Bezier curves, with stretches joined across knots. An overlap runs between knots or ends, and is cut
    /// where either curve closes.
    /// </remarks>
    public CurveHit[] Intersect(PlaneNurbs other, double tolerance)
    {
        Require.Given(other, nameof(other));
        Require.Tolerance(tolerance);
        return new NearHits(this, other, tolerance).Find();
    }

    /// <summary>Finds where the curve meets itself, exactly for the pieces, with T less than OtherT, by ascending T.</summary>
    /// <remarks>As for a Bezier curve, a closed one meets itself where it starts and ends. A knot or a cusp is no hit.</remarks>
    public CurveHit[] SelfIntersect() => PiecewiseHits.Of(this);

    /// <inheritdoc cref="IPlaneCurve.Winding"/>
    public int Winding(Vec2 p)
    {
        Require.Finite(p, nameof(p));
        int winding = 0;
        foreach (int piece in Tree.Meeting(new Box2(p, p with { X = double.PositiveInfinity }))) winding += Pieces[piece].Winding(p);
        return winding;
    }

    /// <summary>The piece that starts where one ends, if there is any.</summary>
    internal int? After(int piece) => piece + 1 < Pieces.Count ? piece + 1 : IsClosed ? 0 : null;

    /// <summary>For a knot, the first at which the curve came to rest there; any other parameter stays.</summary>
    internal double BeforePause(double t)
    {
        int knot = t == Breaks[^1] ? Pieces.Count : knots.Locate(t, nameof(t)).Piece;
        if (t != Breaks[knot]) return t;
        while (knot > 0 && Pauses.Skips(knot - 1)) knot--;
        return Breaks[knot];
    }

    /// <summary>Whether a parameter is at an end of a curve that is not closed.</summary>
    internal bool EndsAt(double t) => (t == Breaks[0] || t == Breaks[^1]) && !IsClosed;

    private bool IsClosed => Pieces[0].PointAt(0) == Pieces[^1].PointAt(1);

    private static PlaneNurbs Of<T>(in T curve) where T : IPlaneCurve
    {
        Require.Given(curve, "other");
        int count = curve.Degree + 1;
        (Vec2[] points, double[] weights) = (new Vec2[count], new double[count]);
        for (int i = 0; i < count; i++) (points[i], weights[i]) = (curve.ControlPoint(i), curve.Weight(i));
        return new(curve.Degree, KnotVector.OfBezier(curve.Degree), points, weights, welds: false);
    }

    private Stations Measure() => stations ??= new(Pieces.Select(piece => piece.Length()));

    private static PlaneBezier ToCurve(WeightedPoint[] piece)
    {
        Vec2[] points = [.. piece.Select(p => new Vec2(p.Point.X, p.Point.Y))];
        return WeightedPoint.WeightsOf(piece) is { } weights ? new(points, weights) : new(points);
    }
}
