using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A curve along which two patches cross. Its sense is that of the first normal crossed with the second.</summary>
internal sealed class CrossingBranch(PatchPair pair) : Branch(pair.Placement, pair.Frame)
{
    private const int MaxSteps = 10;

    /// <summary>What rounding leaves of the offset between two points of the frame.</summary>
    private const double Residual = 2e-15;

    /// <summary>The parameter over which the arcs of the present cell are graphs, if that is known.</summary>
    public int? FreeAxis { get; set; }

    /// <summary>The sine of the angle between the surfaces at a station.</summary>
    public static double SineAt(in Station station) => Residual / station.Noise;

    public Station StationAt(Lanes at) => StationAt(at, pair.First.JetAt(at[0], at[1]), pair.Second.JetAt(at[2], at[3]));

    public override bool TryCorrect(Lanes guess, int held, out Station station)
    {
        for (int i = 0; i < MaxSteps; i++)
        {
            SurfaceJet a = pair.First.JetAt(guess[0], guess[1]), b = pair.Second.JetAt(guess[2], guess[3]);
            Lanes step = Step(a, b, held, out _);
            if (step.IsBelow(1e-14) || (a.Point - b.Point).MaxNorm <= Residual)
            {
                station = StationAt(guess, a, b);
                return true;
            }
            guess += step;
        }
        station = default;
        return false;
    }

    public override bool TryCorrect(Span<Lanes> places, int held, double sense, Span<Vec3> points)
    {
        for (int k = 0; k < places.Length; k++)
        {
            for (int i = 0; ; i++)
            {
                Lanes at = places[k];
                SurfaceJet a = pair.First.JetAt(at[0], at[1]), b = pair.Second.JetAt(at[2], at[3]);
                Lanes step = Step(a, b, held, out double rate);
                if (i == MaxSteps || !(rate * sense > 0)) return false;
                bool isNoise = (a.Point - b.Point).MaxNorm <= Residual;
                if (!isNoise) places[k] = at + step;
                if (!isNoise && !step.IsBelow(1e-8)) continue;
                points[k] = isNoise ? a.Point : a.Point + step[0] * a.ByU + step[1] * a.ByV;
                break;
            }
        }
        return true;
    }

    /// <summary>In a certified cell, any solution with the free parameter between the two is on their arc.</summary>
    public override bool TryBisect(in Station from, in Station to, Lanes guess, out Station middle)
    {
        if (FreeAxis is not { } axis) return base.TryBisect(from, to, guess, out middle);
        if ((guess - from.At)[axis] / (to.At - from.At)[axis] is not (> 0.2 and < 0.8)) guess = 0.5 * (from.At + to.At);
        return TryCorrect(guess, axis, out middle) && Holds(middle.At);
    }

    private static Station StationAt(Lanes at, in SurfaceJet a, in SurfaceJet b)
    {
        Vec3 first = Vec3.Cross(a.ByU, a.ByV), second = Vec3.Cross(b.ByU, b.ByV), velocity = Vec3.Cross(first, second);
        double sine = Math.Sqrt(Vec3.Dot(velocity, velocity) / (Vec3.Dot(first, first) * Vec3.Dot(second, second)));
        return new()
        {
            At = at,
            Tangent = new(-Vec3.Dot(a.ByV, second), Vec3.Dot(a.ByU, second), Vec3.Dot(b.ByV, first), -Vec3.Dot(b.ByU, first)),
            Point = a.Point,
            Velocity = velocity,
            Noise = Residual / Floats.Max(sine, Residual),
        };
    }

    /// <summary>Newton's step with one parameter held, and the tangent's share in that parameter.</summary>
    private static Lanes Step(in SurfaceJet a, in SurfaceJet b, int held, out double rate)
    {
        if (held >= 2)
        {
            Lanes swapped = Step(b, a, held - 2, out rate);
            rate = -rate;
            return Lanes.SwapHalves(swapped);
        }
        Vec3 normal = Vec3.Cross(b.ByU, b.ByV), moving = held == 0 ? a.ByV : a.ByU, offset = a.Point - b.Point;
        double slope = Vec3.Dot(moving, normal), move = -Vec3.Dot(offset, normal) / slope;
        Vec2 foot = PatchGap.StepFor(b, normal, offset + move * moving);
        rate = held == 0 ? -slope : slope;
        return held == 0 ? new(0, move, foot.X, foot.Y) : new(move, 0, foot.X, foot.Y);
    }
}
