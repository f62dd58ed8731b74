using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A patch in the frame that it shares with another.</summary>
internal sealed class FramedPatch
{
    public readonly NetShape Shape;
    public readonly Lanes[] Net;

    public FramedPatch(PatchCore patch, in PatchFrame frame)
    {
        PatchFrame own = patch.Net.Frame;
        (Vec3 shift, double ratio) = (frame.ToLocal(own.Centre), frame.Scale / own.Scale);
        Shape = new(patch.Net.Kernel, patch.GivenWeights.Length > 0);
        Net =
            Array.ConvertAll(patch.Net.Points, p => p * new Lanes(ratio, ratio, ratio, 1) + new Lanes(shift.X, shift.Y, shift.Z, 0) * p[3]);
    }

    public SurfaceJet JetAt(double u, double v) => Shape.JetAt(Net, u, v);
}

/// <summary>Two patches in one frame, to which all its lengths refer.</summary>
internal sealed class PatchPair
{
    public PatchPair(Placement placement)
    {
        (PatchCore a, PatchCore b) = (placement.PatchOf(0), placement.PatchOf(2));
        (Placement, Frame) = (placement, PatchFrame.Around(a.Bounds.Union(b.Bounds)));
        (First, Second) = (new(a, Frame), new(b, Frame));
        (Size, Closeness) = (placement.Size * Frame.Scale, placement.Closeness * Frame.Scale);
        Error = 2 * (a.Net.Roundings + b.Net.Roundings + 6) * Floats.Roundoff;
    }

    public Placement Placement { get; }

    public PatchFrame Frame { get; }

    public FramedPatch First { get; }

    public FramedPatch Second { get; }

    /// <inheritdoc cref="Placement.Size"/>
    public double Size { get; }

    /// <inheritdoc cref="Placement.Closeness"/>
    public double Closeness { get; }

    /// <summary>Bounds the errors of a control point of each, together.</summary>
    public double Error { get; }

    /// <summary>The gap as a function of the two parameters of which one is given.</summary>
    public PatchGap GapOver(int axis) => axis < 2 ? new(First, Second, isSwapped: false) : new(Second, First, isSwapped: true);

    public bool TouchesAt(Lanes at) => (First.JetAt(at[0], at[1]).Point - Second.JetAt(at[2], at[3]).Point).Length <= 2 * Closeness;

    /// <summary>Whether the surfaces, extended, still touch halfway between two places.</summary>
    public bool TouchesBetween(Lanes a, Lanes b) => Math.Abs(GapOver(0).At(0.5 * (a + b)).Height) <= 2 * Closeness;
}
