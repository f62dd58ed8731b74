using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The ruled patch (1 - v) first(u) + v second(u).</summary>
internal sealed class Loft : TwoCurvePatch
{
    public Loft(in CurvePair curves, NetKernel? steps, ResultantKernel? resultant)
        : base(curves, BoundsOf(curves), NetOf(curves, steps))
    {
        int first = First.Length, second = Second.Length;
        Poles = Pole.Among(
            GivenPoints, (Sides.StartOfU, 0, first, 2), (Sides.EndOfU, first - 1, second, 2),
            (Sides.StartOfV, 0, 1, first), (Sides.EndOfV, first, 1, second));
        if (resultant is null) return;
        Lanes[] rows = [.. Net.Frame.Weigh(curves.First, curves.FirstWeights), .. Net.Frame.Weigh(curves.Second, curves.SecondWeights)];
        Rows = new(resultant, rows, curves.IsRational ? [.. curves.FirstNormalized, .. curves.SecondNormalized] : [], isTransposed: true);
    }

    /// <summary>Worked out when it is first needed.</summary>
    public RuledEquation Equation => field ??= new(Exact, Net.Frame);

    public int Sylvester(Vec3 p, Span<double> matrix) => Equation.Sylvester(p, matrix, greatestSize: GivenPoints.Length - 2);

    protected override BivariatePolynomial Blend(
        IntegerPolynomial first, IntegerPolynomial firstWeight, IntegerPolynomial second, IntegerPolynomial secondWeight) =>
        BivariatePolynomial.Product(first * secondWeight, new(1, -1)) + BivariatePolynomial.Product(second * firstWeight, new(0, 1));

    protected override void Blend(
        ReadOnlySpan<DoubleDouble> first, ReadOnlySpan<DoubleDouble> firstWeight,
        ReadOnlySpan<DoubleDouble> second, ReadOnlySpan<DoubleDouble> secondWeight, PreciseNet net)
    {
        Span<DoubleDouble> edge = stackalloc DoubleDouble[DegreeU + 1];
        foreach (Sides side in EachSide.OfConstantV)
        {
            ReadOnlySpan<DoubleDouble> curve = side == Sides.StartOfV ? first : second;
            edge.Clear();
            if (GivenWeights.Length == 0) BinaryForm.Elevate(curve, edge);
            else BinaryForm.AddProduct(curve, side == Sides.StartOfV ? secondWeight : firstWeight, edge);
            net.Write(side, 0, edge);
        }
    }

    private protected override Vec3? Corner(bool atEndOfU, bool atEndOfV) => (atEndOfV ? Second : First)[atEndOfU ? ^1 : 0];

    private static Box3 BoundsOf(in CurvePair curves) => Box3.Around(curves.First).Union(Box3.Around(curves.Second));

    private static PatchNet NetOf(in CurvePair curves, NetKernel? steps)
    {
        // Rational curves are brought to one denominator, and polynomial ones to one degree.
        var frame = PatchFrame.Around(BoundsOf(curves));
        Lanes[] first = frame.Weigh(curves.First, curves.FirstWeights), second = frame.Weigh(curves.Second, curves.SecondWeights);
        int degree = curves.IsRational ? first.Length + second.Length - 2 : Math.Max(first.Length, second.Length) - 1;
        first = curves.IsRational ? PatchNet.Multiply(first, curves.SecondNormalized) : PatchNet.Elevate(first, degree);
        second = curves.IsRational ? PatchNet.Multiply(second, curves.FirstNormalized) : PatchNet.Elevate(second, degree);
        return new(frame, [.. first.SelectMany((point, i) => new[] { point, second[i] })], roundings: degree + 7,
            NetKernel.Fastest(steps, degree, 1));
    }
}
