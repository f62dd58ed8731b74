using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>A surface's equation for the present values of its constants, with what it takes to bound its error.</summary>
/// <remarks>The default value stands for no equation.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct FormulaEquation
{
    /// <summary>The rows of the matrix that takes offsets into the equation's frame, and their common denominator.</summary>
    private const int FrameLength = 10;

    private readonly ReadOnlySpan<double> numbers;
    private readonly int roundings;

    /// <summary>Describes an equation.</summary>
    /// <param name="degree">Its degree.</param>
    /// <param name="roundings">The most roundings of a term, with those of the frame's entries in it.</param>
    /// <param name="numbers">
    /// The frame, and then the coefficients, zeros included, by descending power of x, then of y, then of z.
    /// Each number is followed by the sum of its absolute terms.
    /// </param>
    public FormulaEquation(int degree, int roundings, ReadOnlySpan<double> numbers)
    {
        (Degree, this.roundings) = (degree, roundings);
        this.numbers = numbers;
    }

    internal int Degree { get; }

    /// <summary>
    /// Writes the equation at start + t step by ascending powers of t: a value in the first lane, its error in the second.
    /// </summary>
    internal void Restrict(Vec3 start, Vec3 step, Span<Lanes> inX)
    {
        (Lanes Start, Lanes Step) x = Axis(0, start, step), y = Axis(1, start, step), z = Axis(2, start, step);
        Span<Lanes> inY = stackalloc Lanes[Degree + 1], inZ = stackalloc Lanes[Degree + 1];
        inX.Clear();

        // Horner's rule in each coordinate. The second lane repeats the arithmetic on absolute values.
        for (int i = 0, next = FrameLength; i <= Degree; i++)
        {
            inY.Clear();
            for (int j = 0; j <= i; j++)
            {
                int length = 0;
                Lanes weight = 1;
                for (int k = 0; k <= j; k++, next++, weight *= Number(FrameLength - 1))
                {
                    if (length == 0 && numbers[2 * next + 1] == 0) continue;
                    inZ[length++] = 0;
                    MultiplyAdd(inZ.Slice(0, length), z, default);
                    inZ[0] = Fused.Fma(Number(next), weight, inZ[0]);
                }
                MultiplyAdd(inY.Slice(0, j + 1), y, inZ.Slice(0, length));
            }
            MultiplyAdd(inX.Slice(0, i + 1), x, inY.Slice(0, i + 1));
        }
        foreach (ref Lanes coefficient in inX) coefficient *= new Lanes(1, (roundings + 10 * Degree + 8) * Floats.Roundoff, 0, 0);
    }

    /// <summary>Multiplies by a linear polynomial, and adds. The last coefficient is zero before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MultiplyAdd(Span<Lanes> product, in (Lanes Start, Lanes Step) factor, ReadOnlySpan<Lanes> addend)
    {
        for (int k = product.Length - 1; k > 0; k--) product[k] = Fused.Fma(product[k], factor.Start, product[k - 1] * factor.Step);
        product[0] *= factor.Start;
        for (int k = 0; k < addend.Length; k++) product[k] += addend[k];
    }

    private static Lanes WithMagnitude(double value) => new(value, Math.Abs(value), 0, 0);

    private Lanes Number(int index) => new(numbers[2 * index], numbers[2 * index + 1], 0, 0);

    private (Lanes Start, Lanes Step) Axis(int row, Vec3 start, Vec3 step) => (Row(row, start), Row(row, step));

    private Lanes Row(int row, Vec3 offset) =>
        Number(3 * row) * WithMagnitude(offset.X) + Number(3 * row + 1) * WithMagnitude(offset.Y)
            + Number(3 * row + 2) * WithMagnitude(offset.Z);
}
