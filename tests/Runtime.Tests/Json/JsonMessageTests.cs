using System.Text.Json;

namespace Implicit.Runtime.Tests;

public class JsonMessageTests
{
    [Theory]
    [InlineData(typeof(PlaneBezier), """{"Points": [[0, 0], [1, 1]]}""", "'Points[0]' must be an object")]
    [InlineData(typeof(PlaneBezier), """{"Points": [{"X": 0, "Y": 0}, {"X": 1}]}""", "'Points[1].Y' must be given")]
    [InlineData(typeof(PlaneBezier), """[{"X": 0, "Y": 0}]""", "It must be an object")]
    [InlineData(typeof(PlaneNurbs), """{"Degree": 1, "Knots": [0, 1, "n/a"]}""", "'Knots[2]' must be a number")]
    [InlineData(typeof(Ray3), """{"Origin": {"X": 0, "Y": "1,5", "Z": 0}}""", "'Origin.Y' must be a number")]
    public void AFaultIsNamedByItsPlace(Type type, string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type)).Message);
}
