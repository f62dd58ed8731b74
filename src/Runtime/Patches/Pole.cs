namespace Implicit;

/// <summary>A side of the unit square that a patch maps to one point.</summary>
internal readonly record struct Pole(Sides Side, Vec3 Point)
{
    public const int MaxCount = 4;

    /// <summary>Measured: from this far in the patch's frame, subdivision in doubles is the faster.</summary>
    public const double Near = 1e-3;

    /// <summary>The place that stands for the whole side.</summary>
    public Root Place => new(Side == Sides.EndOfU ? 1 : 0, Side == Sides.EndOfV ? 1 : 0);

    /// <summary>The poles among some edges, each given by where its control points are.</summary>
    public static Pole[] Among(ReadOnlySpan<Vec3> points, params ReadOnlySpan<(Sides Side, int Start, int Stride, int Count)> edges)
    {
        Pole[] poles = [];
        foreach ((Sides side, int start, int stride, int count) in edges)
        {
            int same = 1;
            while (same < count && points[start + same * stride] == points[start]) same++;
            if (same == count) poles = [.. poles, new(side, points[start])];
        }
        return poles;
    }

    /// <summary>How far a place on the square is from the side.</summary>
    public double DistanceTo(double u, double v) =>
        Side switch { Sides.StartOfU => u, Sides.EndOfU => 1 - u, Sides.StartOfV => v, _ => 1 - v };

    /// <summary>About how far a ray's line passes from it, in the patch's frame. Only speed rests on this.</summary>
    public double DistanceTo(in RayPlanes planes, in PatchFrame frame)
    {
        Vec3 local = frame.ToLocal(Point);
        double depth = local[planes.Axis];
        return Math.Abs(planes.Along * local[planes.F.Axis] - planes.F.Across * depth + planes.F.Offset)
            + Math.Abs(planes.Along * local[planes.G.Axis] - planes.G.Across * depth + planes.G.Offset);
    }
}
