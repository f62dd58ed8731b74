using System.ComponentModel;
using System.Runtime.CompilerServices;
using Implicit.Formulas;

namespace Implicit.CompilerServices;

/// <summary>Casts rays at spheres, cones, tori and their like in closed form. Null means in doubt: ask the <see cref="Formula"/>.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md. Any NaN fails a comparison, and so ends in doubt.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Revolutions
{
    /// <summary>Those of moving the ray into the frame, for each factor of a term.</summary>
    private const int FrameRoundings = 6;

    /// <summary>Shares of a point's size in the frame: the greatest error of a hit, and the least radius that tells its angle.</summary>
    private const double Accuracy = 1e-10, LeastRadius = 1e-6;

    /// <summary>The reciprocal of a frame's determinant; NaN if its axes are so nearly dependent that it would cost accuracy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Reciprocal(double determinant, double productOfSquaredLengths) =>
        determinant * determinant > 1e-4 * productOfSquaredLengths ? 1 / determinant : double.NaN;

    /// <summary>Finds the nearest hit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool? Raycast<T>(T shape, in Ray3 ray, out RayHit hit) where T : struct, IRevolution =>
        Find(ref shape, ray, default, out hit) is >= 0 and var count ? count > 0 : null;

    /// <summary>Finds the hits by ascending T, given room for as many as the degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int? Intersect<T>(T shape, in Ray3 ray, Span<RayHit> hits) where T : struct, IRevolution =>
        hits.Length >= shape.Degree && Find(ref shape, ray, hits, out _) is >= 0 and var count ? count : null;

    /// <summary>Counts and writes the hits; without room for any, it stops at the first. Negative if in doubt.</summary>
    private static int Find<T>(ref T shape, in Ray3 ray, Span<RayHit> hits, out RayHit hit) where T : struct, IRevolution
    {
        // Measure from where the ray passes the origin, so that a distant start costs no accuracy.
        Vec3 offset = ray.Origin - shape.Origin, direction = shape.ToFrame(ray.Direction);
        double squaredSpeed = Vec3.Dot(direction, direction), passT = -Vec3.Dot(shape.ToFrame(offset), direction) / squaredSpeed;
        Vec3 pass = Along(offset, passT, ray.Direction), start = shape.ToFrame(pass);

        int roundings = shape.Restrict(start, direction, out Quartic values, out Quartic magnitudes);
        Quartic errors = ErrorsOf(magnitudes, roundings + FrameRoundings * shape.Degree + DirectRoots.Roundings);
        var roots = DirectRoots.Of(shape.Degree, values, errors);
        hit = default;

        int count = 0;
        for (int i = 0; i < roots.Count; i++)
        {
            double root = roots[i], value = values.At(root, shape.Degree), inverseSlope = 1 / values.SlopeAt(root, shape.Degree);
            double error = 8 * (Math.Abs(value) + errors.At(Math.Abs(root), shape.Degree)) * Math.Abs(inverseSlope);
            if (shape.Degree > 2) root = Fused.Fnma(value, inverseSlope, root);

            double t = passT + root, slack = error + 4 * Floats.Roundoff * Math.Abs(passT);
            if (t + slack < ray.MinT || t - slack > ray.MaxT) continue;
            Vec3 point = Along(start, root, direction);
            double squaredSize = Vec3.Dot(point, point);
            if (!(t - slack > ray.MinT & t + slack < ray.MaxT & error * error * squaredSpeed < Accuracy * Accuracy * squaredSize))
                return -1;

            if (Locate(ref shape, point, squaredSize, t, shape.Origin + Along(pass, root, ray.Direction), ref hit) is not { } isInRange)
                return -1;
            if (!isInRange) continue;
            if (hits.IsEmpty) return 1;
            hits[count++] = hit;
        }
        return roots.Count < 0 ? -1 : count;
    }

    /// <summary>Whether parameters in range reach a point of the algebraic surface, given in the frame. If so, writes the hit.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool? Locate<T>(ref T shape, in Vec3 point, double squaredSize, double t, in Vec3 inWorld, ref RayHit hit)
        where T : struct, IRevolution
    {
        double squaredRadius = point.X * point.X + point.Y * point.Y, side = shape.Side(squaredRadius, point.Z);
        if (!(squaredRadius > LeastRadius * LeastRadius * squaredSize)) return null;

        // Where both signs reach the point, the order of the quarters decides, as it does in the general search.
        double radius = Math.Sqrt(squaredRadius);
        double sign = side != 0 ? Lanes.Sign(side)[0]
            : shape.Profile.QuarterOf(shape.Invert(-radius, point.Z)) < shape.Profile.QuarterOf(shape.Invert(radius, point.Z)) ? -1 : 1;
        for (int tries = side == 0 ? 2 : 1; tries > 0; tries--, sign = -sign)
        {
            Vec2 inverted = shape.Invert(sign * radius, point.Z);
            Lanes angles = Arctangent.Of(new(sign * point.Y, inverted.Y, 0, 0), new(sign * point.X, inverted.X, 1, 1));
            bool? isAlong = shape.Profile.Read(inverted, angles[1], out double along);
            bool? isAround = shape.Turn.ReadAngle(angles[0], out double around);
            if (isAlong == false || isAround == false) continue;

            Vec3 normal = shape.Normal(point, sign * radius, inverted);
            double squaredLength = Vec3.Dot(normal, normal);
            if (isAlong is null || isAround is null || squaredLength is not (> 1e-280 and < 1e280)) return null;
            normal *= (shape.TurnsWithU ? 1 : -1) * shape.Turn.Sense * shape.Profile.Sense / Math.Sqrt(squaredLength);
            hit = new(t, shape.TurnsWithU ? around : along, shape.TurnsWithU ? along : around, inWorld, normal);
            return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quartic ErrorsOf(in Quartic magnitudes, int roundings)
    {
        const double Underflow = 1e-290;
        double share = roundings * Floats.Roundoff;
        return new(
            Fused.Fma(share, magnitudes.C0, Underflow), Fused.Fma(share, magnitudes.C1, Underflow),
            Fused.Fma(share, magnitudes.C2, Underflow),
            Fused.Fma(share, magnitudes.C3, Underflow), Fused.Fma(share, magnitudes.C4, Underflow));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Along(Vec3 start, double t, Vec3 step) =>
        new(Fused.Fma(t, step.X, start.X), Fused.Fma(t, step.Y, start.Y), Fused.Fma(t, step.Z, start.Z));
}
