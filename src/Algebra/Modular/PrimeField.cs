using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Implicit.Algebra;

/// <summary>The integers modulo a prime just below 2^60. Elements are plain <see cref="ulong"/>s below the prime.</summary>
/// <remarks>Four spare bits let <see cref="Dot"/> add 256 products before it has to reduce.</remarks>
internal sealed partial class PrimeField
{
    /// <summary>Every prime exceeds 2^59, so each adds at least this many bits to a modulus.</summary>
    public const int Bits = 59;

    private const int ProductsPerReduction = 255;

    // The vector kernels carry all the heavy work, which must not wait for the JIT's second tier.
    private const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;

    private readonly ulong reciprocal;      // floor(2^122 / p), for Barrett's reduction
    private readonly ulong wordResidue;     // 2^64 mod p
    private readonly ulong wordInverse;     // 1 / p mod 2^64

    private PrimeField(ulong prime)
    {
        Prime = prime;
        reciprocal = (ulong)((BigInteger.One << 122) / prime);
        wordResidue = (0 - prime) % prime;

        // An odd number is its own inverse to three bits, and each Newton step doubles that.
        wordInverse = prime;
        for (int step = 0; step < 5; step++) wordInverse *= 2 - prime * wordInverse;
    }

    public ulong Prime { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => Wrap(a + b - Prime, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => Wrap(a - b, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Negate(ulong a) => Wrap(0 - a, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b) => ReduceProduct(High(a, b), a * b);

    public ulong Divide(ulong a, ulong b) => Multiply(a, Inverse(b));

    public ulong Power(ulong value, ulong exponent)
    {
        ulong result = 1;
        for (; exponent != 0; exponent >>= 1, value = Multiply(value, value))
            if ((exponent & 1) != 0) result = Multiply(result, value);
        return result;
    }

    /// <exception cref="DivideByZeroException">The value is zero.</exception>
    public ulong Inverse(ulong value)
    {
        (ulong above, ulong below) = (Prime, value);
        (long previous, long current) = (0, 1);
        while (below != 1)
        {
            ulong quotient = above / below;
            (above, below) = (below, above - quotient * below);
            (previous, current) = (current, previous - (long)quotient * current);
        }
        return Wrap((ulong)current, Prime);
    }

    /// <summary>Inverts every value, none of them zero, at the price of one inversion (Montgomery's trick).</summary>
    public void InvertAll(Span<ulong> values)
    {
        Span<ulong> before = values.Length <= 128 ? stackalloc ulong[values.Length] : new ulong[values.Length];
        ulong product = 1;
        for (int i = 0; i < values.Length; i++) (before[i], product) = (product, Multiply(product, values[i]));

        ulong inverse = Inverse(product);
        for (int i = values.Length - 1; i >= 0; i--) (values[i], inverse) = (Multiply(inverse, before[i]), Multiply(inverse, values[i]));
    }

    public ulong Reduce(long value) => Wrap((ulong)(value % (long)Prime), Prime);

    public ulong Reduce(BigInteger value)
    {
        if (value >= long.MinValue && value <= long.MaxValue) return Reduce((long)value);
#if NET
        int length = value.GetByteCount();
        Span<byte> bytes = length <= 1024 ? stackalloc byte[length] : new byte[length];
        value.TryWriteBytes(bytes, out _);
#else
        Span<byte> bytes = value.ToByteArray();
#endif
        // Horner's rule on two's complement words; the odd bytes on top carry the sign.
        int next = (bytes.Length - 1) & ~7;
        long top = value.Sign < 0 ? -1 : 0;
        for (int i = bytes.Length - 1; i >= next; i--) top = top << 8 | bytes[i];

        ulong residue = Reduce(top);
        while ((next -= 8) >= 0) residue = ReduceWide(residue, BinaryPrimitives.ReadUInt64LittleEndian(bytes[next..]));
        return residue;
    }

    public ulong[] Reduce(ReadOnlySpan<BigInteger> values)
    {
        var residues = new ulong[values.Length];
        for (int i = 0; i < residues.Length; i++) residues[i] = Reduce(values[i]);
        return residues;
    }

    /// <summary>The sum of a[i] * b[i] over the length of <paramref name="a"/>.</summary>
    [MethodImpl(OptimizeAtOnce)]
    public ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        ulong sum = 0;
        for (int start = 0; start < a.Length; start += ProductsPerReduction)
        {
            ReadOnlySpan<ulong> left = a.Slice(start, Math.Min(ProductsPerReduction, a.Length - start));
            ReadOnlySpan<ulong> right = b.Slice(start, left.Length);
            ulong high = 0, low = sum;
            for (int i = 0; i < left.Length; i++)
            {
                ulong x = left[i], y = right[i], product = x * y;
                low += product;
                high += High(x, y) + (low < product ? 1UL : 0UL);
            }
            sum = ReduceWide(high, low);
        }
        return sum;
    }

    /// <summary>target[i] += factor * source[i], over the length of <paramref name="source"/>, whose words may be unreduced.</summary>
    [MethodImpl(OptimizeAtOnce)]
    public void AddMultiple(Span<ulong> target, ReadOnlySpan<ulong> source, ulong factor)
    {
        if (factor == 0) return;
        ulong prime = Prime, scaled = ScaledQuotient(factor);
        target = target[..source.Length];
        for (int i = 0; i < source.Length; i++)
        {
            ulong product = Wrap(source[i] * factor - High(source[i], scaled) * prime - prime, prime);
            target[i] = Wrap(target[i] + product - prime, prime);
        }
    }

    [MethodImpl(OptimizeAtOnce)]
    public void Scale(Span<ulong> values, ulong factor)
    {
        ulong prime = Prime, scaled = ScaledQuotient(factor);
        foreach (ref ulong value in values) value = Wrap(value * factor - High(value, scaled) * prime - prime, prime);
    }

    /// <summary>The upper word of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong a, ulong b)
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported) return System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b);
        return Math.BigMul(a, b, out _);
#else
        ulong aLow = (uint)a, aHigh = a >> 32, bLow = (uint)b, bHigh = b >> 32;
        ulong middle = aHigh * bLow + (aLow * bLow >> 32);
        return aHigh * bHigh + (middle >> 32) + ((aLow * bHigh + (uint)middle) >> 32);
#endif
    }

    // Adds the prime to a difference that went below zero, without a branch to mispredict.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Wrap(ulong difference, ulong prime) => difference + (prime & (ulong)((long)difference >> 63));

    // floor(factor * 2^64 / p), for Shoup's multiplication. The division is exact once the remainder is taken off.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ScaledQuotient(ulong factor) => (0 - Multiply(factor, wordResidue)) * wordInverse;

    // For values below 2^121, where the estimated quotient is at most one short.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReduceProduct(ulong high, ulong low) => Wrap(low - High(high << 6 | low >> 58, reciprocal) * Prime - Prime, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReduceWide(ulong high, ulong low)
    {
        // The primes are so close to 2^60 that the residue of 2^64 has under 40 bits.
        ulong folded = high * wordResidue + low;
        return ReduceProduct(High(high, wordResidue) + (folded < low ? 1UL : 0UL), folded);
    }
}
