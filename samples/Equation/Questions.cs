using System.CommandLine;
using Implicit.Algebra;
using static System.FormattableString;

namespace Equation;

/// <summary>Puts to the library what the options ask about a map.</summary>
internal sealed class Questions(Parametrization map, ParseResult options, IProgress<double>? progress, CancellationToken cancellation)
{
    private readonly Families families = new(map, cancellation);

    // The rate of an angle is a constant that leaves no trace.
    private bool HasConstants => map.Coordinates.Any(part => part.Variables.Intersect(map.Constants).Any());

    public IEnumerable<Fact> Answer()
    {
        if (options.GetValue(Options.Plot) is not null && map.Dimension != 2)
            throw new ArgumentException("--plot draws a plane curve. Give two coordinates.");
        if (options.GetValue(Options.Window) is not null && options.GetValue(Options.Plot) is null)
            throw new ArgumentException("--window is part of a plot. Add --plot with a file name.");

        if (HasConstants && (options.GetValue(Options.Plot) is not null || Asks(Options.Family) || Asks(Options.MuBasis)))
            throw new ArgumentException($"This takes numbers, and the map has constants ({new Letters(map.Constants)}). Give them values.");

        // The equation comes first but takes longest, so a question that does not fit the map is refused before it.
        Fact[] others = [.. AboutTheFamily(), .. AboutTheComplex()];
        Fact[] all = [.. AboutTheEquation(), .. others];
        if (all.Length == 0) throw new ArgumentException("--no-equation leaves nothing to print. Ask for something else too.");
        return [.. all, .. AboutTheLetters(areParametersShown: others.Any(fact => fact.Label != "Contains"))];
    }

    private IEnumerable<Fact> AboutTheLetters(bool areParametersShown)
    {
        if (map.Constants.Count > 0) yield return new("Constants", new Letters(map.Constants));
        if (map.Substitutions.Count == 0) yield break;
        IEnumerable<string> meanings = map.Substitutions.Select(pair => $"{pair.Key} stands for {pair.Value}");
        yield return Fact.List("Substitutions", meanings) with { IsDetail = !areParametersShown };
    }

    private IEnumerable<Fact> AboutTheEquation()
    {
        string? picture = options.GetValue(Options.Plot);
        bool isWanted = !Asks(Options.NoEquation);
        if (families.IsSpaceCurve)
        {
            if (isWanted) yield return Fact.List("Equations", families.Curve.Equations(cancellation).Select(Shown));
            if (isWanted) yield return MapDegree(families.Curve.MapDegree);
            yield break;
        }
        if (!isWanted && picture is null) yield break;

        ImplicitEquation equation = map.Implicitize(progress, cancellation);
        if (isWanted)
        {
            yield return new("Equation", new Zero(Asks(Options.Homogeneous) ? equation.Homogeneous : equation.Polynomial));
            yield return new("Degree", equation.Degree, IsDetail: true);
            yield return MapDegree(equation.MapDegree);
            yield return new("Method", equation.Method.ToString(), IsDetail: true);
        }
        if (picture is null) yield break;

        Window window = options.GetValue(Options.Window) ?? Window.Around(map);
        File.WriteAllText(picture, Plot.Draw(equation.Polynomial, window, cancellation) + "\n");
        yield return new("Plot", picture);
    }

    private IEnumerable<Fact> AboutTheFamily() =>
    [
        .. Asks(Options.Family) ? families.Describe() : [],
        .. Asks(Options.MuBasis) ? [families.MovingPlanes()] : Array.Empty<Fact>(),
        .. Asks(Options.Inverse) ? [families.Inverse()] : Array.Empty<Fact>(),
        .. Asks(Options.SelfIntersection) ? families.SelfIntersection() : [],
        .. Asks(Options.SingularPoints) ? [families.SingularPoints()] : Array.Empty<Fact>(),
        .. Asks(Options.Rees) ? [families.ReesGenerators()] : Array.Empty<Fact>(),
    ];

    private IEnumerable<Fact> AboutTheComplex()
    {
        (var polygon, int? nu) = (options.GetValue(Options.Polygon), options.GetValue(Options.Nu));
        Rational[]? point = options.GetValue(Options.Contains) is [_, ..] given ? given : null;
        bool isShown = Asks(Options.Sizes) || Asks(Options.Matrix) || Asks(Options.Determinant) || polygon is not null || nu is not null;
        if (!isShown && point is null) yield break;
        if (!isShown && families.IsSpaceCurve)
        {
            yield return new("Contains", families.Curve.Contains(point!, cancellation));
            yield break;
        }

        var complex = ApproximationComplex.Of(map, polygon?.Invoke(map), nu, cancellation);
        if (isShown)
        {
            yield return new("Polytope", complex.Polytope.ToString());
            yield return new("Multiple", complex.Multiple);
            yield return new("Nu", complex.Nu);
            yield return new("Size", Size(complex.Representation));
        }
        if (Asks(Options.Sizes))
        {
            yield return new("Differentials", string.Join(", ", complex.GetDifferentials(cancellation).Select(Size)));
            yield return new("Minors", MinorSizes(complex));
        }
        if (Asks(Options.Matrix)) yield return new("Matrix", complex.Representation);
        if (Asks(Options.Determinant)) yield return new("Determinant", complex.Determinant(cancellation));
        if (point is not null) yield return new("Contains", complex.Contains(point, cancellation));
    }

    private string MinorSizes(ApproximationComplex complex)
    {
        try
        {
            return string.Join(", ", complex.GetMinors(cancellation).Select(Size));
        }
        catch (NotSupportedException refusal) when (refusal is not WorkLimitException)
        {
            return $"none. {refusal.Message}";
        }
    }

    private bool Asks(Option<bool> flag) => options.GetValue(flag);

    private Zero Shown(Polynomial form) => new(Asks(Options.Homogeneous) ? form : form.Substitute(("w", 1)).Normalized());

    private static Fact MapDegree(int degree) => new("Map degree", degree, IsDetail: degree <= 1);

    private static string Size(LinearMatrix matrix) => Invariant($"{matrix.Rows}x{matrix.Columns}");
}
