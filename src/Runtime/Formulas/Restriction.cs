using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>A formula's equation along a path: a polynomial in one variable, with a bound on each coefficient's rounding error.</summary>
internal readonly ref struct Restriction(Span<double> values, Span<double> errors)
{
    /// <summary>The coefficients, ascending.</summary>
    public Span<double> Values { get; } = values;

    public Span<double> Errors { get; } = errors;

    /// <summary>The length of the buffer that a path with so many coefficients needs.</summary>
    public static int BufferLength(scoped in Formula shape, int pathLength) => 2 * (shape.Degree * (pathLength - 1) + 1);

    /// <summary>Substitutes homogeneous coordinates that are polynomials, by Horner's rule in each of x, y and z.</summary>
    public static Restriction Of(scoped in Formula shape, scoped ReadOnlySpan<Lanes> path, Span<double> buffer)
    {
        int degree = shape.Degree, step = path.Length - 1, length = degree * step + 1, next = 0;
        bool isPlanar = shape.V.Degree == 0;

        // The first lane holds a value, and the second the sum of its terms' magnitudes.
        using var scratch = new Scratch<Lanes>(4 * path.Length + (degree + 4) * length, stackalloc Lanes[128]);
        Span<Lanes> factors = scratch.Span.Slice(0, 4 * path.Length), sums = scratch.Span.Slice(factors.Length);
        for (int axis = 0; axis < 4; axis++)
        {
            for (int k = 0; k <= step; k++) factors[axis * path.Length + k] = Pair(path[k][axis]);
        }
        Span<Lanes> inX = sums.Slice(0, length), inY = sums.Slice(length, length),
            inZ = sums.Slice(2 * length, length), weights = sums.Slice(3 * length);
        weights[0] = 1;
        for (int power = 1; power <= degree; power++)
        {
            Span<Lanes> row = weights.Slice(power * length, power * step + 1);
            weights.Slice((power - 1) * length, row.Length - step).CopyTo(row);
            Multiply(row, factors.Slice(3 * path.Length));
        }

        inX[0] = 0;
        for (int i = 0; i <= degree; i++)
        {
            inY[0] = 0;
            for (int j = 0; j <= i; j++)
            {
                if (j > 0) Multiply(inY.Slice(0, j * step + 1), factors.Slice(path.Length, path.Length));
                Span<Lanes> inner = isPlanar ? inY : inZ;
                bool isZero = !isPlanar;
                for (int k = isPlanar ? j : 0; k <= j; k++)
                {
                    Span<Lanes> sum = inner.Slice(0, k * step + 1);
                    if (!isPlanar && !isZero) Multiply(sum, factors.Slice(2 * path.Length, path.Length));
                    if (shape.Equation[next++] is not (not 0 and var coefficient)) continue;
                    if (isZero) sum.Clear();
                    Add(sum, weights.Slice(k * length), Pair(coefficient));
                    isZero = false;
                }
                if (!isPlanar && !isZero) Add(inY.Slice(0, j * step + 1), inZ, 1);
            }
            if (i > 0) Multiply(inX.Slice(0, i * step + 1), factors.Slice(0, path.Length));
            Add(inX.Slice(0, i * step + 1), inY, 1);
        }

        double roundings = (degree * (step + 2) + 8) * Floats.Roundoff;
        for (int k = 0; k < length; k++) (buffer[k], buffer[length + k]) = (inX[k][0], roundings * inX[k][1]);
        return new(buffer.Slice(0, length), buffer.Slice(length, length));
    }

    /// <summary>Whether every coefficient is within so many error bounds of zero.</summary>
    public bool Vanishes(double slack)
    {
        for (int k = 0; k < Values.Length; k++)
            if (Math.Abs(Values[k]) > slack * Errors[k]) return false;
        return true;
    }

    /// <summary>Drops the leading coefficients that are noise, as they are along an asymptote.</summary>
    public Restriction Trimmed()
    {
        int length = Values.Length;
        while (length > 0 && Math.Abs(Values[length - 1]) <= Errors[length - 1]) length--;
        return new(Values.Slice(0, length), Errors.Slice(0, length));
    }

    /// <summary>Replaces the variable by its reciprocal.</summary>
    public void Reverse()
    {
        Values.Reverse();
        Errors.Reverse();
    }

    /// <summary>The bound on the error of the value.</summary>
    public double ErrorAt(double x) => PowerRoots.ValueAt(Errors, Math.Abs(x));

    /// <summary>How far the true root may be from a computed one, and whether there may be several that near.</summary>
    /// <remarks>
    /// That is where a term of Taylor's series first outgrows the error, and whether a term but the linear one comes close.
    /// </remarks>
    public (double Doubt, bool IsCluster) Uncertainty(double root)
    {
        using var scratch = new Scratch<double>(Values.Length, stackalloc double[64]);
        Span<double> taylor = scratch.Span;
        Values.CopyTo(taylor);
        double error = 4 * ErrorAt(root) + double.Epsilon, linear = 1 + Math.Abs(root), higher = linear;
        for (int order = 0; order < taylor.Length; order++)
        {
            for (int k = taylor.Length - 2; k >= order; k--) taylor[k] += root * taylor[k + 1];
            double ratio = error / Math.Abs(taylor[order]);
            if (order == 1 && (linear = ratio) < 1e-11) return (linear, false);
            if (order > 1) higher = Math.Min(higher, Math.Pow(ratio, 1.0 / order));
        }
        return (Math.Min(linear, higher), 8 * linear > higher);
    }

    private static Lanes Pair(double value) => new(value, Math.Abs(value), 0, 0);

    /// <summary>Multiplies in place. The span has the product's length.</summary>
    private static void Multiply(Span<Lanes> product, ReadOnlySpan<Lanes> factor)
    {
        int last = product.Length - factor.Length;
        for (int k = product.Length - 1; k >= 0; k--)
        {
            Lanes sum = 0;
            for (int i = Math.Max(0, k - last); i < factor.Length && i <= k; i++) sum = Fused.Fma(factor[i], product[k - i], sum);
            product[k] = sum;
        }
    }

    private static void Add(Span<Lanes> sum, ReadOnlySpan<Lanes> addend, Lanes times)
    {
        for (int k = 0; k < sum.Length; k++) sum[k] = Fused.Fma(times, addend[k], sum[k]);
    }
}
