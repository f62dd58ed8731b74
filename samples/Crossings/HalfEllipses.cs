using Implicit;
using ShimSkiaSharp;

namespace Crossings;

/// <summary>
/// An arc is given by its ends and radii. For half an ellipse, the commonest arc, rounding those to floats moves the centre by the
/// square root of the rounding: a thousandth of the radius. Two quarters do not have that weakness.
/// </summary>
internal static class HalfEllipses
{
    private const double FloatRounding = 2e-7;

    /// <summary>The same path, with each half ellipse as two quarters.</summary>
    public static SKPath Quarter(SKPath path)
    {
        var result = new SKPath { FillType = path.FillType };
        Vec2 start = default, current = default;
        foreach (PathCommand command in path.Commands!)
        {
            foreach (PathCommand part in command is ArcToPathCommand arc ? Parts(current, arc) : [command]) result.Commands!.Add(part);
            current = command switch
            {
                MoveToPathCommand move => start = (move.X, move.Y),
                LineToPathCommand line => (line.X, line.Y),
                QuadToPathCommand quadratic => (quadratic.X1, quadratic.Y1),
                CubicToPathCommand cubic => (cubic.X2, cubic.Y2),
                ArcToPathCommand whole => (whole.X, whole.Y),
                _ => start,
            };
        }
        return result;
    }

    private static PathCommand[] Parts(Vec2 from, ArcToPathCommand arc)
    {
        (double sin, double cos) = double.SinCosPi(arc.XAxisRotate / 180.0);
        Vec2 xAxis = (cos, sin), yAxis = (-sin, cos), half = ((arc.X, arc.Y) - from) / 2, centre = from + half;

        // Half the chord, in units of the radii. Radii too short to span the chord grow until they do.
        Vec2 reach = (Vec2.Dot(half, xAxis) / arc.Rx, Vec2.Dot(half, yAxis) / arc.Ry);
        double doubt = FloatRounding * (1 + centre.Length / Math.Min(arc.Rx, arc.Ry));
        if (reach.Length < 1 - Math.Min(doubt, 1e-3)) return [arc];

        Vec2 middle = centre + (arc.Sweep == SKPathDirection.Clockwise ? 1 : -1) * (reach.Y * arc.Rx * xAxis - reach.X * arc.Ry * yAxis);
        ArcToPathCommand second = arc with
        {
            Rx = (float)(arc.Rx * reach.Length),
            Ry = (float)(arc.Ry * reach.Length),
            LargeArc = SKPathArcSize.Small,
        };
        return [second with { X = (float)middle.X, Y = (float)middle.Y }, second];
    }
}
