using System.Xml.Linq;
using Implicit.Modeling;
using RayTracer;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Implicit.Samples.Tests;

public sealed class RhinoTests : IDisposable
{
    private readonly Workspace workspace = new(Cli.Run);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void RhinosOwnSolidsAreClosedAndFaceOutwards()
    {
        (Brep Solid, Vec3 Point, double Distance)[] solids =
        [
            (Brep.CreateFromBox(new BoundingBox(0, 0, 0, 1, 2, 3)), (0.5, 1, 0.25), -0.25),
            (Brep.CreateFromSphere(new(Point3d.Origin, 2)), (0, 0, 0.5), -1.5),
            (Brep.CreateFromCylinder(new(new Circle(1), 4), true, true), (0, 0, 2), -1),
            (Brep.CreateFromCone(new(Plane.WorldXY, 4, 3), true), (0, 0, 1), -0.6),
            (Brep.CreateFromTorus(new(Plane.WorldXY, 3, 1)), (3, 0, 0.25), -0.75),
        ];
        foreach (Transform move in new[] { Transform.Identity, Transform.Mirror(Plane.WorldZX) })
        {
            Assert.All(solids, solid =>
            {
                Body body = RhinoReader.ToPart(solid.Solid, move, 1e-6, default).Body;
                Vec3 p = solid.Point with { Y = move.M11 * solid.Point.Y };
                Assert.Equal(solid.Distance, body.SignedDistance(p), 1e-6);
                Assert.True(body.Raycast(new(p, (0.1, 0.2, 1)), out FaceHit hit) && Vec3.Dot(hit.Normal, (0.1, 0.2, 1)) > 0);
            });
        }
    }

    /// <summary>A cylinder runs by the angle, so a straight trim on it is a helix. In its NURBS form that trim is not straight.</summary>
    [Fact]
    public void ATrimOnASurfaceOfRevolutionStaysWhereItIs()
    {
        var brep = new Brep();
        RevSurface pipe = RevSurface.CreateFromCylinder(new(new Circle(1), 1));
        BrepLoop loop = brep.Loops.Add(BrepLoopType.Outer, brep.Faces.Add(brep.AddSurface(pipe)));
        Point2d Corner(double u, double v) => new(pipe.Domain(0).ParameterAt(u), pipe.Domain(1).ParameterAt(v));
        Point2d[] corners = [Corner(0, 0), Corner(0.25, 0), Corner(0.25, 1)];
        foreach ((int i, Point2d corner) in corners.Index())
            brep.Trims.Add(false, loop, brep.AddTrimCurve(new LineCurve(corner, corners[(i + 1) % 3])));

        var body = new Body([Breps.ToFace(brep.Faces[0], Transform.Identity, 1e-6)], 1e-6);
        bool IsHit(double share, double z) =>
            body.Raycast(new((0, 0, z), (Math.Cos(share * Math.PI / 2), Math.Sin(share * Math.PI / 2), 0)), out _);
        Assert.All([0.1, 0.25, 0.8], share => Assert.Equal((true, false), (IsHit(share, share - 1e-4), IsHit(share, share + 1e-4))));
    }

    [Fact]
    public void ExtrusionsAndNestedBlocksAreReadAndTheRestIsNamed()
    {
        using var file = new File3dm();
        Extrusion pipe = Extrusion.CreatePipeExtrusion(new(new Circle(1), 2), 2, true, true);
        int inner = file.AllInstanceDefinitions.Add("pipe", "", Point3d.Origin, [pipe]);
        var once = new InstanceReferenceGeometry(
            file.AllInstanceDefinitions.Single(block => block.Index == inner).Id, Transform.Translation(5, 0, 0));
        int outer = file.AllInstanceDefinitions.Add("moved", "", Point3d.Origin, [once]);
        file.Objects.AddInstanceObject(outer, Transform.Scale(Plane.WorldXY, -2, 2, 1));
        file.Objects.AddExtrusion(pipe);
        file.Objects.AddPoint(Point3d.Origin, new ObjectAttributes { Name = "datum" });
        string model = workspace.PathOf("model.bak");
        Assert.True(file.Write(model, 7));

        var result = workspace.Run(model, "-o", workspace.PathOf("a.png"), "--width", "16", "--height", "9", "--slices", "2");
        Assert.Equal((0, "warning: Skipped Point 'datum': It has no NURBS faces."), (result.ExitCode, result.Error.Trim()));
        Outline[] cuts = [.. XElement.Load(workspace.PathOf("a.svg")).Elements().First().Descendants().Attributes("d")
            .Select(d => Outline.Parse(d.Value))];
        Assert.Equal([3, 12], cuts.Select(cut => Math.Round(cut.Area / Math.PI, 1)).Order());
        Assert.Contains(cuts, cut => cut.Contains((-10, 3)) && !cut.Contains((-10, 0)));
    }

    [Fact]
    public void WhatRhinoDoesNotShowIsLeftOutInOneLineForEachCause()
    {
        using var file = new File3dm();
        var off = new Layer { Name = "off", IsVisible = false, Id = Guid.NewGuid() };
        file.AllLayers.Add(new Layer { Name = "on" });
        file.AllLayers.Add(off);
        file.AllLayers.Add(new Layer { Name = "below", ParentLayerId = off.Id });
        int block = file.AllInstanceDefinitions.Add("row", "", Point3d.Origin, [Cube(0), Cube(2)], [new(), new() { LayerIndex = 1 }]);
        file.Objects.AddInstanceObject(block, Transform.Identity);
        file.Objects.AddBrep(Cube(4), new() { Visible = false });
        file.Objects.AddBrep(Cube(6), new() { LayerIndex = 2 });
        file.Objects.AddBrep(Cube(8), new() { Space = ActiveSpace.PageSpace });
        foreach (string name in new[] { "a", "b", "c" }) file.Objects.AddPoint(Point3d.Origin, new ObjectAttributes { Name = name });
        Assert.True(file.Write(workspace.PathOf("a.3dm"), 7));

        List<string> warnings = [];
        Assert.True(Assert.Single(RhinoReader.Read(workspace.PathOf("a.3dm"), warnings.Add)).Body.Contains((0.5, 0.5, 0.5)));
        Assert.Equal(
            [
                "Skipped Brep and 2 more: It is hidden.", "Skipped Brep: It is on a layout page.",
                "Skipped Point 'a' and 2 more: It has no NURBS faces.",
            ],
            warnings);

        static Brep Cube(double x) => Brep.CreateFromBox(new BoundingBox(x, 0, 0, x + 1, 1, 1));
    }

    [Fact]
    public void ASheetThatIsThinnerThanTheFilesToleranceKeepsItsSlice()
    {
        Body sheet = RhinoReader.ToPart(Brep.CreateFromBox(new BoundingBox(0, 0, 0, 2, 1, 0.001)), Transform.Identity, 0.01, default).Body;
        Assert.Equal(2, sheet.Layer((0, 0, 0.0005), (1, 0, 0), (0, 1, 0), 1e-4).Area, 1e-6);
        Assert.Equal(0.002, sheet.Layer((0, 0.5, 0), (1, 0, 0), (0, 0, 1), 1e-4).Area, 1e-6);
    }

    [Fact]
    public void TheBuiltInPartsAreSolids() => Assert.All(RayTracer.Bracket.Parts(), part => Assert.True(part.Body.IsClosed));

    [Fact]
    public void FilesThatCannotBeUsedAreOneLine()
    {
        using var file = new File3dm();
        file.Write(workspace.PathOf("empty.3dm"), 7);
        file.Objects.AddSphere(new(Point3d.Origin, 1));
        file.Write(workspace.PathOf("ball.3dm"), 7);
        File.WriteAllBytes(workspace.PathOf("cut.3dm"), File.ReadAllBytes(workspace.PathOf("ball.3dm"))[..300]);
        string picture = workspace.PathOf("a.png");

        workspace.Run(workspace.PathOf("empty.3dm"), "-o", picture).AssertFailed(1, "no solid");
        workspace.Run(workspace.PathOf("cut.3dm"), "-o", picture).AssertFailed(1, "no whole .3dm file");
        workspace.Run(workspace.Write("text.3dm", "1\n"), "-o", picture).AssertFailed(1, "no whole .3dm file");
        workspace.Run(workspace.PathOf("ball.3dm"), "-o", picture, "--sections").AssertFailed(2, "plain patches");
        workspace.Run("-o", workspace.PathOf("a.svg"), "--slices", "1").AssertFailed(2, "overwrite");
    }
}
