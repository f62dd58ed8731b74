using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A value of the <see cref="PatchGap"/>; NaN where the other patch has no normal, or the foot is far beyond it.</summary>
/// <param name="At">The places of the point and of its foot.</param>
/// <param name="Height">The signed distance between them.</param>
/// <param name="Slope">Its derivatives by the point's two parameters, in their lanes.</param>
internal readonly record struct GapSample(Lanes At, double Height, Lanes Slope);

/// <summary>The signed distance from the points of one patch to another, extended. It tells close contacts apart.</summary>
internal readonly struct PatchGap(FramedPatch own, FramedPatch other, bool isSwapped)
{
    private const int MaxSteps = 12;

    /// <summary>The step in the parameters of a patch that makes up an offset along it.</summary>
    public static Vec2 StepFor(in SurfaceJet jet, Vec3 normal, Vec3 offset) =>
        new Vec2(Vec3.Dot(Vec3.Cross(offset, jet.ByV), normal), Vec3.Dot(Vec3.Cross(jet.ByU, offset), normal))
            * (1 / Vec3.Dot(normal, normal));

    /// <summary>The gap at a place, whose lanes for the other patch are a guess.</summary>
    public GapSample At(Lanes at)
    {
        at = Swap(at);
        SurfaceJet jet = own.JetAt(at[0], at[1]);
        Vec2 foot = new(at[2], at[3]);
        for (int i = 0; i < MaxSteps && Math.Abs(foot.X - 0.5) + Math.Abs(foot.Y - 0.5) < 2; i++)
        {
            SurfaceJet below = other.JetAt(foot.X, foot.Y);
            Vec3 normal = Vec3.Cross(below.ByU, below.ByV), offset = jet.Point - below.Point;
            Vec2 step = StepFor(below, normal, offset);
            foot += step;
            double moved = Math.Abs(step.X) + Math.Abs(step.Y);
            if (!(moved < 1e-14 || (moved < 1e-8 && (step.X * below.ByU + step.Y * below.ByV).MaxNorm < 2e-15))) continue;
            normal /= normal.Length;
            return new(
                Swap(new(at[0], at[1], foot.X, foot.Y)), Vec3.Dot(offset, normal),
                Swap(new(Vec3.Dot(jet.ByU, normal), Vec3.Dot(jet.ByV, normal), 0, 0)));
        }
        return new(Swap(at), double.NaN, double.NaN);
    }

    /// <summary>Closes in on a change of sign between two samples along one axis: of the height, or else of its slope.</summary>
    public GapSample ZeroBetween(in GapSample from, in GapSample to, int axis, bool ofSlope)
    {
        var bracket = new Bracket(1, 2, rises: (ofSlope ? from.Slope[axis] : from.Height) < 0);
        GapSample sample;
        do sample = At(from.At + (bracket.T - 1) * (to.At - from.At));
        while (!double.IsNaN(sample.Height) && bracket.Advance(ofSlope ? sample.Slope[axis] : sample.Height));
        return sample;
    }

    /// <summary>The derivatives of the slope along an axis, by central differences.</summary>
    public Lanes BendAt(Lanes at, int axis, double step = 1e-5) =>
        (At(at + Places.Unit(axis) * step).Slope - At(at - Places.Unit(axis) * step).Slope) / (2 * step);

    private Lanes Swap(Lanes at) => isSwapped ? Lanes.SwapHalves(at) : at;
}
