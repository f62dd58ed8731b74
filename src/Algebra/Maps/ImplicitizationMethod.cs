namespace Implicit.Algebra;

/// <summary>The ways in which an <see cref="ImplicitEquation"/> is found.</summary>
public enum ImplicitizationMethod
{
    /// <summary>The general method: the equations of plane sections, from their power series at one point.</summary>
    PlaneSections,

    /// <summary>The resultant of two coordinates of a proper map: a plane curve, or one whose other parameters can be solved for.</summary>
    Resultant,

    /// <summary>For a ruled surface: the resultant of the two moving planes of its mu-basis.</summary>
    MuBasis,

    /// <summary>For a translational surface: resultants of three moving planes, in one parameter and then in the other.</summary>
    IteratedResultants,

    /// <summary>For a sparse map: one of the others, on a small map whose coordinates are monomials in the given ones.</summary>
    Toric,
}
