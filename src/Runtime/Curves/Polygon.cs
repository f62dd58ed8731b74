using System.Runtime.CompilerServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The control points and weights of a plane curve of any type, copied to the stack.</summary>
internal readonly ref struct Polygon
{
    public const int Capacity = Bernstein.MaxCurveDegree + 1;

    public readonly ReadOnlySpan<Vec2> Points;

    /// <summary>The weights as given; empty for a polynomial curve.</summary>
    public readonly ReadOnlySpan<double> Weights;

    public readonly CurveFrame Frame;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Polygon(ReadOnlySpan<Vec2> points, ReadOnlySpan<double> weights, CurveFrame frame)
    {
        if (frame.Degree == 0) throw Require.NotConstructed();
        Points = points.Slice(0, frame.Degree + 1);
        Weights = weights.Slice(0, frame.WeightScale == 0 ? 0 : Points.Length);
        Frame = frame;
    }

    public int Degree => Frame.Degree;

    public bool IsRational => !Weights.IsEmpty;

    public Vec2 Start => Points[0];

    public Vec2 End => Points[Degree];

    public bool IsPoint
    {
        get
        {
            foreach (Vec2 point in Points)
                if (!Same(point, Start)) return false;
            return true;
        }
    }

    /// <summary>Copies a curve into two buffers of length <see cref="Capacity"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Polygon Of<T>(scoped in T curve, Span<Vec2> points, Span<double> weights) where T : IPlaneCurve =>
        new(points, weights, InPlace.Call(curve).CopyTo(points, weights));

    /// <summary>Equality without the test for NaN that a record makes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(Vec2 a, Vec2 b) => a.X == b.X & a.Y == b.Y;

    /// <summary>A weight scaled to at most 1, and near 1 if it is the greatest. Exact but for underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weight(int index) => Weights.IsEmpty ? 1 : Weights[index] * Frame.WeightScale;

    /// <summary>A coefficient of the curve's denominator as a <see cref="BinaryForm"/>, in the same scale.</summary>
    public DoubleDouble FormWeight(int index) => Weights.IsEmpty
        ? Bernstein.Binomials(Degree)[index]
        : (DoubleDouble)Weights[index] * Frame.WeightScale * Bernstein.Binomials(Degree)[index];

    /// <summary>The control point nearest to one end, in order, that is not that end itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 FirstOtherPoint(bool fromEnd)
    {
        ReadOnlySpan<Vec2> points = Points;
        int step = fromEnd ? -1 : 1, first = fromEnd ? Degree : 0, i = first + step;
        while (Same(points[i], points[first]) && (uint)(i + step) < (uint)points.Length) i += step;
        return points[i];
    }

    /// <summary>The same control points in the plane z = 0, for the algorithms that serve both dimensions.</summary>
    public SpacePolygon InSpace(Span<Vec3> buffer)
    {
        for (int i = 0; i < Points.Length; i++) buffer[i] = new(Points[i].X, Points[i].Y, 0);
        return new(buffer.Slice(0, Points.Length), Weights);
    }
}
