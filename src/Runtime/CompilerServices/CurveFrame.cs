using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>What a plane curve works out once, when it is built.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CurveFrame
{
    /// <summary>Measures a curve whose control points fill <paramref name="bounds"/>.</summary>
    /// <param name="degree">One less than the number of control points.</param>
    /// <param name="bounds">The least box around them.</param>
    /// <param name="greatestWeight">The greatest weight; zero for a polynomial curve.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CurveFrame(int degree, Box2 bounds, double greatestWeight)
    {
        Degree = degree;
        Scale = Floats.UnitScale(Floats.Max(bounds.Max.X - bounds.Min.X, bounds.Max.Y - bounds.Min.Y));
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

    /// <summary>Leaves the cached equation out, so that curves with equal control points are equal.</summary>
    public bool Equals(CurveFrame other) => Degree == other.Degree && Scale == other.Scale && WeightScale == other.WeightScale;

    /// <inheritdoc/>
    public override int GetHashCode() => Degree;
}
