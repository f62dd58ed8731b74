using Implicit.Algebra;
using Implicit.CompilerServices;
using static Implicit.DoubleDouble;

namespace Implicit;

/// <summary>The translational patch (first(u) + second(v)) / 2.</summary>
/// <remarks>
/// Seen along a ray it is two plane curves, which hit where first(u) = -second(v), so the resultant of two curves serves.
/// </remarks>
internal sealed class Sweep : TwoCurvePatch
{
    private const int Roundings = 6;

    private readonly ResultantKernel? resultant;
    private readonly bool isTransposed;

    // The kernel's curves: the one of the lower degree from its start, and the opposite of the other from there.
    private readonly PointColumns moved, opposite;
    private readonly double[] movedWeights = [], oppositeWeights = [];

    public Sweep(in CurvePair curves, NetKernel? steps, ResultantKernel? resultant)
        : this(curves, Halves.Of(curves), NetKernel.Fastest(steps, curves.First.Length - 1, curves.Second.Length - 1), resultant)
    {
    }

    private Sweep(in CurvePair curves, Halves halves, NetKernel steps, ResultantKernel? resultant)
        : base(curves, BoundsOf(curves), NetOf(halves, curves.FirstNormalized, curves.SecondNormalized, steps))
    {
        (this.resultant, isTransposed) = (resultant, DegreeU > DegreeV);
        (Vec3[] a, Vec3[] b) = isTransposed ? (halves.Second, halves.First) : (halves.First, halves.Second);
        (double[] aWeights, double[] bWeights) =
            isTransposed ? (curves.SecondNormalized, curves.FirstNormalized) : (curves.FirstNormalized, curves.SecondNormalized);

        // The differences of a can be twice the frame's reach, so both are halved. They are directions, which no plane's offset moves.
        moved = new([.. a.Select((point, i) => Homogeneous.Of(point - a[0], aWeights[i]) * new Lanes(0.5, 0.5, 0.5, 0))]);
        opposite = new([.. b.Select((point, j) => Homogeneous.Of(point + a[0], bWeights[j]) * -0.5)]);
        if (curves.IsRational) (movedWeights, oppositeWeights) = (aWeights, bWeights);
    }

    internal override bool TryEliminate(scoped in RayPlanes planes, ref RootList roots)
    {
        if (resultant is null) return false;
        Span<double> system = stackalloc double[RowSystem.MaxInputs];
        opposite.Write(planes, oppositeWeights, moved.Write(planes, movedWeights, system));
        if (!Elimination.TrySolve(resultant, system, planes.Bounds(terms: 2), ref roots)) return false;
        if (isTransposed) roots.SwapUnknowns();
        return true;
    }

    protected override BivariatePolynomial Blend(
        IntegerPolynomial first, IntegerPolynomial firstWeight, IntegerPolynomial second, IntegerPolynomial secondWeight) =>
        BivariatePolynomial.Product(first, secondWeight) + BivariatePolynomial.Product(firstWeight, second);

    protected override void Blend(
        ReadOnlySpan<DoubleDouble> first, ReadOnlySpan<DoubleDouble> firstWeight,
        ReadOnlySpan<DoubleDouble> second, ReadOnlySpan<DoubleDouble> secondWeight, PreciseNet net)
    {
        for (int i = 0; i < first.Length; i++)
            for (int j = 0; j < second.Length; j++) net.Row(i)[j] = first[i] * secondWeight[j] + firstWeight[i] * second[j];
    }

    private protected override Vec3? Corner(bool atEndOfU, bool atEndOfV) =>
        0.5 * First[atEndOfU ? ^1 : 0] + 0.5 * Second[atEndOfV ? ^1 : 0];

    private static PatchNet NetOf(Halves halves, double[] firstWeights, double[] secondWeights, NetKernel steps) => new(
        halves.Frame,
        [.. halves.First.SelectMany((a, i) => halves.Second.Select((b, j) => Homogeneous.Of(a + b, firstWeights[i] * secondWeights[j])))],
        Roundings,
        steps);

    private static Box3 BoundsOf(in CurvePair curves)
    {
        Box3 a = Box3.Around(curves.First), b = Box3.Around(curves.Second);
        return new(-Above(-a.Min, -b.Min), Above(a.Max, b.Max));

        static Vec3 Above(Vec3 p, Vec3 q) => new(MeanOrAbove(p.X, q.X), MeanOrAbove(p.Y, q.Y), MeanOrAbove(p.Z, q.Z));

        static double MeanOrAbove(double p, double q)
        {
            (double mean, double rest) = TwoSum(0.5 * p, 0.5 * q);
            bool isEnough = rest <= 0 && 0.5 * p * 2 == p && 0.5 * q * 2 == q;
            return isEnough ? mean : Floats.Min(mean + (Math.Abs(mean) * 2 * Floats.Roundoff + 2 * double.Epsilon), double.MaxValue);
        }
    }

    /// <summary>
    /// Each curve's share of the patch's local coordinates. The curves may lie far from the patch, so each has its own centre.
    /// </summary>
    private sealed record Halves(PatchFrame Frame, Vec3[] First, Vec3[] Second)
    {
        public static Halves Of(in CurvePair curves)
        {
            Vec3[] first = [.. curves.First.ToArray().Select(p => 0.5 * p)], second = [.. curves.Second.ToArray().Select(p => 0.5 * p)];
            ((Vec3 a, Vec3 reachA), (Vec3 b, Vec3 reachB)) =
                (PatchFrame.Measure(Box3.Around(first)), PatchFrame.Measure(Box3.Around(second)));
            var rest = new Vec3(TwoSum(a.X, b.X).Low, TwoSum(a.Y, b.Y).Low, TwoSum(a.Z, b.Z).Low);

            // Halving may lose the last bit of a subnormal number, which is within a roundoff of this much.
            const double Least = 1e-307;
            var frame =
                new PatchFrame(a + b, reachA + reachB + (Math.Abs(rest.X) + Least, Math.Abs(rest.Y) + Least, Math.Abs(rest.Z) + Least));
            return new(frame, [.. first.Select(p => (p - a + rest) * frame.Scale)], [.. second.Select(p => (p - b) * frame.Scale)]);
        }
    }
}
