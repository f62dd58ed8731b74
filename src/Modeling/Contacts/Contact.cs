namespace Implicit.Modeling;

/// <summary>How two paths meet. Joints between their segments make no difference.</summary>
public enum Contact
{
    /// <summary>One path passes from one side of the other to its other side, at any angle or none.</summary>
    Crosses,

    /// <summary>One path stays on its side of the other, or ends there.</summary>
    Touches,

    /// <summary>A stretch begins that the paths have in common.</summary>
    OverlapStart,

    /// <summary>The stretch ends that began at the hit before.</summary>
    OverlapEnd,
}
