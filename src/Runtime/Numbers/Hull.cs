using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>The least and the greatest of some Bernstein coefficients, in each lane.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1051", Justification = "Kernels write their results in place.")]
public struct Hull
{
    /// <summary>The least.</summary>
    public Lanes Low;

    /// <summary>The greatest.</summary>
    public Lanes High;

    internal readonly Lanes Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lanes.Max(-Low, High);
    }

    /// <summary>The lanes in which the polynomial has no zero, even if each coefficient is off by <paramref name="error"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int Excludes(Lanes error) => Lanes.Max(Low, -High) > error;
}
