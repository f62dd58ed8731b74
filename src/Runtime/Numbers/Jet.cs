using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Implicit.CompilerServices;

/// <summary>A function of (u, v) with its two derivatives, in each lane.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1051", Justification = "Kernels write their results in place.")]
public struct Jet
{
    /// <summary>The value.</summary>
    public Lanes Value;

    /// <summary>The derivative by u.</summary>
    public Lanes ByU;

    /// <summary>The derivative by v.</summary>
    public Lanes ByV;
}
