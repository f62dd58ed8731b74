using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The linear map that takes three vectors to positive multiples of the axes. Lane i of an image is its coordinate i.</summary>
internal readonly struct DualBasis
{
    /// <summary>The mask of the three lanes that are coordinates.</summary>
    public const int Axes = 0b111;

    /// <summary>The images of the axes.</summary>
    public readonly Lanes X, Y, Z;

    /// <summary>The multiple: the volume that the three vectors span.</summary>
    public readonly double Volume;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DualBasis(Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 first = Vec3.Cross(b, c), second = Vec3.Cross(c, a), third = Vec3.Cross(a, b);
        double volume = Vec3.Dot(a, first);
        Lanes sign = Lanes.Sign(volume);
        X = new Lanes(first.X, second.X, third.X, 0) * sign;
        Y = new Lanes(first.Y, second.Y, third.Y, 0) * sign;
        Z = new Lanes(first.Z, second.Z, third.Z, 0) * sign;
        Volume = Math.Abs(volume);
    }

    /// <summary>Bounds the image of a vector whose coordinates are at most one.</summary>
    public Lanes Norm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lanes.Abs(X) + Lanes.Abs(Y) + Lanes.Abs(Z);
    }

    /// <summary>Twice the middle of a hull.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Typical(in Hull hull) => Homogeneous.Xyz(hull.Low + hull.High);

    /// <summary>Whether two hulls are farther apart along some axis than the error there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApart(in Hull a, in Hull b, Lanes error) => ((Lanes.Max(a.Low - b.High, b.Low - a.High) > error) & Axes) != 0;

    /// <summary>The basis of a part of a patch: its two derivatives and its normal.</summary>
    public static DualBasis Along(in NetBounds patch)
    {
        Vec3 byU = Typical(patch.ByU), byV = Typical(patch.ByV);
        return new(byU, byV, Vec3.Cross(byU, byV));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Of(Vec3 vector) => Fused.Fma(X, vector.X, Fused.Fma(Y, vector.Y, Z * vector.Z));
}
