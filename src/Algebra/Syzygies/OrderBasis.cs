using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Gaussian elimination on a block Toeplitz matrix modulo a prime, in quadratic time.</summary>
/// <remarks>
/// It keeps a minimal basis of the vectors that satisfy the equations so far. The least vector that fails the next one corrects the
/// others, and is then multiplied by the parameter (Beckermann and Labahn, "A uniform approach for the fast computation of
/// matrix-type Padé approximants"). Those that satisfy all later equations as well are a minimal basis of the kernel.
/// </remarks>
internal static class OrderBasis
{
    /// <summary>The reduced basis of the kernel, by ascending degree; null if the prime makes the rows dependent.</summary>
    /// <param name="field">The field.</param>
    /// <param name="columns">For each entry of a vector, the coefficients that it multiplies, at power * rows + row.</param>
    /// <param name="rows">The number of rows of the polynomial matrix.</param>
    /// <param name="work">The budget.</param>
    /// <returns>Vectors with their coefficients at power * entries + entry. The shape is the place of each one's leading 1.</returns>
    public static ModularImage? Kernel(PrimeField field, BigInteger[][] columns, int rows, Work work)
    {
        work.Require(columns[0].Length * (double)columns[0].Length * columns.Length);
        Candidate[] basis = [.. columns.Select((column, entry) => new Candidate(field.Reduce(column), entry, columns.Length, rows))];
        for (int equation = 0; basis.Count(candidate => candidate.IsInKernel) < columns.Length - rows; equation++)
        {
            Candidate? pivot = null;
            foreach (Candidate candidate in basis)
                if (candidate.Miss(equation) != 0 && (pivot is null || candidate.Lead < pivot.Lead)) pivot = candidate;
            if (pivot is null) continue;

            work.Spend(400 + (basis.Length - 1.0) * (pivot.Vector.Length + columns[0].Length));
            ulong scale = field.Negate(field.Inverse(pivot.Miss(equation)));
            foreach (Candidate candidate in basis)
                if (candidate != pivot) candidate.Add(field, pivot, field.Multiply(candidate.Miss(equation), scale), equation);
            pivot.Shift();
        }

        Candidate[] kernel = [.. basis.Where(candidate => candidate.IsInKernel).OrderBy(candidate => candidate.Lead)];
        if (kernel.Length > columns.Length - rows) return null;
        for (int i = 1; i < kernel.Length; i++) Reduce(field, kernel[i], kernel.AsSpan(0, i), columns.Length);
        return new(Array.ConvertAll(kernel, candidate => candidate.Lead), Array.ConvertAll(kernel, candidate => candidate.Vector));
    }

    // Clears, from the top down, every place where a lower vector times a power of the parameter has its lead.
    private static void Reduce(PrimeField field, Candidate target, ReadOnlySpan<Candidate> lower, int entries)
    {
        for (int place = target.Lead - 1; place >= 0; place--)
        {
            foreach (Candidate other in lower)
            {
                if (place >= other.Lead && (place - other.Lead) % entries == 0)
                    field.AddMultiple(target.Vector.AsSpan(place - other.Lead), other.Vector, field.Negate(target.Vector[place]));
            }
        }
    }

    // A vector, and by how much it misses each equation. The misses move along with it, so their array keeps its length.
    private sealed class Candidate(ulong[] misses, int entry, int entries, int rows)
    {
        private int firstEquation;

        public ulong[] Vector { get; private set; } = [.. new ulong[entry], 1, .. new ulong[entries - entry - 1]];

        public int Lead { get; private set; } = entry;

        public bool IsInKernel => ModularPolynomials.Degree(misses) < 0;

        private ulong[] Misses => misses;

        public ulong Miss(int equation) => (uint)(equation - firstEquation) < misses.Length ? misses[equation - firstEquation] : 0;

        /// <summary>Adds a multiple of a lower vector, which satisfies the equations before the given one.</summary>
        public void Add(PrimeField field, Candidate lower, ulong factor, int equation)
        {
            if (factor == 0) return;
            field.AddMultiple(Vector, lower.Vector, factor);
            field.AddMultiple(misses.AsSpan(equation - firstEquation), lower.Misses.AsSpan(equation - lower.firstEquation), factor);
        }

        /// <summary>Multiplies by the parameter.</summary>
        public void Shift()
        {
            var shifted = new ulong[Vector.Length + entries];
            Vector.CopyTo(shifted, entries);
            (Vector, Lead, firstEquation) = (shifted, Lead + entries, firstEquation + rows);
        }
    }
}
