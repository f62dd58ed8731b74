namespace Implicit.Modeling;

/// <summary>Which winding numbers an outline fills.</summary>
public enum FillRule
{
    /// <summary>All but zero, as in fonts and by default in SVG.</summary>
    NonZero,

    /// <summary>The odd ones.</summary>
    EvenOdd,
}
