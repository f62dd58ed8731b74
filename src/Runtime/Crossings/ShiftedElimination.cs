using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The resultant rung, made to answer for every move of the second curve within a distance.</summary>
/// <remarks>
/// If the resultant keeps its signs under all such moves, its simple roots slide and none is born. The solution that belongs
/// to one can then enter or leave the first curve only through an end point.
/// </remarks>
internal static class ShiftedElimination
{
    /// <summary>A margin below this share of the resultant's coefficients seldom hides a sign.</summary>
    private const double Negligible = 2e-3;

    private const int Room = PairSystem.MaxInputs;

    /// <summary>
    /// Takes the system that <see cref="PairSystem"/> poses; <paramref name="reach"/> bounds the first curve's
    /// coordinates.
    /// </summary>
    public static bool TrySolve(
        ResultantKernel kernel, scoped ReadOnlySpan<double> system, in SystemBounds bounds, scoped in Polygon a, scoped in Polygon b,
        double reach, double distance, ref RootList roots)
    {
        if (!Elimination.IsInRange(bounds)) return false;
        bool isRational = a.IsRational || b.IsRational;
        int count = b.Points.Length, second = (isRational ? 3 : 2) * a.Points.Length;
        ReadOnlySpan<double> weights = system.Slice(second + 2 * count, isRational ? count : 0);
        foreach (double weight in weights)
            if (weight < 1e-100) return false;
        double size = (b.Start - a.Start).Length + 1 / a.Frame.Scale + 1 / b.Frame.Scale;
        ReadOnlySpan<double> xs = system.Slice(second, count), ys = system.Slice(second + count, count);
        if (!Clearance.FromCurve(xs, ys, weights, a.End - a.Start, distance, size)) return false;

        Span<double> buffer = stackalloc double[4 * Room];
        Span<double> resultant = buffer.Slice(0, kernel.Degree + 1), moved = buffer.Slice(Room, Room);
        kernel.Eliminate(system, resultant);

        // The resultant is a polynomial in the move, whose terms are bounded by those of its bound with each product this much larger.
        double share = distance * reach / bounds.Product, firstOrder = kernel.DegreeU * share;
        double bound = kernel.Magnitude * Floats.Power(bounds.Product * (1 + share), kernel.DegreeU);
        if (bound * firstOrder < Negligible * Floats.MaxAbs(resultant)
            && Elimination.TrySolve(kernel, system, resultant, bounds, bound * firstOrder, ref roots)) return true;

        // Measure the linear terms, which are far smaller than their bound, and bound only the rest.
        for (int axis = 0; axis < 2; axis++)
        {
            system.CopyTo(moved);
            for (int i = 0; i < count; i++) moved[second + axis * count + i] += isRational ? distance * weights[i] : distance;
            kernel.Eliminate(moved, buffer.Slice((2 + axis) * Room, Room));
        }
        double squared = 0;
        for (int k = 0; k < resultant.Length; k++)
        {
            double byX = (buffer[2 * Room + k] - resultant[k]) / bound, byY = (buffer[3 * Room + k] - resultant[k]) / bound;
            squared = Floats.Max(squared, byX * byX + byY * byY);
        }
        double rest = 1.5 * firstOrder * firstOrder + 4 * (kernel.Roundings + 2 * kernel.DegreeU) * Floats.Roundoff;
        return Elimination.TrySolve(kernel, system, resultant, bounds, bound * (Math.Sqrt(squared) + rest), ref roots);
    }
}
