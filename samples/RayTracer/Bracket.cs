using Rhino.Geometry;

namespace RayTracer;

/// <summary>The built-in model with trimmed faces: a plate with a slot and two holes, and a ball and a bush on it.</summary>
internal static class Bracket
{
    public static Part[] Parts() =>
    [
        .. new[]
        {
            Plate(),
            Extrusion.CreatePipeExtrusion(new(new Circle(new Point3d(0, 0, 0.5), 0.7), 1), 1.05, true, true).ToBrep(true),
            Brep.CreateFromSphere(new(new Point3d(5, 0, 0.5 + Math.Sqrt(0.7 * 0.7 - 0.4 * 0.4)), 0.7)),
        }.Select((brep, i) => RhinoReader.ToPart(brep, Transform.Identity, 1e-6, Model.Colour(i))),
    ];

    private static Brep Plate()
    {
        var plate = new Extrusion();
        plate.SetPathAndUp(Point3d.Origin, new(0, 0, 0.5), Vector3d.YAxis);
        plate.SetOuterProfile(Rounded(0, 1.5, 5, 0.9), cap: true);
        plate.AddInnerProfile(new ArcCurve(new Circle(0.7)));
        plate.AddInnerProfile(new ArcCurve(new Circle(new Point3d(5, 0, 0), 0.4)));
        plate.AddInnerProfile(Rounded(2.1, 0.55, 3.6, 0.4));
        return plate.ToBrep(splitKinkyFaces: true);
    }

    /// <summary>Two circles on the x axis, and their common tangents.</summary>
    private static PolyCurve Rounded(double leftX, double leftRadius, double rightX, double rightRadius)
    {
        double cos = (leftRadius - rightRadius) / (rightX - leftX), sin = Math.Sqrt(1 - cos * cos);
        Point3d Left(int side) => new(leftX + leftRadius * cos, side * leftRadius * sin, 0);
        Point3d Right(int side) => new(rightX + rightRadius * cos, side * rightRadius * sin, 0);
        var outline = new PolyCurve();
        outline.Append(new Arc(Left(1), new Point3d(leftX - leftRadius, 0, 0), Left(-1)));
        outline.Append(new Line(Left(-1), Right(-1)));
        outline.Append(new Arc(Right(-1), new Point3d(rightX + rightRadius, 0, 0), Right(1)));
        outline.Append(new Line(Right(1), Left(1)));
        return outline;
    }
}
