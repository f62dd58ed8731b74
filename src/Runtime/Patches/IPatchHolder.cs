using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>How the queries that are extension methods reach the patch in a generated type, with its kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPatchHolder
{
    /// <summary>The patch that the type forwards to.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    PatchCore Core { get; }
}
