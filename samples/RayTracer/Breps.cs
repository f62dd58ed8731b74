using Implicit;
using Implicit.Modeling;
using Rhino.Geometry;

namespace RayTracer;

/// <summary>Turns Rhino's boundary representations into faces.</summary>
internal static class Breps
{
    private const int LeastDepth = 3, MaxDepth = 16;

    /// <summary>A face, moved by an affine map. Its trims keep within the tolerance, which is a distance before the move.</summary>
    public static Face ToFace(BrepFace face, Transform move, double tolerance)
    {
        Surface given = face.UnderlyingSurface();
        NurbsSurface rhino = given.ToNurbsSurface(0, out int accuracy) ?? throw new ArgumentException("A surface has no NURBS form.");
        ControlPoint[] net =
        [
            .. from i in Enumerable.Range(0, rhino.Points.CountU)
               from j in Enumerable.Range(0, rhino.Points.CountV)
               select rhino.Points.GetControlPoint(i, j),
        ];
        var surface = new TensorNurbs(
            rhino.Degree(0), rhino.Degree(1), rhino.Points.CountU, rhino.Points.CountV, [.. rhino.KnotsU], [.. rhino.KnotsV],
            [.. net.Select(p => move * p.Location).Select(p => new Vec3(p.X, p.Y, p.Z))], [.. net.Select(p => p.Weight)]);

        // A surface of revolution runs by the angle, and its NURBS form does not.
        Func<BrepTrim, PlaneNurbs> convert = accuracy == 1 ? ToCurve : trim => InNurbsForm(trim, given, rhino, tolerance);
        return new Face(surface, face.Loops.Select(loop => loop.Trims.Select(convert)), face.OrientationIsReversed != move.Determinant < 0);
    }

    private static PlaneNurbs ToCurve(BrepTrim trim) => trim.ToNurbsCurve() is { } curve
        ? new(curve.Degree, [.. curve.Knots], [.. curve.Points.Select(p => new Vec2(p.Location.X, p.Location.Y))],
            [.. curve.Points.Select(p => p.Weight)])
        : throw new ArgumentException("A trim has no NURBS form.");

    /// <summary>A polyline in the parameters of the NURBS form, which follows a trim in those of the surface.</summary>
    private static PlaneNurbs InNurbsForm(BrepTrim trim, Surface given, NurbsSurface form, double tolerance)
    {
        List<Vec2> points = [At(trim.Domain.T0)];
        Follow(trim.Domain.T0, trim.Domain.T1, trim.IsoStatus == IsoStatus.None ? 0 : MaxDepth);
        return new(1, [.. points.Select((_, i) => (double)i)], [.. points]);

        Vec2 At(double t)
        {
            Point3d place = trim.PointAt(t);
            given.GetNurbsFormParameterFromSurfaceParameter(place.X, place.Y, out double u, out double v);
            return (u, v);
        }

        void Follow(double from, double to, int depth)
        {
            (Vec2 start, Vec2 middle, Vec2 end) = (points[^1], At((from + to) / 2), At(to));
            Vec2 way = end - start, onChord = way == default ? start : start + Vec2.Dot(middle - start, way) / Vec2.Dot(way, way) * way;
            double sag = form.PointAt(middle.X, middle.Y).DistanceTo(form.PointAt(onChord.X, onChord.Y));
            if (depth == MaxDepth || (depth >= LeastDepth && sag <= tolerance / 4))
            {
                points.Add(end);
                return;
            }
            Follow(from, (from + to) / 2, depth + 1);
            Follow((from + to) / 2, to, depth + 1);
        }
    }
}
