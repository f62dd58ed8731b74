using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Four sub-intervals of [0, 1], one to a lane.</summary>
/// <remarks>
/// The cuts lie a little off the round numbers, where symmetric input has its roots: a root on a cut belongs
/// to neither side with certainty, and would cost the exact rung. They are floats, so that 1 - cut is exact.
/// </remarks>
internal sealed class Pieces(Lanes start, Lanes end)
{
    private const double First = 0.2487131f, Middle = 0.4963217f, Last = 0.7521893f, OtherMiddle = 0.5029473f;

    public static readonly Pieces Quarters = new(new(0, First, Middle, Last), new(First, Middle, Last, 1));

    /// <summary>The extents in u of the four quarters of a square.</summary>
    public static readonly Pieces HalvesU = new(new(0, 0, Middle, Middle), new(Middle, Middle, 1, 1));

    /// <summary>Their extents in v.</summary>
    public static readonly Pieces HalvesV = new(new(0, OtherMiddle, 0, OtherMiddle), new(OtherMiddle, 1, OtherMiddle, 1));

    public Lanes Start { get; } = start;

    public Lanes Width { get; } = end - start;

    /// <summary>
    /// The roundings in a coefficient that comes through <see cref="Matrix"/>: 2 a degree in the entry, and a dot product.
    /// </summary>
    public static int Roundings(int degree) => 3 * degree + 1;

    /// <summary>The square matrix, row by row, that takes Bernstein coefficients to those on each piece.</summary>
    public Lanes[] Matrix(int degree)
    {
        var matrix = new Lanes[(degree + 1) * (degree + 1)];
        for (int i = 0; i <= degree; i++)
        {
            // Coefficient i is the blossom with i arguments at the piece's end and the rest at its start.
            Span<Lanes> row = matrix.AsSpan(i * (degree + 1), degree + 1);
            row[0] = 1;
            for (int done = 0; done < degree; done++)
            {
                Lanes t = done < i ? Start + Width : Start;
                for (int k = done + 1; k > 0; k--) row[k] = row[k] * (1 - t) + row[k - 1] * t;
                row[0] *= 1 - t;
            }
        }
        return matrix;
    }
}
