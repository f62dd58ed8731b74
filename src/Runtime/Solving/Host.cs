#if NET
using System.Diagnostics;
using System.Reflection;
using System.Runtime.Intrinsics;
#endif

namespace Implicit;

/// <summary>What generated code can count on where it runs.</summary>
internal static class Host
{
#if NET
    /// <summary>Whether one register holds all lanes. If not, an unrolled net outgrows what the JIT will inline.</summary>
    public static bool HasWideVectors => Vector256.IsHardwareAccelerated;

    /// <summary>Whether operations on lanes are as fast in a type's code as in this library's. In a Debug build each is a call.</summary>
    public static bool HasFastLanes(Type generated) => IsOptimized(generated) || !IsOptimized(typeof(Host));

    private static bool IsOptimized(Type type) =>
        type.Assembly.GetCustomAttribute<DebuggableAttribute>() is not { IsJITOptimizerDisabled: true };
#else
    public static bool HasWideVectors => false;

    /// <summary>Never: without hardware vectors, plain doubles are several times as fast.</summary>
    public static bool HasFastLanes(Type generated) => false;
#endif
}
