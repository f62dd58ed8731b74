using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Implicit.Algebra;

/// <summary>Recovers a vector of signed integers from its residues modulo more and more primes.</summary>
/// <remarks>Keeps Garner's mixed-radix digits, so that nothing longer than a word is computed until a value is asked for.</remarks>
internal sealed class ChineseRemainder(int length)
{
    private readonly List<(ulong Prime, ulong[] Digits)> places = [];

    public int Length => length;

    public int PrimeCount => places.Count;

    /// <summary>The product of the primes so far. Integers of less than half its size are recovered.</summary>
    public BigInteger Modulus { get; private set; } = BigInteger.One;

    /// <summary>Whether the last prime seems to have changed no value: a hint that the lift is complete, not a proof.</summary>
    public bool IsSettled => places.Count > 0 && Array.TrueForAll(places[^1].Digits, digit => digit == 0 || digit == places[^1].Prime - 1);

    /// <summary>The integer of least absolute value that has the residues given at this position.</summary>
    public BigInteger this[int index]
    {
        get
        {
            // A negative value is the bitwise complement of the number that has the complements of its digits.
            bool isNegative = IsInUpperHalf(index);
            Span<ulong> words = places.Count <= 128 ? stackalloc ulong[places.Count] : new ulong[places.Count];
            for (int used = 0; used < places.Count; used++)
            {
                (ulong prime, ulong[] digits) = places[places.Count - 1 - used];
                ulong carry = isNegative ? prime - 1 - digits[index] : digits[index];
                foreach (ref ulong word in words[..used])
                {
                    ulong low = word * prime + carry;
                    carry = PrimeField.High(word, prime) + (low < carry ? 1UL : 0UL);
                    word = low;
                }
                words[used] = carry;
            }

            Span<byte> bytes = MemoryMarshal.AsBytes(words);
            for (int i = 0; i < words.Length; i++)
                BinaryPrimitives.WriteUInt64LittleEndian(bytes[(8 * i)..], isNegative ? ~words[i] : words[i]);
#if NET
            return new(bytes);
#else
            return new(bytes.ToArray());
#endif
        }
    }

    /// <summary>Takes in the residues modulo a prime that has not been used yet.</summary>
    public void Add(PrimeField field, ReadOnlySpan<ulong> residues)
    {
        ulong[] next = residues[..length].ToArray();
        ulong radix = 1;
        foreach ((ulong prime, ulong[] digits) in places)
        {
            field.AddMultiple(next, digits, field.Negate(radix));
            radix = field.Multiply(radix, prime);
        }
        field.Scale(next, field.Inverse(radix));
        places.Add((field.Prime, next));
        Modulus *= field.Prime;
    }

    public bool IsZero(int index)
    {
        foreach ((_, ulong[] digits) in places)
            if (digits[index] != 0) return false;
        return true;
    }

    public BigInteger[] ToIntegers()
    {
        var values = new BigInteger[length];
        for (int i = 0; i < length; i++) values[i] = this[i];
        return values;
    }

    // The digits of (Modulus - 1) / 2 are the (prime - 1) / 2.
    private bool IsInUpperHalf(int index)
    {
        for (int place = places.Count - 1; place >= 0; place--)
        {
            (ulong prime, ulong[] digits) = places[place];
            if (digits[index] != prime / 2) return digits[index] > prime / 2;
        }
        return false;
    }
}
