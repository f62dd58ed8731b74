using Implicit.Algebra;

namespace Implicit.Runtime.Tests;

/// <summary>Textbook formulas in fractions, which share no code with the curves.</summary>
internal static class Exactly
{
    /// <summary>The value of a rational Bezier function, by de Casteljau's algorithm.</summary>
    public static Rational Value(IEnumerable<double> coordinates, double[]? weights, Rational t)
    {
        Rational[] c = [.. coordinates.Select(Rational.FromDouble)], w = Weights(weights, c.Length);
        return Casteljau([.. c.Zip(w, (a, b) => a * b)]) / Casteljau(w);

        Rational Casteljau(Rational[] row) => row.Length == 1 ? row[0] : Casteljau([.. row.Zip(row.Skip(1), (a, b) => a + t * (b - a))]);
    }

    public static Vec2 PointAt(Plane curve, double t) => new(
        Value(curve.Points.Select(p => p.X), curve.Weights, Rational.FromDouble(t)).ToDouble(),
        Value(curve.Points.Select(p => p.Y), curve.Weights, Rational.FromDouble(t)).ToDouble());

    public static Vec3 PointAt(Space curve, double t)
    {
        return new(Coordinate(0), Coordinate(1), Coordinate(2));

        double Coordinate(int axis) => Value(curve.Points.Select(p => p[axis]), curve.Weights, Rational.FromDouble(t)).ToDouble();
    }

    /// <summary>The Sylvester matrix of x(t) - X w(t) and y(t) - Y w(t).</summary>
    public static Rational[][] Sylvester(Plane curve, Vec2 p)
    {
        int n = curve.Degree;
        Rational[] w = Weights(curve.Weights, n + 1);
        return [.. Rows(point => point.X), .. Rows(point => point.Y)];

        IEnumerable<Rational[]> Rows(Func<Vec2, double> axis)
        {
            Rational[] row =
                [.. curve.Points.Select((point, i) => (Rational.FromDouble(axis(point)) - Rational.FromDouble(axis(p))) * w[i])];
            var descending = new Rational[n + 1];
            Rational binomial = 1;
            for (int k = 0; k <= n; binomial = binomial * (n - k) / (k + 1), k++)
            {
                descending[n - k] = binomial * row[0];
                row = [.. row.Zip(row.Skip(1), (a, b) => b - a)];
            }
            return Enumerable.Range(0, n)
                .Select(shift => (Rational[])[.. new Rational[shift], .. descending, .. new Rational[n - 1 - shift]]);
        }
    }

    public static Rational Determinant(Rational[][] rows)
    {
        int pivot = Array.FindIndex(rows, row => !row[0].IsZero);
        if (pivot < 0) return rows.Length == 0 ? 1 : 0;
        Rational[] top = rows[pivot];
        Rational[][] rest = [.. rows.Where((_, i) => i != pivot).Select(row => Eliminated(row, row[0] / top[0]))];
        return (pivot % 2 == 0 ? top[0] : -top[0]) * Determinant(rest);

        Rational[] Eliminated(Rational[] row, Rational factor) => [.. row.Zip(top, (a, b) => a - factor * b).Skip(1)];
    }

    private static Rational[] Weights(double[]? weights, int count) =>
        [.. (weights ?? Enumerable.Repeat(1.0, count)).Select(Rational.FromDouble)];
}
