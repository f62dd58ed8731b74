using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The points <c>Origin + T * Direction</c> for T from <see cref="MinT"/> to <see cref="MaxT"/>, both included.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public readonly record struct Ray3
{
    /// <summary>Creates a ray, a segment, or with an infinite range both ways a line.</summary>
    /// <param name="origin">The point at T = 0.</param>
    /// <param name="direction">The step for each unit of T. It need not have length one.</param>
    /// <param name="minT">The least T. A small positive one keeps a shadow ray from hitting the surface that it leaves.</param>
    /// <param name="maxT">The greatest T.</param>
    /// <exception cref="ArgumentException">A coordinate is not finite, the direction is zero, or the range holds no number.</exception>
    public Ray3(Vec3 origin, Vec3 direction, double minT = 0, double maxT = double.PositiveInfinity)
    {
        Require.Finite(origin, nameof(origin));
        Require.Finite(direction, nameof(direction));
        if (direction.MaxNorm == 0)
            throw new ArgumentException("The direction is zero. Pass a vector of any other length.", nameof(direction));
        if (!(minT <= double.MaxValue))
            throw new ArgumentOutOfRangeException(nameof(minT), minT, "Pass a finite number, or negative infinity.");
        if (!(maxT >= minT && maxT >= double.MinValue))
            throw new ArgumentOutOfRangeException(nameof(maxT), maxT, "Pass a number that is not below minT.");
        (Origin, Direction, MinT, MaxT) = (origin, direction, minT, maxT);
    }

    /// <summary>The point at T = 0.</summary>
    public Vec3 Origin { get; }

    /// <summary>The step for each unit of T.</summary>
    public Vec3 Direction { get; }

    /// <summary>The least T.</summary>
    public double MinT { get; }

    /// <summary>The greatest T.</summary>
    public double MaxT { get; }

    /// <summary>The point <c>Origin + t * Direction</c>.</summary>
    public Vec3 PointAt(double t) => Origin + t * Direction;
}
