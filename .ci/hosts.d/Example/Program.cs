using Implicit;

var a = new Cubic((0, 0), (1, 2), (3, -1), (4, 1));
var b = new Cubic((0, 1), (2, -1), (2, 2), (4, 0));
foreach (CurveHit hit in a.Intersect(b)) Console.WriteLine($"{hit.Kind} at {hit.Point}");

[BezierCurve(3)] public readonly partial struct Cubic { }
