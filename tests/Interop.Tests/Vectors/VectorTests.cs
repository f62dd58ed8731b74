namespace Implicit.Interop.Tests;

/// <summary>Each library's own vectors go into a curve and a patch, and come out again.</summary>
public partial class VectorTests
{
    private static readonly PlaneBezier Post = new([(0.5, -9), (0.5, 9)]);

    [Fact]
    public void NumericsVectors()
    {
        var arch = new NumericsArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new NumericsSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        System.Numerics.Vector2 crossing = NumericsArch.ToVector(arch.Intersect(Post)[0]);
        System.Numerics.Vector3 landing = NumericsSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void GodotVectors()
    {
        var arch = new GodotArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new GodotSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Godot.Vector2 crossing = GodotArch.ToVector(arch.Intersect(Post)[0]);
        Godot.Vector3 landing = GodotSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void MonoGameVectors()
    {
        var arch = new MonoGameArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new MonoGameSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Microsoft.Xna.Framework.Vector2 crossing = MonoGameArch.ToVector(arch.Intersect(Post)[0]);
        Microsoft.Xna.Framework.Vector3 landing = MonoGameSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void StrideVectors()
    {
        var arch = new StrideArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new StrideSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Stride.Core.Mathematics.Vector2 crossing = StrideArch.ToVector(arch.Intersect(Post)[0]);
        Stride.Core.Mathematics.Vector3 landing = StrideSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void StrideDoubleVectors()
    {
        var arch = new StrideDoubleArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new StrideDoubleSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Stride.Core.Mathematics.Double2 crossing = StrideDoubleArch.ToVector(arch.Intersect(Post)[0]);
        Stride.Core.Mathematics.Double3 landing = StrideDoubleSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void RhinoVectors()
    {
        var arch = new RhinoArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new RhinoSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Rhino.Geometry.Point2d crossing = RhinoArch.ToVector(arch.Intersect(Post)[0]);
        Rhino.Geometry.Point3d landing = RhinoSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void RhinoFloatVectors()
    {
        var arch = new RhinoFloatArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new RhinoFloatSaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        Rhino.Geometry.Point2f crossing = RhinoFloatArch.ToVector(arch.Intersect(Post)[0]);
        Rhino.Geometry.Point3f landing = RhinoFloatSaddle.ToVector(hit);
        AssertPoints((crossing.X, crossing.Y), (landing.X, landing.Y, landing.Z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void UnityVectors()
    {
        var arch = new UnityArch(new(0, 0), new(1, 4), new(2, 0));
        var saddle = new UnitySaddle([new(0, 0, 0), new(0, 2, 0), new(4, 0, 0), new(4, 2, 6)]);
        Assert.True(saddle.Raycast(new(2, 1, 9), new(0, 0, -1), out RayHit hit));

        UnityEngine.Vector2 crossing = UnityArch.ToVector(arch.Intersect(Post)[0]);
        UnityEngine.Vector3 landing = UnitySaddle.ToVector(hit);
        AssertPoints((crossing.x, crossing.y), (landing.x, landing.y, landing.z));
        Assert.Equal((new(1, 2), new(4, 2, 6)), (arch.PointAt(0.5), saddle.PointAt(1, 1)));
    }

    [Fact]
    public void CurvesOfDifferentLibrariesIntersect()
    {
        CurveHit[] hits = new GodotArch(new(0, 0), new(1, 4), new(2, 0)).Intersect(new RhinoArch(new(0, 3), new(1, -1), new(2, 3)));
        Assert.Equal([0.25, 0.75], hits.Select(hit => Math.Round(hit.T, 9)));
    }

    [Fact]
    public void EveryOtherKindOfShapeTakesThemToo()
    {
        Rhino.Geometry.Point3d[] alongX = [new(0, 0, 0), new(4, 0, 0)], alongY = [new(0, 0, 0), new(0, 2, 6)];
        Assert.Equal(new(1, 0, 0), new RhinoRail(alongX).PointAt(0.25));
        Assert.Equal(new(2, 1, 3), new RhinoTriangle([alongX[0], alongY[1], alongX[1]]).PointAt(0.5, 0.5));
        Assert.Equal(new(2, 1, 3), new RhinoLoft(alongX, alongY).PointAt(1, 0.5));
        Assert.Equal(new(4, 2, 6), RhinoSweep.Sweep(alongX, alongY).PointAt(1, 1));
    }

    private static void AssertPoints(Vec2 crossing, Vec3 landing)
    {
        Assert.Equal(0, (crossing - (0.5, 1.5)).Length, 1e-9);
        Assert.Equal(0, (landing - (2, 1, 1.5)).Length, 1e-9);
    }

    [BezierCurve(2, Vector = typeof(System.Numerics.Vector2))] private readonly partial struct NumericsArch { }
    [BezierPatch(1, 1, Vector = typeof(System.Numerics.Vector3))] private readonly partial struct NumericsSaddle { }

    [BezierCurve(2, Vector = typeof(Godot.Vector2))] private readonly partial struct GodotArch { }
    [BezierPatch(1, 1, Vector = typeof(Godot.Vector3))] private readonly partial struct GodotSaddle { }

    [BezierCurve(2, Vector = typeof(Microsoft.Xna.Framework.Vector2))] private readonly partial struct MonoGameArch { }
    [BezierPatch(1, 1, Vector = typeof(Microsoft.Xna.Framework.Vector3))] private readonly partial struct MonoGameSaddle { }

    [BezierCurve(2, Vector = typeof(Stride.Core.Mathematics.Vector2))] private readonly partial struct StrideArch { }
    [BezierPatch(1, 1, Vector = typeof(Stride.Core.Mathematics.Vector3))] private readonly partial struct StrideSaddle { }

    [BezierCurve(2, Vector = typeof(Stride.Core.Mathematics.Double2))] private readonly partial struct StrideDoubleArch { }
    [BezierPatch(1, 1, Vector = typeof(Stride.Core.Mathematics.Double3))] private readonly partial struct StrideDoubleSaddle { }

    [BezierCurve(2, Vector = typeof(Rhino.Geometry.Point2d))] private readonly partial struct RhinoArch { }
    [BezierPatch(1, 1, Vector = typeof(Rhino.Geometry.Point3d))] private readonly partial struct RhinoSaddle { }

    [BezierCurve(2, Vector = typeof(Rhino.Geometry.Point2f))] private readonly partial struct RhinoFloatArch { }
    [BezierPatch(1, 1, Vector = typeof(Rhino.Geometry.Point3f))] private readonly partial struct RhinoFloatSaddle { }

    [BezierCurve(2, Vector = typeof(UnityEngine.Vector2))] private readonly partial struct UnityArch { }
    [BezierPatch(1, 1, Vector = typeof(UnityEngine.Vector3))] private readonly partial struct UnitySaddle { }

    [BezierCurve(1, Dimension = 3, Vector = typeof(Rhino.Geometry.Point3d))] private readonly partial struct RhinoRail { }
    [BezierTriangle(1, Vector = typeof(Rhino.Geometry.Point3d))] private readonly partial struct RhinoTriangle { }
    [RuledPatch(1, 1, Vector = typeof(Rhino.Geometry.Point3d))] private readonly partial struct RhinoLoft { }
    [TranslationalPatch(1, 1, Vector = typeof(Rhino.Geometry.Point3d))] private readonly partial struct RhinoSweep { }
}
