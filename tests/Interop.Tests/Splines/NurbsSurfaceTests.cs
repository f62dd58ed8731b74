using Rhino.Geometry;
using static Implicit.Interop.Tests.Rhinos;

namespace Implicit.Interop.Tests;

public class NurbsSurfaceTests
{
    private static readonly Vec3 Centre = (1, 2, 3);
    private static readonly NurbsSurface RhinoSphere = new Sphere(new Point3d(1, 2, 3), 2).ToNurbsSurface();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASphereIsRhinos(bool textbook) => AssertSame(RhinoSphere, Convert(RhinoSphere, textbook));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RandomSurfacesAreRhinos(bool textbook) => Assert.All(
        Enumerable.Range(0, 40).Select(seed => RandomSurface(new Random(seed))), rhino => AssertSame(rhino, Convert(rhino, textbook)));

    [Fact]
    public void HitsComeInRhinosParameters() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var random = new Random(seed);
        NurbsSurface rhino = RandomSurface(random);
        TensorNurbs surface = Convert(rhino, textbook: false);
        (double u, double v) = (rhino.Domain(0).ParameterAt(random.NextDouble()), rhino.Domain(1).ParameterAt(random.NextDouble()));
        Vec3 target = rhino.PointAt(u, v).ToVec(), eye = (2, 3, 4);
        var ray = new Ray3(eye, target - eye);

        RayHit[] hits = surface.Intersect(ray);
        RayHit aimedAt = Assert.Single(hits, hit => Math.Abs(hit.U - u) + Math.Abs(hit.V - v) < 1e-8);
        Vector3d normal = rhino.NormalAt(u, v);
        AssertNear((normal.X, normal.Y, normal.Z), aimedAt.Normal, 1e-6);
        AssertNear((normal.X, normal.Y, normal.Z), surface.NormalAt(u, v), 1e-9);
        Assert.All(hits, hit => AssertNear(rhino.PointAt(hit.U, hit.V).ToVec(), ray.PointAt(hit.T), 1e-8));
        Assert.True(surface.Raycast(ray, out RayHit first));
        Assert.Equal(hits[0].T, first.T, 1e-9);
        Assert.True(surface.TryInvert(target, 1e-9, out u, out v));
        AssertNear(target, rhino.PointAt(u, v).ToVec(), 2e-9);
    });

    [Fact]
    public void ARayThroughAKnotLineTheSeamOrAPoleHitsOnce()
    {
        TensorNurbs sphere = Convert(RhinoSphere, textbook: false);
        Vec3[] directions = [(0, 0, 1), (0, 0, -1), (1, 0, 0), (0, 1, 0), (3, 0, 1), (0, -3, 1), (1, 2, 0), (1, 1e-17, 1)];
        Assert.All(directions, direction =>
            Assert.Equal(2, Assert.Single(sphere.Intersect(new Ray3(Centre, direction.Normalized()))).T, 1e-9));
        Assert.Equal(2, sphere.Intersect(new Ray3((1, 2, -9), (0, 0, 1))).Length);
        Assert.False(sphere.Raycast(new Ray3((9, 2, 3), (1, 0, 0)), out _));
        Assert.False(sphere.TryInvert(Centre, 1, out _, out _));
    }

    [Fact]
    public void NeighboursShareTheirEdgesExactly()
    {
        TensorNurbs surface = Convert(RandomSurface(new Random(3)), textbook: false);
        int across = surface.BreaksV.Count - 1, row = surface.Pieces[0].DegreeV + 1, last = surface.Pieces[0].DegreeU * row;
        Assert.True(across > 1 && surface.Pieces.Count > across);
        foreach ((TensorPatch first, TensorPatch next) in surface.Pieces.Zip(surface.Pieces.Skip(across)))
        {
            for (int j = 0; j < row; j++)
                Assert.Equal((first.ControlPoint(last + j), first.Weight(last + j)), (next.ControlPoint(j), next.Weight(j)));
        }
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Vec3[] square = [(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0)];
        AssertRefused("degreeV", () => _ = new TensorNurbs(1, 17, 2, 2, [0, 1], [0, 1], square));
        AssertRefused("knotsV", () => _ = new TensorNurbs(1, 1, 2, 2, [0, 1], [0, 1, 2], square));
        AssertRefused("points", () => _ = new TensorNurbs(1, 1, 2, 3, [0, 1], [0, 1, 2], square));
        AssertRefused("weights", () => _ = new TensorNurbs(1, 1, 2, 2, [0, 1], [0, 1], square, [1, 1, -1, 1]));
        AssertRefused("piece", () => new TensorNurbs(1, 1, 2, 2, [0, 1], [0, 1], square).ParametersAt(-1, 0, 0));
    }

    [Fact]
    public void TheManualsSphere()
    {
        NurbsSurface rhino = new Sphere(Point3d.Origin, 2).ToNurbsSurface();
        ControlPoint[] net =
        [
            .. from i in Enumerable.Range(0, rhino.Points.CountU)
               from j in Enumerable.Range(0, rhino.Points.CountV)
               select rhino.Points.GetControlPoint(i, j),
        ];
        var surface = new TensorNurbs(
            rhino.Degree(0), rhino.Degree(1), rhino.Points.CountU, rhino.Points.CountV, [.. rhino.KnotsU], [.. rhino.KnotsV],
            [.. net.Select(p => new Vec3(p.Location.X, p.Location.Y, p.Location.Z))], [.. net.Select(p => p.Weight)]);

        surface.Raycast(new Ray3((3, 4, 12), (-3, -4, -12)), out RayHit hit);
        Point3d point = rhino.PointAt(hit.U, hit.V);   // the same point as hit.Point

        AssertNear(new Vec3(3, 4, 12) * 2 / 13, point.ToVec(), 1e-9);
    }

    private static void AssertSame(NurbsSurface rhino, TensorNurbs surface)
    {
        Assert.Equal(rhino.SpanCount(0) * rhino.SpanCount(1), surface.Pieces.Count);
        foreach (double u in Samples(surface.BreaksU))
        {
            foreach (double v in Samples(surface.BreaksV)) AssertNear(rhino.PointAt(u, v).ToVec(), surface.PointAt(u, v));
        }
    }

    private static TensorNurbs Convert(NurbsSurface rhino, bool textbook)
    {
        (int countU, int countV) = (rhino.Points.CountU, rhino.Points.CountV);
        ControlPoint[] net = [.. Enumerable.Range(0, countU * countV).Select(k => rhino.Points.GetControlPoint(k / countV, k % countV))];
        return new(
            rhino.Degree(0), rhino.Degree(1), countU, countV, Knots(rhino.KnotsU, textbook), Knots(rhino.KnotsV, textbook),
            [.. net.Select(p => p.Location.ToVec())], [.. net.Select(p => p.Weight)]);
    }

    private static NurbsSurface RandomSurface(Random random)
    {
        int degreeU = random.Next(1, 5), degreeV = random.Next(1, 4);
        int countU = degreeU + random.Next(2, 6), countV = degreeV + random.Next(2, 6);
        var surface = NurbsSurface.Create(3, true, degreeU + 1, degreeV + 1, countU, countV);
        foreach ((int i, double knot) in RandomKnots(random, degreeU, countU).Index()) surface.KnotsU[i] = knot;
        foreach ((int j, double knot) in RandomKnots(random, degreeV, countV).Index()) surface.KnotsV[j] = knot;
        for (int k = 0; k < countU * countV; k++) surface.Points.SetControlPoint(k / countV, k % countV, RandomControlPoint(random));
        Assert.True(surface.IsValid);
        return surface;
    }
}
