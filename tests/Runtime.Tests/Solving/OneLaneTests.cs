using CsCheck;
using Implicit.CompilerServices;

namespace Implicit.Runtime.Tests;

/// <summary>Debug builds and Mono take a kernel one lane at a time. .ci/hosts compares their hits.</summary>
public class OneLaneTests
{
    public static TheoryData<int, bool> Kernels => new() { { 1, false }, { 2, true }, { 3, false }, { 3, true } };

    [Theory, MemberData(nameof(Kernels))]
    public void OneLaneGivesWhatFourDo(int degree, bool isRational) => Draw.Unit.Array[38].Holds(numbers =>
    {
        IControlPolygon curve = isRational ? default(RationalCubic) : default(Cubic);
        ResultantKernel kernel = curve.KernelAgainst(degree, isRational)!;
        (double u, double v) = (numbers[36], numbers[37]);
        kernel.Evaluate(numbers, u, v, out Jet fs, out Jet gs);
        kernel.EvaluateOne(numbers, u, v, out Vec3 f, out Vec3 g);
        Assert.InRange((f - (fs.Value[0], fs.ByU[0], fs.ByV[0])).Length + (g - (gs.Value[0], gs.ByU[0], gs.ByV[0])).Length, 0, 1e-13);
    });
}
