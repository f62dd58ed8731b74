using Implicit;

namespace Crossings;

// The four kinds of segment that drawings and fonts are made of. The generator writes their other halves.

[BezierCurve(1)]
internal readonly partial struct Line { }

[BezierCurve(2)]
internal readonly partial struct Quadratic { }

[BezierCurve(2, Rational = true)]
internal readonly partial struct Arc { }

[BezierCurve(3)]
internal readonly partial struct Cubic { }
