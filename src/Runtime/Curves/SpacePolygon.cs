using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The control points and weights of a curve of any degree, with what needs no solver.</summary>
internal readonly ref struct SpacePolygon(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
{
    /// <summary>Keeps the largest double from overflowing when it is multiplied by the largest binomial.</summary>
    private const double Shrink = 1.0 / (1L << 40);

    public readonly ReadOnlySpan<Vec3> Points = points;

    /// <summary>The weights as given; empty for a polynomial curve.</summary>
    public readonly ReadOnlySpan<double> Weights = weights;

    private readonly double weightScale = Floats.UnitScale(Floats.MaxAbs(weights));

    public int Degree => Points.Length - 1;

    /// <summary>Copies a curve into two buffers of length <see cref="Polygon.Capacity"/>.</summary>
    public static SpacePolygon Of<T>(scoped in T curve, Span<Vec3> points, Span<double> weights) where T : ISpaceCurve
    {
        CurveFrame frame = InPlace.Call(curve).CopyTo(points, weights);
        if (frame.Degree == 0) throw Require.NotConstructed();
        return new(points.Slice(0, frame.Degree + 1), weights.Slice(0, frame.WeightScale == 0 ? 0 : frame.Degree + 1));
    }

    /// <summary>A weight scaled to at most 1, and kept clear of underflow.</summary>
    public double Weight(int index) => Weights.IsEmpty ? 1 : Floats.Max(Weights[index] * weightScale, 1e-290);

    public Vec3 PointAt(double t)
    {
        Require.Finite(t, nameof(t));

        // Offsets from the nearer end keep that end exact, and so any coordinate that is constant.
        Vec3 origin = Points[t <= 0.5 ? 0 : Degree];
        Vec3 point = origin + Offset(origin, t, 1, out _);
        if (!point.IsFinite) point = Offset(default, t, Shrink, out _) / Shrink;
        return point.IsFinite ? point : throw BeyondDoubles(t);
    }

    public Vec3 TangentAt(double t)
    {
        Require.Finite(t, nameof(t));
        Vec3 origin = Points[t <= 0.5 ? 0 : Degree];
        Offset(origin, t, 1, out Vec3 tangent);
        if (tangent.IsFinite) return tangent;

        Offset(origin, t, Shrink, out tangent);
        return tangent.IsFinite ? tangent / Shrink : throw BeyondDoubles(t);
    }

    public bool TryInvert(Vec3 p, double tolerance, out double t)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        t = 0;
        if (Box3.Around(Points).DistanceTo(p) > tolerance) return false;
        (t, double distance) = Approaches.Nearest(this, p, tolerance + Rounding(p));
        if (Floats.IsFinite(distance) && IsPass(t, distance, p, tolerance)) return true;
        t = 0;
        return false;
    }

    public int Invert(Vec3 p, double tolerance, Span<double> ts)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        int count = Approaches.Passes(this, p, tolerance, ts);
        if (count == 0 && TryInvert(p, tolerance, out double t) && ++count <= ts.Length) ts[0] = t;
        Require.Room(ts.Length, count, Degree + 1, nameof(ts));
        return count;
    }

    /// <summary>Writes (x w, y w, z w, w) for each control point's offset from an origin, with coordinates of at most 1.</summary>
    /// <returns>The power of two by which the offsets were scaled.</returns>
    public double ToHomogeneous(Vec3 origin, Span<Lanes> homogeneous)
    {
        double reach = 0;
        foreach (Vec3 point in Points) reach = Floats.Max(reach, (point - origin).MaxNorm);
        double scale = Floats.UnitScale(reach);
        for (int i = 0; i < Points.Length; i++)
        {
            Vec3 offset = Floats.IsFinite(reach) ? (Points[i] - origin) * scale : Points[i] * scale - origin * scale;
            homogeneous[i] = new Lanes(offset.X, offset.Y, offset.Z, 1) * Weight(i);
        }
        return scale;
    }

    /// <summary>Writes the control points and weights of the part before <paramref name="t"/>, then those of the part after it.</summary>
    public void Split(double t, Span<Vec3> points, Span<double> weights)
    {
        Require.InUnitInterval(t, nameof(t));
        int count = Points.Length;
        Span<Vec3> right = points.Slice(count, count);
        Span<double> rightWeights = weights.Slice(count, count);
        Points.CopyTo(right);
        for (int i = 0; i < count; i++) rightWeights[i] = Weights.IsEmpty ? 1 : Weights[i];
        for (int last = Degree, i = 0; last >= 0; last--, i++)
        {
            (points[i], weights[i]) = (right[0], rightWeights[0]);
            for (int k = 0; k < last; k++)
            {
                double weight = Floats.Max(Mix(rightWeights[k], rightWeights[k + 1], t), double.Epsilon);
                double share = Floats.ClampToUnit(rightWeights[k + 1] * t / weight);
                right[k] = new(
                    Mix(right[k].X, right[k + 1].X, share), Mix(right[k].Y, right[k + 1].Y, share), Mix(right[k].Z, right[k + 1].Z, share));
                rightWeights[k] = weight;
            }
        }

        static double Mix(double a, double b, double share) => a == b ? a : (1 - share) * a + share * b;
    }

    /// <summary>How far from the true curve rounding can put the result of <see cref="PointAt"/>.</summary>
    private static double Rounding(Vec3 p) => 4 * Floats.Roundoff * p.MaxNorm;

    /// <summary>Far from the origin the doubles are coarse, and a point that <see cref="PointAt"/> gave should still invert.</summary>
    private bool IsPass(double t, double distance, Vec3 p, double tolerance) =>
        distance <= tolerance || Parameters.IsWithin(PointAt(t) - p, tolerance);

    private static ArgumentOutOfRangeException BeyondDoubles(double t) =>
        new(nameof(t), t, "The result at this parameter is too large for a double. Pass a parameter nearer to [0, 1].");

    private Vec3 Offset(Vec3 origin, double t, double scale, out Vec3 derivative)
    {
        Span<Lanes> homogeneous = stackalloc Lanes[Polygon.Capacity].Slice(0, Points.Length);
        for (int i = 0; i < homogeneous.Length; i++)
        {
            Vec3 offset = Points[i] * scale - origin * scale;
            homogeneous[i] = new Lanes(offset.X, offset.Y, offset.Z, 1) * Weight(i);
        }
        return Homogeneous.PointAt(homogeneous, t, out derivative);
    }
}
