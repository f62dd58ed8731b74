#if NET
using System.Runtime.CompilerServices;
#endif
using System.Runtime.InteropServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Takes the Bernstein coefficients of a polynomial to those on four parts of [0, 1], one to a lane.</summary>
/// <remarks>The matrix is stored in bands of five rows, whose sums do not wait for each other.</remarks>
internal sealed class IntervalQuarters
{
    /// <summary>How many more elements than there are coefficients <see cref="Apply"/> may write.</summary>
    public const int Padding = BandHeight - 1;

    public static readonly Lanes Start = new(0, First, Middle, Last), Width = new Lanes(First, Middle, Last, 1) - Start;

    /// <summary>Floats that lie a little off the round numbers, like the cuts of <see cref="Quarters"/>.</summary>
    private const double First = 0.2487131f, Middle = 0.4963217f, Last = 0.7521893f;

    private const int BandHeight = 5;

    private readonly Band[] bands;

    public IntervalQuarters(int degree)
    {
        int size = degree + 1;
        Lanes[] matrix = Matrix(degree);
        bands = new Band[(size + Padding) / BandHeight * size];
        Span<Lanes> entries = MemoryMarshal.Cast<Band, Lanes>(bands.AsSpan());
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
                entries[(row / BandHeight * size + column) * BandHeight + row % BandHeight] = matrix[row * size + column];
        }
    }

    /// <summary>The roundings that <see cref="Apply"/> adds: 2 a degree in an entry of the matrix, and a dot product.</summary>
    public static int Roundings(int degree) => 3 * degree + 1;

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply(ReadOnlySpan<double> coefficients, Span<Lanes> quarters)
    {
        for (int row = 0, start = 0; row < coefficients.Length; row += BandHeight, start += coefficients.Length)
        {
            ReadOnlySpan<Band> columns = bands.AsSpan(start, coefficients.Length);
            Lanes a = 0, b = 0, c = 0, d = 0, e = 0;
            for (int k = 0; k < columns.Length; k++)
            {
                Lanes x = coefficients[k];
                ref readonly Band column = ref columns[k];
                a = Fused.Fma(column.A, x, a);
                b = Fused.Fma(column.B, x, b);
                c = Fused.Fma(column.C, x, c);
                d = Fused.Fma(column.D, x, d);
                e = Fused.Fma(column.E, x, e);
            }
            Span<Lanes> rows = quarters.Slice(row, BandHeight);
            (rows[0], rows[1], rows[2], rows[3], rows[4]) = (a, b, c, d, e);
        }
    }
#else
    public unsafe void Apply(ReadOnlySpan<double> coefficients, Span<Lanes> quarters)
    {
        int size = coefficients.Length;
        fixed (double* x = coefficients)
        fixed (Band* matrix = bands)
        {
            for (int row = 0; row < size; row++)
            {
                double a = 0, b = 0, c = 0, d = 0;
                Lanes* entry = (Lanes*)(matrix + row / BandHeight * size) + row % BandHeight;
                for (int k = 0; k < size; k++, entry += BandHeight)
                {
                    a += entry->X * x[k];
                    b += entry->Y * x[k];
                    c += entry->Z * x[k];
                    d += entry->W * x[k];
                }
                quarters[row] = new(a, b, c, d);
            }
        }
    }
#endif

    /// <summary>The square matrix, row by row.</summary>
    private static Lanes[] Matrix(int degree)
    {
        var matrix = new Lanes[(degree + 1) * (degree + 1)];
        for (int i = 0; i <= degree; i++)
        {
            // Coefficient i is the blossom with i arguments at the part's end and the rest at its start.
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

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Band
    {
        public readonly Lanes A, B, C, D, E;
    }
}
