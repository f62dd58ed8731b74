using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Vectors modulo a prime, each scaled so that its last entry that is not zero is 1.</summary>
/// <param name="Shape">What an unlucky prime may get wrong: degrees, ranks, pivots. Only images of one shape are combined.</param>
/// <param name="Vectors">The vectors, whose lengths follow from the shape.</param>
internal record ModularImage(int[] Shape, ulong[][] Vectors);

/// <summary>The two ways from computations modulo primes to exact results: by a bound, or by a guess that is then proved.</summary>
internal static class Lifting
{
    /// <summary>The integers that are known to have at most so many bits, from their residues.</summary>
    public static BigInteger[] ByBound(int length, double bits, double stepsPerPrime, Func<PrimeField, ulong[]> reduce, Work work)
    {
        double primes = bits / PrimeField.Bits + 1;
        work.Require(primes * (stepsPerPrime + 3 * primes * length));
        work.RequireMemory(24 * primes * length);

        var images = new ulong[PrimeField.CountFor((long)Math.Ceiling(bits))][];
        work.For(images.Length, stepsPerPrime, index => images[index] = reduce(PrimeField.At(index)));

        var residues = new ChineseRemainder(length);
        for (int index = 0; index < images.Length; index++)
        {
            work.Spend(3.0 * index * length);
            residues.Add(PrimeField.At(index), images[index]);
        }

        var values = new BigInteger[length];
        work.For(length, primes * primes, index =>
        {
            work.Cancellation.ThrowIfCancellationRequested();
            values[index] = residues[index];
        });
        return values;
    }

    /// <summary>Takes more and more primes until the vectors of coprime integers that they suggest are accepted.</summary>
    /// <param name="reduce">Computes modulo one prime; null to pass over it.</param>
    /// <param name="accept">Given an image, the integer vectors and the bits of the modulus: the proved result, or null.</param>
    /// <param name="work">The budget, which ends the search if nothing else does.</param>
    public static TResult ByProof<TImage, TResult>(
        Func<PrimeField, TImage?> reduce, Func<TImage, BigInteger[][], int, TResult?> accept, Work work)
        where TImage : ModularImage
        where TResult : class
    {
        List<(TImage First, ChineseRemainder Residues)> groups = [];
        double stepsPerPrime = 0;
        for (int used = 0; ;)
        {
            // Guessing gets rarer as it gets dearer, and threads never more than double the primes that were needed.
            int width = Math.Min(work.Width(stepsPerPrime), used + 1);
            var images = new TImage?[(used / (8 * width) + 1) * width];
            double before = work.Spent;
            work.For(images.Length, stepsPerPrime, i => images[i] = reduce(PrimeField.At(used + i)));
            stepsPerPrime = (work.Spent - before) / images.Length;

            int latest = -1;
            foreach (TImage? image in images)
            {
                PrimeField field = PrimeField.At(used++);
                work.Spend(Work.TermSteps);
                if (image is null) continue;

                ulong[] entries = Concatenate(image.Vectors);
                latest = groups.FindIndex(group => group.First.Shape.AsSpan().SequenceEqual(image.Shape));
                if (latest < 0) groups.Insert(latest = 0, (image, new ChineseRemainder(entries.Length)));
                work.Spend(2.0 * used * entries.Length);
                work.RequireMemory(24.0 * used * entries.Length);
                groups[latest].Residues.Add(field, entries);
            }
            if (latest < 0) continue;

            (TImage first, ChineseRemainder residues) = groups[latest];
            if (Guess(first.Vectors, residues, work) is { } guess && accept(first, guess, residues.Modulus.BitLength() - 1) is { } result)
                return result;
        }
    }

    /// <summary>Lifts a polynomial that each prime gives up to scale, until its normalized form is accepted.</summary>
    public static Polynomial LiftPolynomial(
        string[] variables, Func<PrimeField, DensePolynomial?> reduce, Func<Polynomial, bool> accept, Work work) =>
        LiftPolynomial(variables, reduce, (candidate, _) => accept(candidate), work);

    /// <summary>The same, for a proof that needs the number of bits in the modulus.</summary>
    public static Polynomial LiftPolynomial(
        string[] variables, Func<PrimeField, DensePolynomial?> reduce, Func<Polynomial, int, bool> accept, Work work)
    {
        return ByProof<PolynomialImage, Polynomial>(Scaled, Accepted, work);

        PolynomialImage? Scaled(PrimeField field)
        {
            if (reduce(field) is not var (grid, coefficients) || ModularPolynomials.Degree(coefficients) is not (>= 0 and var last))
                return null;
            field.Scale(coefficients, field.Inverse(coefficients[last]));
            return new(grid, [grid.Degree, .. grid.Caps, last], coefficients);
        }

        Polynomial? Accepted(PolynomialImage image, BigInteger[][] vectors, int modulusBits)
        {
            Polynomial candidate = DensePolynomial.ToPolynomial(image.Grid, variables, vectors[0]).Normalized();
            return accept(candidate, modulusBits) ? candidate : null;
        }
    }

    private static BigInteger[][]? Guess(ulong[][] layout, ChineseRemainder residues, Work work)
    {
        var vectors = new BigInteger[layout.Length][];
        double stepsEach = Work.TermSteps + 10.0 * residues.PrimeCount * residues.PrimeCount;
        BigInteger denominator = BigInteger.One;

        // The last vector tends to be the longest, and the others to share its denominator.
        for (int v = layout.Length - 1, start = residues.Length; v >= 0; v--)
        {
            start -= layout[v].Length;
            bool isFresh = denominator.IsOne;
            BigInteger[]? numerators =
                RationalReconstruction.Numerators(residues, start, layout[v].Length, ref denominator, work.Cancellation);
            if (numerators is null && !isFresh)
            {
                denominator = BigInteger.One;
                numerators = RationalReconstruction.Numerators(residues, start, layout[v].Length, ref denominator, work.Cancellation);
            }
            work.Spend(stepsEach * (numerators?.Count(numerator => !numerator.IsZero) ?? 10));
            if (numerators is null) return null;
            vectors[v] = Integers.Primitive(numerators);
        }
        return vectors;
    }

    private static ulong[] Concatenate(ulong[][] vectors)
    {
        var entries = new ulong[vectors.Sum(vector => vector.Length)];
        for (int v = 0, start = 0; v < vectors.Length; start += vectors[v++].Length) vectors[v].CopyTo(entries, start);
        return entries;
    }

    private sealed record PolynomialImage(MonomialGrid Grid, int[] Shape, ulong[] Coefficients) : ModularImage(Shape, [Coefficients]);
}
