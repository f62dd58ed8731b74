using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A patch that is the whole of a surface, or a part of one whose parameters it can name.</summary>
/// <param name="Patch">The patch.</param>
/// <param name="ToWhole">Takes a place on its unit square to the parameters of the surface; null if it is the whole.</param>
internal sealed record PatchPiece(PatchCore Patch, Func<double, double, (double U, double V)>? ToWhole = null)
{
    /// <summary>Whether the parameters are just the place on the unit square.</summary>
    public bool IsPlain { get; } = ToWhole is null && !Patch.IsTriangle;

    public (double U, double V) ParametersAt(double u, double v) =>
        ToWhole is not null ? ToWhole(u, v) : Patch.FromSquare(new(u, v)) is var own ? (own.U, own.V) : default;

    /// <summary>The curve on a side of the unit square, rounded.</summary>
    public SpaceBezier Side(int heldAxis, bool isAtEnd)
    {
        var shape = new NetShape(Patch.Net.Kernel, isRational: true);
        var side = new Lanes[shape.Degree(1 - heldAxis) + 1];
        shape.CopySide(Patch.Net.Points, heldAxis, isAtEnd, side);
        Vec3[] points = Array.ConvertAll(side, point => Patch.Net.Frame.ToWorld(Homogeneous.Point(point)));
        return Patch.GivenWeights.Length == 0 ? new(points) : new(points, Array.ConvertAll(side, point => point[3]));
    }
}
