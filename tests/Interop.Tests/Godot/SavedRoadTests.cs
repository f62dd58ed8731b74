using Godot;
using Picking;

namespace Implicit.Interop.Tests;

/// <summary>The recipe of docs/values.md. A Resource cannot be created without the engine, so its constructor is left out.</summary>
public class SavedRoadTests
{
    [Fact]
    public void TheRoadFollowsWhatGodotSets()
    {
        var saved = (SavedRoad)System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(typeof(SavedRoad));
        saved.Points = [new(0, 0), new(1, 2), new(2, 2), new(3, 0)];
        Assert.Equal(new Vector2(1.5f, 1.5f), saved.Road.PointAt(0.5));
    }
}

internal sealed partial class SavedRoad : Resource
{
    [Export] public Vector2[] Points { get; set; } = new Vector2[4];

    public Road Road => new(Points);
}
