namespace Implicit.Runtime.Tests;

[BezierCurve(1)] internal readonly partial struct Line { }
[BezierCurve(2)] internal readonly partial struct Quadratic { }
[BezierCurve(3)] internal readonly partial struct Cubic { }
[BezierCurve(4)] internal readonly partial struct Quartic { }
[BezierCurve(5)] internal readonly partial struct Quintic { }
[BezierCurve(6)] internal readonly partial struct Sextic { }

[BezierCurve(1, Rational = true)] internal readonly partial struct RationalLine { }
[BezierCurve(2, Rational = true)] internal readonly partial struct RationalQuadratic { }
[BezierCurve(3, Rational = true)] internal readonly partial struct RationalCubic { }
[BezierCurve(4, Rational = true)] internal readonly partial struct RationalQuartic { }
[BezierCurve(5, Rational = true)] internal readonly partial struct RationalQuintic { }
[BezierCurve(6, Rational = true)] internal readonly partial struct RationalSextic { }

[BezierCurve(1, Dimension = 3)] internal readonly partial struct SpaceLine { }
[BezierCurve(2, Dimension = 3)] internal readonly partial struct SpaceQuadratic { }
[BezierCurve(3, Dimension = 3)] internal readonly partial struct SpaceCubic { }
[BezierCurve(4, Dimension = 3)] internal readonly partial struct SpaceQuartic { }
[BezierCurve(5, Dimension = 3)] internal readonly partial struct SpaceQuintic { }
[BezierCurve(6, Dimension = 3)] internal readonly partial struct SpaceSextic { }

[BezierCurve(1, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceLine { }
[BezierCurve(2, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceQuadratic { }
[BezierCurve(3, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceCubic { }
[BezierCurve(4, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceQuartic { }
[BezierCurve(5, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceQuintic { }
[BezierCurve(6, Dimension = 3, Rational = true)] internal readonly partial struct RationalSpaceSextic { }

/// <summary>Control points and weights, from which a curve of either kind can be made.</summary>
internal sealed record Plane(Vec2[] Points, double[]? Weights = null)
{
    public int Degree => Points.Length - 1;

    public PlaneBezier General => Weights is null ? new(Points) : new(Points, Weights);

    public IPlaneCurve Generated => (Degree, Weights) switch
    {
        (1, null) => new Line(Points),
        (2, null) => new Quadratic(Points),
        (3, null) => new Cubic(Points),
        (4, null) => new Quartic(Points),
        (5, null) => new Quintic(Points),
        (6, null) => new Sextic(Points),
        (1, _) => new RationalLine(Points, Weights),
        (2, _) => new RationalQuadratic(Points, Weights),
        (3, _) => new RationalCubic(Points, Weights),
        (4, _) => new RationalQuartic(Points, Weights),
        (5, _) => new RationalQuintic(Points, Weights),
        (6, _) => new RationalSextic(Points, Weights),
        _ => General,
    };

    public IPlaneCurve[] Both => [Generated, General];

    public Plane Reversed => new([.. Enumerable.Reverse(Points)], Weights is null ? null : [.. Enumerable.Reverse(Weights)]);

    public static Plane Of(params Vec2[] points) => new(points);

    public Plane Map(Func<Vec2, Vec2> map) => this with { Points = [.. Points.Select(map)] };

    public override string ToString() => $"{string.Join(", ", Points)} / {string.Join(", ", Weights ?? [])}";
}

/// <inheritdoc cref="Plane"/>
internal sealed record Space(Vec3[] Points, double[]? Weights = null)
{
    public int Degree => Points.Length - 1;

    public SpaceBezier General => Weights is null ? new(Points) : new(Points, Weights);

    public ISpaceCurve Generated => (Degree, Weights) switch
    {
        (1, null) => new SpaceLine(Points),
        (2, null) => new SpaceQuadratic(Points),
        (3, null) => new SpaceCubic(Points),
        (4, null) => new SpaceQuartic(Points),
        (5, null) => new SpaceQuintic(Points),
        (6, null) => new SpaceSextic(Points),
        (1, _) => new RationalSpaceLine(Points, Weights),
        (2, _) => new RationalSpaceQuadratic(Points, Weights),
        (3, _) => new RationalSpaceCubic(Points, Weights),
        (4, _) => new RationalSpaceQuartic(Points, Weights),
        (5, _) => new RationalSpaceQuintic(Points, Weights),
        (6, _) => new RationalSpaceSextic(Points, Weights),
        _ => General,
    };

    public ISpaceCurve[] Both => [Generated, General];

    public static Space Of(params Vec3[] points) => new(points);

    public override string ToString() => $"{string.Join(", ", Points)} / {string.Join(", ", Weights ?? [])}";
}
