using Implicit.Algebra;
using static System.FormattableString;

namespace Equation;

/// <summary>The answers that only a curve, a ruled surface or a translational surface has.</summary>
internal sealed class Families(Parametrization map, CancellationToken cancellation)
{
    public bool IsSpaceCurve => map is { Dimension: 3, Parameters.Count: 1 };

    /// <summary>The curve. One in the plane is put at z = 0.</summary>
    public SpaceCurve Curve => field ??= SpaceCurve.Of(
        map.CoordinatesInParameters is [var x, var y, var w] ? WithCoordinates([x, y, 0, w]) : map, cancellation);

    private RuledSurface Ruled => field ??= RuledSurface.Of(map, cancellation);

    private bool IsSurface => map is { Dimension: 3, Parameters.Count: 2 };

    public IEnumerable<Fact> Describe()
    {
        if (map is { Dimension: <= 3, Parameters.Count: 1 })
        {
            yield return new("Family", Invariant($"{(IsSpaceCurve ? "space" : "plane")} curve of degree {Curve.Degree}"));
            yield return new("Type", IsSpaceCurve ? Invariant($"{Curve.Type}") : Invariant($"{(Curve.Type.Second, Curve.Type.Third)}"));
            yield break;
        }

        (RuledSurface? ruled, TranslationalSurface? swept) = IsSurface ? (TryRuled(), TrySwept()) : default;
        yield return new("Family", (ruled, swept) switch
        {
            (null, null) => IsSurface ? "general surface" : "hypersurface",
            (null, _) => "translational surface",
            (_, null) => "ruled surface",
            _ => "ruled and translational surface",
        });
        if (ruled is not null)
        {
            yield return new("Kind", ruled.Kind.ToString());
            yield return new("Base points", ruled.BasePoints.ToString());
        }
        if (swept is not null) yield return new("Sylvester sizes", Invariant($"({string.Join(", ", swept.SylvesterSizes)})"));
    }

    // A surface of neither family is left to RuledSurface, which says why it is not ruled.
    public Fact MovingPlanes() =>
        !IsSurface ? Listed("Mu-basis", MuBasis.Of(map, cancellation))
        : TryRuled() is null && TrySwept() is { } swept ? Listed("Moving planes", swept.MovingPlanes)
        : Listed("Mu-basis", Ruled.MuBasis);

    public Fact Inverse() =>
        Fact.List("Inverse", map.Parameters.Zip(Ruled.Inverse(cancellation), (name, value) => new Definition(name, value)));

    public Fact[] SelfIntersection() =>
    [
        new("Rulings that meet", new Zero(Ruled.SelfIntersection(cancellation))),
        new("In sum and product", new Zero(Ruled.SelfIntersectionInSumAndProduct(cancellation))),
        new("In the parameters", new Zero(Ruled.SelfIntersectionInParameters(cancellation))),
    ];

    public Fact SingularPoints() => Fact.List("Singular points", Curve.SingularPoints(cancellation).Select(point =>
        !IsSpaceCurve && point.Point is [var x, var y, _, var w]
            ? Invariant($"({x} : {y} : {w}) of order {point.Order}, at {point.Parameters}")
            : point.ToString()));

    public Fact ReesGenerators() => Listed("Rees generators", (IsSpaceCurve ? Curve : SpaceCurve.Of(map)).ReesGenerators(cancellation));

    private static Fact Listed(string label, IEnumerable<MovingSurface> surfaces) =>
        Fact.List(label, surfaces.Select(one => one.Polynomial));

    private RuledSurface? TryRuled()
    {
        try
        {
            return Ruled;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // If P(s, t) is (f(s) + g(t)) / 2, then 2 P(s, b) - P(a, b) and 2 P(a, t) - P(a, b) are two such curves.
    private TranslationalSurface? TrySwept()
    {
        (IReadOnlyList<Polynomial> whole, string s, string t) = (map.CoordinatesInParameters, map.Parameters[0], map.Parameters[1]);
        int a = Enumerable.Range(0, int.MaxValue).First(value => !whole[3].Substitute((s, value)).IsZero);
        int b = Enumerable.Range(0, int.MaxValue).First(value => !whole[3].Evaluate((s, a), (t, value)).IsZero);
        Rational[] corner = [.. whole.Select(part => part.Evaluate((s, a), (t, b)))];
        (Polynomial[] f, Polynomial[] g) = (Doubled(t, b), Doubled(s, a));
        return Enumerable.Range(0, 3).All(i => (f[i] * g[3] + g[i] * f[3]) * whole[3] == 2 * whole[i] * f[3] * g[3])
            ? TranslationalSurface.Of(WithCoordinates(f), WithCoordinates(g), cancellation)
            : null;

        Polynomial[] Doubled(string fixedParameter, int value)
        {
            Polynomial[] slice = [.. whole.Select(part => part.Substitute((fixedParameter, value)))];
            return [.. slice.Select((part, i) => 2 * part - corner[i] / corner[3] * slice[3])];
        }
    }

    private Parametrization WithCoordinates(Polynomial[] coordinates) =>
        Parametrization.Projective(coordinates).WithWorkLimit(map.WorkLimit);
}
