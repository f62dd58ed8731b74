using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Takes the Bernstein coefficients of a polynomial to those on its four <see cref="Pieces.Quarters"/>, one to a lane.</summary>
/// <remarks>The matrix is stored in bands of five rows, whose sums do not wait for each other.</remarks>
internal sealed class Quartering
{
    /// <summary>How many more elements than there are coefficients <see cref="Apply"/> may write.</summary>
    public const int Padding = BandHeight - 1;

    private const int BandHeight = 5;

    private readonly Band[] bands;

    public Quartering(int degree)
    {
        int size = degree + 1;
        Lanes[] matrix = Pieces.Quarters.Matrix(degree);
        bands = new Band[(size + Padding) / BandHeight * size];
        Span<Lanes> entries = MemoryMarshal.Cast<Band, Lanes>(bands.AsSpan());
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
                entries[(row / BandHeight * size + column) * BandHeight + row % BandHeight] = matrix[row * size + column];
        }
    }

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
                a = Fma(column.A, x, a);
                b = Fma(column.B, x, b);
                c = Fma(column.C, x, c);
                d = Fma(column.D, x, d);
                e = Fma(column.E, x, e);
            }
            Span<Lanes> rows = quarters.Slice(row, BandHeight);
            (rows[0], rows[1], rows[2], rows[3], rows[4]) = (a, b, c, d, e);
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Band
    {
        public readonly Lanes A, B, C, D, E;
    }
}
