using System.Numerics;

namespace Implicit.Algebra;

/// <summary>A non-constant map from the projective line to a projective space, by coprime polynomials in one variable.</summary>
internal sealed class RationalCurve
{
    private RationalCurve(IntegerPolynomial[] coordinates) => (Coordinates, Degree) = (coordinates, coordinates.Max(part => part.Degree));

    public IntegerPolynomial[] Coordinates { get; }

    public int Degree { get; }

    /// <summary>The point that the parameter tends to at infinity.</summary>
    public BigInteger[] PointAtInfinity => Array.ConvertAll(Coordinates, part => part[Degree]);

    /// <summary>The curve of a map with one parameter.</summary>
    /// <exception cref="ArgumentException">The image is a point.</exception>
    public static RationalCurve Of(Chart chart, Work work) =>
        TryCreate(Array.ConvertAll(chart.Coordinates, IntegerPolynomial.From), work) ?? throw Chart.ImageIsPoint();

    /// <summary>Takes out the common factor; null if no curve is left.</summary>
    public static RationalCurve? TryCreate(IntegerPolynomial[] coordinates, Work work)
    {
        work.Spend(4 * Math.Pow(coordinates.Max(part => part.Degree), 2));
        IntegerPolynomial common = IntegerPolynomial.Gcd(coordinates, work.Cancellation);
        var curve = new RationalCurve(Array.ConvertAll(coordinates, part => part.DivideExact(common)));
        return curve.Degree > 0 ? curve : null;
    }

    /// <summary>The gcd of forms of given degrees: its finite roots, and the multiplicity of the root at infinity.</summary>
    public static (IntegerPolynomial Finite, int AtInfinity) CommonRoots(IEnumerable<(IntegerPolynomial Form, int Degree)> forms, Work work)
    {
        var present = forms.Where(pair => !pair.Form.IsZero).ToList();
        work.Spend(present.Sum(pair => 2.0 * pair.Degree * pair.Degree));
        IntegerPolynomial finite = IntegerPolynomial.Gcd(present.Select(pair => pair.Form), work.Cancellation);
        return (finite, present.Min(pair => pair.Degree - pair.Form.Degree));
    }

    /// <summary>A proper parametrization of the same curve, and the change of parameter that leads to it (Lüroth's theorem).</summary>
    /// <returns>The change is a map to the projective line, numerator first. Its degree is the degree of this map.</returns>
    public (RationalCurve Proper, RationalCurve Change) MakeProper(Work work)
    {
        // General fibres of the curve are fibres of the change, and any two span it. Those of singular points are larger.
        IntegerPolynomial? smallest = null;
        for (int parameter = 0; ; parameter++)
        {
            (IntegerPolynomial fibre, int atInfinity) = FibreThrough(parameter, work);
            if (atInfinity > 0) continue;
            if (fibre.Degree == 1) return (this, new([new(0, 1), IntegerPolynomial.One]));

            if (fibre.Degree > smallest?.Degree) continue;
            if (smallest is null || fibre.Degree < smallest.Degree) smallest = fibre;
            else if (Simplest(smallest, fibre, work) is { } change && Through(change, work) is { } proper) return (proper, change);
        }
    }

    // The pencil of two polynomials of one degree, in echelon form, so that a polynomial change comes out as one.
    private static RationalCurve? Simplest(IntegerPolynomial a, IntegerPolynomial b, Work work)
    {
        IntegerPolynomial below = (a * b.Leading - b * a.Leading).Normalized();
        return below.IsZero ? null : TryCreate([(a * below.Leading - below * a[below.Degree]).Normalized(), below], work);
    }

    // The parameters that give the same point as this one.
    private (IntegerPolynomial Finite, int AtInfinity) FibreThrough(int parameter, Work work)
    {
        BigInteger[] point = Array.ConvertAll(Coordinates, part => part.Evaluate(parameter, BigInteger.One));
        int pivot = Array.FindIndex(point, value => !value.IsZero);
        return CommonRoots(Coordinates.Select((part, i) => (part * point[pivot] - Coordinates[pivot] * point[i], Degree)), work);
    }

    // The curve that gives this one when the change is substituted, if there is one.
    private RationalCurve? Through(RationalCurve change, Work work)
    {
        int degree = Degree / change.Degree;
        if (degree * change.Degree != Degree) return null;

        List<IntegerPolynomial> products = [change.Coordinates[1], change.Coordinates[0]];
        while (products.Count <= degree)
            products =
                [.. products.Select(part => part.Times(change.Coordinates[1], work)), products[^1].Times(change.Coordinates[0], work)];

        var matrix = IntegerMatrix.FromColumns(Degree + 1, products.Concat(Coordinates).Select(part => part.Coefficients.ToArray()));
        SparseVector[] relations = matrix.Kernel(work);
        if (relations.Length < Coordinates.Length) return null;

        BigInteger common = relations.Select(relation => relation.Values[^1]).Aggregate(Integers.Lcm);
        return new([.. relations.Select(relation =>
            IntegerPolynomial.FromFunction(degree, power => -relation[power] * (common / relation.Values[^1])))]);
    }
}
