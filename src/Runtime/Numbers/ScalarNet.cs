namespace Implicit;

/// <summary>The Bernstein coefficients of one polynomial in (u, v), in rows of constant u. Axis 0 is u.</summary>
internal static class ScalarNet
{
    /// <summary>Cuts along an axis: the first part goes to <paramref name="before"/>, the second stays in place.</summary>
    public static void Split(Span<double> net, int rows, int columns, int axis, double t, Span<double> before)
    {
        (int stride, int next, int degree, int lines) = axis == 0 ? (columns, 1, rows - 1, columns) : (1, columns, columns - 1, rows);
        for (int line = 0, start = 0; line < lines; line++, start += next)
        {
            for (int end = start + degree * stride, done = start; end >= start; end -= stride, done += stride)
            {
                double left = before[done] = net[start];
                for (int k = start; k < end; k += stride)
                {
                    double right = net[k + stride];
                    (net[k], left) = (left + t * (right - left), right);
                }
            }
        }
    }

    /// <summary>Copies the coefficients on the side where an axis starts or ends, to a buffer that may be the net itself.</summary>
    public static Span<double> Side(scoped ReadOnlySpan<double> net, int rows, int columns, int axis, bool atEnd, Span<double> buffer)
    {
        (int start, int stride, int count) = axis == 0 ? (net.Length - columns, 1, columns) : (columns - 1, columns, rows);
        for (int k = 0; k < count; k++) buffer[k] = net[(atEnd ? start : 0) + k * stride];
        return buffer.Slice(0, count);
    }

    public static Trend TrendAlong(ReadOnlySpan<double> net, int rows, int columns, int axis)
    {
        (int stride, int next, int degree, int lines) = axis == 0 ? (columns, 1, rows - 1, columns) : (1, columns, columns - 1, rows);
        double leastSlope = double.MaxValue, greatestSlope = double.MinValue, leastBend = double.MaxValue, bendSize = 0;
        for (int line = 0, start = 0; line < lines; line++, start += next)
        {
            double previous = 0;
            for (int i = 0, k = start; i < degree; i++, k += stride)
            {
                double slope = net[k + stride] - net[k];
                (leastSlope, greatestSlope) = (Floats.Min(leastSlope, slope), Floats.Max(greatestSlope, slope));
                if (i > 0)
                    (leastBend, bendSize) = (Floats.Min(leastBend, slope - previous), Floats.Max(bendSize, Math.Abs(slope - previous)));
                previous = slope;
            }
        }
        return new(leastSlope, greatestSlope, leastBend, bendSize);
    }

    /// <summary>Bounds on the first and second differences of the coefficients along one axis.</summary>
    public readonly record struct Trend(double LeastSlope, double GreatestSlope, double LeastBend, double GreatestBendSize);
}
