using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The curve f(u, v) = 0 on a patch.</summary>
/// <param name="placement">The patch.</param>
/// <param name="kernel">The steps for the bidegree of f.</param>
/// <param name="net">Its Bernstein coefficients, which are at most one in size, the same in every lane.</param>
internal class LevelBranch(Placement placement, NetKernel kernel, Lanes[] net) : Branch(placement, placement.First.Patch.Net.Frame)
{
    private const int MaxSteps = 8;

    /// <summary>Below this, the direction of the gradient is mostly rounding.</summary>
    private const double LeastGradient = 1e-9;

    private readonly PatchNet surface = placement.First.Patch.Net;
    private readonly NetShape shape = new(placement.First.Patch.Net.Kernel, placement.First.Patch.GivenWeights.Length > 0);

    /// <summary>The parameter along which f is monotone in the present cell.</summary>
    public int MonotoneAxis { get; set; }

    public double ValueAt(Lanes at)
    {
        kernel.Evaluate(net, at[0], at[1], out Jet f);
        return f.Value[0];
    }

    /// <summary>The station at a place that is on the curve.</summary>
    public Station StationAt(double u, double v)
    {
        kernel.Evaluate(net, u, v, out Jet f);
        return StationAt(u, v, f.ByU[0], f.ByV[0]);
    }

    public override bool TryCorrect(Lanes guess, int held, out Station station)
    {
        (double u, double v) = (guess[0], guess[1]);
        for (int i = 0; i < MaxSteps; i++)
        {
            kernel.Evaluate(net, u, v, out Jet f);
            double step = f.Value[0] / (held == 0 ? f.ByV[0] : f.ByU[0]);
            (u, v) = held == 0 ? (u, v - step) : (u - step, v);
            if (!(Math.Abs(step) < 1e-12 || (Math.Abs(f.Value[0]) < 4e-16 && Math.Abs(step) < 1e-6))) continue;
            station = StationAt(u, v, f.ByU[0], f.ByV[0]);
            return true;
        }
        station = default;
        return false;
    }

    /// <summary>Corrects four at a time, one to a lane.</summary>
    public override bool TryCorrect(Span<Lanes> places, int held, double sense, Span<Vec3> points)
    {
        for (int first = 0, last = places.Length - 1; first <= last; first += 4)
        {
            Lanes a = places[first], b = places[Math.Min(first + 1, last)];
            Lanes c = places[Math.Min(first + 2, last)], d = places[Math.Min(first + 3, last)];
            Lanes u = new(a[0], b[0], c[0], d[0]), v = new(a[1], b[1], c[1], d[1]);
            for (int i = 0; ; i++)
            {
                kernel.Evaluate(net, u, v, out Jet f);
                Lanes slope = held == 0 ? f.ByV : f.ByU, step = f.Value / slope;
                if (held == 0) v -= step;
                else u -= step;
                if (i == MaxSteps || (slope * (held == 0 ? -sense : sense) > 0) != Lanes.All) return false;
                if (step.IsBelow(1e-8)) break;
            }
            for (int i = first; i <= Math.Min(first + 3, last); i++) places[i] = new(u[i], v[i], 0, 0);
        }
        for (int i = 0; i < places.Length; i++)
        {
            surface.Kernel.Evaluate(surface.Points, places[i][0], places[i][1], out Jet jet);
            points[i] = shape.IsRational ? Homogeneous.Point(jet.Value) : Homogeneous.Xyz(jet.Value);
        }
        return true;
    }

    /// <summary>Across the cell f has one root, so bracketing finds what Newton's method misses.</summary>
    public override bool TryBisect(in Station from, in Station to, Lanes guess, out Station middle)
    {
        int axis = MonotoneAxis;
        double share = (guess - from.At)[1 - axis] / (to.At - from.At)[1 - axis];
        if (share is not (> 0.2 and < 0.8)) guess = 0.5 * (from.At + to.At);
        if (TryCorrect(guess, 1 - axis, out middle) && Holds(middle.At)) return true;

        var bracket =
            new Bracket(Low[axis], High[axis], rises: ValueAt(guess.With(axis, Low[axis])) < ValueAt(guess.With(axis, High[axis])));
        while (bracket.Advance(ValueAt(guess.With(axis, bracket.T)))) { }
        guess = guess.With(axis, bracket.T);
        middle = StationAt(guess[0], guess[1]);
        return true;
    }

    private Station StationAt(double u, double v, double byU, double byV)
    {
        SurfaceJet jet = shape.JetAt(surface.Points, u, v);
        double gradient = Math.Abs(byU) + Math.Abs(byV);
        if (gradient < LeastGradient) (byU, byV) = (0, 0);
        return new()
        {
            At = new(u, v, 0, 0),
            Tangent = new(-byV, byU, 0, 0),
            Point = jet.Point,
            Velocity = byU * jet.ByV - byV * jet.ByU,
            Noise = gradient < LeastGradient ? 1e-15 : 1e-15 + 1e-15 / gradient,
        };
    }
}
