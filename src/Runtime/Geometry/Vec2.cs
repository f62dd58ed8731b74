using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Implicit;

/// <summary>A point or vector in the plane.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly record struct Vec2(double X, double Y)
{
    /// <summary>The Euclidean length, without overflow or underflow on the way.</summary>
    public double Length => new Vec3(X, Y, 0).Length;

    internal bool IsFinite => Floats.IsFinite(X) && Floats.IsFinite(Y);

    /// <summary>Reads a pair as (X, Y).</summary>
    public static implicit operator Vec2((double X, double Y) pair) => new(pair.X, pair.Y);

    /// <summary>Widens to doubles, exactly.</summary>
    public static implicit operator Vec2(Vector2 vector) => new(vector.X, vector.Y);

    /// <summary>Rounds to floats.</summary>
    public static explicit operator Vector2(Vec2 vector) => new((float)vector.X, (float)vector.Y);

    /// <summary>The sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>The difference.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The opposite vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Y);

    /// <summary>The vector scaled.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator *(Vec2 a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The vector scaled.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator *(double factor, Vec2 a) => a * factor;

    /// <summary>The vector divided.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator /(Vec2 a, double divisor) => new(a.X / divisor, a.Y / divisor);

    /// <summary>The dot product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Dot(Vec2 a, Vec2 b) => a.X * b.X + a.Y * b.Y;

    /// <summary>The cross product: positive when <paramref name="b"/> points to the left of <paramref name="a"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Cross(Vec2 a, Vec2 b) => a.X * b.Y - a.Y * b.X;

    /// <summary>The vector of length one in this direction; zero for the zero vector.</summary>
    public Vec2 Normalized()
    {
        Vec3 unit = new Vec3(X, Y, 0).Normalized();
        return new(unit.X, unit.Y);
    }

    /// <summary>The coordinates as <c>(X, Y)</c>, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
