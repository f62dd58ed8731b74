using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>A formula's map over one subrange of each parameter, seen from a point: polynomials in the two positions.</summary>
internal readonly ref struct LocalMap
{
    /// <summary>At a cusp or a tangent each step gains only a constant factor.</summary>
    private const int MostSteps = 80, MostHalvings = 8;

    private readonly Span<Lanes> powers;
    private readonly int rows, columns;
    private readonly double noise;

    /// <summary>Takes the map's coefficients into a buffer of their length.</summary>
    public LocalMap(scoped in Formula shape, Subrange u, Subrange v, Vec3 viewpoint, Span<Lanes> buffer)
    {
        (U, V, rows, columns) = (u, v, shape.U.Degree + 1, shape.V.Degree + 1);
        noise = 2 * Floats.Roundoff * (shape.Size + viewpoint.MaxNorm);
        powers = buffer;
        var shift = new Lanes(viewpoint.X, viewpoint.Y, viewpoint.Z, 0);
        for (int i = 0; i < rows; i++)
        {
            Span<Lanes> row = buffer.Slice((u.IsReciprocal ? rows - 1 - i : i) * columns, columns);
            for (int j = 0; j < columns; j++)
            {
                Lanes coefficient = shape.Map[i * columns + j];
                coefficient = Fused.Fnma(shift, coefficient[3], coefficient);
                bool isNegated = (u.IsNegative && i % 2 == 1) ^ (v.IsNegative && j % 2 == 1);
                row[v.IsReciprocal ? columns - 1 - j : j] = isNegated ? -coefficient : coefficient;
            }
        }
    }

    public Subrange U { get; }

    public Subrange V { get; }

    /// <summary>The point, measured from the viewpoint, and its derivatives by the two positions.</summary>
    public Vec3 PointAt(double s, double t, out Vec3 byS, out Vec3 byT)
    {
        Lanes value = 0, slopeS = 0, slopeT = 0, wideS = s, wideT = t;
        for (int i = rows - 1; i >= 0; i--)
        {
            Lanes row = 0, rowSlope = 0;
            for (int k = (i + 1) * columns - 1; k >= i * columns; k--)
            {
                rowSlope = Fused.Fma(rowSlope, wideT, row);
                row = Fused.Fma(row, wideT, powers[k]);
            }
            slopeS = Fused.Fma(slopeS, wideS, value);
            slopeT = Fused.Fma(slopeT, wideS, rowSlope);
            value = Fused.Fma(value, wideS, row);
        }
        Lanes scale = 1 / value[3], point = value * scale;
        byS = Homogeneous.Xyz(Fused.Fnma(point, slopeS[3], slopeS) * scale);
        byT = Homogeneous.Xyz(Fused.Fnma(point, slopeT[3], slopeT) * scale);
        return Homogeneous.Xyz(point);
    }

    /// <summary>How far the point moves when the positions are rounded: much more than usual, far out on a steep surface.</summary>
    public double RoundingError(double s, double t)
    {
        PointAt(s, t, out Vec3 byS, out Vec3 byT);
        return 8 * Floats.Roundoff * (s * byS.MaxNorm + t * byT.MaxNorm);
    }

    /// <summary>
    /// Whether the denominator stands clear of its rounding error. Next to a place where the map is 0/0, points are noise.
    /// </summary>
    public bool IsDefined(double s, double t)
    {
        double weight = 0, magnitude = 0;
        for (int i = rows - 1; i >= 0; i--)
        {
            double row = 0, rowMagnitude = 0;
            for (int k = (i + 1) * columns - 1; k >= i * columns; k--)
                (row, rowMagnitude) = (row * t + powers[k][3], rowMagnitude * t + Math.Abs(powers[k][3]));
            (weight, magnitude) = (weight * s + row, magnitude * s + rowMagnitude);
        }
        return Math.Abs(weight) > 1e-11 * magnitude;
    }

    /// <summary>Moves, by Gauss-Newton steps within the subranges, as near as it can to the viewpoint or to a line through it.</summary>
    /// <param name="s">The first position.</param>
    /// <param name="t">The second position.</param>
    /// <param name="line">The line's unit direction; zero for the viewpoint alone.</param>
    /// <returns>The point reached, measured from the viewpoint.</returns>
    public Vec3 Approach(ref double s, ref double t, Vec3 line)
    {
        Vec3 point = PointAt(s, t, out Vec3 byS, out Vec3 byT), gap = Across(point, line);
        double squared = Vec3.Dot(gap, gap);
        for (int step = 0; step < MostSteps && squared > noise * noise; step++)
        {
            (double ds, double dt) = Step(s, t, gap, Across(byS, line), Across(byT, line));
            Vec3 move = Across(ds * byS + dt * byT, line);
            if (!(Vec3.Dot(move, move) > noise * noise + 1e-15 * squared)) break;

            for (int halving = 0; ; halving++, ds /= 2, dt /= 2)
            {
                if (halving == MostHalvings) return point;
                double nextS = U.Clamp(s + ds), nextT = V.Clamp(t + dt);
                Vec3 next = PointAt(nextS, nextT, out byS, out byT);
                gap = Across(next, line);
                if (!(Vec3.Dot(gap, gap) < squared)) continue;
                (s, t, point, squared) = (nextS, nextT, next, Vec3.Dot(gap, gap));
                break;
            }
        }
        return point;
    }

    /// <summary>Writes the Bernstein coefficients over the two subranges.</summary>
    public void ToBernstein(Span<Lanes> net)
    {
        powers.CopyTo(net);
        for (int i = 0; i < rows; i++)
        {
            Narrow(net.Slice(i * columns), columns - 1, 1, V);
            ToBernstein(net.Slice(i * columns), columns - 1, 1);
        }
        for (int j = 0; j < columns; j++)
        {
            Narrow(net.Slice(j), rows - 1, columns, U);
            ToBernstein(net.Slice(j), rows - 1, columns);
        }
    }

    /// <summary>
    /// Writes a curve's Bernstein coefficients, and returns them. Beyond the solvers' degree, it drops what is below rounding.
    /// </summary>
    public Span<Lanes> ToCurve(Span<Lanes> buffer)
    {
        powers.CopyTo(buffer);
        Narrow(buffer, rows - 1, 1, U);
        int degree = rows - 1;
        Lanes negligible = Lanes.Abs(buffer[0]) + Lanes.Abs(buffer[1]);
        negligible = new Lanes(1, 1, 0, 0) * (negligible[0] + negligible[1]) + new Lanes(0, 0, 0, negligible[3]);
        while (degree > Bernstein.MaxCurveDegree && (Lanes.Abs(buffer[degree]) > negligible * Floats.Roundoff) == 0) degree--;
        ToBernstein(buffer, degree, 1);
        return buffer.Slice(0, degree + 1);
    }

    /// <summary>The surface that the doubles define, over the unit square. Its weight may vanish there.</summary>
    public ExactPatch ToExact()
    {
        Lanes[] coefficients = powers.ToArray();
        (int rowCount, int columnCount, Subrange u, Subrange v) = (rows, columns, U, V);
        (BivariatePolynomial weight, int weightExponent) = Coordinate(3);
        return new(
            [.. Enumerable.Range(0, 3).Select(Coordinate).Select(c => (c.Numerator, c.Exponent - weightExponent))], weight, WeightBits: 64);

        (BivariatePolynomial Numerator, int Exponent) Coordinate(int axis)
        {
            var exact = Dyadics.Of(Array.ConvertAll(coefficients, c => c[axis]));
            IntegerPolynomial[] inV =
                [.. Enumerable.Range(0, rowCount).Select(i => Narrow(j => exact.Integers[i * columnCount + j], columnCount - 1, v))];
            return (BivariatePolynomial.FromRows(columnCount - 1, j => Narrow(i => inV[i][j], rowCount - 1, u)).Transposed(),
                exact.Exponent);
        }
    }

    /// <summary>The part of a vector that is perpendicular to a unit vector.</summary>
    public static Vec3 Across(Vec3 vector, Vec3 line) => vector - Vec3.Dot(vector, line) * line;

    /// <summary>Puts Low + t (High - Low) in for the position.</summary>
    private static void Narrow(Span<Lanes> c, int degree, int stride, Subrange over)
    {
        int last = degree * stride;
        for (int first = 0; over.Low != 0 && first < last; first += stride)
        {
            for (int k = last - stride; k >= first; k -= stride) c[k] = Fused.Fma(c[k + stride], over.Low, c[k]);
        }
        double width = over.High - over.Low, power = width;
        for (int k = 1; k <= degree; k++, power *= width) c[k * stride] *= power;
    }

    /// <summary>The same in integers, times a factor that depends only on the degree and the subrange.</summary>
    private static IntegerPolynomial Narrow(Func<int, BigInteger> coefficient, int degree, Subrange over)
    {
        BigInteger[] ends = Dyadics.Of([over.Low, over.High, 1]).Integers;
        IntegerPolynomial position = new(ends[0], ends[1] - ends[0]), sum = IntegerPolynomial.Zero;
        for (int k = degree; k >= 0; k--)
            sum = sum * position + new IntegerPolynomial(coefficient(k) * BigInteger.Pow(ends[2], degree - k));
        return sum;
    }

    private static void ToBernstein(Span<Lanes> c, int degree, int stride)
    {
        double[] binomials = Bernstein.Binomials(degree);
        for (int k = 1; k < degree; k++) c[k * stride] /= binomials[k];
        for (int first = stride; first <= degree * stride; first += stride)
        {
            for (int k = degree * stride; k >= first; k -= stride) c[k] += c[k - stride];
        }
    }

    private (double S, double T) Step(double s, double t, Vec3 gap, Vec3 byS, Vec3 byT)
    {
        // Orthogonalizing, unlike the normal equations, keeps its accuracy where the derivatives are nearly parallel.
        double shear = Share(byT, byS);
        Vec3 rest = byT - shear * byS;
        double dt = Vec3.Dot(rest, rest) > 1e-26 * Vec3.Dot(byT, byT) ? -Share(gap, rest) : 0, ds = -Share(gap, byS) - shear * dt;
        double keptS = U.Clamp(s + ds), keptT = V.Clamp(t + dt);
        if (keptS == s + ds && keptT == t + dt) return (ds, dt);

        // The step leaves the subranges. Stop one position at its border, and let the other make up what it can.
        (double S, double T) first = (keptS - s, V.Clamp(t - Share(gap + (keptS - s) * byS, byT)) - t);
        (double S, double T) second = (U.Clamp(s - Share(gap + (keptT - t) * byT, byS)) - s, keptT - t);
        Vec3 afterFirst = gap + first.S * byS + first.T * byT, afterSecond = gap + second.S * byS + second.T * byT;
        return Vec3.Dot(afterFirst, afterFirst) < Vec3.Dot(afterSecond, afterSecond) ? first : second;
    }

    private static double Share(Vec3 vector, Vec3 along) =>
        Vec3.Dot(along, along) is > 0 and var squared ? Vec3.Dot(vector, along) / squared : 0;
}
