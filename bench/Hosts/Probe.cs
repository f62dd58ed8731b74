using System.Diagnostics;
using Implicit;

// Prints the microseconds of a pair of cubics and of a ray at a bicubic, each generated and at run time, and then the count of hits.
const int Count = 500;
var random = new Random(3);
Vec2[][] polygons = Some(Count + 1, _ => Some(4, _ => new Vec2(random.NextDouble(), random.NextDouble())));
Vec3[] net = Some(16, k => new Vec3(k / 4, k % 4, random.NextDouble()));
Ray3[] rays = Some(Count, _ => new Ray3((3 * random.NextDouble(), 3 * random.NextDouble(), 2), (0.1, 0.2, -1)));
Func<int>[] contenders =
[
    Pairs(Array.ConvertAll(polygons, points => new Cubic(points))), Pairs(Array.ConvertAll(polygons, points => new PlaneBezier(points))),
    Rays(new Bicubic(net)), Rays(new TensorPatch(3, 3, net)),
];

double[] fastest = Some(contenders.Length, _ => double.MaxValue);
for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 3;)
{
    for (int i = 0; i < contenders.Length; i++)
    {
        var clock = Stopwatch.StartNew();
        contenders[i]();
        fastest[i] = Math.Min(fastest[i], clock.Elapsed.TotalMilliseconds * 1000 / Count);
    }
}
Console.WriteLine($"{string.Join(" ", fastest.Select(time => FormattableString.Invariant($"{time:G3}")))} {contenders.Sum(run => run())}");

static T[] Some<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

static Func<int> Pairs<T>(T[] curves) where T : IPlaneCurve
{
    var hits = new CurveHit[18];
    return () =>
    {
        int count = 0;
        for (int i = 0; i < Count; i++) count += curves[i].Intersect(in curves[i + 1], hits);
        return count;
    };
}

Func<int> Rays<T>(T patch) where T : IPatch => () => rays.Count(ray => patch.Raycast(ray, out _));

[BezierCurve(3)] internal readonly partial struct Cubic;

[BezierPatch(3, 3)] internal readonly partial struct Bicubic;
