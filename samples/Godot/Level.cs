using System.Linq;
using Godot;
using Implicit;

namespace Picking;

[BezierPatch(2, 2, Vector = typeof(Vector3))]
internal readonly partial struct Hill { }

[BezierCurve(3, Vector = typeof(Vector2))]
internal readonly partial struct Road { }

[BezierCurve(1, Vector = typeof(Vector2))]
internal readonly partial struct Walk { }

/// <summary>A hill with a road across it. Places on the map are (x, z), and y is up.</summary>
internal static class Level
{
    public static Hill Hill { get; } = new([
        new(-6, 0, -6), new(-6, 1, 0), new(-6, 0, 6),
        new(0, 1, -6), new(0, 6, 0), new(0, 1, 6),
        new(6, 0, -6), new(6, 1, 0), new(6, 0, 6)]);

    public static Road Road { get; } = new(new(-5, -4), new(16, -2), new(-16, 2), new(5, 4));

    public static Vector2 Home { get; } = new(0, 5.5f);

    /// <summary>The point of the hill that a ray meets first, if any.</summary>
    public static Vector3? Pick(Vector3 origin, Vector3 direction) =>
        Hill.Raycast(origin, direction, out RayHit hit) ? Hill.ToVector(hit) : null;

    /// <summary>The point of the hill at a place on the map.</summary>
    public static Vector3? Ground(Vector2 place) => Pick(new Vector3(place.X, 100, place.Y), Vector3.Down);

    /// <summary>Where the straight walk from home to a goal crosses the road, in the order of the walk.</summary>
    public static Vector2[] RoadCrossings(Vector2 goal) => new Walk(Home, goal).Intersect(Road).Select(Walk.ToVector).ToArray();
}
