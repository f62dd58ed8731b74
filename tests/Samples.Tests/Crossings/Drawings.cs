using System.Text;
using Crossings;

namespace Implicit.Samples.Tests;

internal static class Drawings
{
    public static string Document(string body) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100' width='10cm'>{body}</svg>";

    public static List<Shape> Read(string body) => Read(Encoding.UTF8.GetBytes(Document(body)));

    public static List<Shape> Read(byte[] file) => SvgReader.Read(new MemoryStream(file), Assert.Fail);

    /// <summary>The crossings are these, from left to right.</summary>
    public static void AssertCrossings(List<Shape> shapes, double tolerance, params Vec2[] expected)
    {
        Vec2[] found = [.. Crossing.Among(shapes, tolerance).Select(c => c.Point).OrderBy(p => Math.Round(p.X, 3)).ThenBy(p => p.Y)];
        Assert.Equal(expected, found, (a, b) => (a - b).Length < 1e-8 + tolerance);
    }
}
