using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A Bezier curve in space whose degree is known only at run time. It gives the same answers as a generated type.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed class SpaceBezier : ISpaceCurve, IEquatable<SpaceBezier>
{
    private readonly Vec3[] points;
    private readonly double[] weights;
    private readonly CurveFrame frame;

    /// <summary>Creates a polynomial curve from 2 to 33 control points.</summary>
    /// <exception cref="ArgumentException">There are too few or too many, or one is not finite.</exception>
    public SpaceBezier(ReadOnlySpan<Vec3> points)
        : this(points, default, isRational: false)
    {
    }

    /// <summary>Creates a rational curve from 2 to 33 control points and a weight for each.</summary>
    /// <exception cref="ArgumentException">A count is wrong, a number is not finite, or a weight is not positive.</exception>
    public SpaceBezier(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
        : this(points, weights, isRational: true)
    {
    }

    private SpaceBezier(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, bool isRational)
    {
        Require.CurveDegree(points.Length, Bernstein.MaxCurveDegree, nameof(points));
        Require.Points(points, points.Length, nameof(points));
        if (isRational) Require.Weights(weights, points.Length, nameof(weights));
        this.points = points.ToArray();
        this.weights = weights.ToArray();
        Bounds = SpaceCurves.Bounds(points);
        frame = new CurveFrame(Degree, Bounds, Floats.MaxAbs(weights));
    }

    /// <inheritdoc/>
    public int Degree => points.Length - 1;

    /// <summary>Empty for a polynomial curve.</summary>
    internal double[] GivenWeights => weights;

    /// <inheritdoc/>
    public Box3 Bounds { get; }

    private SpacePolygon Polygon => new(points, weights);

    /// <inheritdoc/>
    public Vec3 ControlPoint(int index) => points[Require.Index(index, points.Length)];

    /// <inheritdoc/>
    public double Weight(int index) => Require.Index(index, points.Length) < weights.Length ? weights[index] : 1;

    /// <inheritdoc/>
    public Vec3 PointAt(double t) => Polygon.PointAt(t);

    /// <inheritdoc/>
    public Vec3 TangentAt(double t) => Polygon.TangentAt(t);

    /// <inheritdoc/>
    public bool TryInvert(Vec3 p, double tolerance, out double t) => Polygon.TryInvert(p, tolerance, out t);

    /// <inheritdoc/>
    public int Invert(Vec3 p, double tolerance, Span<double> ts) => Polygon.Invert(p, tolerance, ts);

    /// <inheritdoc/>
    public CurvePoint3 Nearest(Vec3 p) => SpaceCurves.Nearest(this, p);

    /// <inheritdoc/>
    public int IntersectPlane(Vec3 origin, Vec3 normal, Span<PlaneHit> hits) => SpaceCurves.IntersectPlane(this, origin, normal, hits);

    /// <inheritdoc/>
    public PlaneHit[] IntersectPlane(Vec3 origin, Vec3 normal) => SpaceCurves.IntersectPlane(this, origin, normal);

    /// <inheritdoc/>
    public int Intersect<T>(in T other, double tolerance, Span<SpaceCurveHit> hits) where T : ISpaceCurve =>
        SpaceCurves.Intersect(this, other, tolerance, hits);

    /// <inheritdoc/>
    public SpaceCurveHit[] Intersect<T>(in T other, double tolerance) where T : ISpaceCurve =>
        SpaceCurves.Intersect(this, other, tolerance);

    /// <inheritdoc/>
    public Parametrization ToParametrization() => SpaceCurves.ToParametrization(this);

    /// <inheritdoc cref="PlaneBezier.Split"/>
    public (SpaceBezier Left, SpaceBezier Right) Split(double t)
    {
        int count = points.Length, weightCount = weights.Length;
        Span<Vec3> halves = stackalloc Vec3[2 * count];
        Span<double> halfWeights = stackalloc double[2 * count];
        Polygon.Split(t, halves, halfWeights);
        return (
            new(halves.Slice(0, count), halfWeights.Slice(0, weightCount), weightCount > 0),
            new(halves.Slice(count), halfWeights.Slice(count, weightCount), weightCount > 0));
    }

    /// <summary>Whether the two have the same control points and weights.</summary>
    public bool Equals(SpaceBezier? other) =>
        other is not null && points.SequenceEqual(other.points) && weights.SequenceEqual(other.weights);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SpaceBezier);

    /// <inheritdoc/>
    public override int GetHashCode() => Hashing.Of(points) ^ Hashing.Of(weights);

    CurveFrame ISpaceControlPolygon.CopyTo(Span<Vec3> points, Span<double> weights)
    {
        this.points.CopyTo(points);
        this.weights.CopyTo(weights);
        return frame;
    }
}
