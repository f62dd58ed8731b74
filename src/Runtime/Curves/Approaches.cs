using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Follows the distance from a point along a curve, through every place where it stops falling or rising.</summary>
internal ref struct Approaches
{
    private const int MaxDepth = 50;

    private readonly Span<double> passes;
    private readonly bool isRational, wantsOnlyNearest;

    /// <summary>The distance beyond which the curve is of no interest, in scaled units.</summary>
    private double reach;
    private double nearestT, nearestDistance;
    private int count;

    private Approaches(Span<double> passes, bool isRational, bool wantsOnlyNearest)
    {
        this.passes = passes;
        this.isRational = isRational;
        this.wantsOnlyNearest = wantsOnlyNearest;
        nearestDistance = double.PositiveInfinity;
    }

    /// <summary>Counts the passes within a distance, and writes the nearest parameter of each that there is room for.</summary>
    public static int Passes(scoped in SpacePolygon curve, Vec3 p, double tolerance, Span<double> ts)
    {
        var walk = new Approaches(ts, !curve.Weights.IsEmpty, wantsOnlyNearest: false);
        walk.Along(curve, p, tolerance);
        walk.EndPass();
        return walk.count;
    }

    /// <summary>The nearest point's parameter and distance; an infinite distance if none is within <paramref name="limit"/>.</summary>
    public static (double T, double Distance) Nearest(scoped in SpacePolygon curve, Vec3 p, double limit = double.PositiveInfinity)
    {
        var walk = new Approaches(default, !curve.Weights.IsEmpty, wantsOnlyNearest: true);
        double scale = walk.Along(curve, p, limit);
        return (walk.nearestT, walk.nearestDistance / scale);
    }

    private double Along(scoped in SpacePolygon curve, Vec3 p, double tolerance)
    {
        Span<Lanes> whole = stackalloc Lanes[Polygon.Capacity].Slice(0, curve.Points.Length);
        double scale = curve.ToHomogeneous(p, whole);
        reach = tolerance * scale;
        Visit(0, Homogeneous.Point(whole[0]));
        if (wantsOnlyNearest) Visit(1, Homogeneous.Point(whole[curve.Degree]));
        Walk(whole, 0, 1, 0);
        return scale;
    }

    /// <summary>Visits the turns of the distance on a piece, then the piece's end. Overwrites the piece.</summary>
    private void Walk(scoped Span<Lanes> piece, double start, double width, int depth)
    {
        Vec3 end = Homogeneous.Point(piece[piece.Length - 1]);
        int turns = CountTurns(piece, out bool fallsFirst);
        if (turns > 1 && depth < MaxDepth)
        {
            Span<Lanes> left = stackalloc Lanes[piece.Length];
            Bernstein.Split(piece, 0.5, left);
            Walk(left, start, width / 2, depth + 1);
            Walk(piece, start + width / 2, width / 2, depth + 1);
            return;
        }
        if (turns > 0 && (fallsFirst || !wantsOnlyNearest))
        {
            var turn = new Bracket(0, 1, rises: fallsFirst);
            while (turn.Advance(Vec3.Dot(Homogeneous.PointAt(piece, turn.T, out Vec3 velocity), velocity))) { }
            Visit(start + width * turn.T, Homogeneous.PointAt(piece, turn.T, out _));
        }
        Visit(start + width, end);
    }

    /// <summary>Bounds the number of turns by Descartes' rule on position . velocity; zero for a piece out of reach.</summary>
    private readonly int CountTurns(scoped ReadOnlySpan<Lanes> piece, out bool fallsFirst)
    {
        fallsFirst = false;
        int degree = piece.Length - 1;
        Span<Vec3> points = stackalloc Vec3[Polygon.Capacity].Slice(0, piece.Length);
        for (int i = 0; i < points.Length; i++) points[i] = Homogeneous.Point(piece[i]);
        double noise = 4 * (degree + 1) * Floats.Roundoff;
        if (Box3.Around(points).DistanceTo(default) > reach + noise) return 0;

        // Both factors have their binomials multiplied in, which makes their product a convolution.
        Span<double> factors = stackalloc double[Polygon.Capacity].Slice(0, piece.Length);
        double[] binomials = Bernstein.Binomials(degree);
        double greatestWeight = 0;
        foreach (Lanes point in piece) greatestWeight = Floats.Max(greatestWeight, point[3]);
        for (int i = 0; i < factors.Length; i++) factors[i] = binomials[i] * (piece[i][3] / greatestWeight);
        Span<Lanes> velocities = stackalloc Lanes[2 * Polygon.Capacity].Slice(0, isRational ? 2 * degree - 1 : degree);
        Velocities(points, factors, velocities);

        int turns = 0, lastSign = 0;
        for (int k = 0; k < degree + velocities.Length; k++)
        {
            double sum = 0, sensitivity = 0;
            for (int i = Math.Max(0, k + 1 - velocities.Length); i <= Math.Min(k, degree); i++)
            {
                Lanes v = velocities[k - i];
                var velocity = new Vec3(v[0], v[1], v[2]);
                sum += factors[i] * Vec3.Dot(points[i], velocity);
                sensitivity += factors[i] * (velocity.MaxNorm + v[3] * points[i].MaxNorm);
            }

            // What the noise in the points could cause changes the distance by no more than that noise.
            if (Math.Abs(sum) <= 0.25 * noise * sensitivity) continue;
            int sign = sum < 0 ? -1 : 1;
            if (lastSign == 0) fallsFirst = sign < 0;
            else if (sign != lastSign) turns++;
            lastSign = sign;
        }
        return turns;
    }

    /// <summary>A positive multiple of the derivative, with each coefficient's total factor in the last lane.</summary>
    private readonly void Velocities(scoped ReadOnlySpan<Vec3> points, scoped ReadOnlySpan<double> factors, scoped Span<Lanes> velocities)
    {
        velocities.Clear();
        for (int i = 0; i + 1 < points.Length; i++)
        {
            if (!isRational) velocities[i] = Leg(points[i + 1] - points[i]) * Bernstein.Binomials(points.Length - 2)[i];
            for (int j = i + 1; isRational && j < points.Length; j++)
                velocities[i + j - 1] += Leg(points[j] - points[i]) * ((j - i) * factors[i] * factors[j]);
        }

        static Lanes Leg(Vec3 leg) => new(leg.X, leg.Y, leg.Z, 1);
    }

    private void Visit(double t, Vec3 offset)
    {
        double distance = offset.Length;
        if (distance > reach)
        {
            if (!wantsOnlyNearest) EndPass();
        }
        else if (distance < nearestDistance)
        {
            (nearestT, nearestDistance) = (t, distance);
            if (wantsOnlyNearest) reach = distance;
        }
    }

    private void EndPass()
    {
        if (double.IsPositiveInfinity(nearestDistance)) return;
        if (count < passes.Length) passes[count] = nearestT;
        count++;
        nearestDistance = double.PositiveInfinity;
    }
}
