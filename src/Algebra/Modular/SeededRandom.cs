namespace Implicit.Algebra;

/// <summary>Generic choices that are the same on every run and every runtime (Vigna's SplitMix64).</summary>
internal sealed class SeededRandom(ulong state)
{
    public ulong Next()
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
        return mixed ^ mixed >> 31;
    }

    /// <summary>A point whose coordinates are elements of every <see cref="PrimeField"/>.</summary>
    public ulong[] Point(int dimension)
    {
        var point = new ulong[dimension];
        for (int i = 0; i < dimension; i++) point[i] = Next() >> (64 - PrimeField.Bits);
        return point;
    }
}
