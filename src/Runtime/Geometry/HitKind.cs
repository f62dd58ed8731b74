namespace Implicit;

/// <summary>How two curves meet.</summary>
public enum HitKind
{
    /// <summary>The derivatives are not parallel. The meeting may be at an end point.</summary>
    Crossing,

    /// <summary>The derivatives are parallel, or one is zero. The curves may still change sides.</summary>
    Tangent,

    /// <summary>A stretch begins that the curves have in common.</summary>
    OverlapStart,

    /// <summary>The stretch ends that began at the last <see cref="OverlapStart"/>.</summary>
    OverlapEnd,
}
