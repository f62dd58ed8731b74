namespace Implicit.Modeling;

// The segments that drawings and fonts are made of. They are classes, since an outline holds them behind their interface.

[BezierCurve(1)]
internal sealed partial class Line;

[BezierCurve(2)]
internal sealed partial class Quadratic;

[BezierCurve(2, Rational = true)]
internal sealed partial class Conic;

[BezierCurve(3)]
internal sealed partial class Cubic;
