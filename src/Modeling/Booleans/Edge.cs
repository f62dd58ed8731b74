namespace Implicit.Modeling;

/// <summary>A part of a segment between two vertices. It runs backwards if its start is the greater parameter.</summary>
internal readonly record struct Edge(IPlaneCurve Curve, double Start, double End, int From, int To)
{
    /// <summary>How far along an edge its direction from a vertex is taken, so that curvature parts those with one tangent.</summary>
    private const double FirstStep = 1.0 / 256;

    /// <summary>The straight curve whose chord <see cref="Curve"/> is, if any. Its degree is the one to keep.</summary>
    public IPlaneCurve? DrawnAs { get; init; }

    /// <summary>The angle at which it leaves its first vertex.</summary>
    public double Heading
    {
        get
        {
            Vec2 direction = Curve.TangentAt(Start + FirstStep * (End - Start)) * Math.Sign(End - Start);
            return Math.Atan2(direction.Y, direction.X);
        }
    }

    public Edge Reversed() => this with { Start = End, End = Start, From = To, To = From };

    /// <summary>The edge as a curve of its own, between the rounded positions of its vertices.</summary>
    public IPlaneCurve ToCurve(Vec2 first, Vec2 last)
    {
        if (DrawnAs is null) return Curve.Part(Start, End, first, last);
        if (Math.Abs(End - Start) == 1 && DrawnAs.SelfIntersect().Length == 0) return DrawnAs.Part(Start, End, first, last);

        // Handles on the ends are the only ones that no rounding takes off the line.
        Span<Vec2> points = stackalloc Vec2[DrawnAs.Degree + 1];
        for (int i = 0; i < points.Length; i++) points[i] = 2 * i < points.Length ? first : last;
        return Segment.Of(points, default);
    }
}
