using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A curve along which two patches touch: the floor of a closed valley of the <see cref="PatchGap"/>.</summary>
internal sealed class TangentBranch(PatchPair pair) : Branch(pair.Placement, pair.Frame)
{
    private const int MaxSteps = 48;
    private const double Probe = 1e-4, MaxNoise = 1e-5;

    public override bool IsOriented => false;

    /// <summary>The direction in which the slopes around a place grow least. That serves a contact of any order.</summary>
    public Lanes DirectionAt(Lanes at)
    {
        double uu = 0, uv = 0, vv = 0;
        for (int k = 0; k < 4; k++)
        {
            Lanes slope = pair.GapOver(0).At(at + Places.Unit(k / 2) * (k % 2 == 0 ? Probe : -Probe)).Slope;
            (uu, uv, vv) = (uu + slope[0] * slope[0], uv + slope[0] * slope[1], vv + slope[1] * slope[1]);
        }
        double across = 0.5 * Math.Atan2(2 * uv, uu - vv);
        return new(-Math.Sin(across), Math.Cos(across), 0, 0);
    }

    public override bool TryCorrect(Lanes guess, int held, out Station station)
    {
        PatchGap gap = pair.GapOver(held);
        int axis = held ^ 1;
        GapSample sample = gap.At(guess);
        double noise = 0;
        for (int i = 0; i < MaxSteps; i++)
        {
            double bend = gap.BendAt(sample.At, axis)[axis], step = -sample.Slope[axis] / bend;
            noise = Floats.Min(4e-15 / Math.Abs(bend), MaxNoise);
            if (Math.Abs(sample.Slope[axis]) < 1e-15 || !(Math.Abs(step) is > 1e-14 and < 0.1)) break;
            sample = gap.At(sample.At + Places.Unit(axis) * step);
        }

        station = default;
        if (!(Math.Abs(sample.Height) <= pair.Closeness && sample.Slope.IsBelow(1e-8))) return false;
        Lanes at = sample.At, along = DirectionAt(at);
        SurfaceJet a = pair.First.JetAt(at[0], at[1]), b = pair.Second.JetAt(at[2], at[3]);
        Vec3 velocity = along[0] * a.ByU + along[1] * a.ByV;
        Vec2 below = PatchGap.StepFor(b, Vec3.Cross(b.ByU, b.ByV), velocity);
        Lanes tangent = new(along[0], along[1], below.X, below.Y);
        station = new() { At = at, Tangent = tangent, Point = a.Point, Velocity = velocity, Noise = noise + 1e-11 };
        return station.Tangent.IsBelow(double.MaxValue);
    }
}
