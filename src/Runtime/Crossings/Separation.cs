using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Looks for a line between two control polygons. In a drawing that settles most pairs whose boxes meet.</summary>
internal static class Separation
{
    /// <summary>Far above what underflow can lose, and far below the rounding error of a moderate height.</summary>
    private const double Underflow = 1e-200;

    /// <summary>Whether a line along either chord, or along a diagonal, certainly parts the curves by more than a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApart(in Polygon a, in Polygon b, double gap = 0)
    {
        Vec2 origin = a.Start, chordA = a.End - origin, chordB = b.End - b.Start;
        Lanes perX = new(chordA.Y, chordB.Y, 1, 1), perY = new(-chordA.X, -chordB.X, 1, -1);
        Hull onA = Heights(a.Points, origin, perX, perY), onB = Heights(b.Points, origin, perX, perY);

        // No offset exceeds this size unless the boxes are apart, and then so are the curves.
        double size = 1 / a.Frame.Scale + 1 / b.Frame.Scale;
        Lanes error = Fma(Lanes.Abs(perX) + Lanes.Abs(perY), 8 * Floats.Roundoff * size + 1.01 * gap, Underflow);
        return (Lanes.Max(onA.Low - onB.High, onB.Low - onA.High) > error) != 0 && size < 1e100;
    }

    /// <summary>Whether a line through a shared end certainly parts the rest of one curve from the rest of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApartBeyond(Vec2 joint, in Polygon a, Vec2 farEndOfA, in Polygon b, Vec2 farEndOfB)
    {
        Vec2 towardsB = (farEndOfB - joint) * b.Frame.Scale - (farEndOfA - joint) * a.Frame.Scale;
        return !Polygon.Same(farEndOfA, joint) && !Polygon.Same(farEndOfB, joint)
            && IsAhead(a.Points, joint, -towardsB) && IsAhead(b.Points, joint, towardsB);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Hull Heights(ReadOnlySpan<Vec2> points, Vec2 origin, Lanes perX, Lanes perY)
    {
        Lanes low = double.MaxValue, high = double.MinValue;
        foreach (Vec2 point in points)
        {
            Lanes height = Fma(perX, point.X - origin.X, perY * (point.Y - origin.Y));
            low = Lanes.Min(low, height);
            high = Lanes.Max(high, height);
        }
        return new() { Low = low, High = high };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAhead(ReadOnlySpan<Vec2> points, Vec2 joint, Vec2 direction)
    {
        bool isAhead = true;
        foreach (Vec2 point in points)
        {
            double offsetX = point.X - joint.X, offsetY = point.Y - joint.Y, x = offsetX * direction.X, y = offsetY * direction.Y;
            isAhead &= x + y > 4 * Floats.Roundoff * (Math.Abs(x) + Math.Abs(y)) + Underflow | Math.Abs(offsetX) + Math.Abs(offsetY) <= 0;
        }
        return isAhead;
    }
}
