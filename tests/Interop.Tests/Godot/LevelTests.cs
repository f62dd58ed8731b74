using Godot;
using Picking;

namespace Implicit.Interop.Tests;

/// <summary>The geometry of the Godot sample, which runs without the engine.</summary>
public class LevelTests
{
    [Fact]
    public void ARayPicksTheTopOfTheHill()
    {
        Assert.Equal(0, Level.Pick(new(0, 9, 11), new(0, -7, -11))!.Value.DistanceTo(new(0, 2, 0)), 1e-6);
        Assert.Null(Level.Pick(new(0, 9, 11), Vector3.Up));
    }

    [Fact]
    public void TheWalkOverTheHillCrossesTheRoadThreeTimes()
    {
        Vector2[] crossings = Level.RoadCrossings(new(0, -5));
        Assert.Equal([1, 0, -1], crossings.Select(crossing => Math.Sign(Math.Round(crossing.Y, 6))));
        Assert.All(crossings, crossing => Assert.True(Math.Abs(crossing.X) < 1e-6 && Level.Road.TryInvert(crossing, 1e-6, out _)));
    }
}
