namespace Implicit;

/// <summary>Polynomials in double-double, as the coefficients of s^(n - i) t^i with s = 1 - t.</summary>
/// <remarks>
/// Those are the Bernstein coefficients times their binomials. Products and values then take no division, so on a grid they are exact.
/// </remarks>
internal static class BinaryForm
{
    /// <summary>Turns Bernstein coefficients into those of the form.</summary>
    public static void FromBernstein(Span<DoubleDouble> coefficients)
    {
        double[] binomials = Bernstein.Binomials(coefficients.Length - 1);
        for (int i = 1; i < coefficients.Length - 1; i++) coefficients[i] *= binomials[i];
    }

    /// <summary>Writes s^(n - i) t^i for each i.</summary>
    public static void Monomials(Fraction at, Span<DoubleDouble> monomials)
    {
        monomials[0] = 1;
        for (int i = 1; i < monomials.Length; i++) monomials[i] = monomials[i - 1] * at.T;
        DoubleDouble power = at.S;
        for (int i = monomials.Length - 2; i >= 0; i--, power *= at.S) monomials[i] *= power;
    }

    public static DoubleDouble Dot(ReadOnlySpan<DoubleDouble> a, ReadOnlySpan<DoubleDouble> b)
    {
        DoubleDouble sum = a[0] * b[0];
        for (int i = 1; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    /// <summary>The value times (S + T)^n.</summary>
    public static DoubleDouble Evaluate(ReadOnlySpan<DoubleDouble> form, Fraction at)
    {
        DoubleDouble value = form[0], power = at.T;
        for (int i = 1; i < form.Length; i++, power *= at.T) value = value * at.S + form[i] * power;
        return value;
    }

    public static void AddProduct(ReadOnlySpan<DoubleDouble> a, ReadOnlySpan<DoubleDouble> b, Span<DoubleDouble> sum)
    {
        for (int i = 0; i < a.Length; i++)
        {
            DoubleDouble factor = a[i];
            Span<DoubleDouble> shifted = sum.Slice(i, b.Length);
            for (int j = 0; j < shifted.Length; j++) shifted[j] += factor * b[j];
        }
    }

    /// <summary>Writes the same polynomial with more coefficients, by multiplying with s + t.</summary>
    public static void Elevate(ReadOnlySpan<DoubleDouble> form, Span<DoubleDouble> elevated)
    {
        form.CopyTo(elevated);
        for (int length = form.Length; length < elevated.Length; length++)
        {
            elevated[length] = elevated[length - 1];
            for (int i = length - 1; i > 0; i--) elevated[i] += elevated[i - 1];
        }
    }

    /// <summary>Writes the form of a new parameter, which is 0 where the old one is at a start and 1 where it is at an end.</summary>
    public static void Substitute(ReadOnlySpan<DoubleDouble> form, Fraction start, Fraction end, Span<DoubleDouble> result)
    {
        // Horner's rule, in which s and t are linear forms.
        Span<DoubleDouble> power = stackalloc DoubleDouble[form.Length];
        (result[0], power[0]) = (form[0], 1);
        for (int degree = 1; degree < form.Length; degree++)
        {
            MultiplyByLinear(result.Slice(0, degree + 1), start.S, end.S);
            MultiplyByLinear(power.Slice(0, degree + 1), start.T, end.T);
            for (int i = 0; i <= degree; i++) result[i] += form[degree] * power[i];
        }
    }

    /// <summary>Multiplies all coefficients but the last, which is free, by a s + b t.</summary>
    private static void MultiplyByLinear(Span<DoubleDouble> form, double a, double b)
    {
        form[form.Length - 1] = form[form.Length - 2] * b;
        for (int i = form.Length - 2; i > 0; i--) form[i] = form[i] * a + form[i - 1] * b;
        form[0] *= a;
    }
}
