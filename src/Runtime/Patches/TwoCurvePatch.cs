using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The two curves that a ruled or translational patch is made from. A polynomial pair has no weights.</summary>
internal readonly ref struct CurvePair(
    ReadOnlySpan<Vec3> first, ReadOnlySpan<double> firstWeights, ReadOnlySpan<Vec3> second, ReadOnlySpan<double> secondWeights)
{
    public readonly ReadOnlySpan<Vec3> First = first, Second = second;
    public readonly ReadOnlySpan<double> FirstWeights = firstWeights, SecondWeights = secondWeights;

    public bool IsRational => !FirstWeights.IsEmpty;

    public double[] FirstNormalized => PatchFrame.Normalize(FirstWeights, First.Length);

    public double[] SecondNormalized => PatchFrame.Normalize(SecondWeights, Second.Length);
}

/// <summary>A patch that is given by two curves, and shows itself as the tensor patch of the same surface.</summary>
internal abstract class TwoCurvePatch(in CurvePair curves, Box3 bounds, PatchNet net)
    : PatchCore([.. curves.First, .. curves.Second], [.. curves.FirstWeights, .. curves.SecondWeights], bounds, net)
{
    private readonly int firstCount = curves.First.Length;

    protected ReadOnlySpan<Vec3> First => GivenPoints.AsSpan(0, firstCount);

    protected ReadOnlySpan<Vec3> Second => GivenPoints.AsSpan(firstCount);

    public override Vec3 ControlPoint(int index) =>
        Net.Frame.ToWorld(Homogeneous.Point(Net.Points[Require.Index(index, Net.Points.Length)]));

    public override double Weight(int index) =>
        Net.Points[Require.Index(index, Net.Points.Length)][3] is var weight && GivenWeights.Length > 0 ? weight : 1;

    public override bool Equals(object? obj) => base.Equals(obj) && firstCount == ((TwoCurvePatch)obj).firstCount;

    public override int GetHashCode() => base.GetHashCode();

    internal sealed override void Blend(Span<DoubleDouble> weighted, ReadOnlySpan<DoubleDouble> weights, PreciseNet net)
    {
        Span<DoubleDouble> denominators = stackalloc DoubleDouble[weights.Length];
        weights.CopyTo(denominators);
        Span<DoubleDouble> first = weighted.Slice(0, firstCount), firstWeight = denominators.Slice(0, firstCount);
        Span<DoubleDouble> second = weighted.Slice(firstCount), secondWeight = denominators.Slice(firstCount);
        BinaryForm.FromBernstein(first);
        BinaryForm.FromBernstein(firstWeight);
        BinaryForm.FromBernstein(second);
        BinaryForm.FromBernstein(secondWeight);
        Blend(first, firstWeight, second, secondWeight, net);
    }

    /// <summary>The same as the exact blend, from <see cref="BinaryForm"/>s.</summary>
    protected abstract void Blend(
        ReadOnlySpan<DoubleDouble> first, ReadOnlySpan<DoubleDouble> firstWeight,
        ReadOnlySpan<DoubleDouble> second, ReadOnlySpan<DoubleDouble> secondWeight, PreciseNet net);

    /// <summary>One weighted coordinate of the surface, where the curves' are first / firstWeight and second / secondWeight.</summary>
    protected abstract BivariatePolynomial Blend(
        IntegerPolynomial first, IntegerPolynomial firstWeight, IntegerPolynomial second, IntegerPolynomial secondWeight);

    private protected sealed override BivariatePolynomial Blend(BigInteger[] weighted, BigInteger[] weights) => Blend(
        PowerBasis.Of(weighted.AsSpan(0, firstCount)), PowerBasis.Of(weights.AsSpan(0, firstCount)),
        PowerBasis.Of(weighted.AsSpan(firstCount)), PowerBasis.Of(weights.AsSpan(firstCount)));
}
