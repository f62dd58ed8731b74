using System.Numerics;

namespace Implicit.Algebra;

/// <summary>
/// A root in [0, 1] of a square-free polynomial, held by an interval that narrows on demand. Not safe to share between threads.
/// </summary>
internal sealed class RealRoot<T>
{
    /// <summary>Enough for a double, and for most signs.</summary>
    public const int UsualBits = 64;

    private readonly OrderedRing<T> ring;
    private T[] polynomial;
    private int signAtLow, stride = 2;

    /// <summary>The polynomial's values at the ends of the interval, kept from the last refinement.</summary>
    private (T Low, T High)? atEnds;

    /// <summary>The root that is alone between low / 2^bits and (low + 1) / 2^bits, or with a sign of zero, is the former.</summary>
    public RealRoot(OrderedRing<T> ring, T[] polynomial, BigInteger low, int bits, int signAtLow)
    {
        (this.ring, this.polynomial, this.signAtLow) = (ring, polynomial, signAtLow);
        (Low, Bits) = (low, bits);
    }

    /// <summary>The interval's lower end, over 2^<see cref="Bits"/>.</summary>
    public BigInteger Low { get; private set; }

    public int Bits { get; private set; }

    /// <summary>Whether the root is known to be the lower end itself, as 0 and 1 always are.</summary>
    public bool IsExact => signAtLow == 0;

    public bool IsZero => IsExact && Low.IsZero;

    public bool IsOne => IsExact && Low.IsOne && Bits == 0;

    /// <summary>A rational within 2^-bits of the root.</summary>
    public Rational Approximate(int bits)
    {
        Refine(bits);
        return new(Low, BigInteger.One << Bits);
    }

    /// <summary>The root to within 2^-53.</summary>
    public double ToDouble()
    {
        Refine(UsualBits);
        int dropped = Math.Max(0, Bits - 2 * UsualBits);
        return (double)(Low >> dropped) / Math.Pow(2, Bits - dropped);
    }

    /// <summary>Narrows the interval to 2^-bits, by Abbott's "Quadratic interval refinement for real roots".</summary>
    public void Refine(int bits)
    {
        if (IsExact || Bits >= bits) return;
        (T atLow, T atHigh) = atEnds ?? (ValueAt(Low, Bits), ValueAt(Low + 1, Bits));
        while (!IsExact && Bits < bits)
        {
            // The secant picks one of 2^step parts. A success doubles the step and a failure halves it, down to bisection.
            int step = polynomial.Length == 2 && stride > 1 ? bits - Bits : Math.Min(stride, bits - Bits);
            BigInteger near = (Low << step) + (step == 1 ? 1 : Secant(atLow, atHigh, step));
            T atNear = ValueAt(near, Bits + step);
            int nearSign = ring.Sign(atNear);
            BigInteger far = near + nearSign * signAtLow;
            T atFar = ValueAt(far, Bits + step);
            int farSign = ring.Sign(atFar);
            if (farSign == 0)
            {
                (Low, Bits, signAtLow) = (far, Bits + step, 0);
            }
            else if (farSign == nearSign)
            {
                stride = Math.Min(stride, step) / 2;
            }
            else
            {
                (Low, atLow, atHigh) = near < far ? (near, atNear, atFar) : (far, atFar, atNear);
                (Bits, stride) = (Bits + step, Math.Max(stride, 2 * step));
            }
        }
        atEnds = (atLow, atHigh);
    }

    /// <summary>The exact sign of a polynomial at the root.</summary>
    public int SignOf(T[] q)
    {
        if (q.Length < 2) return q.Length == 0 ? 0 : ring.Sign(q[0]);
        Refine(UsualBits);
        for (bool mayBeZero = true; !IsExact; Refine(2 * Bits))
        {
            // Within the interval the value moves by less than its width times a bound on the derivative.
            T value = ring.Evaluate(q, Low, Bits), drift = ring.ShiftLeft(SlopeBound(q), Bits * (q.Length - 2));
            int sign = ring.Sign(value);
            if (sign != 0 && ring.Sign(ring.Add(value, ring.Scale(drift, -sign))) == sign) return sign;
            if (!mayBeZero || Bits < ring.BitsBeforeGcd) continue;
            if (IsRootOf(q)) return 0;
            mayBeZero = false;
        }
        return ring.Sign(ring.Evaluate(q, Low, Bits));
    }

    private bool IsRootOf(T[] q)
    {
        T[] common = ring.Gcd(polynomial, q);
        if (common.Length < 2) return false;
        int sign = ring.Sign(ring.Evaluate(common, Low, Bits));
        if (sign == ring.Sign(ring.Evaluate(common, Low + 1, Bits))) return false;
        (polynomial, signAtLow, atEnds) = (common, sign, null);
        return true;
    }

    private T SlopeBound(T[] q)
    {
        T bound = ring.Scale(q[1], ring.Sign(q[1]));
        for (int i = 2; i < q.Length; i++) bound = ring.Add(bound, ring.Scale(q[i], i * ring.Sign(q[i])));
        return bound;
    }

    private BigInteger Secant(T atLow, T atHigh, int step)
    {
        (BigInteger low, BigInteger high) = ring.Approximate(atLow, atHigh, Bits + step);
        BigInteger total = BigInteger.Abs(low) + BigInteger.Abs(high);
        return total.IsZero ? 0 : ((BigInteger.Abs(low) << step) + (total >> 1)) / total;
    }

    private T ValueAt(BigInteger numerator, int bits) => ring.Evaluate(polynomial, numerator, bits);
}
