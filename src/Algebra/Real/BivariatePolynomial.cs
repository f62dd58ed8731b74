using System.Numerics;

namespace Implicit.Algebra;

/// <summary>An immutable dense polynomial in u whose coefficients are integer polynomials in v.</summary>
internal sealed class BivariatePolynomial
{
    /// <summary>Takes over the coefficients of the ascending powers of u, which may have leading zeros.</summary>
    public BivariatePolynomial(params IntegerPolynomial[] rows)
    {
        Array.Resize(ref rows, Array.FindLastIndex(rows, row => !row.IsZero) + 1);
        Rows = rows;
        DegreeV = -1;
        foreach (IntegerPolynomial row in rows) DegreeV = Math.Max(DegreeV, row.Degree);
    }

    public static BivariatePolynomial One { get; } = new(IntegerPolynomial.One);

    public static BivariatePolynomial U { get; } = new(IntegerPolynomial.Zero, IntegerPolynomial.One);

    public static BivariatePolynomial V { get; } = U.Transposed();

    public IntegerPolynomial[] Rows { get; }

    public int DegreeU => Rows.Length - 1;

    public int DegreeV { get; }

    public bool IsZero => Rows.Length == 0;

    /// <summary>The sum of the coefficients' absolute values, which bounds the polynomial on the unit square.</summary>
    public BigInteger OneNorm => Rows.Aggregate(BigInteger.Zero, (sum, row) => sum + row.OneNorm);

    /// <summary>The coefficient of a power of u; zero outside the degree.</summary>
    public IntegerPolynomial this[int power] => (uint)power < (uint)Rows.Length ? Rows[power] : IntegerPolynomial.Zero;

    public static BivariatePolynomial operator +(BivariatePolynomial a, BivariatePolynomial b) =>
        FromRows(Math.Max(a.DegreeU, b.DegreeU), i => a[i] + b[i]);

    public static BivariatePolynomial operator -(BivariatePolynomial a, BivariatePolynomial b) =>
        FromRows(Math.Max(a.DegreeU, b.DegreeU), i => a[i] - b[i]);

    public static BivariatePolynomial operator *(BigInteger factor, BivariatePolynomial a) => FromRows(a.DegreeU, i => factor * a[i]);

    public static BivariatePolynomial operator *(BivariatePolynomial a, BivariatePolynomial b) => FromRows(
        a.DegreeU + b.DegreeU, k => Enumerable.Range(0, k + 1).Aggregate(IntegerPolynomial.Zero, (sum, i) => sum + a[i] * b[k - i]));

    /// <summary>The product of a polynomial in u and one in v.</summary>
    public static BivariatePolynomial Product(IntegerPolynomial inU, IntegerPolynomial inV) => FromRows(inU.Degree, i => inU[i] * inV);

    /// <summary>The determinant of the derivatives of two polynomials.</summary>
    public static BivariatePolynomial Jacobian(BivariatePolynomial f, BivariatePolynomial g) => f.ByU() * g.ByV() - f.ByV() * g.ByU();

    public static BivariatePolynomial FromRows(int degreeU, Func<int, IntegerPolynomial> row)
    {
        var rows = new IntegerPolynomial[Math.Max(0, degreeU + 1)];
        for (int i = 0; i <= degreeU; i++) rows[i] = row(i);
        return new(rows);
    }

    public BivariatePolynomial ByU() => FromRows(DegreeU - 1, i => (i + 1) * Rows[i + 1]);

    public BivariatePolynomial ByV() => FromRows(DegreeU, i => Rows[i].Derivative());

    /// <summary>The polynomial with u and v exchanged.</summary>
    public BivariatePolynomial Transposed() => FromRows(DegreeV, j => IntegerPolynomial.FromFunction(DegreeU, i => Rows[i][j]));

    /// <summary>The polynomial in v that results from putting one in for u.</summary>
    public IntegerPolynomial Along(IntegerPolynomial u) =>
        Enumerable.Reverse(Rows).Aggregate(IntegerPolynomial.Zero, (sum, row) => sum * u + row);

    /// <summary>The value at a point.</summary>
    public Rational Evaluate(Rational u, Rational v)
    {
        if (IsZero) return default;
        var inU = IntegerPolynomial.FromFunction(
            DegreeU, i => Rows[i].Evaluate(v.Numerator, v.Denominator) * BigInteger.Pow(v.Denominator, DegreeV - Rows[i].Degree));
        return inU.IsZero ? default : new(
            inU.Evaluate(u.Numerator, u.Denominator), BigInteger.Pow(u.Denominator, inU.Degree) * BigInteger.Pow(v.Denominator, DegreeV));
    }

    /// <summary>This polynomial over the greatest common divisor of its coefficients.</summary>
    public BivariatePolynomial WithoutContent() =>
        IsZero ? this : DivideExact(new(new IntegerPolynomial(Integers.Gcd(Array.ConvertAll(Rows, row => row.Content)))));

    /// <summary>This polynomial without its factors that are free of u.</summary>
    public BivariatePolynomial PrimitivePart() => WithoutContent().DivideExact(new(IntegerPolynomial.Gcd(Rows)));

    /// <summary>The polynomial with the same zeros and no repeated factor. This one is not zero.</summary>
    public BivariatePolynomial SquareFree()
    {
        BivariatePolynomial primitive = PrimitivePart();
        if (DegreeU > 1) primitive = primitive.DivideExact(new Subresultants(primitive, primitive.ByU()).FirstNonZero().PrimitivePart());
        return primitive * new BivariatePolynomial(IntegerPolynomial.Gcd(Rows).SquareFree());
    }

    /// <summary>Divides by a polynomial that is known to divide this one over the integers.</summary>
    public BivariatePolynomial DivideExact(BivariatePolynomial divisor)
    {
        IntegerPolynomial[] rest = [.. Rows], quotient = new IntegerPolynomial[Math.Max(0, DegreeU - divisor.DegreeU + 1)];
        for (int shift = quotient.Length - 1; shift >= 0; shift--)
        {
            quotient[shift] = rest[shift + divisor.DegreeU].DivideExact(divisor.Rows[^1]);
            for (int i = 0; i < divisor.DegreeU; i++) rest[shift + i] -= quotient[shift] * divisor[i];
        }
        return new(quotient);
    }

    /// <summary>The quotient in u, times the power of the divisor's leading coefficient that clears its denominators.</summary>
    public BivariatePolynomial PseudoQuotient(BivariatePolynomial divisor)
    {
        BivariatePolynomial scaled = this;
        for (int i = divisor.DegreeU; i <= DegreeU; i++) scaled *= new BivariatePolynomial(divisor.Rows[^1]);

        // DivideExact never looks at the remainder.
        return scaled.DivideExact(divisor);
    }
}
