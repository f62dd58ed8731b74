namespace Implicit;

/// <summary>How two surfaces meet along a section.</summary>
public enum SectionKind
{
    /// <summary>Their tangent planes differ, except perhaps at single points.</summary>
    Crossing,

    /// <summary>They have the same tangent plane all along it. They may still change sides.</summary>
    Tangent,

    /// <summary>It bounds a region that they have in common.</summary>
    Overlap,
}
