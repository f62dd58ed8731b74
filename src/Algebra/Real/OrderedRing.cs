using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Real numbers with exact signs, and the real roots of polynomials over them.</summary>
/// <remarks>
/// The integers are one such ring, and the polynomials in one real algebraic number another, so that the same code finds
/// both coordinates of a solution. Polynomials are arrays of ascending coefficients.
/// </remarks>
internal abstract class OrderedRing<T>
{
    /// <summary>The precision at which a sign that is still open is worth a greatest common divisor, to see if it is zero.</summary>
    public virtual int BitsBeforeGcd => 0;

    public abstract T Add(T a, T b);

    public abstract T Scale(T a, BigInteger factor);

    public abstract T ShiftLeft(T a, int bits);

    public abstract int Sign(T a);

    /// <summary>Two integers in about the ratio of two elements. Only the speed of refinement rests on them.</summary>
    public abstract (BigInteger, BigInteger) Approximate(T a, T b, int bits);

    /// <summary>A greatest common divisor whose leading coefficient is not zero; empty if both polynomials are zero.</summary>
    public abstract T[] Gcd(T[] p, T[] q);

    /// <summary>A polynomial with the same roots, each of them simple, for one whose leading coefficient is not zero.</summary>
    protected abstract T[] SquareFree(T[] p);

    /// <summary>The polynomial without its leading zeros; the same array if there are none.</summary>
    public T[] Trim(T[] p)
    {
        int length = p.Length;
        while (length > 0 && Sign(p[length - 1]) == 0) length--;
        Array.Resize(ref p, length);
        return p;
    }

    /// <summary>The value at numerator / 2^bits, times 2^(bits * degree).</summary>
    public T Evaluate(T[] p, BigInteger numerator, int bits)
    {
        T value = p[^1];
        for (int i = p.Length - 2; i >= 0; i--) value = Add(Scale(value, numerator), ShiftLeft(p[i], bits * (p.Length - 1 - i)));
        return value;
    }

    /// <summary>The distinct roots in [0, 1], ascending, by Descartes' rule on halves. None for the zero polynomial.</summary>
    public List<RealRoot<T>> RootsInUnitInterval(T[] polynomial)
    {
        List<RealRoot<T>> roots = [];
        polynomial = Trim(polynomial);
        if (polynomial.Length < 2) return roots;
        polynomial = SquareFree(polynomial);

        // A cluster of roots can lie a thousand halvings deep, which is too deep for recursion.
        var pending = new Stack<(T[] Bernstein, BigInteger Low, int Bits, bool StartIsNew)>();
        pending.Push((ToBernstein(polynomial), 0, 0, true));
        bool endsOnRoot = Sign(pending.Peek().Bernstein[^1]) == 0;
        while (pending.Count > 0)
        {
            (T[] bernstein, BigInteger low, int bits, bool startIsNew) = pending.Pop();
            (int first, int last, int changes) = Signs(bernstein);
            if (first == 0 && startIsNew) roots.Add(new(this, polynomial, low, bits, signAtLow: 0));
            if (changes == 1 && first != 0 && last != 0)
            {
                roots.Add(new(this, polynomial, low, bits, first));
            }
            else if (changes > 0)
            {
                T[] left = Halve(bernstein);
                pending.Push((bernstein, 2 * low + 1, bits + 1, true));
                pending.Push((left, 2 * low, bits + 1, false));
            }
        }
        if (endsOnRoot) roots.Add(new(this, polynomial, 1, 0, signAtLow: 0));
        return roots;
    }

    private (int First, int Last, int Changes) Signs(T[] coefficients)
    {
        int first = Sign(coefficients[0]), last = first, lastNonZero = first, changes = 0;
        for (int i = 1; i < coefficients.Length; i++)
        {
            if ((last = Sign(coefficients[i])) == 0) continue;
            if (last == -lastNonZero) changes++;
            lastNonZero = last;
        }
        return (first, last, changes);
    }

    /// <summary>A positive multiple of the Bernstein coefficients on [0, 1].</summary>
    private T[] ToBernstein(T[] polynomial)
    {
        T[] bernstein = [.. polynomial];
        int degree = bernstein.Length - 1;
        for (int last = degree; last > 0; last--)
            for (int i = 1; i <= last; i++) bernstein[i] = Add(bernstein[i], bernstein[i - 1]);

        // Those are the coefficients times their binomials, all of which divide the lcm of 1, ..., degree + 1 over degree + 1.
        BigInteger cofactor = BigInteger.One;
        for (int i = 2; i <= degree + 1; i++) cofactor *= i / BigInteger.GreatestCommonDivisor(cofactor % i, i);
        cofactor /= degree + 1;
        for (int i = 0; i <= degree; i++)
        {
            bernstein[i] = Scale(bernstein[i], cofactor);
            if (i < degree) cofactor = cofactor * (i + 1) / (degree - i);
        }
        return bernstein;
    }

    /// <summary>De Casteljau's halving without its divisions. Returns the left half and leaves the right half in place.</summary>
    private T[] Halve(T[] bernstein)
    {
        var left = new T[bernstein.Length];
        for (int last = bernstein.Length - 1, i = 0; last >= 0; last--, i++)
        {
            left[i] = ShiftLeft(bernstein[0], last);
            for (int k = 0; k < last; k++) bernstein[k] = Add(bernstein[k], bernstein[k + 1]);
            bernstein[last] = ShiftLeft(bernstein[last], last);
        }
        return left;
    }
}
