using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Intersects two space curves of any types within a tolerance.</summary>
internal static class SpaceTolerance
{
    public static SpaceCurveHit[] Intersect<TA, TB>(in TA curve, in TB other, double tolerance)
        where TA : ISpaceCurve where TB : ISpaceCurve
    {
        Require.Given(other, nameof(other));
        var a = SpacePolygon.Of(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        var b = SpacePolygon.Of(other, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        Root[] roots = NearIntersection.Find(a, b, tolerance);
        SpaceCurveHit[] hits = roots.Length == 0 ? [] : new SpaceCurveHit[roots.Length];
        for (int i = 0; i < hits.Length; i++)
        {
            (double s, double t, _, HitKind kind) = roots[i];
            hits[i] = new(s, t, s is > 0 and < 1 && t is 0 or 1 ? b.PointAt(t) : InPlace.Call(curve).PointAt(s), kind);
        }
        return hits;
    }

    public static int Intersect<TA, TB>(in TA curve, in TB other, double tolerance, Span<SpaceCurveHit> hits)
        where TA : ISpaceCurve where TB : ISpaceCurve
    {
        SpaceCurveHit[] found = Intersect(curve, other, tolerance);
        Require.Room(hits.Length, found.Length, NearIntersection.MaxHits(curve.Degree, other.Degree), nameof(hits));
        found.CopyTo(hits);
        return found.Length;
    }
}
