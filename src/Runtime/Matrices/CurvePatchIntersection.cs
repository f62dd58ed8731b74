using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Intersects a curve with a surface: eigenvalues give t, the kernel gives u and v, and Newton's method confirms them.</summary>
internal sealed class CurvePatchIntersection
{
    /// <summary>A piece of the curve that is larger, in units of the patch, crowds its hits together, and is halved first.</summary>
    private const double MaxExtent = 4, MaxWeightRatio = 1e3;

    /// <summary>How far from the patch an eigenvalue may put its point and still lead to a hit.</summary>
    private const double Capture = 1e-3;

    private const double TangentSine = 1e-6;
    private const int MaxDepth = 48;

    private readonly PlaneMatrix matrix;
    private readonly RationalMap map;
    private readonly KernelReader reader;
    private readonly Lanes[] curve;
    private readonly List<(Vec2 At, double T)> found = [];

    public CurvePatchIntersection(PlaneMatrix matrix, RationalMap map, KernelReader reader, ISpaceCurve curve)
    {
        (this.matrix, this.map, this.reader) = (matrix, map, reader);
        this.curve = RationalMap.Weigh(map.Frame, curve);
        Accuracy = 1e-13 * Floats.Max(1, this.curve.Max(point => Homogeneous.Point(point).MaxNorm));
    }

    /// <summary>The local distance within which the curve counts as meeting the surface.</summary>
    public double Accuracy { get; }

    /// <summary>The hits by ascending T; null if the rank is not clearly full anywhere on some piece of the curve.</summary>
    public CurvePatchHit[]? Hits(ISpaceCurve world) => Search([.. curve], 0, 1, 0)
        ? [.. found.OrderBy(hit => hit.T)
            .Select(hit => new CurvePatchHit(hit.T, hit.At.X, hit.At.Y, world.PointAt(hit.T), Kind(hit.At, hit.T)))]
        : null;

    private bool Search(Lanes[] piece, double start, double width, int depth)
    {
        Box3 box = Box3.Around([.. piece.Select(Homogeneous.Point)]);
        Vec3 reach = map.Frame.Reach + new Vec3(Accuracy, Accuracy, Accuracy);
        if (map.Patch is not null && !box.Intersects(new(-reach, reach))) return true;

        bool isLarge = map.Patch is not null && (box.Max - box.Min).MaxNorm > MaxExtent;
        if (depth < MaxDepth && (isLarge || piece.Max(point => point[3]) > MaxWeightRatio * piece.Min(point => point[3])))
        {
            var left = new Lanes[piece.Length];
            Bernstein.Split(piece, 0.5, left);
            return Search(left, start, width / 2, depth + 1) && Search(piece, start + width / 2, width / 2, depth + 1);
        }

        if (RankDrops.Along(matrix, piece) is not { } drops) return false;
        foreach (double t in drops) Try(start + width * t);
        return true;
    }

    private void Try(double t)
    {
        Vec3 point = PointAt(t);
        if (!(point.MaxNorm < 1e100) || (map.Patch is not null && point.MaxNorm > 2)) return;

        bool isFound = false;
        foreach (Vec2 guess in reader.Guesses(matrix.At(point).Svd(), matrix.Threshold(point, 1e-8)))
            isFound |= Keep(map.Polish(guess, t, curve));

        // On a flat patch the kernel is everything, and at a pole one parameter is noise: there the patch itself is asked.
        for (int round = 0; !isFound && round < 3 && map.Search(PointAt(t), Capture) is [Vec2 guess]; round++)
        {
            (Vec2 at, t) = map.Polish(guess, t, curve);
            isFound = Keep((at, t));
            t = Floats.ClampToUnit(t);
        }
    }

    private bool Keep((Vec2 At, double T) hit)
    {
        hit = (map.Clamp(hit.At), Floats.ClampToUnit(hit.T));
        if (!(Distance(hit.At, hit.T) <= Accuracy)) return false;
        int same = found.FindIndex(other => AreOne(hit, other));
        if (same < 0) found.Add(hit);
        else if (Distance(hit.At, hit.T) < Distance(found[same].At, found[same].T)) found[same] = hit;
        return true;
    }

    /// <summary>Whether the curve stays on the surface between two hits, as it does at a tangency or along a collapsed edge.</summary>
    private bool AreOne((Vec2 At, double T) a, (Vec2 At, double T) b)
    {
        const double Share = 0.4142;
        if (Math.Abs(a.T - b.T) > 0.01) return false;
        Vec3 point = PointAt(a.T + Share * (b.T - a.T));
        Vec2 between = a.At + Share * (b.At - a.At), foot = map.Polish(between, point);
        bool isSameSheet = (foot - between).Length <= 0.1 * (b.At - a.At).Length;
        return (map.JetAt(isSameSheet ? foot : between).Point - point).Length <= 2 * Accuracy;
    }

    private HitKind Kind(Vec2 at, double t)
    {
        Homogeneous.PointAt(curve, t, out Vec3 velocity);
        SurfaceJet jet = map.JetAt(at);
        Vec3 normal = map.Patch?.NormalAt(at.X, at.Y) ?? Vec3.Cross(jet.ByU, jet.ByV).Normalized();
        double size = curve.Max(point => (Homogeneous.Point(point) - jet.Point).MaxNorm);
        return Math.Abs(Vec3.Dot(velocity, normal)) > TangentSine * Floats.Max(velocity.Length, size) ? HitKind.Crossing : HitKind.Tangent;
    }

    private Vec3 PointAt(double t) => Homogeneous.PointAt(curve, t, out _);

    private double Distance(Vec2 at, double t) => (map.JetAt(at).Point - PointAt(t)).Length;
}
