using System.Numerics;

namespace Implicit.Runtime.Tests.Manual;

[BezierCurve(3)] readonly partial struct Cubic { }
[BezierCurve(2, Rational = true)] readonly partial struct Conic { }
[BezierCurve(3, Dimension = 3)] readonly partial struct Rail { }
[BezierCurve(3, Vector = typeof(Vector2))] readonly partial struct Stroke { }

/// <summary>The examples of docs/curves.md.</summary>
public class ManualTests
{
    [Fact]
    public void InThePlane()
    {
        var a = new Cubic((0, 0), (1, 2), (3, -1), (4, 1));
        var b = new Cubic((0, 1), (2, -1), (2, 2), (4, 0));
        foreach (CurveHit hit in a.Intersect(b)) Console.WriteLine($"{hit.Kind} at {hit.Point}");

        var quarterCircle = new Conic((2, 0), (2, 2), (0, 2), 1, 1, 2);   // the points, then their weights
        Span<CurveHit> hits = stackalloc CurveHit[12];                    // twice the product of the degrees
        int count = a.Intersect(quarterCircle, hits);
        Assert.Equal(1, count);
        Assert.Equal(2, hits[0].Point.Length, 1e-9);

        Cubic part = a.Split(0.3).Left;
        CurveHit[] shared = a.Intersect(part, tolerance: 1e-9);   // OverlapStart at 0, OverlapEnd at 0.3
        Expect.Hits(shared, (0, 0, HitKind.OverlapStart), (0.3, 1, HitKind.OverlapEnd));

        var stroke = new Stroke(new Vector2(0, 2), new Vector2(1, 2), new Vector2(1, -2), new Vector2(2, -2));
        Vector2 middle = stroke.PointAt(0.5);
        Vector2 crossing = Stroke.ToVector(stroke.Intersect(a)[0]);
        Assert.Equal(new Vector2(1, 0), middle);
        Assert.InRange(a.Nearest(crossing).Distance + stroke.Nearest(crossing).Distance, 0, 1e-6);
    }

    [Fact]
    public void InsideAnOutline()
    {
        Cubic[] outline = [new((0, 0), (1, -2), (2, -2), (3, 0)), new((3, 0), (2, 2), (1, 2), (0, 0))];
        bool isInside = outline.Sum(segment => segment.Winding((1.5, 0))) != 0;
        Assert.True(isInside);
    }

    [Fact]
    public void InSpace()
    {
        var rail = new Rail((0, 0, 0), (1, 0, 2), (2, 1, 2), (3, 3, 0));
        PlaneHit[] atHeightOne = rail.IntersectPlane(origin: (0, 0, 1), normal: (0, 0, 1));
        CurvePoint3 nearest = rail.Nearest((2, 2, 2));
        bool isOnRail = rail.TryInvert(nearest.Point, 1e-9, out double t);
        Assert.Equal([1, 1], atHeightOne.Select(hit => Math.Round(hit.Point.Z, 9)));
        Assert.True(isOnRail);
        Assert.Equal(nearest.T, t, 1e-9);
    }
}
