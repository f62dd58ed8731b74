using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>The steps with which generated code polishes and checks a guessed parameter.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Parameters
{
    /// <summary>The nearest number in [0, 1]; zero for NaN.</summary>
    public static double Clamp(double t) => Floats.ClampToUnit(t);

    /// <summary>The step along a tangent that best makes up an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Step(Vec2 offset, Vec2 tangent) => Vec2.Dot(offset, tangent) / (Vec2.Dot(tangent, tangent) + double.Epsilon);

    /// <summary>The step along a tangent that best makes up an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Step(Vec3 offset, Vec3 tangent) => Vec3.Dot(offset, tangent) / (Vec3.Dot(tangent, tangent) + double.Epsilon);

    /// <summary>Whether a further step would leave a parameter as good as where it is.</summary>
    public static bool IsSettled(double t, double step) => Floats.IsFinite(step) && Math.Abs(Clamp(t + step) - t) < 1e-13;

    /// <summary>Whether an offset is no longer than a tolerance. False if either is not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWithin(Vec2 offset, double tolerance) => IsWithin(new Vec3(offset.X, offset.Y, 0), tolerance);

    /// <summary>Whether an offset is no longer than a tolerance. False if either is not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWithin(Vec3 offset, double tolerance) =>
        tolerance is > 1e-150 and < 1e150
            ? Vec3.Dot(offset, offset) <= tolerance * tolerance
            : offset.Length <= tolerance && Floats.IsFinite(tolerance);
}
