namespace Implicit.Modeling;

/// <summary>A straight line that stands for an <see cref="FaceEdge"/> between two of its parameters.</summary>
/// <param name="From">The parameter at its start.</param>
/// <param name="To">That at its end.</param>
/// <param name="Start">The edge's point at the start.</param>
/// <param name="Middle">Its point halfway between the parameters.</param>
/// <param name="End">Its point at the end.</param>
/// <param name="Sag">How far the edge may stray from the line. It is measured, with room to spare, and not proved.</param>
internal readonly record struct Chord(double From, double To, Vec3 Start, Vec3 Middle, Vec3 End, double Sag)
{
    public Box3 Bounds => new Box3(Start, Start).Union(new(End, End)).Widened(Sag);

    public double Length => (End - Start).Length;

    public double DistanceTo(Vec3 p) => LineSegment.Offset(p, Start, End, out _).Length;

    /// <summary>The stretch of a line that passes within a distance, a little longer at both ends; null if there is none.</summary>
    /// <param name="origin">A point of the line.</param>
    /// <param name="unit">Its direction, of length one.</param>
    /// <param name="distance">The distance.</param>
    /// <returns>Positions along the line: of that stretch, and of the closest pass.</returns>
    public (double Enter, double Closest, double Leave)? Beside(Vec3 origin, Vec3 unit, double distance)
    {
        Vec3 offset = Start - origin, way = End - Start;
        double along = Vec3.Dot(offset, unit), advance = Vec3.Dot(way, unit);
        (offset, way) = (offset - along * unit, way - advance * unit);
        double squared = Vec3.Dot(way, way), nearest = squared > 0 ? -Vec3.Dot(offset, way) / squared : 0;
        Vec3 gap = offset + Floats.ClampToUnit(nearest) * way, least = offset + nearest * way;
        if (Vec3.Dot(gap, gap) > distance * distance) return null;

        double spread = squared > 0 ? Math.Sqrt(Floats.Max(distance * distance - Vec3.Dot(least, least), 0) / squared) : 1;
        double first = Floats.ClampToUnit(nearest - spread) * advance, last = Floats.ClampToUnit(nearest + spread) * advance;
        return (
            along + Floats.Min(first, last) - distance, along + Floats.ClampToUnit(nearest) * advance,
            along + Floats.Max(first, last) + distance);
    }
}
