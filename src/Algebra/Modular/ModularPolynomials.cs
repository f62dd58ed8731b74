namespace Implicit.Algebra;

/// <summary>Polynomials in one variable over a prime field, as ascending coefficients.</summary>
/// <remarks>Arguments may have leading zeros, and are not changed unless the name says so. Zero is the empty array.</remarks>
internal static class ModularPolynomials
{
    /// <summary>The true degree; -1 for zero.</summary>
    public static int Degree(ReadOnlySpan<ulong> a)
    {
        int degree = a.Length - 1;
        while (degree >= 0 && a[degree] == 0) degree--;
        return degree;
    }

    public static ulong Evaluate(this PrimeField field, ReadOnlySpan<ulong> a, ulong x)
    {
        ulong value = 0;
        for (int i = a.Length - 1; i >= 0; i--) value = field.Add(field.Multiply(value, x), a[i]);
        return value;
    }

    public static ulong[] Product(this PrimeField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        a.IsEmpty || b.IsEmpty ? [] : field.Product(a, b, a.Length + b.Length - 1);

    /// <summary>The first coefficients of a product, as for power series.</summary>
    public static ulong[] Product(this PrimeField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int length)
    {
        var product = new ulong[length];
        Span<ulong> reversed = b.Length <= 256 ? stackalloc ulong[b.Length] : new ulong[b.Length];
        b.CopyTo(reversed);
        reversed.Reverse();
        for (int k = Math.Min(length, a.Length + b.Length - 1) - 1; k >= 0; k--)
        {
            int first = Math.Max(0, k - b.Length + 1), last = Math.Min(k, a.Length - 1);
            product[k] = field.Dot(a[first..(last + 1)], reversed[(b.Length - 1 - k + first)..]);
        }
        return product;
    }

    /// <summary>The remainder of a by a non-zero b, without leading zeros.</summary>
    public static ulong[] Remainder(this PrimeField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) =>
        field.RemainderInPlace(a.ToArray(), b[..(Degree(b) + 1)], []).ToArray();

    /// <summary>The quotient of a by a non-zero b.</summary>
    public static ulong[] Quotient(this PrimeField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var quotient = new ulong[Math.Max(0, Degree(a) - Degree(b) + 1)];
        field.RemainderInPlace(a[..(Degree(a) + 1)].ToArray(), b[..(Degree(b) + 1)], quotient);
        return quotient;
    }

    /// <summary>The monic greatest common divisor; zero if both are zero.</summary>
    public static ulong[] Gcd(this PrimeField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        Span<ulong> larger = a[..(Degree(a) + 1)].ToArray(), smaller = b[..(Degree(b) + 1)].ToArray();
        while (smaller.Length > 1)
        {
            Span<ulong> remainder = field.PseudoRemainderInPlace(larger, smaller);
            larger = smaller;
            smaller = remainder;
        }
        if (smaller.Length == 1) return [1];
        if (!larger.IsEmpty) field.Scale(larger, field.Inverse(larger[^1]));
        return larger.ToArray();
    }

    /// <summary>The resultant as a fraction, so that many can share one inversion. Destroys its arguments.</summary>
    /// <remarks>The lengths give the degrees, so leading zeros count.</remarks>
    public static (ulong Numerator, ulong Denominator) ResultantInPlace(this PrimeField field, Span<ulong> a, Span<ulong> b) =>
        a.Length + b.Length == 2 ? (1, 1) : (field.SubresultantInPlace(a, b, 0, out ulong denominator)[0], denominator);

    /// <summary>The subresultant S_k, over a denominator, by row operations that destroy the arguments.</summary>
    /// <remarks>The lengths give the degrees. Both are at least k, and one is greater.</remarks>
    public static Span<ulong> SubresultantInPlace(this PrimeField field, Span<ulong> a, Span<ulong> b, int k, out ulong denominator)
    {
        // Scaling a scales each of its rows. They only get fewer, so each row pays for all its scalings when it goes.
        ulong factor = 1, scalings = denominator = 1;
        int unpaidRows = Math.Min(a.Length, b.Length) - 1 - k;
        while (true)
        {
            int rowsOfA = b.Length - 1 - k, rowsOfB = a.Length - 1 - k;
            for (; unpaidRows > Math.Min(rowsOfA, rowsOfB); unpaidRows--) denominator = field.Multiply(denominator, scalings);
            if (unpaidRows == 0) break;

            if (a[^1] == 0)
            {
                // The first column of the Sylvester matrix has one entry left.
                factor = field.Multiply(factor, rowsOfA % 2 == 1 ? field.Negate(b[^1]) : b[^1]);
                a = a[..^1];
            }
            else if (b[^1] == 0 || a.Length < b.Length)
            {
                if ((rowsOfA & rowsOfB & 1) == 1) factor = field.Negate(factor);
                Span<ulong> other = a;
                a = b;
                b = other;
            }
            else if (IsWorthInverting(a, b))
            {
                a[field.RemainderInPlace(a, b, []).Length..].Clear();
            }
            else
            {
                scalings = field.Multiply(scalings, b[^1]);
                field.CancelLeadingTerm(a, b);
            }
        }

        // What is left of the matrix is triangular.
        Span<ulong> last = a.Length == k + 1 ? a : b;
        field.Scale(last, field.Multiply(factor, field.Power(last[^1], (ulong)(Math.Max(a.Length, b.Length) - k - 2))));
        return last;
    }

    /// <summary>The polynomial of least degree that takes these values at 0, 1, 2, ...; as long as the values.</summary>
    public static ulong[] Interpolate(this PrimeField field, ReadOnlySpan<ulong> values)
    {
        ulong[] coefficients = values.ToArray();
        field.ValuesToNewton(coefficients, field.InverseFactorials(values.Length));
        field.NewtonToPowers(coefficients);
        return coefficients;
    }

    /// <summary>1/0!, 1/1!, 1/2!, ...</summary>
    public static ulong[] InverseFactorials(this PrimeField field, int count)
    {
        var factorials = new ulong[count];
        for (int k = 0; k < count; k++) factorials[k] = k == 0 ? 1 : field.Multiply(factorials[k - 1], (ulong)k);
        field.InvertAll(factorials);
        return factorials;
    }

    /// <summary>Turns values at 0, 1, 2, ... into coefficients of 1, x, x(x - 1), ...</summary>
    public static void ValuesToNewton(this PrimeField field, Span<ulong> values, ReadOnlySpan<ulong> inverseFactorials)
    {
        for (int order = 1; order < values.Length; order++)
        {
            for (int i = values.Length - 1; i >= order; i--) values[i] = field.Subtract(values[i], values[i - 1]);
        }
        for (int order = 2; order < values.Length; order++) values[order] = field.Multiply(values[order], inverseFactorials[order]);
    }

    /// <summary>Turns coefficients of 1, (x - a), (x - a)(x - a - step), ... into coefficients of 1, x, x^2, ...</summary>
    public static void NewtonToPowers(this PrimeField field, Span<ulong> coefficients, ulong a = 0, ulong step = 1)
    {
        for (int node = Degree(coefficients) - 1; node >= 0; node--)
            field.AddMultiple(coefficients[node..], coefficients[(node + 1)..], field.Negate(field.Add(a, step * (ulong)node)));
    }

    private static Span<ulong> RemainderInPlace(this PrimeField field, Span<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> quotient)
    {
        ulong inverse = field.Inverse(b[^1]);
        for (; a.Length >= b.Length; a = a[..^1])
        {
            int shift = a.Length - b.Length;
            ulong factor = field.Multiply(a[^1], inverse);
            if (!quotient.IsEmpty) quotient[shift] = factor;
            field.AddMultiple(a[shift..], b[..^1], field.Negate(factor));
        }
        return a[..(Degree(a) + 1)];
    }

    // A short division is cheaper if each step scales the dividend than with one inversion.
    private static bool IsWorthInverting(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b) => (long)a.Length * (a.Length - b.Length + 1) > 128;

    // A remainder up to a constant factor.
    private static Span<ulong> PseudoRemainderInPlace(this PrimeField field, Span<ulong> a, ReadOnlySpan<ulong> b)
    {
        if (IsWorthInverting(a, b)) return field.RemainderInPlace(a, b, []);
        for (; a.Length >= b.Length; a = a[..(Degree(a) + 1)]) field.CancelLeadingTerm(a, b);
        return a;
    }

    // a becomes lead(b) a - lead(a) x^k b.
    private static void CancelLeadingTerm(this PrimeField field, Span<ulong> a, ReadOnlySpan<ulong> b)
    {
        field.Scale(a[..^1], b[^1]);
        field.AddMultiple(a[(a.Length - b.Length)..], b[..^1], field.Negate(a[^1]));
        a[^1] = 0;
    }
}
