namespace Implicit.Algebra;

/// <summary>The three equations of the self-intersection of a ruled surface (Busé, Elkadi and Galligo, section 4).</summary>
internal static class DoubleCurve
{
    /// <summary>The determinant of two points on each of two rulings, without the square of the condition that they coincide.</summary>
    public static Polynomial InRulings(RationalCurve lines, Scroll scroll, Work work)
    {
        Polynomial meet = new PolynomialVector(lines.Coordinates)
            .ApplyTo(new PolynomialVector(Pluecker.Dual(lines.Coordinates)).ToPolynomials("s2"), "s1", work);
        Polynomial coincide = new PolynomialVector(scroll.Change.Coordinates).ApplyTo(Swapped(scroll.Change, "s2"), "s1", work);
        return meet.DivideExact(coincide, work).DivideExact(coincide, work).Normalized();
    }

    /// <summary>A symmetric polynomial in s1 and s2, rewritten in e1 = s1 + s2 and e2 = s1 s2.</summary>
    public static Polynomial InSumAndProduct(Polynomial symmetric, Work work)
    {
        Polynomial sum = Polynomial.Named("e1"), product = Polynomial.Named("e2");

        // Newton's identities give s1^k + s2^k.
        List<Polynomial> powerSums = [2, sum];
        while (powerSums.Count <= symmetric.DegreeIn("s1"))
            powerSums.Add(sum.Times(powerSums[^1], work) - product.Times(powerSums[^2], work));
        return Polynomial.Sum(
            from term in symmetric.TermsOver(["s1", "s2"])
            let gap = term.Monomial[0] - term.Monomial[1]
            where gap >= 0
            select (term.Coefficient * product.Pow(term.Monomial[1])).Times(gap == 0 ? 1 : powerSums[gap], work)).Normalized();
    }

    /// <summary>The condition that the mu-basis vanishes at the point for some other ruling than its own.</summary>
    public static Polynomial InParameters(Rulings rulings, Scroll scroll, Work work)
    {
        if (scroll.IsPlane) return Polynomial.One;
        string other = VariableNames.Fresh(rulings.Chart.Parameters);
        Polynomial own = new PolynomialVector(new(0, 1), IntegerPolynomial.One).ApplyTo(Swapped(scroll.Change, rulings.S), other, work);
        return SylvesterResultant.Of(Again(0), Again(1), other, work).Normalized();

        Polynomial Again(int index) =>
            scroll.Planes[index].ApplyTo(rulings.Chart.Coordinates, other, work).DivideExact(own, work).Normalized();
    }

    // What a point of the projective line is orthogonal to if it is the value of the change.
    private static Polynomial[] Swapped(RationalCurve change, string parameter) =>
        [change.Coordinates[1].ToPolynomial(parameter), -change.Coordinates[0].ToPolynomial(parameter)];
}
