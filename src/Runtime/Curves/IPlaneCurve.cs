using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A Bezier curve in the plane, over t from 0 to 1. Any two intersect, whatever their types.</summary>
/// <remarks>
/// <see cref="PlaneBezier"/> and the types marked <see cref="BezierCurveAttribute"/> implement it. Do not implement it by hand:
/// the solvers trust hidden members. A NaN or infinite argument is an <see cref="ArgumentException"/>.
/// </remarks>
public interface IPlaneCurve : IControlPolygon
{
    /// <summary>One less than the number of control points. The true degree may be lower.</summary>
    int Degree { get; }

    /// <summary>The least box around the control points, which holds the curve.</summary>
    Box2 Bounds { get; }

    /// <summary>The control point with an index from 0 to <see cref="Degree"/>.</summary>
    Vec2 ControlPoint(int index);

    /// <summary>The weight of a control point; 1 on a polynomial curve.</summary>
    double Weight(int index);

    /// <summary>The point at a parameter, to a few roundings. Exact at 0 and 1; beyond them the curve is extended.</summary>
    Vec2 PointAt(double t);

    /// <summary>
    /// The derivative at a parameter. It is not normalized, and is zero at a cusp or where a handle lies on its end point.
    /// </summary>
    Vec2 TangentAt(double t);

    /// <summary>Evaluates the implicit equation of the whole algebraic curve, in its true degree.</summary>
    /// <remarks>
    /// Zero also beyond the ends of the curve. The scale follows the curve's size, so that values near it are moderate.
    /// Within rounding distance of the curve the sign is noise: ask <see cref="Side"/>. A straight curve gives the equation
    /// of its line, positive on the left, and a curve that is one point gives the squared distance from it.
    /// </remarks>
    double Evaluate(Vec2 p);

    /// <summary>Evaluates the implicit equation at many points, in SIMD.</summary>
    /// <remarks>The three spans have one length. The values are those of <see cref="Evaluate(Vec2)"/> but for rounding.</remarks>
    void Evaluate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, Span<double> values);

    /// <summary>The gradient of <see cref="Evaluate(Vec2)"/>: normal to the curve, and zero at a node or cusp.</summary>
    Vec2 Gradient(Vec2 p);

    /// <summary>
    /// The exact sign of the implicit equation: -1, 0 or 1. To test for the inside of an outline, use <see cref="Winding"/>.
    /// </summary>
    int Side(Vec2 p);

    /// <summary>
    /// This curve's exact share of the winding number: over a closed outline it sums to 1 inside, if counter-clockwise with y up.
    /// </summary>
    /// <remarks>
    /// A point on the outline counts as lying just to its right, or else just above it, so that adjacent regions never both claim it.
    /// </remarks>
    int Winding(Vec2 p);

    /// <summary>Writes the 2n by 2n Sylvester matrix of x(t) - X w(t) and y(t) - Y w(t), row by row, for p = (X, Y) and degree n.</summary>
    /// <remarks>
    /// The first n rows shift the first polynomial's coefficients, from t^n down to 1, and the other n rows the second's.
    /// </remarks>
    void Sylvester(Vec2 p, Span<double> matrix);

    /// <summary>Finds a parameter in [0, 1] whose point is within <paramref name="tolerance"/> of <paramref name="p"/>.</summary>
    /// <remarks>
    /// The tolerance is a distance, and is compared to about 1e-15 of the curve's size. Where the curve passes more than once,
    /// any pass may be given. Never allocates.
    /// </remarks>
    bool TryInvert(Vec2 p, double tolerance, out double t);

    /// <summary>Finds every pass of the curve within <paramref name="tolerance"/> of a point: two at a node, one at a cusp.</summary>
    /// <param name="p">The point to locate.</param>
    /// <param name="tolerance">A distance, compared to about 1e-15 of the curve's size.</param>
    /// <param name="ts">
    /// Receives the nearest parameter of each pass, ascending. A length of <see cref="Degree"/> + 1 always suffices,
    /// and for a polynomial curve <see cref="Degree"/>.
    /// </param>
    /// <returns>The number of passes. A curve that is one point passes once, at 0.</returns>
    int Invert(Vec2 p, double tolerance, Span<double> ts);

    /// <summary>Finds the point of the curve that is nearest of all, to about 1e-15 of the distance or of the curve's size.</summary>
    /// <remarks>Of several that are equally near, any may be given. Never allocates.</remarks>
    CurvePoint2 Nearest(Vec2 p);

    /// <summary>Finds the hits that exact arithmetic gives: none missed, none invented, none twice, parameters within 1e-10.</summary>
    /// <param name="other">Any plane curve.</param>
    /// <param name="hits">Receives them by ascending <see cref="CurveHit.T"/>. Twice the product of the degrees always suffices.</param>
    /// <returns>The number of hits.</returns>
    /// <remarks>
    /// End points count. A stretch in common gives its two ends; a crossing of another branch may lie between them.
    /// A curve that is one point hits at its parameter 0, as a tangent. Only degenerate pairs allocate.
    /// </remarks>
    int Intersect<T>(in T other, Span<CurveHit> hits) where T : IPlaneCurve;

    /// <summary>Finds the hits that exact arithmetic gives, by ascending <see cref="CurveHit.T"/>, as a new array.</summary>
    /// <inheritdoc cref="Intersect{T}(in T, Span{CurveHit})" path="/remarks"/>
    CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve;

    /// <summary>Finds each connected stretch along which two curves are within a distance, once. For drawings that were rounded.</summary>
    /// <param name="other">Any curve.</param>
    /// <param name="tolerance">A distance. One below about 1e-14 of the pair's size, zero included, counts as that much.</param>
    /// <param name="hits">Receives them by ascending T. Ten times the product of the degrees, plus four, always suffices.</param>
    /// <returns>The number of hits.</returns>
    /// <remarks>
    /// A stretch from an end point to an end point that is longer than the tolerance is an overlap, unless it is a corner: one crossing,
    /// in less than 16 tolerances. Any other gives its crossing if it has exactly one, and else its closest approach. That is a tangent
    /// if the stretch has several crossings, or the curves are as nearly parallel there as curves that touch would be.
    /// </remarks>
    int Intersect<T>(in T other, double tolerance, Span<CurveHit> hits) where T : IPlaneCurve;

    /// <summary>Finds each connected stretch along which two curves are within a distance, once, as a new array by ascending T.</summary>
    /// <inheritdoc cref="Intersect{T}(in T, double, Span{CurveHit})" path="/remarks"/>
    CurveHit[] Intersect<T>(in T other, double tolerance) where T : IPlaneCurve;

    /// <summary>Finds exactly where the curve meets itself, with T less than OtherT, by ascending T.</summary>
    /// <remarks>
    /// A closed curve meets itself at (0, 1). A cusp is no hit, nor is a curve that is one point. A curve that doubles back
    /// gives the stretch that it later retraces as an overlap, whose end at the turn has T equal to OtherT.
    /// </remarks>
    CurveHit[] SelfIntersect();

    /// <summary>The curve as polynomials in t, exact in its doubles.</summary>
    Parametrization ToParametrization();
}
