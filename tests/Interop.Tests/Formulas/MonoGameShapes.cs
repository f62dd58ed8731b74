using Microsoft.Xna.Framework;

namespace Implicit.Interop.Tests.InMonoGame;

internal sealed partial class Road
{
    private readonly List<Vector2> points = [new(0, 0), new(1, 3), new(3, -1), new(4, 1)];

    [Implicitize]
    public Vector2 At(float t) => Vector2.CatmullRom(points[0], points[1], points[2], points[3], MathHelper.Clamp(t, 0, 1));
}

internal sealed partial class Swoop
{
    [Implicitize]
    public static Vector3 At(float t)
    {
        Vector3 from = Vector3.Zero, leaving = Vector3.Up, to = Vector3.One, arriving = Vector3.Forward;
        Vector3.Hermite(ref from, ref leaving, ref to, ref arriving, t, out Vector3 point);
        return point;
    }
}

internal sealed partial class Ease
{
    [Implicitize]
    public static Vector2 At(float t) => new(MathHelper.Hermite(0, 1, 2, 3, t), MathHelper.SmoothStep(1, 4, t));
}

internal sealed partial class Funnel
{
    private readonly Matrix world = Matrix.CreateScale(1, 2, 3) * Matrix.CreateRotationX(0.5f) * Matrix.CreateTranslation(4, 5, 6);

    [Implicitize]
    public Vector3 At(float around, float up) => Vector3.Transform(
        Vector3.Transform(new Vector3(MathHelper.Lerp(1, 3, up), up, 0), Matrix.CreateRotationY(MathHelper.ToRadians(360 * around))),
        world);
}

internal sealed partial class Ring
{
    private readonly Vector3 axis = new(0.6f, 0, 0.8f);

    [Implicitize]
    public Vector3 At(float t) => Vector3.Transform(Vector3.Left, Quaternion.CreateFromAxisAngle(axis, MathHelper.TwoPi * t));
}
