using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>Lets generic code call an immutable struct where it lies. Otherwise C# copies an <c>in T</c> before every call.</summary>
internal static class InPlace
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
#if NET
    public static ref T Call<T>(in T shape) => ref Unsafe.AsRef(in shape);
#else
    // Unsafe is an assembly that Unity lacks.
    public static T Call<T>(in T shape) => shape;
#endif
}
