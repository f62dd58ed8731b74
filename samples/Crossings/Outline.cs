using Implicit;
using SkiaSharp;

namespace Crossings;

/// <summary>Turns a Skia path into curves.</summary>
internal static class Outline
{
    public static Shape ToShape(string name, SKPath path, Func<Vec2, Vec2> transform)
    {
        List<List<IPlaneCurve>> contours = [];
        var points = new SKPoint[4];
        using SKPath.RawIterator iterator = path.CreateRawIterator();
        Vec2 start = default, current = default;
        for (SKPathVerb verb; (verb = iterator.Next(points)) != SKPathVerb.Done;)
        {
            if (verb == SKPathVerb.Move)
            {
                contours.Add([]);
                start = current = Point(0);
                continue;
            }

            IPlaneCurve segment = verb switch
            {
                SKPathVerb.Line => new Line(current, Point(1)),
                SKPathVerb.Quad => new Quadratic(current, Point(1), Point(2)),
                SKPathVerb.Conic => new Arc(current, Point(1), Point(2), 1, iterator.ConicWeight(), 1),
                SKPathVerb.Cubic => new Cubic(current, Point(1), Point(2), Point(3)),
                _ => new Line(current, start),
            };
            if (segment.Bounds.Min != segment.Bounds.Max) contours[^1].Add(segment);
            current = segment.PointAt(1);
        }
        return new(name, [.. contours.Where(c => c.Count > 0).Select(c => new Contour(c))], path.FillType == SKPathFillType.EvenOdd);

        Vec2 Point(int index) => transform((points[index].X, points[index].Y)) is var p && double.IsFinite(p.X + p.Y)
            ? p
            : throw new InvalidDataException($"{name} has a coordinate beyond 3e38. Scale the drawing down.");
    }
}
