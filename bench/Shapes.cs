namespace Implicit.Bench;

[BezierCurve(1)]
internal readonly partial struct Line;

[BezierCurve(3)]
internal readonly partial struct Cubic;

[BezierCurve(3, Dimension = 3)]
internal readonly partial struct SpaceCubic;
