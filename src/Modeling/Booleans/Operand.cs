namespace Implicit.Modeling;

/// <summary>What a boolean operation reads of an outline.</summary>
/// <param name="Contours">Its contours, open or closed.</param>
/// <param name="Fills">Which winding numbers it fills.</param>
internal readonly record struct Operand(IReadOnlyList<IPlaneCurve[]> Contours, Fill Fills);

/// <summary>The public fill rules, and one that drops what snapping has turned inside out.</summary>
internal enum Fill
{
    NonZero = FillRule.NonZero,
    EvenOdd = FillRule.EvenOdd,
    Positive,
}

/// <summary>A union has any number of operands, and the others have two.</summary>
internal enum Operation
{
    Union,
    Intersection,
    Difference,
    Xor,
}
