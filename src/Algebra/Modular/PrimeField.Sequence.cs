namespace Implicit.Algebra;

internal sealed partial class PrimeField
{
    // Sinclair's bases: no composite below 2^64 is a strong probable prime to them all.
    private static readonly ulong[] Witnesses = [2, 325, 9375, 28178, 450775, 9780504, 1795265022];
    private static readonly uint[] SmallPrimes = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    private static readonly object Gate = new();
    private static PrimeField?[] found = new PrimeField?[64];
    private static int foundCount;

    /// <summary>The fields of the primes below 2^60, descending, without end.</summary>
    public static IEnumerable<PrimeField> All
    {
        get
        {
            for (int index = 0; ; index++) yield return At(index);
        }
    }

    /// <summary>The field at a position of <see cref="All"/>.</summary>
    public static PrimeField At(int index)
    {
        PrimeField?[] known = Volatile.Read(ref found);
        return (index < known.Length ? Volatile.Read(ref known[index]) : null) ?? Extend(index);
    }

    /// <summary>One of some hundred million fields, for a question that a few special primes would answer wrongly.</summary>
    public static PrimeField Pick(ulong seed) => Below((1UL << 60) + 1 - 2 * (new SeededRandom(seed).Next() >> 30));

    /// <summary>How many primes it takes to tell apart the signed integers of so many bits.</summary>
    public static int CountFor(long bits) => checked((int)((bits + 1) / Bits + 1));

    private static PrimeField Extend(int index)
    {
        lock (Gate)
        {
            if (index >= found.Length)
            {
                var longer = new PrimeField?[2 * index];
                found.CopyTo(longer, 0);
                Volatile.Write(ref found, longer);
            }
            for (; foundCount <= index; foundCount++)
                Volatile.Write(ref found[foundCount], Below(foundCount == 0 ? (1UL << 60) + 1 : found[foundCount - 1]!.Prime));
            return found[index]!;
        }
    }

    private static PrimeField Below(ulong odd)
    {
        while (true)
        {
            odd -= 2;
            if (Array.Exists(SmallPrimes, small => odd % small == 0)) continue;
            var candidate = new PrimeField(odd);
            if (Array.TrueForAll(Witnesses, candidate.IsStrongProbablePrime)) return candidate;
        }
    }

    private bool IsStrongProbablePrime(ulong witness)
    {
        ulong odd = Prime - 1;
        while ((odd & 1) == 0) odd >>= 1;

        ulong power = Power(witness, odd);
        if (power == 1) return true;
        for (; odd != Prime - 1; odd <<= 1, power = Multiply(power, power))
            if (power == Prime - 1) return true;
        return false;
    }
}
