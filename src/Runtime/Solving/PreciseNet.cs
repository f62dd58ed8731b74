namespace Implicit;

/// <summary>A polynomial in double-double that is a <see cref="BinaryForm"/> in both u and v, stored in rows of constant u.</summary>
internal readonly ref struct PreciseNet(Span<DoubleDouble> coefficients, int degreeU, int degreeV)
{
    public readonly Span<DoubleDouble> Coefficients = coefficients.Slice(0, (degreeU + 1) * (degreeV + 1));

    public int DegreeU => degreeU;

    public int DegreeV => degreeV;

    /// <summary>Bounds the Bernstein coefficients.</summary>
    public double Magnitude => Round(default, stride: 0).Magnitude;

    public bool IsZero
    {
        get
        {
            foreach (ref readonly DoubleDouble coefficient in Coefficients)
                if (!coefficient.IsZero) return false;
            return true;
        }
    }

    public Span<DoubleDouble> Row(int i) => Coefficients.Slice(i * (degreeV + 1), degreeV + 1);

    /// <summary>The number of lines of coefficients that are parallel to a side.</summary>
    public int LinesAlong(Sides side) => side <= Sides.EndOfU ? degreeU + 1 : degreeV + 1;

    /// <summary>Copies a line of coefficients, counted from a side, to a buffer. Line 0 is the polynomial on that side.</summary>
    public Span<DoubleDouble> Read(Sides side, int line, Span<DoubleDouble> buffer)
    {
        (int start, int stride, int length) = Locate(side, line);
        for (int k = 0; k < length; k++) buffer[k] = Coefficients[start + k * stride];
        return buffer.Slice(0, length);
    }

    /// <summary>The reverse of <see cref="Read"/>.</summary>
    public void Write(Sides side, int line, ReadOnlySpan<DoubleDouble> values)
    {
        (int start, int stride, int length) = Locate(side, line);
        for (int k = 0; k < length; k++) Coefficients[start + k * stride] = values[k];
    }

    /// <summary>Divides by the distance from a side on which the polynomial is known to vanish, and keeps the degree.</summary>
    public void DivideOut(Sides side)
    {
        for (int line = 0, lines = LinesAlong(side); line < lines - 1; line++)
        {
            (int start, int stride, int length) = Locate(side, line);
            int next = Locate(side, line + 1).Start - start;
            for (int k = 0, at = start; k < length; k++, at += stride)
                Coefficients[at] = line == 0 ? Coefficients[at + next] : Coefficients[at] + Coefficients[at + next];
        }
    }

    /// <summary>The value, times a positive number unless S + T is one in both.</summary>
    public DoubleDouble Evaluate(Fraction u, Fraction v)
    {
        Span<DoubleDouble> monomials = stackalloc DoubleDouble[degreeV + 1], column = stackalloc DoubleDouble[degreeU + 1];
        BinaryForm.Monomials(v, monomials);
        for (int i = 0; i <= degreeU; i++) column[i] = BinaryForm.Dot(Row(i), monomials);
        return BinaryForm.Evaluate(column, u);
    }

    /// <summary>A value whose error covers all values within a root's radius.</summary>
    public DoubleDouble Around(in Root root)
    {
        double slope = 2.01 * Math.Max(degreeU, degreeV) * Magnitude;
        return Evaluate(Fraction.Of(root.U), Fraction.Of(root.V)).Widened(slope * (root.Radius + Floats.Roundoff));
    }

    /// <summary>Bounds the Bernstein coefficients, and writes them as doubles a stride apart unless that is zero.</summary>
    /// <returns>Bounds on their true sizes and on their errors; infinite if any is not finite.</returns>
    public (double Magnitude, double Error) Round(Span<double> bernstein, int stride)
    {
        double[] inU = Bernstein.Binomials(degreeU), inV = Bernstein.Binomials(degreeV);
        double magnitude = 0, error = 0, sum = 0;
        for (int i = 0, k = 0; i <= degreeU; i++)
        {
            for (int j = 0; j <= degreeV; j++, k++)
            {
                double inverse = 1 / (inU[i] * inV[j]), value = Coefficients[k].High * inverse, own = Coefficients[k].Error * inverse;
                (magnitude, error, sum) = (Floats.Max(magnitude, Math.Abs(value)), Floats.Max(error, own), sum + (value + own));
                if (stride > 0) bernstein[k * stride] = value;
            }
        }
        if (!Floats.IsFinite(sum)) return (double.PositiveInfinity, double.PositiveInfinity);
        error += (4 + Bernstein.BinomialRoundings(degreeU) + Bernstein.BinomialRoundings(degreeV)) * Floats.Roundoff * magnitude + 1e-300;
        return (magnitude + error, error);
    }

    private (int Start, int Stride, int Length) Locate(Sides side, int line) => side switch
    {
        Sides.StartOfU => (line * (degreeV + 1), 1, degreeV + 1),
        Sides.EndOfU => ((degreeU - line) * (degreeV + 1), 1, degreeV + 1),
        Sides.StartOfV => (line, degreeV + 1, degreeU + 1),
        _ => (degreeV - line, degreeV + 1, degreeU + 1),
    };
}
