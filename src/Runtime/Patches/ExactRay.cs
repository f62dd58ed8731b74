using System.Numerics;
using Implicit.Algebra;

namespace Implicit;

/// <summary>Reads the exact solutions of patch(u, v) = origin + T direction as hits.</summary>
internal sealed class ExactRay
{
    private static readonly BivariatePolynomial U = BivariatePolynomial.U, V = BivariatePolynomial.V, One = BivariatePolynomial.One;
    private static readonly BivariatePolynomial[] Border = [U, V, One - U, One - V];

    private readonly Ray3 ray;
    private readonly BivariatePolynomial f, g, depth, weight;

    /// <summary>T is this times depth / weight.</summary>
    private readonly Rational unit;

    /// <summary>One polynomial for each finite end of the ray's range, which is negative beyond it.</summary>
    private readonly List<BivariatePolynomial> limits = [];
    private readonly int bits;

    private ExactRay(ExactPatch patch, in Ray3 ray)
    {
        (BivariatePolynomial[] offsets, int exponent) = patch.RelativeTo(ray.Origin);
        var direction = Dyadics.Of([ray.Direction.X, ray.Direction.Y, ray.Direction.Z]);
        BigInteger[] d = direction.Integers;
        int axis = Enumerable.Range(0, 3).OrderByDescending(k => BigInteger.Abs(d[k])).First(), a = (axis + 1) % 3, b = (axis + 2) % 3;
        f = (d[axis] * offsets[a] - d[a] * offsets[axis]).WithoutContent();
        g = (d[axis] * offsets[b] - d[b] * offsets[axis]).WithoutContent();
        (this.ray, depth, weight, bits) = (ray, offsets[axis], patch.Weight, RealRoot<BigInteger>.UsualBits + patch.WeightBits);
        unit = Dyadics.PowerOfTwo(exponent - direction.Exponent) / d[axis];
        if (Floats.IsFinite(ray.MinT)) limits.Add(Beyond(ray.MinT));
        if (Floats.IsFinite(ray.MaxT)) limits.Add(BigInteger.MinusOne * Beyond(ray.MaxT));
    }

    /// <summary>The hits by ascending T, with their places on the unit square.</summary>
    public static List<(double T, Root Place)> Hits(ExactPatch patch, in Ray3 ray) => new ExactRay(patch, ray).Solve();

    /// <summary>The places at which a line passes through a surface whose weight may vanish. A stretch in the surface has none.</summary>
    public static List<Root> Piercings(ExactPatch surface, Vec3 origin, Vec3 direction)
    {
        var line = new ExactRay(surface, new Ray3(origin, direction, double.NegativeInfinity));
        var solutions = SquareSystem.Solve(line.f, line.g);
        IEnumerable<AlgebraicPoint> points = solutions.Points;
        if (solutions.Curve is { IsZero: false } common && line.Collapsed(common.SquareFree()) is { } pole)
            points = points.Concat(OnBorder(pole)).Concat(Isolated(pole, pole.ByV()));
        return [.. from point in points where point.SignOf(line.weight) != 0 select new Root(point.U, point.V)];
    }

    /// <summary>The solutions that do not lie on a common factor.</summary>
    private static List<AlgebraicPoint> Isolated(BivariatePolynomial p, BivariatePolynomial q) => SquareSystem.Solve(p, q).Points;

    private static IEnumerable<AlgebraicPoint> OnBorder(BivariatePolynomial curve) =>
        Border.SelectMany(edge => Isolated(curve, edge)).Concat(
            from u in new[] { U, One - U }
            from v in new[] { V, One - V }
            from corner in Isolated(u, v)
            where corner.SignOf(curve) == 0
            select corner);

    /// <summary>The part of a curve of solutions on which T is constant, if there is one.</summary>
    private BivariatePolynomial? Collapsed(BivariatePolynomial curve) =>
        SquareSystem.Solve(
            curve, weight * BivariatePolynomial.Jacobian(depth, curve) - depth * BivariatePolynomial.Jacobian(weight, curve)).Curve;

    /// <summary>A positive multiple of T less a number.</summary>
    private BivariatePolynomial Beyond(double t)
    {
        Rational level = Rational.FromDouble(t) / unit;
        return unit.Sign * (level.Denominator * depth - level.Numerator * weight);
    }

    private List<(double T, Root Place)> Solve()
    {
        var solutions = SquareSystem.Solve(f, g);
        List<(Rational T, Root Place)> hits = InRange(solutions.Points);
        if (solutions.Curve is { } curve)
        {
            // The landmarks of a collapsed edge all have one T, and are one hit.
            BivariatePolynomial tByU = depth.ByU() * weight - weight.ByU() * depth, tByV = depth.ByV() * weight - weight.ByV() * depth;
            List<(Rational T, Root Place)> marks = InRange(Landmarks(curve, tByU, tByV));
            Rational resolution = Rational.Abs(unit) * new Rational(tByU.OneNorm + tByV.OneNorm, weight.OneNorm * weight.OneNorm << 50);
            hits.AddRange(marks.Where((mark, i) => i == 0 || mark.T - marks[i - 1].T > resolution));
        }
        double least = Math.Max(ray.MinT, double.MinValue), greatest = Math.Min(ray.MaxT, double.MaxValue);
        return [.. hits.OrderBy(hit => hit.T).Select(hit => (Math.Min(Math.Max(hit.T.ToDouble(), least), greatest), hit.Place))];
    }

    private List<(Rational T, Root Place)> InRange(IEnumerable<AlgebraicPoint> points) =>
    [
        .. from point in points
           where limits.TrueForAll(limit => point.SignOf(limit) >= 0)
           let near = point.Approximate(bits)
           let t = unit * depth.Evaluate(near.U, near.V) / weight.Evaluate(near.U, near.V)
           orderby t
           select (t, new Root(point.U, point.V)),
    ];

    /// <summary>Finitely many points of a curve of solutions, among which T has all its extremes on each connected part in range.</summary>
    private IEnumerable<AlgebraicPoint> Landmarks(BivariatePolynomial curve, BivariatePolynomial tByU, BivariatePolynomial tByV)
    {
        // If the whole patch lies on the ray's line, T has its extremes on the border or where it does not change with u.
        if (curve.IsZero) curve = Border.Aggregate(tByU.IsZero ? One : tByU, (product, edge) => product * edge);
        curve = curve.SquareFree();

        var turns = SquareSystem.Solve(curve, tByU * curve.ByV() - tByV * curve.ByU());
        IEnumerable<AlgebraicPoint> marks = OnBorder(curve).Concat(turns.Points).Concat(limits.SelectMany(limit => Isolated(curve, limit)));

        // A part on which T is constant may be a loop or a lone point, away from the border.
        return turns.Curve is { } level ? marks.Concat(Isolated(level, level.ByV())) : marks;
    }
}
