using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using X86 = System.Runtime.Intrinsics.X86;
#endif

namespace Implicit.CompilerServices;

/// <summary>Multiply-adds: one instruction where the CPU has it, else two. Every error bound allows for two roundings.</summary>
/// <remarks><c>Math.FusedMultiplyAdd</c> is missing from netstandard, and very slow without the instruction.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fused
{
#if NET
    internal static bool IsSupported => X86.Fma.IsSupported || AdvSimd.Arm64.IsSupported;

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Fma(double a, double b, double c) =>
        X86.Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Math.FusedMultiplyAdd(a, b, c) : a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Fnma(double a, double b, double c) =>
        X86.Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Math.FusedMultiplyAdd(-a, b, c) : c - a * b;

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) =>
        new(X86.Fma.IsSupported ? X86.Fma.MultiplyAdd(a.Vector, b.Vector, c.Vector) : a.Vector * b.Vector + c.Vector);

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fnma(Lanes a, Lanes b, Lanes c) =>
        new(X86.Fma.IsSupported ? X86.Fma.MultiplyAddNegated(a.Vector, b.Vector, c.Vector) : c.Vector - a.Vector * b.Vector);

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> Fma(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        X86.Fma.IsSupported
            ? X86.Fma.MultiplyAdd(a, b, c)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.FusedMultiplyAdd(c, a, b) : a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> Fnma(Vector128<double> a, Vector128<double> b, Vector128<double> c) => Fma(-a, b, c);

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Fma(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        X86.Fma.IsSupported ? X86.Fma.MultiplyAdd(a, b, c) : a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Fnma(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        X86.Fma.IsSupported ? X86.Fma.MultiplyAddNegated(a, b, c) : c - a * b;

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Fma(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        X86.Avx512F.IsSupported ? X86.Avx512F.FusedMultiplyAdd(a, b, c) : a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Fnma(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        X86.Avx512F.IsSupported ? X86.Avx512F.FusedMultiplyAddNegated(a, b, c) : c - a * b;
#else
    internal static bool IsSupported => false;

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Fma(double a, double b, double c) => a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Fnma(double a, double b, double c) => c - a * b;

    /// <summary>a b + c.</summary>
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) => a * b + c;

    /// <summary>c - a b.</summary>
    public static Lanes Fnma(Lanes a, Lanes b, Lanes c) => c - a * b;
#endif
}
