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
        X86.Fma.IsSupported ? new(X86.Fma.MultiplyAdd(a.Vector, b.Vector, c.Vector))
        : X86.Avx.IsSupported ? new(a.Vector * b.Vector + c.Vector)
        : new(Fma(a.Lower, b.Lower, c.Lower), Fma(a.Upper, b.Upper, c.Upper));

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fnma(Lanes a, Lanes b, Lanes c) =>
        X86.Fma.IsSupported ? new(X86.Fma.MultiplyAddNegated(a.Vector, b.Vector, c.Vector))
        : X86.Avx.IsSupported ? new(c.Vector - a.Vector * b.Vector)
        : new(Fnma(a.Lower, b.Lower, c.Lower), Fnma(a.Upper, b.Upper, c.Upper));

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> Fma(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        X86.Fma.IsSupported
            ? X86.Fma.MultiplyAdd(a, b, c)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.FusedMultiplyAdd(c, a, b) : a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> Fnma(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        X86.Fma.IsSupported
            ? X86.Fma.MultiplyAddNegated(a, b, c)
            : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.FusedMultiplySubtract(c, a, b) : c - a * b;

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
    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    public static double Fma(double a, double b, double c) => a * b + c;

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    public static double Fnma(double a, double b, double c) => c - a * b;

    /// <summary>a b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) => Fma(in a, in b, in c);

    /// <summary>c - a b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fnma(Lanes a, Lanes b, Lanes c) => Fnma(in a, in b, in c);

    // The library itself takes these overloads, which save Mono a copy of each operand.
    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    internal static Lanes Fma(in Lanes a, in Lanes b, in Lanes c) =>
        new(a.X * b.X + c.X, a.Y * b.Y + c.Y, a.Z * b.Z + c.Z, a.W * b.W + c.W);

    [MethodImpl(AggressiveInlining), OverloadResolutionPriority(1)]
    internal static Lanes Fnma(in Lanes a, in Lanes b, in Lanes c) =>
        new(c.X - a.X * b.X, c.Y - a.Y * b.Y, c.Z - a.Z * b.Z, c.W - a.W * b.W);
#endif
}
