namespace Implicit.Algebra;

/// <summary>
/// The parameters of a proper ruled surface as functions of the point, from minors of the Sylvester matrix of its mu-basis.
/// </summary>
/// <remarks>
/// At a general point of the surface, n - 1 independent rows of a Sylvester matrix with n columns are orthogonal to 1, s, s^2, ...,
/// so their minors are proportional to those powers. With a polynomial in s as the last row, the determinant is thus its value,
/// times a factor that cancels in a quotient.
/// </remarks>
internal sealed class RuledInverse(Rulings rulings, Scroll scroll, Work work)
{
    private readonly PolynomialVector lower = scroll.Planes[scroll.IsPlane ? 1 : 0], higher = scroll.Planes[1];

    public IReadOnlyList<RationalFunction> Parameters()
    {
        // The rulings are not at infinity, so some affine coordinate changes along them, and gives t once s is known.
        IntegerPolynomial[] minors = rulings.Start.Wedge(rulings.Direction, work);
        (PolynomialVector start, PolynomialVector direction) = Pluecker.Pairs
            .Where((pair, index) => pair.Second == 3 && !minors[index].IsZero)
            .Select(pair => (Start: Cross(rulings.Start, pair.First), Direction: Cross(rulings.Direction, pair.First)))
            .OrderBy(pair => Math.Max(pair.Start.Degree, pair.Direction.Degree))
            .First();
        return rulings.InOrder(
            Quotient(Weight(new(0, 1)), Weight(IntegerPolynomial.One)), Quotient(start.Select(entry => -entry), direction));
    }

    private static PolynomialVector Weight(IntegerPolynomial factor) => new([.. Enumerable.Repeat(IntegerPolynomial.Zero, 3), factor]);

    // The linear form that compares one affine coordinate with that of a moving point.
    private static PolynomialVector Cross(PolynomialVector point, int axis) =>
        new([.. Enumerable.Range(0, 3).Select(i => i == axis ? point[3] : IntegerPolynomial.Zero), -point[axis]]);

    private static SparseVector Row(PolynomialVector form, int shift) => SparseVector.Of(
        from power in Enumerable.Range(0, form.Degree + 1)
        from variable in Enumerable.Range(0, 4)
        select ((power + shift) * 4 + variable, form[variable][power]));

    private RationalFunction Quotient(PolynomialVector above, PolynomialVector below)
    {
        int size = 1 + new[] { above.Degree, below.Degree, lower.Degree == 1 ? 0 : lower.Degree + higher.Degree - 2 }.Max();
        SparseVector[] rows =
        [
            .. Enumerable.Range(0, size - lower.Degree).Select(shift => Row(lower, shift)),
            .. Enumerable.Range(0, lower.Degree - 1).Select(shift => Row(higher, shift)),
        ];
        return RationalFunction.Of(Value(above), Value(below), work);

        Polynomial Value(PolynomialVector form) =>
            new LinearMatrix(size, VariableNames.Projective(3), [.. rows, Row(form, 0)], Work.DefaultLimit)
                .Determinant(work).Dehomogenize(VariableNames.Weight);
    }
}
