namespace Implicit;

/// <summary>A closed, axis-parallel box.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Box3(Vec3 Min, Vec3 Max)
{
    /// <summary>Whether the two have a point in common, on their borders too. Exact.</summary>
    public bool Intersects(Box3 other) =>
        Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y
            & Min.Z <= other.Max.Z & other.Min.Z <= Max.Z;

    /// <summary>The least box that holds both.</summary>
    public Box3 Union(Box3 other) => new(
        new(Floats.Min(Min.X, other.Min.X), Floats.Min(Min.Y, other.Min.Y), Floats.Min(Min.Z, other.Min.Z)),
        new(Floats.Max(Max.X, other.Max.X), Floats.Max(Max.Y, other.Max.Y), Floats.Max(Max.Z, other.Max.Z)));

    internal Box3 Widened(double margin) => new(Min - (margin, margin, margin), Max + (margin, margin, margin));

    internal static Box3 Around(ReadOnlySpan<Vec3> points)
    {
        var box = new Box3(points[0], points[0]);
        foreach (Vec3 point in points) box = box.Union(new(point, point));
        return box;
    }

    internal double DistanceTo(Vec3 p) => new Vec3(
        Floats.Max(0, Floats.Max(Min.X - p.X, p.X - Max.X)),
        Floats.Max(0, Floats.Max(Min.Y - p.Y, p.Y - Max.Y)),
        Floats.Max(0, Floats.Max(Min.Z - p.Z, p.Z - Max.Z))).Length;
}
