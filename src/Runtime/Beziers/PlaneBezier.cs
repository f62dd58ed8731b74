using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A plane Bezier curve whose degree is known only at run time. It gives the same hits as a generated type.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class PlaneBezier : IPlaneCurve, IEquatable<PlaneBezier>
{
    private readonly Vec2[] points;
    private readonly double[] weights;
    private readonly CurveFrame frame;

    /// <summary>Creates a polynomial curve from 2 to 33 control points.</summary>
    /// <exception cref="ArgumentException">There are too few or too many, or one is not finite.</exception>
    public PlaneBezier(ReadOnlySpan<Vec2> points)
        : this(points, default, isRational: false)
    {
    }

    /// <summary>Creates a rational curve from 2 to 33 control points and a weight for each.</summary>
    /// <exception cref="ArgumentException">A count is wrong, a number is not finite, or a weight is not positive.</exception>
    public PlaneBezier(ReadOnlySpan<Vec2> points, ReadOnlySpan<double> weights)
        : this(points, weights, isRational: true)
    {
    }

    private PlaneBezier(ReadOnlySpan<Vec2> points, ReadOnlySpan<double> weights, bool isRational)
    {
        Require.CurveDegree(points.Length, Bernstein.MaxCurveDegree, nameof(points));
        Require.Points(points, points.Length, nameof(points));
        if (isRational) Require.Weights(weights, points.Length, nameof(weights));
        this.points = points.ToArray();
        this.weights = weights.ToArray();
        Bounds = PlaneCurves.Bounds(points);
        frame = new CurveFrame(Degree, Bounds, Floats.MaxAbs(weights)).WithExactEquation();
    }

    /// <inheritdoc/>
    public int Degree => points.Length - 1;

    /// <summary>Empty for a polynomial curve.</summary>
    internal double[] GivenWeights => weights;

    /// <inheritdoc/>
    public Box2 Bounds { get; }

    /// <inheritdoc/>
    public Vec2 ControlPoint(int index) => points[Require.Index(index, points.Length)];

    /// <inheritdoc/>
    public double Weight(int index) => Require.Index(index, points.Length) < weights.Length ? weights[index] : 1;

    /// <inheritdoc/>
    public Vec2 PointAt(double t) => PlaneCurves.PointAt(this, t);

    /// <inheritdoc/>
    public Vec2 TangentAt(double t) => PlaneCurves.TangentAt(this, t);

    /// <inheritdoc/>
    public double Evaluate(Vec2 p) => PlaneCurves.Evaluate(this, p);

    /// <inheritdoc/>
    public void Evaluate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, Span<double> values) =>
        PlaneCurves.Evaluate(this, xs, ys, values);

    /// <inheritdoc/>
    public Vec2 Gradient(Vec2 p) => PlaneCurves.Gradient(this, p);

    /// <inheritdoc/>
    public int Side(Vec2 p) => PlaneCurves.Side(this, p);

    /// <inheritdoc/>
    public int Winding(Vec2 p) => PlaneCurves.Winding(this, p);

    /// <inheritdoc/>
    public void Sylvester(Vec2 p, Span<double> matrix)
    {
        int size = 2 * Degree;
        Require.Finite(p, nameof(p));
        Require.Room(matrix.Length, size * size, size * size, nameof(matrix));
        matrix.Slice(0, size * size).Clear();
        Span<Lanes> powers = stackalloc Lanes[points.Length];
        for (int i = 0; i <= Degree; i++) powers[i] = new Lanes(points[i].X - points[0].X, points[i].Y - points[0].Y, 1, 0) * Weight(i);
        Bernstein.ToPowers(powers);
        for (int row = 0; row < Degree; row++)
        {
            for (int k = 0; k <= Degree; k++)
            {
                matrix[row * size + row + Degree - k] = powers[k][0] - powers[k][2] * (p.X - points[0].X);
                matrix[(Degree + row) * size + row + Degree - k] = powers[k][1] - powers[k][2] * (p.Y - points[0].Y);
            }
        }
    }

    /// <inheritdoc/>
    public bool TryInvert(Vec2 p, double tolerance, out double t) => PlaneCurves.TryInvert(this, p, tolerance, out t);

    /// <inheritdoc/>
    public int Invert(Vec2 p, double tolerance, Span<double> ts) => PlaneCurves.Invert(this, p, tolerance, ts);

    /// <inheritdoc/>
    public CurvePoint2 Nearest(Vec2 p) => PlaneCurves.Nearest(this, p);

    /// <inheritdoc/>
    public int Intersect<T>(in T other, Span<CurveHit> hits) where T : IPlaneCurve => PlaneCurves.Intersect(this, other, hits);

    /// <inheritdoc/>
    public CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve => PlaneCurves.Intersect(this, other);

    /// <inheritdoc/>
    public int Intersect<T>(in T other, double tolerance, Span<CurveHit> hits) where T : IPlaneCurve =>
        PlaneCurves.Intersect(this, other, tolerance, hits);

    /// <inheritdoc/>
    public CurveHit[] Intersect<T>(in T other, double tolerance) where T : IPlaneCurve => PlaneCurves.Intersect(this, other, tolerance);

    /// <inheritdoc/>
    public CurveHit[] SelfIntersect() => PlaneCurves.SelfIntersect(this);

    /// <inheritdoc/>
    public Parametrization ToParametrization() => PlaneCurves.ToParametrization(this);

    /// <summary>Cuts the curve at a parameter from 0 to 1, into two of the same degree that each run over [0, 1].</summary>
    /// <remarks>The parts keep the outer end points and share the inner one exactly. Their other control points are rounded.</remarks>
    public (PlaneBezier Left, PlaneBezier Right) Split(double t)
    {
        int count = points.Length, weightCount = weights.Length;
        Span<Vec2> halves = stackalloc Vec2[2 * count];
        Span<double> halfWeights = stackalloc double[2 * count];
        PlaneCurves.Split(this, t, halves, halfWeights);
        return (
            new(halves.Slice(0, count), halfWeights.Slice(0, weightCount), weightCount > 0),
            new(halves.Slice(count), halfWeights.Slice(count, weightCount), weightCount > 0));
    }

    /// <summary>Whether the two have the same control points and weights.</summary>
    public bool Equals(PlaneBezier? other) =>
        other is not null && points.SequenceEqual(other.points) && weights.SequenceEqual(other.weights);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PlaneBezier);

    /// <inheritdoc/>
    public override int GetHashCode() => Hashing.Of(points) ^ Hashing.Of(weights);

    CurveFrame IControlPolygon.CopyTo(Span<Vec2> points, Span<double> weights)
    {
        this.points.CopyTo(points);
        this.weights.CopyTo(weights);
        return frame;
    }

    ResultantKernel? IControlPolygon.KernelAgainst(int degree, bool isRational) => null;
}
