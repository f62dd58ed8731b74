using Godot;

namespace Picking;

/// <summary>Click the hill to walk there from home. Red marks show where the walk crosses the road.</summary>
public partial class Main : Node3D
{
    private const int Cells = 32;

    public override void _Ready()
    {
        AddChild(new MeshInstance3D { Mesh = HillMesh(), MaterialOverride = Paint(Colors.DarkOliveGreen) });
        for (int i = 0; i <= 200; i++) Mark(this, Level.Road.PointAt(i / 200.0), 0.1f, Colors.Tan);
        Mark(this, Level.Home, 0.2f, Colors.White);
    }

    public override void _UnhandledInput(InputEvent @event)
    {
        if (@event is not InputEventMouseButton { Pressed: true, ButtonIndex: MouseButton.Left } click) return;
        Camera3D camera = GetViewport().GetCamera3D();
        if (Level.Pick(camera.ProjectRayOrigin(click.Position), camera.ProjectRayNormal(click.Position)) is not { } picked) return;

        Node walk = GetNode("Walk");
        foreach (Node mark in walk.GetChildren()) mark.QueueFree();
        var goal = new Vector2(picked.X, picked.Z);
        for (int i = 1; i <= 40; i++) Mark(walk, Level.Home.Lerp(goal, i / 40f), 0.05f, Colors.White);
        foreach (Vector2 crossing in Level.RoadCrossings(goal)) Mark(walk, crossing, 0.22f, Colors.Red);
    }

    /// <summary>The mesh is only for the eye: picking asks the patch itself.</summary>
    private static ArrayMesh HillMesh()
    {
        var surface = new SurfaceTool();
        surface.Begin(Mesh.PrimitiveType.Triangles);
        (int I, int J)[] clockwise = [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)];
        for (int cell = 0; cell < Cells * Cells; cell++)
        {
            foreach ((int i, int j) in clockwise)
            {
                double u = (double)(cell / Cells + i) / Cells, v = (double)(cell % Cells + j) / Cells;
                surface.SetNormal(-Level.Hill.NormalAt(u, v));
                surface.AddVertex(Level.Hill.PointAt(u, v));
            }
        }
        return surface.Commit();
    }

    private static void Mark(Node parent, Vector2 place, float radius, Color colour)
    {
        if (Level.Ground(place) is not { } point) return;
        var ball = new SphereMesh { Radius = radius, Height = 2 * radius, RadialSegments = 12, Rings = 6 };
        parent.AddChild(new MeshInstance3D { Mesh = ball, MaterialOverride = Paint(colour), Position = point });
    }

    private static StandardMaterial3D Paint(Color colour) => new() { AlbedoColor = colour };
}
