namespace Implicit.Modeling;

/// <summary>How a curve passes the line through a point along the x axis: upwards counts +1, downwards -1.</summary>
/// <param name="Beyond">The passes strictly to the right of the point.</param>
/// <param name="Through">The passes through the point itself.</param>
internal readonly record struct RayCount(int Beyond, int Through)
{
    public static RayCount operator +(RayCount a, RayCount b) => new(a.Beyond + b.Beyond, a.Through + b.Through);
}
