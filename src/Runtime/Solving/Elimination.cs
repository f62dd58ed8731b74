using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;
using static Implicit.CompilerServices.Lanes;

namespace Implicit;

/// <summary>What is known of the sizes in a system that a <see cref="ResultantKernel"/> reads.</summary>
/// <param name="F">Bounds the Bernstein coefficients of f, and the sum of the absolute terms in each.</param>
/// <param name="G">The same for g.</param>
/// <param name="Product">Bounds each product of an input of f with an input of g that the Bezout matrix holds.</param>
/// <param name="InputError">The error of each input, as a share of its bound.</param>
internal readonly record struct SystemBounds(double F, double G, double Product, double InputError);

/// <summary>The first rung: counts the solutions by the signs of a generated resultant, and locates each by Newton's method.</summary>
/// <remarks>The error bounds are derived in docs/exactness.md.</remarks>
internal ref struct Elimination
{
    private const int MaxDegree = 25, MaxDepth = 6, MaxSteps = 24;

    private readonly ResultantKernel kernel;
    private readonly ReadOnlySpan<double> system;
    private readonly SystemBounds bounds;
    private readonly double error;
    private RootList roots;
    private int steps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Elimination(ResultantKernel kernel, ReadOnlySpan<double> system, in SystemBounds bounds, double error, RootList roots)
    {
        this.kernel = kernel;
        this.system = system;
        this.bounds = bounds;
        this.error = error;
        this.roots = roots;
    }

    /// <summary>Adds every solution on the unit square, or nothing if any is in doubt.</summary>
    public static bool TrySolve(ResultantKernel kernel, scoped ReadOnlySpan<double> system, in SystemBounds bounds, ref RootList roots)
    {
        if (!IsInRange(bounds)) return false;
        Span<double> resultant = stackalloc double[MaxDegree + 1].Slice(0, kernel.Degree + 1);
        kernel.Eliminate(system, resultant);
        return TrySolve(kernel, system, resultant, bounds, margin: 0, ref roots);
    }

    /// <summary>Whether the resultant and its error neither overflow nor underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInRange(in SystemBounds bounds) =>
        Floats.IsModerate(bounds.F) && Floats.IsModerate(bounds.G) && bounds.Product > 1e-50;

    /// <summary>Goes on from the resultant, and answers only if its roots survive a change of each coefficient by a margin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolve(
        ResultantKernel kernel, scoped ReadOnlySpan<double> system, scoped ReadOnlySpan<double> resultant, in SystemBounds bounds,
        double margin, ref RootList roots)
    {
        double lowest = double.MaxValue, highest = double.MinValue;
        foreach (double coefficient in resultant) (lowest, highest) = (Floats.Min(lowest, coefficient), Floats.Max(highest, coefficient));
        double relativeError = kernel.Roundings * Floats.Roundoff + 4 * kernel.DegreeU * bounds.InputError;
        double error = margin + relativeError * kernel.Magnitude * Floats.Power(bounds.Product, kernel.DegreeU)
            + MaxDepth * IntervalQuarters.Roundings(kernel.Degree) * Floats.Roundoff * Floats.Max(highest, -lowest);
        if (Floats.Max(lowest, -highest) > error) return true;

        var solver = new Elimination(kernel, system, bounds, error, roots);
        if (!solver.Search(resultant, 0, 1, 1)) return false;
        roots.Count = solver.roots.Count;
        return true;
    }

    /// <summary>Settles the stretch of v on which the resultant has these Bernstein coefficients.</summary>
    private bool Search(scoped ReadOnlySpan<double> resultant, double start, double width, int depth)
    {
        if (!(Math.Abs(resultant[0]) > error && Math.Abs(resultant[resultant.Length - 1]) > error) || ++steps > MaxSteps) return false;

        Span<Lanes> quarters = stackalloc Lanes[MaxDegree + 1 + IntervalQuarters.Padding];
        kernel.Quarters.Apply(resultant, quarters);
        quarters = quarters.Slice(0, resultant.Length);
        int open = CountRoots(quarters, out int single);
        Lanes starts = Fma(IntervalQuarters.Start, width, start), widths = IntervalQuarters.Width * width;
        if (single != 0) open |= Certify(single, Fma(RootGuess.Of(single, quarters), widths, starts), starts, starts + widths);
        return open == 0 || (depth < MaxDepth && SearchEach(open, quarters, starts, widths, stackalloc double[MaxDegree + 1], depth + 1));
    }

    private bool SearchEach(int lanes, scoped Span<Lanes> quarters, in Lanes starts, in Lanes widths, scoped Span<double> room, int depth)
    {
        Span<double> quarter = room.Slice(0, quarters.Length);
        for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
        {
            if ((lanes & 1) == 0) continue;
            for (int i = 0; i < quarter.Length; i++) quarter[i] = quarters[i][lane];
            if (!Search(quarter, starts[lane], widths[lane], depth)) return false;
        }
        return true;
    }

    /// <summary>Descartes' rule: no change of sign, no root; one change, one simple root. Returns the lanes that it leaves open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly unsafe int CountRoots(ReadOnlySpan<Lanes> quarters, out int single)
    {
#if NET
        Lanes least = double.MaxValue;
        int wasNegative = quarters[0].Negative, once = 0, twice = 0;
        foreach (ref readonly Lanes coefficient in quarters)
        {
            least = Min(least, Abs(coefficient));
            int negative = coefficient.Negative, changed = negative ^ wasNegative;
            twice |= once & changed;
            once |= changed;
            wasNegative = negative;
        }
        int open = (twice | ~(least > error)) & All;
        single = once & ~open;
        return open;
#else
        // The bits of doubles that are not negative have the order of their values, so integers do this without a branch.
        long leastCertain = BitConverter.DoubleToInt64Bits(error) + 1;
        int open = single = 0;
        fixed (Lanes* first = quarters)
        {
            for (int lane = 0; lane < 4; lane++)
            {
                long* bits = (long*)first + lane, end = bits + 4 * quarters.Length;
                long changes = 0, doubt = 0;
                for (long last = *bits; bits < end; last = *bits, bits += 4)
                {
                    changes -= (*bits ^ last) >> 63;
                    doubt |= (*bits & long.MaxValue) - leastCertain;
                }
                if (changes > 1 || doubt < 0) open |= 1 << lane;
                else single |= (int)changes << lane;
            }
        }
        return open;
#endif
    }

    /// <summary>Proves where the one solution with v between a lane's ends lies, and keeps it if u is in [0, 1].</summary>
    /// <returns>The lanes of <paramref name="pending"/> that stay in doubt.</returns>
    private int Certify(int pending, Lanes v, Lanes start, Lanes end)
    {
        const double Slack = 1e-14;
        int degrees = kernel.DegreeU + kernel.DegreeV;
        double valueError = kernel.JetRoundings * Floats.Roundoff + 2 * bounds.InputError;
        Lanes u = kernel.Invert(pending, system, v);
        for (int i = 0; i < 5 && pending != 0; i++)
        {
            kernel.Evaluate(pending, system, u, v, out Jet f, out Jet g);
            Lanes inverse = 1 / Fnma(f.ByV, g.ByU, f.ByU * g.ByV);
            Lanes stepU = Fnma(g.Value, f.ByV, f.Value * g.ByV) * inverse, stepV = Fnma(f.Value, g.ByU, g.Value * f.ByU) * inverse;

            // Newton's map with this Jacobian contracts the ball of this radius, which therefore holds a solution.
            Lanes gain = Fma(Abs(f.ByU) + Abs(f.ByV), bounds.G, (Abs(g.ByU) + Abs(g.ByV)) * bounds.F) * Abs(inverse);
            Lanes basisSum = Abs(u) + Abs(1 - u);
            for (int k = 0; k < kernel.DegreeU; k++) gain *= basisSum;
            Lanes noise = gain * valueError, radius = 2 * (Abs(stepU) + Abs(stepV) + noise);
            Lanes contraction = gain * (7 * degrees * degrees) * (radius + valueError);
            Lanes reach = radius + Slack, pastEnd = Abs(u - 0.5) - 0.5, newError = Fma(2 * contraction, radius, noise + Floats.Roundoff);
            int proved = pending & (contraction < 1.0 / 3) & (v - reach > start) & (v + reach < end);
            int inside = proved & (pastEnd < -reach) & (newError < roots.Accuracy);
            pending &= ~(inside | (proved & (pastEnd > reach)));

            u -= stepU;
            v -= stepV;
            for (int lane = 0; inside != 0; lane++, inside >>= 1)
                if ((inside & 1) != 0) roots.Add(new(u[lane], v[lane], newError[lane]));
        }
        return pending;
    }
}
