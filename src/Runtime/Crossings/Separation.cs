using System.Runtime.CompilerServices;
#if NET
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
#endif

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
        // No offset exceeds this size unless the boxes are apart, and then so are the curves.
        double size = 1 / a.Frame.Scale + 1 / b.Frame.Scale;
        return size < 1e100 && AnyLineParts(a, b, 8 * Floats.Roundoff * size + 1.01 * gap);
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

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyLineParts(in Polygon a, in Polygon b, double margin)
    {
        Vec2 origin = a.Start, chordA = a.End - origin, chordB = b.End - b.Start;
        Lanes perX = new(chordA.Y, chordB.Y, 1, 1), perY = new(-chordA.X, -chordB.X, 1, -1);
        Hull onA = Heights(a.Points, origin, perX, perY), onB = Heights(b.Points, origin, perX, perY);
        return (Lanes.Max(onA.Low - onB.High, onB.Low - onA.High) > Fma(Lanes.Abs(perX) + Lanes.Abs(perY), margin, Underflow)) != 0;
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
#else
    // Without hardware vectors, one line at a time: most are given up after a point or two.
    private static bool AnyLineParts(in Polygon a, in Polygon b, double margin)
    {
        Vec2 chordA = a.End - a.Start, chordB = b.End - b.Start;
        return LineParts(a.Points, b.Points, chordA.Y, -chordA.X, margin) || LineParts(a.Points, b.Points, chordB.Y, -chordB.X, margin)
            || LineParts(a.Points, b.Points, 1, 1, margin) || LineParts(a.Points, b.Points, 1, -1, margin);
    }

    private static unsafe bool LineParts(in ReadOnlySpan<Vec2> a, in ReadOnlySpan<Vec2> b, double perX, double perY, double margin)
    {
        double error = (Math.Abs(perX) + Math.Abs(perY)) * margin + Underflow;
        fixed (Vec2* onA = a, onB = b)
        {
            double x = onA->X, y = onA->Y, lowestOfB = perX * (onB->X - x) + perY * (onB->Y - y);
            if (lowestOfB < 0) (perX, perY, lowestOfB) = (-perX, -perY, -lowestOfB);
            for (Vec2* p = onB + b.Length - 1; p > onB && lowestOfB > error; p--)
                lowestOfB = Floats.Min(lowestOfB, perX * (p->X - x) + perY * (p->Y - y));
            for (Vec2* p = onA + a.Length - 1; p >= onA; p--)
                if (!(lowestOfB - (perX * (p->X - x) + perY * (p->Y - y)) > error)) return false;
            return true;
        }
    }
#endif
}
