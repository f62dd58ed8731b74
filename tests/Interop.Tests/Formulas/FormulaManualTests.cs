using Godot;

namespace Implicit.Interop.Tests;

/// <summary>The methods from games that docs/formulas.md shows.</summary>
public class FormulaManualTests
{
    [Fact]
    public void ARopeIsPickedAndCut()
    {
        Vector2 p0 = new(0, 0), p1 = new(1, 1), p2 = new(2, 1), p3 = new(3, 0), mouse = new(1.5f, 0.8f);
        bool isPicked = Rope.TryInvert(p0, p1, p2, p3, mouse, tolerance: 0.1, out double t);
        CurveHit[] cuts = Rope.Intersect(p0, p1, p2, p3, new PlaneBezier([(1, -5), (1, 5)]));

        Assert.True(isPicked);
        Assert.Equal(0.5, t, 0.01);
        Assert.Equal(2.0 / 3, Assert.Single(cuts).Point.Y, 1e-10);
    }

    [Fact]
    public void TimeIsAConstant()
    {
        Assert.True(Flag.Raycast(Mathf.Pi / 2, new Ray3((2, 10, 3), (0, -1, 0)), out RayHit hit));
        Assert.InRange((new Vec3(hit.T, hit.U, hit.V) - (4, 2, 3)).Length, 0, 1e-9);
    }
}

public static partial class Rope
{
    [Implicitize]
    public static Vector2 GetPoint(Vector2 p0, Vector2 p1, Vector2 p2, Vector2 p3, float t)
    {
        t = Mathf.Clamp(t, 0f, 1f);
        float rest = 1f - t;
        return rest * rest * rest * p0 + 3f * rest * rest * t * p1 + 3f * rest * t * t * p2 + t * t * t * p3;
    }
}

public static partial class Flag
{
    [Implicitize(nameof(u), nameof(v))]
    public static Vector3 At(float time, float u, float v, out Vector2 texture)
    {
        texture = new Vector2(u, v);
        return new Vector3(u, Mathf.Sin(time) * u * v, v);
    }
}
