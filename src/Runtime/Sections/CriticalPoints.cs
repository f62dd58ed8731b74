using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Looks into cells that may still hold a loop. Inside any loop the gap has a critical point, as it has at any contact.</summary>
internal static class CriticalPoints
{
    private const int MaxSteps = 30;

    /// <summary>The critical points at which the patches touch, and points of the sections around the others.</summary>
    public static List<Lanes> In(PatchPair pair, List<PairCell> open, CancellationToken cancellation)
    {
        List<Lanes> places = [], known = [];
        PatchGap gap = pair.GapOver(0);
        foreach (PairCell cell in open)
        {
            cancellation.ThrowIfCancellationRequested();
            double width = Math.Max((cell.High - cell.Low)[0], (cell.High - cell.Low)[1]);
            if (Find(gap, 0.5 * (cell.Low + cell.High), 2 * width) is not { } critical) continue;
            if (known.Exists(at => (at - critical.At).IsBelow(1e-7))) continue;
            known.Add(critical.At);
            if (Math.Abs(critical.Height) <= pair.Closeness) places.Add(critical.At);
            else for (int k = 0; k < 4; k++) Scan(gap, critical, k / 2, k % 2 == 0 ? width : -width, places);
        }
        return places;
    }

    /// <summary>Newton's method on the slope. It takes no step along a valley whose floor is level.</summary>
    private static GapSample? Find(PatchGap gap, Lanes start, double reach)
    {
        GapSample sample = gap.At(start);
        for (int i = 0; i < MaxSteps; i++)
        {
            if (sample.Slope.IsBelow(1e-15)) return sample;
            Lanes byU = gap.BendAt(sample.At, 0), byV = gap.BendAt(sample.At, 1), step = 0;
            double angle = 0.5 * Math.Atan2(byU[1] + byV[0], byU[0] - byV[1]), c = Math.Cos(angle), s = Math.Sin(angle);
            double level = 1e-7 * (byU.MaxNorm() + byV.MaxNorm());
            foreach (Lanes principal in (ReadOnlySpan<Lanes>)[new(c, s, 0, 0), new(-s, c, 0, 0)])
            {
                double bend = Places.Dot(principal, byU * principal[0] + byV * principal[1]);
                if (!(Math.Abs(bend) <= level)) step -= principal * (Places.Dot(principal, sample.Slope) / bend);
            }
            if (!((sample.At + step - start) * new Lanes(1, 1, 0, 0)).IsBelow(reach)) return null;
            sample = gap.At(sample.At + step);
            if (step.IsBelow(1e-10)) break;
        }
        return sample.Slope.IsBelow(1e-9) ? sample : null;
    }

    /// <summary>Goes outwards along an axis in steps that double, and adds each change of sign.</summary>
    private static void Scan(PatchGap gap, GapSample centre, int axis, double width, List<Lanes> places)
    {
        GapSample last = centre;
        for (double distance = 1e-7; distance < 4 * Math.Abs(width); distance *= 2)
        {
            GapSample next = gap.At(last.At.With(axis, centre.At[axis] + Math.Sign(width) * distance));
            if (last.Height * next.Height < 0) places.Add(gap.ZeroBetween(last, next, axis, ofSlope: false).At);
            last = next;
        }
    }
}
