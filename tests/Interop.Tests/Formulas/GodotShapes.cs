using Godot;

namespace Implicit.Interop.Tests.InGodot;

internal sealed partial class Wire
{
    private static object[] Arguments => [new Vector2(0, 0), new Vector2(1, 3), new Vector2(3, -1), new Vector2(4, 1)];

    [Implicitize]
    public static Vector2 At(Vector2 a, Vector2 b, Vector2 c, Vector2 d, float t) => a.BezierInterpolate(b, c, d, Mathf.Clamp(t, 0, 1));
}

internal sealed partial class Track
{
    private readonly Vector3[] points = [new(0, 0, 0), new(1, 3, 0), new(3, -1, 1), new(4, 1, 3)];

    [Implicitize]
    public Vector3 At(float t) => points[1].CubicInterpolate(points[2], points[0], points[3], t);
}

internal sealed partial class Orbit
{
    private readonly Transform2D place = new(0.4f, new Vector2(2, 1), 0.1f, new Vector2(5, 6));
    private readonly float tilt = 0.3f;

    [Implicitize]
    public Vector2 At(float t) => place * (Vector2.Right.Rotated(Mathf.Tau * t) * new Vector2(2, 1)).Rotated(tilt);
}

internal sealed partial class Doughnut
{
    private readonly Transform3D place = new(Basis.FromEuler(new(0.1f, 0.2f, 0.3f)).Scaled(new(1, 2, 3)), new Vector3(4, 5, 6));

    [Implicitize]
    public Vector3 At(float u, float v)
    {
        Vector2 section = new Vector2(2, 0) + 0.5f * Vector2.FromAngle(Mathf.DegToRad(360 * v));
        return place * new Vector3(section.X, section.Y, 0).Rotated(Vector3.Up, Mathf.Tau * u);
    }
}

internal sealed partial class Saddle
{
    private readonly Quaternion turn = new(new Vector3(1, 2, 2) / 3, 1);
    private readonly Basis basis = Basis.FromScale(new(1, 2, 3));

    [Implicitize]
    public Vector3 At(float u, float v) => turn * (basis * new Vector3(u, u * v, v)).Rotated(Vector3.Right, 0.5f);
}

internal sealed partial class Ramp
{
    private readonly float start = 0.4f;

    [Implicitize]
    public Vector3 At(float u, float v)
    {
        Vector3 point = Vector3.Up;
        (point[0], point[2]) = (u, v);
        point[1] += point[2] * Mathf.InverseLerp(start, 0.6f, u);
        return point;
    }
}
