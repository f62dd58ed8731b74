using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>One plane through a ray, in a patch's frame: Along * (coordinate on its axis) - Across * (depth) + Offset.</summary>
/// <param name="Axis">The coordinate that it measures. The depth is the one along which the ray runs fastest.</param>
/// <param name="Across">The ray's direction on that axis.</param>
/// <param name="Offset">The plane's value at the frame's centre.</param>
/// <param name="Magnitude">Bounds the sum of its absolute terms on the patch.</param>
/// <param name="Error">Bounds the error of its value at a weighted control point.</param>
internal readonly record struct RayPlane(int Axis, double Across, double Offset, double Magnitude, double Error)
{
    /// <summary>Whether the plane certainly passes beside the patch's box: its offset exceeds all the other terms.</summary>
    public bool MissesBox => 2 * Math.Abs(Offset) > Magnitude + Error;
}

/// <summary>A ray as the meeting of two planes f and g, so that its hits are the common zeros of both on a patch.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal readonly struct RayPlanes
{
    /// <summary>From this many patch sizes away, the planes' offsets are worked out without cancellation.</summary>
    private const double Far = 128;

    /// <summary>Far above what underflow can lose, and far below the rounding error of any patch that is not a needle.</summary>
    private const double Underflow = 1e-30;

    /// <summary>The axis of depth, along which the ray runs fastest.</summary>
    public readonly int Axis;

    /// <summary>
    /// On that axis: the direction, scaled to about one, and the local distance from the ray's origin to the frame's centre.
    /// </summary>
    public readonly double Along, Depth;
    public readonly RayPlane F, G;

    /// <param name="ray">The ray.</param>
    /// <param name="frame">The patch's frame.</param>
    /// <param name="roundings">The roundings that its weighted control points have been through.</param>
    public RayPlanes(in Ray3 ray, in PatchFrame frame, int roundings)
    {
        Vec3 direction = ray.Direction;
        double x = Math.Abs(direction.X), y = Math.Abs(direction.Y), z = Math.Abs(direction.Z);
        Axis = x >= y && x >= z ? 0 : y >= z ? 1 : 2;
        direction = Turned(direction, Axis) * Floats.UnitScale(Floats.Max(x, Floats.Max(y, z)));
        Vec3 origin = Turned(ray.Origin, Axis), centre = Turned(frame.Centre, Axis), reach = Turned(frame.Reach, Axis);
        Vec3 toCentre = (centre - origin) * frame.Scale;
        double along = Along = direction.X, distance = toCentre.MaxNorm;
        Depth = toCentre.X;

        double offsetF = along * toCentre.Y - direction.Y * toCentre.X;
        double errorF = Math.Abs(along * toCentre.Y) + Math.Abs(direction.Y * toCentre.X);
        double offsetG = along * toCentre.Z - direction.Z * toCentre.X;
        double errorG = Math.Abs(along * toCentre.Z) + Math.Abs(direction.Z * toCentre.X);
        if (!(distance < Far))
        {
            // NaN, where doubles cannot hold the terms, leaves the ray to the exact rung.
            double scale = distance < 1e250 ? frame.Scale : double.NaN;
            offsetF = scale * Determinant.Accurately(default, (along, direction.Y), (origin.X, origin.Y), (centre.X, centre.Y));
            offsetG = scale * Determinant.Accurately(default, (along, direction.Z), (origin.X, origin.Z), (centre.X, centre.Z));
            (errorF, errorG) = (6 * Math.Abs(offsetF), 6 * Math.Abs(offsetG));
        }
        F = Plane(
            Axis == 2 ? 0 : Axis + 1, direction.Y, offsetF, errorF, Math.Abs(along) * reach.Y + Math.Abs(direction.Y) * reach.X, roundings);
        G = Plane(
            Axis == 0 ? 2 : Axis - 1, direction.Z, offsetG, errorG, Math.Abs(along) * reach.Z + Math.Abs(direction.Z) * reach.X, roundings);
    }

    /// <summary>The bounds of a system whose coefficients are each the sum of so many of these planes' values.</summary>
    public SystemBounds Bounds(int terms) =>
        new(terms * F.Magnitude, terms * G.Magnitude, F.Magnitude * G.Magnitude, Floats.Max(F.Error / F.Magnitude, G.Error / G.Magnitude));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RayPlane Plane(int axis, double across, double offset, double offsetTerms, double reach, int roundings)
    {
        double magnitude = reach + Math.Abs(offset);
        double error = Fused.Fma((roundings + 3) * magnitude + 3 * offsetTerms, Floats.Roundoff, Underflow);
        return new(axis, across, offset, magnitude + error, error);
    }

    /// <summary>The coordinates in cyclic order from an axis on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Turned(Vec3 v, int axis) => axis == 0 ? v : axis == 1 ? new(v.Y, v.Z, v.X) : new(v.Z, v.X, v.Y);
}
