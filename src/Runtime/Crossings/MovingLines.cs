namespace Implicit;

/// <summary>The Bezout matrix of a curve a, taken at the points of a curve b: each entry is a <see cref="BinaryForm"/> in v.</summary>
/// <remarks>As a form in u and s, it is the height of b(v) over the chord from a(u) to a(s), divided by s - u.</remarks>
internal readonly ref struct MovingLines
{
    private readonly Span<DoubleDouble> entries;
    private readonly int size, length;

    /// <param name="a">The curve whose parameter is eliminated.</param>
    /// <param name="b">The other curve.</param>
    /// <param name="entries">Room for the square of a's degree times the number of b's points.</param>
    public MovingLines(scoped in Polygon a, scoped in Polygon b, Span<DoubleDouble> entries)
    {
        this.entries = entries;
        (size, length) = (a.Degree, b.Degree + 1);
        double scale = Floats.Min(a.Frame.Scale, b.Frame.Scale);
        Span<DoubleDouble> weights = stackalloc DoubleDouble[size + 1];
        Span<DoubleDouble> x = stackalloc DoubleDouble[size + 1], y = stackalloc DoubleDouble[size + 1];
        for (int i = 0; i <= size; i++) weights[i] = a.FormWeight(i) * scale;
        for (int k = 0; k < length; k++)
        {
            // Offsets from each of b's own points keep the zeros of a shared end exact.
            for (int i = 0; i <= size; i++)
            {
                x[i] = DoubleDouble.Difference(a.Points[i].X, b.Points[k].X) * weights[i];
                y[i] = DoubleDouble.Difference(a.Points[i].Y, b.Points[k].Y) * weights[i];
            }
            DoubleDouble weight = b.FormWeight(k);
            for (int i = 0; i < size; i++)
            {
                for (int j = i; j < size; j++)
                {
                    DoubleDouble entry = (x[i] * y[j + 1] - x[j + 1] * y[i]) * weight;
                    this[j, i][k] = this[i, j][k] = i > 0 && j + 1 < size ? entry + this[i - 1, j + 1][k] : entry;
                }
            }
        }
    }

    public Span<DoubleDouble> this[int i, int j] => entries.Slice((i * size + j) * length, length);
}
