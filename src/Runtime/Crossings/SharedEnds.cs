using System.Runtime.CompilerServices;
#if NET
using Implicit.CompilerServices;
#endif

namespace Implicit;

/// <summary>Settles the end point that two neighbouring segments share, by a line through it that parts them.</summary>
/// <remarks>Such a joint is usually smooth, so the equations are singular there and no floating-point solver could certify it.</remarks>
internal static class SharedEnds
{
    private const int MaxHalvings = 10;

    /// <summary>A share of each term that exceeds all roundings of a height and of its halvings.</summary>
    private const double Margin = 1e-12;

    /// <summary>A shared end: 2 if it is the end of <paramref name="a"/>, plus 1 if that of <paramref name="b"/>; -1 for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int First(in Polygon a, in Polygon b)
    {
        Vec2 aStart = a.Start, aEnd = a.End, bStart = b.Start, bEnd = b.End;
#if NET
        Lanes dx = new Lanes(aStart.X, aStart.X, aEnd.X, aEnd.X) - new Lanes(bStart.X, bEnd.X, bStart.X, bEnd.X);
        Lanes dy = new Lanes(aStart.Y, aStart.Y, aEnd.Y, aEnd.Y) - new Lanes(bStart.Y, bEnd.Y, bStart.Y, bEnd.Y);
        int shared = Lanes.All & ~(Lanes.Abs(dx) + Lanes.Abs(dy) > 0);
        return shared == 0 ? -1 : shared > 3 ? 2 + (shared >> 3) : shared >> 1;
#else
        return Polygon.Same(aEnd, bEnd) ? 3 : Polygon.Same(aEnd, bStart) ? 2
            : Polygon.Same(aStart, bEnd) ? 1 : Polygon.Same(aStart, bStart) ? 0 : -1;
#endif
    }

    /// <summary>Whether the curves certainly meet only at a shared end that <see cref="First"/> gave, as most neighbours do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOnlyHit(in Polygon a, in Polygon b, int joint, out CurveHit hit)
    {
        int onA = joint >> 1, onB = joint & 1;
        Vec2 point = a.Points[onA * a.Degree];
        HitKind? kind = Separation.AreApartBeyond(point, a, a.Points[(1 - onA) * a.Degree], b, b.Points[(1 - onB) * b.Degree])
            ? Kind(a, onA == 1, b, onB == 1)
            : null;
        hit = new(onA, onB, point, kind.GetValueOrDefault());
        return kind.HasValue;
    }

    /// <summary>How far in their parameters, from the joint, two curves certainly meet nowhere else: 1, 1/2, 1/4, ..., or 0.</summary>
    public static double Reach(in Polygon a, bool atEndOfA, in Polygon b, bool atEndOfB)
    {
        Vec2 joint = atEndOfA ? a.End : a.Start;
        Vec2 leaveA = (a.FirstOtherPoint(atEndOfA) - joint) * a.Frame.Scale;
        Vec2 leaveB = (b.FirstOtherPoint(atEndOfB) - joint) * b.Frame.Scale;
        Vec2 towardsB = leaveB * Math.Sqrt(Vec2.Dot(leaveA, leaveA)) - leaveA * Math.Sqrt(Vec2.Dot(leaveB, leaveB));
        return Floats.Min(ReachBeside(a, atEndOfA, -towardsB), ReachBeside(b, atEndOfB, towardsB));
    }

    /// <summary>How two curves meet at a shared end; null where doubles cannot tell.</summary>
    public static HitKind? Kind(in Polygon a, bool atEndOfA, in Polygon b, bool atEndOfB)
    {
        Vec2 joint = atEndOfA ? a.End : a.Start;
        Vec2 nextOnA = a.Points[atEndOfA ? a.Degree - 1 : 1], nextOnB = b.Points[atEndOfB ? b.Degree - 1 : 1];
        double cross = Determinant.Of(joint, nextOnA, joint, nextOnB);
        int? turn = double.IsNaN(cross) ? ScaledTurn(joint, nextOnA, a.Frame.Scale, nextOnB, b.Frame.Scale) : cross == 0 ? 0 : 1;
        return turn is null ? null : turn == 0 ? HitKind.Tangent : HitKind.Crossing;
    }

    /// <summary>The square of parameters around a corner of the unit square that a reach covers.</summary>
    public static Box2 Around(Root corner, double reach)
    {
        // A little less, since the solver's cells are rounded.
        var half = new Vec2(0.999 * reach, 0.999 * reach);
        return new(new Vec2(corner.U, corner.V) - half, new Vec2(corner.U, corner.V) + half);
    }

    /// <summary>The sign of a cross product that would overflow or underflow as it stands.</summary>
    private static int? ScaledTurn(Vec2 joint, Vec2 a, double scaleA, Vec2 b, double scaleB) => DoubleDouble.Cross(
        DoubleDouble.Difference(a.X, joint.X) * scaleA, DoubleDouble.Difference(a.Y, joint.Y) * scaleA,
        DoubleDouble.Difference(b.X, joint.X) * scaleB, DoubleDouble.Difference(b.Y, joint.Y) * scaleB).Sign;

    /// <summary>How far from one end the rest of a curve stays strictly on the side that <paramref name="normal"/> points to.</summary>
    private static double ReachBeside(in Polygon curve, bool fromEnd, Vec2 normal)
    {
        // Lower bounds on the Bernstein coefficients of the height, exactly zero for control points on the joint.
        Span<double> heights = stackalloc double[Polygon.Capacity].Slice(0, curve.Points.Length);
        Vec2 joint = fromEnd ? curve.End : curve.Start;
        double lowest = 0;
        for (int i = 0; i < heights.Length; i++)
        {
            int index = fromEnd ? curve.Degree - i : i;
            Vec2 offset = (curve.Points[index] - joint) * curve.Frame.Scale;
            double x = offset.X * normal.X, y = offset.Y * normal.Y;
            heights[i] = Polygon.Same(curve.Points[index], joint)
                ? 0
                : (x + y - Margin * (Math.Abs(x) + Math.Abs(y))) * curve.Weight(index) - 1e-200;
            if (!Floats.IsFinite(heights[i])) return 0;
            lowest = Floats.Min(lowest, heights[i]);
        }
        return lowest == 0 && heights[curve.Degree] > 0 ? 1 : ReachByHalving(heights);
    }

    private static double ReachByHalving(Span<double> heights)
    {
        Span<double> nearHalf = stackalloc double[Polygon.Capacity].Slice(0, heights.Length);
        for (int halvings = 1; halvings <= MaxHalvings; halvings++)
        {
            Bernstein.Split(heights, 0.5, nearHalf);
            nearHalf.CopyTo(heights);
            bool isBeside = heights[heights.Length - 1] > 0;
            foreach (double height in heights) isBeside &= height >= 0;
            if (isBeside) return 1.0 / (1 << halvings);
        }
        return 0;
    }
}
