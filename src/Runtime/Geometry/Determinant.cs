using System.Runtime.CompilerServices;
using static Implicit.DoubleDouble;

namespace Implicit;

/// <summary>The cross product of two differences of points, right however much cancels, without allocation.</summary>
/// <remarks>
/// The expansions are those of Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric predicates".
/// </remarks>
internal static class Determinant
{
    /// <summary>The relative error of <see cref="Of"/>.</summary>
    public const double RelativeError = 4 * Floats.Roundoff / MostCancellation;

    private const double MostCancellation = 1.0 / 1024;

    /// <summary>(a1 - a0) x (b1 - b0), zero exactly when the true value is; NaN where doubles would overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(Vec2 a0, Vec2 a1, Vec2 b0, Vec2 b1)
    {
        double left = (a1.X - a0.X) * (b1.Y - b0.Y), right = (a1.Y - a0.Y) * (b1.X - b0.X);
        double value = left - right;
        return Math.Abs(value) > MostCancellation * (Math.Abs(left) + Math.Abs(right)) + 1e-280 ? value : Accurately(a0, a1, b0, b1);
    }

    /// <summary>The same to a few units in the last place.</summary>
    public static double Accurately(Vec2 a0, Vec2 a1, Vec2 b0, Vec2 b1)
    {
        var sum = new Expansion(stackalloc double[16]);
        sum.AddProduct(TwoSum(a1.X, -a0.X), TwoSum(b1.Y, -b0.Y));
        sum.AddProduct(TwoSum(a0.Y, -a1.Y), TwoSum(b1.X, -b0.X));
        return sum.Value;
    }

    /// <summary>An exact sum, held as doubles of ascending size whose bits do not overlap.</summary>
    private ref struct Expansion(Span<double> parts)
    {
        private readonly Span<double> parts = parts;
        private int count;
        private bool isOutOfRange;

        public readonly double Value
        {
            get
            {
                // From the top, so that leading parts which nearly cancel do so exactly.
                double sum = 0;
                for (int i = count - 1; i >= 0; i--) sum += parts[i];
                return isOutOfRange ? double.NaN : sum;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProduct((double High, double Low) a, (double High, double Low) b)
        {
            AddProduct(a.High, b.High);
            if (a.Low == 0 && b.Low == 0) return;
            AddProduct(a.High, b.Low);
            AddProduct(a.Low, b.High);
            AddProduct(a.Low, b.Low);
        }

        private void AddProduct(double a, double b)
        {
            if (a == 0 || b == 0) return;
            double product = a * b;
            isOutOfRange |= !(Math.Abs(product) is > 1e-270 and < 1e290 && Math.Abs(a) + Math.Abs(b) < 1e290);
            Add(product);
            Add(ProductError(a, b, product));
        }

        private void Add(double term)
        {
            if (term == 0) return;
            int kept = 0;
            for (int i = 0; i < count; i++)
            {
                (term, double low) = TwoSum(term, parts[i]);
                if (low != 0) parts[kept++] = low;
            }
            parts[kept] = term;
            count = kept + 1;
        }
    }
}
