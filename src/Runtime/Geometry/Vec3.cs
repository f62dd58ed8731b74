using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Implicit;

/// <summary>A point or vector in space.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly record struct Vec3(double X, double Y, double Z)
{
    /// <summary>The Euclidean length, without overflow or underflow on the way.</summary>
    public double Length
    {
        get
        {
            double squared = Dot(this, this);
            return squared is > 1e-280 and < 1e280 ? Math.Sqrt(squared) : RescaledLength();
        }
    }

    internal bool IsFinite => Floats.IsFinite(X) && Floats.IsFinite(Y) && Floats.IsFinite(Z);

    internal double MaxNorm => Floats.Max(Math.Abs(X), Floats.Max(Math.Abs(Y), Math.Abs(Z)));

    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>Reads a triple as (X, Y, Z).</summary>
    public static implicit operator Vec3((double X, double Y, double Z) triple) => new(triple.X, triple.Y, triple.Z);

    /// <summary>Widens to doubles, exactly.</summary>
    public static implicit operator Vec3(Vector3 vector) => new(vector.X, vector.Y, vector.Z);

    /// <summary>Rounds to floats.</summary>
    public static explicit operator Vector3(Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    /// <summary>The sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The opposite vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    /// <summary>The vector scaled.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>The vector scaled.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator *(double factor, Vec3 a) => a * factor;

    /// <summary>The vector divided.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator /(Vec3 a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    /// <summary>The dot product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Dot(Vec3 a, Vec3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    /// <summary>The right-handed cross product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 Cross(Vec3 a, Vec3 b) => new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    /// <summary>The vector of length one in this direction; zero for the zero vector.</summary>
    public Vec3 Normalized()
    {
        Vec3 scaled = this * Floats.UnitScale(MaxNorm);
        return scaled == default ? default : scaled / scaled.Length;
    }

    /// <summary>The coordinates as <c>(X, Y, Z)</c>, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");

    private double RescaledLength()
    {
        double scale = Floats.UnitScale(MaxNorm);
        Vec3 scaled = this * scale;
        return Math.Sqrt(Dot(scaled, scaled)) / scale;
    }
}
