namespace Implicit;

/// <summary>A root of a <see cref="BinaryForm"/>.</summary>
/// <param name="T">Where it is.</param>
/// <param name="Radius">Bounds the error of that.</param>
/// <param name="Isolation">No other real root lies between these two ends.</param>
/// <param name="SignAfter">The polynomial's sign just beyond it.</param>
/// <param name="Multiplicity">More than one only if it is exact.</param>
/// <param name="Exact">The root itself, if it is known.</param>
internal readonly record struct FormRoot(
    double T, double Radius, (double Start, double End) Isolation, int SignAfter, int Multiplicity = 1, Fraction? Exact = null)
{
    public HitKind Kind => Multiplicity > 1 ? HitKind.Tangent : HitKind.Crossing;

    public int SignBefore => Multiplicity % 2 == 0 ? SignAfter : -SignAfter;

    public static FormRoot At(Fraction at, int signAfter = 0, int multiplicity = 1) =>
        new(at.Value, Floats.Roundoff, (at.Value, at.Value), signAfter, multiplicity, at);

    /// <summary>Another form at the root, times a positive number that its degree alone decides.</summary>
    public DoubleDouble ValueOf(Span<DoubleDouble> form) =>
        Exact is { } at ? BinaryForm.Evaluate(form, at) : new PreciseNet(form, 0, form.Length - 1).Around(new(0, T, Radius));
}
