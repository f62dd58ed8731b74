namespace Implicit.Algebra;

/// <summary>The shapes of a <see cref="RuledSurface"/>. All but <see cref="Skew"/> are developable: they unroll onto a plane.</summary>
public enum RuledKind
{
    /// <summary>Neighbouring rulings are skew, as on a hyperboloid of one sheet and on almost every loft.</summary>
    Skew,

    /// <summary>The rulings lie in one plane.</summary>
    Plane,

    /// <summary>The rulings are parallel.</summary>
    Cylinder,

    /// <summary>The rulings pass through one point.</summary>
    Cone,

    /// <summary>The rulings are the tangents of a space curve.</summary>
    TangentDevelopable,
}
