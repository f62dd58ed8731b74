using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A point of a patch with its two derivatives, in the patch's frame.</summary>
internal readonly record struct SurfaceJet(Vec3 Point, Vec3 ByU, Vec3 ByV)
{
    /// <summary>Divides the weight out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SurfaceJet Of(in Jet weighted)
    {
        Lanes inverse = 1 / weighted.Value[3], point = weighted.Value * inverse;
        return new(
            Homogeneous.Xyz(point),
            Homogeneous.Xyz(Fused.Fnma(point, weighted.ByU[3], weighted.ByU) * inverse),
            Homogeneous.Xyz(Fused.Fnma(point, weighted.ByV[3], weighted.ByV) * inverse));
    }

    /// <summary>The unit normal; false if the derivatives are too nearly dependent for it to be well above rounding error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNormal(out Vec3 normal)
    {
        normal = Vec3.Cross(ByU, ByV);
        double squared = Vec3.Dot(normal, normal);
        if (!(squared > 1e-18 * (Vec3.Dot(ByU, ByU) + Vec3.Dot(ByV, ByV)) + 1e-200 && squared < 1e200)) return false;
        normal *= 1 / Math.Sqrt(squared);
        return true;
    }
}
