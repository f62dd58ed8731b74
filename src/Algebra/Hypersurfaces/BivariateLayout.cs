namespace Implicit.Algebra;

/// <summary>The order of the terms τ^i z^j, for j up to a cap: by total degree, and then by j.</summary>
internal readonly record struct BivariateLayout(int Cap)
{
    /// <summary>The number of terms of this total degree.</summary>
    public int Width(int degree) => Math.Min(degree, Cap) + 1;

    /// <summary>The number of terms below this total degree, which is the position of τ^degree.</summary>
    public int Start(int degree) => degree <= Cap ? degree * (degree + 1) / 2 : Start(Cap) + (degree - Cap) * (Cap + 1);

    /// <summary>The total degree of a polynomial with this many coefficients.</summary>
    public int DegreeOf(int length)
    {
        int degree = 0;
        while (Start(degree + 1) < length) degree++;
        return degree;
    }

    /// <summary>The highest power of z in a polynomial.</summary>
    public int DegreeInHeight(ulong[] polynomial)
    {
        int highest = 0;
        for (int degree = 0; Start(degree) < polynomial.Length; degree++)
            highest = Math.Max(highest, ModularPolynomials.Degree(Part(polynomial, degree)));
        return highest;
    }

    /// <summary>The coefficients of one total degree, as far as the polynomial goes.</summary>
    public Span<ulong> Part(ulong[] polynomial, int degree) =>
        polynomial.AsSpan(Start(degree), Math.Min(Width(degree), polynomial.Length - Start(degree)));

    /// <summary>A polynomial times τ^(degree - height) z^height, in a layout whose cap allows it.</summary>
    public ulong[] Shift(ulong[] polynomial, int degree, int height, BivariateLayout into)
    {
        int top = DegreeOf(polynomial.Length);
        var shifted = new ulong[into.Start(top + degree) + Math.Min(height + Part(polynomial, top).Length, into.Width(top + degree))];
        for (int d = 0; d <= top; d++)
        {
            Span<ulong> part = Part(polynomial, d), target = into.Part(shifted, d + degree)[height..];
            part[..Math.Min(part.Length, target.Length)].CopyTo(target);
        }
        return shifted;
    }
}
