using Implicit;

namespace RayTracer;

/// <summary>A pinhole camera, with z up.</summary>
/// <param name="Eye">Where the rays start.</param>
/// <param name="TopLeft">The direction through the top left corner of the image.</param>
/// <param name="Right">What one pixel to the right adds to that.</param>
/// <param name="Down">What one pixel down adds.</param>
internal sealed record Camera(Vec3 Eye, Vec3 TopLeft, Vec3 Right, Vec3 Down)
{
    /// <summary>A camera that sees all of some points, from a direction in degrees: around from the x axis, and up from level.</summary>
    public static Camera Framing(IReadOnlyCollection<Vec3> points, double azimuth, double elevation, int width, int height)
    {
        Box3 box = points.Select(point => new Box3(point, point)).Aggregate((a, b) => a.Union(b));
        Vec3 back = Direction(azimuth, elevation), right = Direction(azimuth + 90, 0), down = Vec3.Cross(right, back);
        Vec3 eye = (box.Min + box.Max) / 2 + 2 * (box.Max - box.Min).Length * back;

        Box2 seen = points.Select(point => point - eye)
            .Select(sight => new Vec2(Vec3.Dot(sight, right), Vec3.Dot(sight, down)) / -Vec3.Dot(sight, back))
            .Select(point => new Box2(point, point)).Aggregate((a, b) => a.Union(b));
        double pixel = 1.18 * Math.Max((seen.Max.X - seen.Min.X) / width, (seen.Max.Y - seen.Min.Y) / height);
        Vec2 corner = (seen.Min + seen.Max - pixel * new Vec2(width, height)) / 2;
        return new(eye, corner.X * right + corner.Y * down - back, pixel * right, pixel * down);
    }

    /// <summary>The unit vector at two angles in degrees.</summary>
    public static Vec3 Direction(double azimuth, double elevation)
    {
        (double sin, double cos) = double.SinCosPi(azimuth / 180);
        (double rise, double run) = double.SinCosPi(elevation / 180);
        return (run * cos, run * sin, rise);
    }

    /// <summary>Where a point is in the image, in pixels from its top left corner.</summary>
    public Vec2 PlaceOf(Vec3 point)
    {
        Vec3 ahead = Vec3.Cross(Right, Down), sight = point - Eye;
        Vec3 offset = Vec3.Dot(TopLeft, ahead) / Vec3.Dot(sight, ahead) * sight - TopLeft;
        return new Vec2(Vec3.Dot(offset, Right), Vec3.Dot(offset, Down)) / Vec3.Dot(Right, Right);
    }

    /// <summary>The ray through a place of the image, in pixels from its top left corner. Its T is a distance.</summary>
    public Ray3 RayThrough(double x, double y) => new(Eye, (TopLeft + x * Right + y * Down).Normalized());
}
