using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Implicit.CompilerServices;

/// <summary>The checks on arguments, so that a generated type and its run-time twin refuse in the same words.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Require
{
    /// <summary>Whether a number is neither NaN nor infinite.</summary>
    public static bool IsFinite(double value) => Floats.IsFinite(value);

    /// <summary>Whether both coordinates are.</summary>
    public static bool IsFinite(Vec2 value) => value.IsFinite;

    /// <summary>Whether all three coordinates are.</summary>
    public static bool IsFinite(Vec3 value) => value.IsFinite;

    /// <summary>Refuses NaN and infinity.</summary>
    public static void Finite(double value, string name)
    {
        if (!Floats.IsFinite(value)) NotFinite(value, name);
    }

    /// <summary>Refuses a point with a coordinate that is NaN or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finite(Vec2 value, string name)
    {
        if (!value.IsFinite) NotFinite(value, name);
    }

    /// <summary>Refuses a point with a coordinate that is NaN or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finite(Vec3 value, string name)
    {
        if (!value.IsFinite) NotFinite(value, name);
    }

    /// <summary>Refuses a tolerance that is not a distance.</summary>
    public static void Tolerance(double tolerance)
    {
        if (tolerance is not (>= 0 and <= double.MaxValue)) NotADistance(tolerance);
    }

    /// <summary>Refuses a span that is not of the one length that fits.</summary>
    public static void Count(int count, int expected, string name)
    {
        if (count != expected) WrongCount(count, expected, name);
    }

    /// <summary>Refuses a span that is too short for the results.</summary>
    public static void Room(int length, int needed, int alwaysEnough, string name)
    {
        if (length < needed) TooShort(length, needed, alwaysEnough, name);
    }

    /// <summary>Refuses weights that are too few, too many, or not all positive and finite.</summary>
    public static void Weights(ReadOnlySpan<double> weights, int count, string name)
    {
        Count(weights.Length, count, name);
        foreach (double weight in weights) Weight(weight, name);
    }

    /// <summary>Refuses a weight that is not positive and finite.</summary>
    public static void Weight(double weight, string name)
    {
        if (weight is not (> 0 and <= double.MaxValue)) BadWeight(weight, name);
    }

    /// <summary>Refuses points that are too few, too many, or not all finite.</summary>
    public static void Points(ReadOnlySpan<Vec2> points, int count, string name)
    {
        Count(points.Length, count, name);
        foreach (Vec2 point in points) Finite(point, name);
    }

    /// <summary>Refuses points that are too few, too many, or not all finite.</summary>
    public static void Points(ReadOnlySpan<Vec3> points, int count, string name)
    {
        Count(points.Length, count, name);
        foreach (Vec3 point in points) Finite(point, name);
    }

    /// <summary>Refuses the default value of a generated struct, which has no control points.</summary>
    public static T Constructed<T>(T? shape) where T : class => shape ?? throw NotConstructed();

    /// <summary>The refusal of an index that names no control point.</summary>
    public static Exception BadIndex(int index, int count) =>
        new ArgumentOutOfRangeException(
            nameof(index), index, Invariant($"There are {count} control points: pass an index from 0 to {count - 1}."));

    internal static InvalidOperationException NotConstructed() =>
        new("This shape is the default value of its struct and has no control points. Create it with a constructor that takes them.");

    /// <summary>Refuses null. A struct is not compared with it, since code that is not yet optimized would box it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Given<T>(in T shape, string name)
    {
        if (!typeof(T).IsValueType && shape is null) throw new ArgumentNullException(name);
    }

    internal static int Index(int index, int count) => (uint)index < (uint)count ? index : throw BadIndex(index, count);

    internal static void CurveDegree(int pointCount, int maxDegree, string name)
    {
        if (pointCount < 2 || pointCount > maxDegree + 1)
        {
            throw new ArgumentException(
                Invariant($"A curve has from 2 to {maxDegree + 1} control points, not {pointCount}. Make a longer path of several curves."),
                name);
        }
    }

    internal static void InUnitInterval(double value, string name)
    {
        if (value is not (>= 0 and <= 1)) throw new ArgumentOutOfRangeException(name, value, "Pass a parameter from 0 to 1.");
    }

    [DoesNotReturn]
    private static void NotFinite<T>(T value, string name) =>
        throw new ArgumentException(Invariant($"{value} is not finite. Pass numbers that are neither NaN nor infinite."), name);

    [DoesNotReturn]
    private static void NotADistance(double tolerance) =>
        throw new ArgumentOutOfRangeException(
            nameof(tolerance), tolerance, "A tolerance is a distance: pass a finite number that is not negative.");

    [DoesNotReturn]
    private static void WrongCount(int count, int expected, string name) =>
        throw new ArgumentException(Invariant($"Got {count} elements. Pass exactly {expected}."), name);

    [DoesNotReturn]
    private static void TooShort(int length, int needed, int alwaysEnough, string name) => throw new ArgumentException(
        Invariant($"The span has room for {length}, but there are {needed} results. A length of {alwaysEnough} always suffices."), name);

    [DoesNotReturn]
    private static void BadWeight(double weight, string name) =>
        throw new ArgumentException(Invariant($"A weight is {weight}. Pass weights that are positive and finite."), name);
}
