namespace Implicit.Interop.Tests;

public class EngineFormulaTests
{
    [Theory]
    [InlineData(typeof(InGodot.Wire))]
    [InlineData(typeof(InGodot.Track))]
    [InlineData(typeof(InGodot.Orbit))]
    [InlineData(typeof(InGodot.Doughnut))]
    [InlineData(typeof(InGodot.Saddle))]
    [InlineData(typeof(InGodot.Ramp))]
    [InlineData(typeof(InMonoGame.Road))]
    [InlineData(typeof(InMonoGame.Swoop))]
    [InlineData(typeof(InMonoGame.Ease))]
    [InlineData(typeof(InMonoGame.Funnel))]
    [InlineData(typeof(InMonoGame.Ring))]
    public void TheFormulaIsWhatTheEngineComputes(Type shape) => new Subject(Activator.CreateInstance(shape)!).AssertFindsItsOwnPoints();

    [Fact]
    public void GodotsVectorsAndFunctionsAreRead()
    {
        Assert.Equal("x^2 + z^2 - Radius^2", GodotPipe.Equation);
        var pipe = new GodotPipe(2);
        Assert.True(pipe.Raycast(new Godot.Vector3(0, 1, 5), Godot.Vector3.Forward, out RayHit hit));
        Assert.InRange(pipe.PointAt((float)hit.U, (float)hit.V).DistanceTo(new(0, 1, 2)), 0, 1e-6);
        Assert.Equal(new Godot.Vector3(2, 0, 6), pipe.Gradient(new Godot.Vector3(1, 2, 3)));
    }
}

public readonly partial record struct GodotPipe(float Radius)
{
    [Implicitize]
    public Godot.Vector3 PointAt(float u, float v) =>
        (Godot.Vector3.Right * Godot.Mathf.Cos(Godot.Mathf.Tau * u) + Godot.Vector3.Forward * Godot.Mathf.Sin(Godot.Mathf.Tau * u)) * Radius
            + Godot.Vector3.Up * v;
}
