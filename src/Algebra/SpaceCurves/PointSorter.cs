using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Sorts a finite set of parameters of a proper curve by the points that they lead to, without factoring.</summary>
/// <remarks>
/// A quotient of two linear forms gives each point a label. With every parameter counted as often as its branch passes through
/// its point, the polynomial of the labels has each point's order as a multiplicity, and each rational point as a rational root.
/// </remarks>
internal sealed class PointSorter(RationalCurve curve, Work work)
{
    private readonly PolynomialVector coordinates = new(curve.Coordinates);

    /// <summary>The singular points among those of the parameters, which must include all that any singular one among them has.</summary>
    /// <param name="parameters">A square-free polynomial.</param>
    /// <param name="areAllSingular">Whether each parameter is known to be singular.</param>
    public List<Group> SingularPoints(IntegerPolynomial parameters, bool areAllSingular)
    {
        if (parameters.Degree < 1) return [];
        IntegerPolynomial branches = WithMultiplicities(parameters);
        IntegerPolynomial below = Forms(mix => [mix, mix * mix, mix * mix * mix, 1]).First(form => Gcd(form, parameters).Degree == 0);
        return Forms(mix => [1, mix, mix * mix, mix * mix * mix])
            .Select(above => Sort(branches, above, below, areAllSingular))
            .First(groups => groups is not null)!;
    }

    private IEnumerable<IntegerPolynomial> Forms(Func<BigInteger, BigInteger[]> coefficients) =>
        Enumerable.Range(0, int.MaxValue).Select(mix => coordinates.Dot(coefficients(mix)));

    // A branch passes once more through its point for each derivative that stays there.
    private IntegerPolynomial WithMultiplicities(IntegerPolynomial parameters)
    {
        IntegerPolynomial product = IntegerPolynomial.One;
        for (PolynomialVector derivative = coordinates; parameters.Degree > 0;)
        {
            product = product.Times(parameters, work);
            derivative = derivative.Select(entry => entry.Derivative());
            parameters = coordinates.Wedge(derivative, work).Aggregate(parameters, Gcd);
        }
        return product;
    }

    // Null if two points share a label.
    private List<Group>? Sort(IntegerPolynomial branches, IntegerPolynomial above, IntegerPolynomial below, bool areAllSingular)
    {
        Polynomial labelling = Polynomial.Named("x") * below.ToPolynomial("t") - above.ToPolynomial("t");
        IntegerPolynomial labels = IntegerPolynomial.From(SylvesterResultant.Of(branches.ToPolynomial("t"), labelling, "t", work));

        List<Group> groups = [];
        foreach ((IntegerPolynomial factor, int order) in labels.SquareFreeFactors(work.Cancellation).OrderBy(part => part.Factor.Degree))
        {
            IntegerPolynomial parameters = Take(ref branches, factor, order);
            if (order == 1) continue;

            // Two singular points with one label would make an order of 4.
            if ((order > 3 || !areAllSingular) && CountPoints(parameters.SquareFree(work.Cancellation)) > factor.Degree) return null;
            foreach (Rational label in RationalRoots.Of(factor, work))
            {
                IntegerPolynomial own = Take(ref parameters, new(-label.Numerator, label.Denominator), order);
                groups.Add(new(PointAt(own), order, own));
            }
            if (parameters.Degree > 0) groups.Add(new(null, order, parameters));
        }
        return groups;

        // Takes out the parameters of the points whose labels are the roots of a polynomial.
        IntegerPolynomial Take(ref IntegerPolynomial from, IntegerPolynomial some, int order)
        {
            IntegerPolynomial taken = some.Degree * order == from.Degree ? from : Gcd(from, some.Compose(above, below, some.Degree, work));
            from = from.DivideExact(taken);
            return taken;
        }
    }

    // The forms of each degree take more independent values on finitely many points, until there are as many as points.
    private int CountPoints(IntegerPolynomial parameters)
    {
        for (IntegerPolynomial[] basis = [IntegerPolynomial.One]; ;)
        {
            IntegerPolynomial[] products =
            [
                .. from value in basis
                   from coordinate in curve.Coordinates
                   select Remainder(value.Times(coordinate, work), parameters, value.Degree + coordinate.Degree).PrimitivePart(),
            ];
            SparseVector[] relations =
                IntegerMatrix.FromColumns(parameters.Degree, products.Select(value => value.Coefficients.ToArray())).Kernel(work);
            if (products.Length - relations.Length == basis.Length) return basis.Length;
            basis = [.. products.Where((_, i) => !Array.Exists(relations, relation => relation.Indices[^1] == i))];
        }
    }

    // Modulo the parameters of one point, the coordinates are that point times one polynomial.
    private BigInteger[] PointAt(IntegerPolynomial parameters)
    {
        PolynomialVector remainders = coordinates.Select(entry => Remainder(entry, parameters, curve.Degree));
        return remainders.Coefficient(remainders.Degree);
    }

    // The remainder, times a number that depends only on the divisor and on the degree given.
    private IntegerPolynomial Remainder(IntegerPolynomial dividend, IntegerPolynomial divisor, int degree)
    {
        for (int shift = degree - divisor.Degree; shift >= 0; shift--)
        {
            var quotient = new IntegerPolynomial([.. new BigInteger[shift], dividend[shift + divisor.Degree]]);
            dividend = new IntegerPolynomial(divisor.Leading).Times(dividend, work) - quotient.Times(divisor, work);
        }
        return dividend;
    }

    private IntegerPolynomial Gcd(IntegerPolynomial a, IntegerPolynomial b) => IntegerPolynomial.Gcd(a, b, work.Cancellation);

    /// <summary>One rational point, or without coordinates, all the others of one order.</summary>
    public sealed record Group(BigInteger[]? Point, int Order, IntegerPolynomial Parameters, int AtInfinity = 0);
}
