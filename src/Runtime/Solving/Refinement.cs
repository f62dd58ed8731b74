using System.Buffers;
using System.Runtime.InteropServices;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Takes a root that doubles have located to about 90 bits by Newton's method, and tells whether it counts.</summary>
/// <remarks>It counts if it is on the closed unit square and meets the conditions. The bounds are derived in docs/exactness.md.</remarks>
internal readonly struct Refinement : IDisposable
{
    private const int MaxSteps = 5;

    /// <summary>A step this short leads to no better double.</summary>
    private const double LastStep = 1e-15;

    private const double MaxNoise = 1e-4, MaxContraction = 1.0 / 3;

    private readonly PreciseSystem system;
    private readonly Sides border;
    private readonly Lanes[] pooled;
    private readonly Lanes scale;

    /// <param name="system">The system, which must not change while this is in use.</param>
    /// <param name="border">The sides on which a root counts. One that is exactly on another stays in doubt.</param>
    public Refinement(PreciseSystem system, Sides border = Sides.All)
    {
        this.system = system;
        this.border = border;
        pooled = ArrayPool<Lanes>.Shared.Rent(system.Kernel.Size);
        Span<Lanes> rounded = pooled.AsSpan(0, system.Kernel.Size);
        rounded.Clear();
        Span<double> scales = stackalloc double[] { 0, 0, 0, 0 }, errors = stackalloc double[] { 0, 0, 0, 0 };
        for (int k = 0; k < system.Count; k++)
        {
            (double magnitude, errors[k]) = system[k].Round(MemoryMarshal.Cast<Lanes, double>(rounded).Slice(k), stride: 4);
            scales[k] = Floats.UnitScale(magnitude);
        }
        scale = new(scales[0], scales[1], scales[2], scales[3]);
        Error = scale * new Lanes(errors[0], errors[1], errors[2], errors[3]);
        foreach (ref Lanes coefficient in rounded) coefficient *= scale;
    }

    /// <summary>The Bernstein coefficients as doubles below one, with a net in each lane.</summary>
    public ReadOnlySpan<Lanes> Rounded => pooled.AsSpan(0, system.Kernel.Size);

    /// <summary>Bounds their errors.</summary>
    public Lanes Error { get; }

    /// <summary>Whether an equation has run out of bits.</summary>
    public bool IsNoise => !(Error[0] + Error[1] < MaxNoise);

    /// <summary>Refines the roots of a system that need it, and drops those that do not count. False if any stays in doubt.</summary>
    public static bool TryAll(PreciseSystem system, ref RootList roots)
    {
        using var refinement = new Refinement(system);
        return refinement.TryAll(ref roots);
    }

    /// <summary>Locates the roots by subdivision of the rounded equations. Some may be doubtful.</summary>
    public bool TryLocate(ref RootList roots, int budget)
    {
        int size = system.Kernel.Size;
        using var nets = new Scratch<double>(2 * size, default);
        for (int i = 0; i < size; i++) (nets.Span[i], nets.Span[size + i]) = (Rounded[i][0], Rounded[i][1]);
        Net f = new(nets.Span.Slice(0, size), 1, Error[0]), g = new(nets.Span.Slice(size), 1, Error[1]);
        return !IsNoise && Subdivision.TrySolve(system.Kernel, f, g, settled: default, ref roots, mayDoubt: true, budget: budget);
    }

    /// <inheritdoc cref="TryAll(PreciseSystem, ref RootList)"/>
    public bool TryAll(ref RootList roots)
    {
        Span<Root> located = roots.Items;
        roots.Count = 0;
        foreach (Root guess in located)
        {
            Root root = guess;
            bool? counts = guess.IsDoubtful || system.Count > PreciseSystem.Equations ? Counts(ref root) : true;
            if (counts == false) continue;
            if (counts is null || !roots.TryAddDistinct(root)) return false;
        }
        return true;
    }

    /// <summary>Finds a solution, beside which there is none within the root's radius, and says if it counts; null if in doubt.</summary>
    public bool? Counts(ref Root root)
    {
        NetKernel kernel = system.Kernel;
        int degrees = kernel.DegreeU + kernel.DegreeV;
        Lanes jetError = Error + Quarters.RelativeError(kernel);
        double slack = jetError[0] + jetError[1];
        Vec2 next = new(root.U, root.V);
        for (int left = MaxSteps - 1; ; left--)
        {
            Fraction u = Snap(next.X), v = Snap(next.Y);
            kernel.Evaluate(Rounded, u.T, v.T, out Jet jet);
            Vec2 byU = new(jet.ByU[0], jet.ByU[1]), byV = new(jet.ByV[0], jet.ByV[1]);
            double inverse = 1 / Vec2.Cross(byU, byV), gain = (OneNorm(byU) + OneNorm(byV)) * Math.Abs(inverse);
            double bend = 7 * degrees * degrees * BasisSum(u, kernel.DegreeU) * BasisSum(v, kernel.DegreeV);
            if (!(gain * bend * slack < MaxContraction)) return null;

            DoubleDouble f = system.F.Evaluate(u, v) * scale[0], g = system.G.Evaluate(u, v) * scale[1];
            Vec2 step = new Vec2(Vec2.Cross(byV, (f.High, g.High)), Vec2.Cross((f.High, g.High), byU)) * inverse;
            next = new Vec2(u.T, v.T) + step;
            if (OneNorm(step) > 4 * LastStep * (1 + OneNorm(next)) && left > 0) continue;

            // Newton's map with this Jacobian contracts a ball that covers the step, the given root and the nearby fractions.
            double noise = gain * (f.HighError + g.HighError), radius = 2 * (OneNorm(step) + noise);
            double reach = radius + root.Radius + OneNorm(new(u.T - root.U, v.T - root.V)) + 2 * Fraction.Reach;
            if (!(gain * bend * (reach + slack) < MaxContraction)) return null;

            double error = noise + 2 * gain * bend * (radius + slack) * radius;
            root = new(next.X, next.Y, error + 2 * Floats.Roundoff * OneNorm(next));
            Lanes heightError = (Lanes.Abs(jet.ByU) + Lanes.Abs(jet.ByV)) * error + bend * (radius + jetError) * radius;
            bool? counts = IsBetween(u, step.X, error, Sides.StartOfU, Sides.EndOfU, ref next)
                & IsBetween(v, step.Y, error, Sides.StartOfV, Sides.EndOfV, ref next)
                & MeetsConditions(u, v, jet.ByU * step.X + jet.ByV * step.Y, heightError);
            counts ??= CountsAtFractions(ref next);
            if (counts == true) root = root with { U = Floats.ClampToUnit(next.X), V = Floats.ClampToUnit(next.Y) };
            return counts;
        }
    }

    public void Dispose() => ArrayPool<Lanes>.Shared.Return(pooled);

    private static double OneNorm(Vec2 vector) => Math.Abs(vector.X) + Math.Abs(vector.Y);

    /// <summary>Bounds the Bernstein basis, also outside [0, 1].</summary>
    private static double BasisSum(Fraction at, int degree) => Floats.Power(Math.Abs(at.S) + Math.Abs(at.T), degree);

    /// <summary>Steps start from the border itself where they can, since zeros there are exact.</summary>
    private static Fraction Snap(double t) => Fraction.Of(Math.Abs(t) < LastStep ? 0 : Math.Abs(t - 1) < LastStep ? 1 : t);

    /// <summary>Whether one parameter of the solution is in [0, 1]. Puts the place on a side that it is proved to lie on.</summary>
    private bool? IsBetween(Fraction from, double step, double error, Sides start, Sides end, ref Vec2 place)
    {
        double margin = Floats.Min(from.T + step, from.S - step);
        if (Math.Abs(margin) > 1.01 * error) return margin > 0;

        // Where a combination of the equations vanishes on a side, Newton's map does not leave that side.
        Sides side = border & (from.T == 0 ? start : from.S == 0 ? end : Sides.None);
        if (side == Sides.None || !system.AreDependentOn(side)) return null;
        place = start == Sides.StartOfU ? place with { X = from.T } : place with { Y = from.T };
        return true;
    }

    private bool? MeetsConditions(Fraction u, Fraction v, Lanes change, Lanes error)
    {
        bool? meets = true;
        for (int k = PreciseSystem.Equations; k < system.Count; k++)
            if (!system[k].IsZero) meets &= (system[k].Evaluate(u, v) * scale[k] + change[k]).Widened(error[k]).IsNotNegative;
        return meets;
    }

    /// <summary>On a grid the solution is often a pair of short fractions, at which every sign is exact.</summary>
    private bool? CountsAtFractions(ref Vec2 place)
    {
        if (Fraction.Simple(place.X) is not { } u || Fraction.Simple(place.Y) is not { } v) return null;
        Sides sides = (u.T == 0 ? Sides.StartOfU : u.S == 0 ? Sides.EndOfU : 0) | (v.T == 0 ? Sides.StartOfV : v.S == 0 ? Sides.EndOfV : 0);
        if ((sides & ~border) != 0 || !system.F.Evaluate(u, v).IsZero || !system.G.Evaluate(u, v).IsZero) return null;

        place = new(u.Value, v.Value);
        bool? meets = true;
        for (int k = PreciseSystem.Equations; k < system.Count; k++) meets &= system[k].Evaluate(u, v).IsNotNegative;
        return meets;
    }
}
