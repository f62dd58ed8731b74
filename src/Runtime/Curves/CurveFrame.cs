using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>What a curve works out once, when it is built.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CurveFrame
{
    /// <summary>Measures a curve whose control points fill <paramref name="bounds"/>.</summary>
    /// <param name="degree">One less than the number of control points.</param>
    /// <param name="bounds">The least box around them.</param>
    /// <param name="greatestWeight">The greatest weight; zero for a polynomial curve.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CurveFrame(int degree, Box2 bounds, double greatestWeight)
        : this(degree, Floats.Max(bounds.Max.X - bounds.Min.X, bounds.Max.Y - bounds.Min.Y), greatestWeight)
    {
    }

    /// <inheritdoc cref="CurveFrame(int, Box2, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CurveFrame(int degree, Box3 bounds, double greatestWeight)
        : this(degree, (bounds.Max - bounds.Min).MaxNorm, greatestWeight)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CurveFrame(int degree, double size, double greatestWeight)
    {
        Degree = degree;
        Scale = size == 0 ? 1 : Floats.UnitScale(size);
        WeightScale = greatestWeight == 0 ? 0 : Floats.UnitScale(greatestWeight);
    }

    /// <summary>The power of two that brings the curve's size near one.</summary>
    public double Scale { get; }

    /// <summary>The power of two that brings the greatest weight near one; zero for a polynomial curve.</summary>
    public double WeightScale { get; }

    /// <summary>Whether the Bezout determinant is the curve's equation, and is well above its own rounding error.</summary>
    public bool IsWellConditioned => Equation is null && Degree != 0;

    /// <summary>Zero in the default value of a generated struct.</summary>
    internal int Degree { get; }

    internal StrongBox<CurveEquation?>? Equation { get; private init; }

    /// <summary>The frame of a curve whose equation is worked out exactly, when it is first needed.</summary>
    public CurveFrame WithExactEquation() => this with { Equation = new() };

    /// <summary>Whether the curve certainly passes only once near a point, given the one pass that generated code has found.</summary>
    /// <param name="tolerance">The distance that counts as near.</param>
    /// <param name="correction">How far that pass is from the parameter that the minors of the Bezout matrix gave.</param>
    /// <param name="squaredSensitivity">
    /// The square of Hadamard's bound on their cofactors, over that of the minor that was divided by.
    /// </param>
    /// <param name="speed">The length of the derivative at the pass.</param>
    /// <param name="weightRatio">The greatest weight over the least.</param>
    public bool PassesOnce(double tolerance, double correction, double squaredSensitivity, double speed, double weightRatio)
    {
        // At any pass each row of the matrix, times (1, t, t^2, ...), is at most the residual; Cramer's rule then confines t.
        double coefficients = 4 * Floats.Power(3, Degree), distance = tolerance * Scale;
        double residual = coefficients * (distance + 64 * Floats.Roundoff * coefficients);
        double window = Math.Abs(correction) + Degree * 2 * residual * Math.Sqrt(squaredSensitivity);

        // Within that window the squared distance is convex.
        double acceleration = 14 * Degree * Degree * weightRatio * weightRatio;
        speed *= Scale;
        return 16 * acceleration * window < speed && 8 * acceleration * distance < speed * speed;
    }

    /// <summary>Leaves the cached equation out, so that curves with equal control points are equal.</summary>
    public bool Equals(CurveFrame other) => Degree == other.Degree && Scale == other.Scale && WeightScale == other.WeightScale;

    /// <inheritdoc/>
    public override int GetHashCode() => Degree;
}
