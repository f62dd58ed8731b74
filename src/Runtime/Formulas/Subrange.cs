namespace Implicit.Formulas;

/// <summary>A quarter of the projective line of w. For an angle it is a quadrant.</summary>
/// <remarks>They are searched in this order, so a sphere answers with a polar angle in [0, π] or a latitude within ±π/2.</remarks>
internal enum Quarter
{
    BelowOne,
    AboveOne,
    AboveMinusOne,
    BelowMinusOne,
}

/// <summary>Part of a parameter's range, as positions s within [0, 1]: w is s, 1/s, -s or -1/s, by the quarter.</summary>
internal readonly record struct Subrange(Quarter Quarter, double Low, double High)
{
    public bool IsReciprocal => Quarter is Quarter.AboveOne or Quarter.BelowMinusOne;

    public bool IsNegative => Quarter >= Quarter.AboveMinusOne;

    public double At(double fraction) => Low + fraction * (High - Low);

    public double Clamp(double s) => Floats.Min(Floats.Max(s, Low), High);
}

/// <summary>A place on a formula's shape: a position in a subrange of each parameter, and its distance from the point sought.</summary>
internal readonly record struct Preimage(Subrange U, Subrange V, double S, double T, double Distance);
