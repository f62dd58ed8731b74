using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>
/// A surface as Origin + radius (cos Axes[0] + sin Axes[1]) + height Axes[2], over a denominator, where one parameter turns.
/// </summary>
/// <remarks>
/// The radius and the height are linear in two functions of the other parameter: its cosine and sine, or itself and its square.
/// So the profile is a line or a conic, and solving for the two functions inverts it.
/// </remarks>
/// <param name="Turn">The index of the parameter that turns.</param>
/// <param name="Origin">The frame's origin.</param>
/// <param name="Axes">Its axes.</param>
/// <param name="Denominator">What the point is divided by.</param>
/// <param name="Inverse">
/// The two functions, as fractions in <see cref="Radius"/> and z with the denominator last. A line has only the first.
/// </param>
/// <param name="Profile">The profile's equation, in the same.</param>
/// <param name="Slopes">
/// The derivatives of the radius and of the height by the angle, in <see cref="First"/> and <see cref="Second"/>.
/// </param>
internal sealed record Revolution(
    int Turn, Polynomial[] Origin, Polynomial[][] Axes, Polynomial Denominator, Polynomial[] Inverse, Polynomial Profile,
    Polynomial[] Slopes)
{
    public const string Radius = "#radius", First = "#first", Second = "#second";

    /// <summary>Null for any other formula.</summary>
    public static Revolution? Of(FormulaModel model, Work work)
    {
        if (!model.IsSurface || model.Parameters.All(parameter => parameter.Kind != ParameterKind.Circular)) return null;
        Polynomial[] map = model.OverCommonDenominator(work);
        return map[^1].Varies() ? null : Enumerable.Range(0, 2).Where(turn => model.Parameters[turn].Kind == ParameterKind.Circular)
            .Select(turn => About(turn, model.Parameters[1 - turn].Kind, map, work)).FirstOrDefault(found => found is not null);
    }

    private static Revolution? About(int turn, ParameterKind kind, Polynomial[] map, Work work)
    {
        (string cos, string sin, int along) = (Variables.Cos(turn), Variables.Sin(turn), 1 - turn);
        string[] variables = kind == ParameterKind.Linear ? [Variables.Parameter(along)] : [Variables.Cos(along), Variables.Sin(along)];
        Polynomial[] point = [.. map.Take(3)];
        if (point.Any(c => c.DegreeIn([cos, sin]) > 1 || c.DegreeIn(variables) > (kind == ParameterKind.Linear ? 2 : 1))) return null;

        // The coefficients of 1 and of the two functions.
        Polynomial[] Parts(Polynomial p) => kind == ParameterKind.Linear
            ? [.. Enumerable.Range(0, 3).Select(power => p.CoefficientOf(variables[0], power))]
            : [p.CoefficientOf(variables[0], 0).CoefficientOf(variables[1], 0), .. variables.Select(name => p.CoefficientOf(name, 1))];

        Polynomial[] onAxis = [.. point.Select(c => c.CoefficientOf(cos, 0).CoefficientOf(sin, 0))];
        Polynomial[] origin = [.. onAxis.Select(c => Parts(c)[0])];
        Polynomial[] around = [.. new[] { cos, sin }.SelectMany(name => point.Select(c => c.CoefficientOf(name, 1)))];
        if (Multiples(around, variables, work) is not ({ IsZero: false } radius, var across)
            || Multiples([.. onAxis.Zip(origin, (c, offset) => c - offset)], variables, work) is not (var height, var up)) return null;

        Polynomial[][] axes = [[.. across.Take(3)], [.. across.Skip(3)], up];
        if (height.IsZero) axes[2] = LinearFrame.Cofactors(axes, 2, work);
        return Inverted(kind, Parts(radius), Parts(height)) is var (inverse, profile, slopes)
            ? new(turn, origin, axes, map[^1], inverse, profile, slopes)
            : null;
    }

    /// <summary>Writes polynomials as constant multiples of one, if they are.</summary>
    private static (Polynomial Common, Polynomial[] Factors)? Multiples(Polynomial[] all, string[] variables, Work work)
    {
        if (all.FirstOrDefault(p => !p.IsZero) is not { } first) return (Polynomial.Zero, all);
        Polynomial common = first.WithoutContent(variables, work).Normalized();
        Polynomial?[] factors = [.. all.Select(p => p.IsZero ? p : p.TryDivide(common, work))];
        return factors.All(factor => factor is not null && !factor.Varies()) ? (common, [.. factors.OfType<Polynomial>()]) : null;
    }

    private static (Polynomial[] Inverse, Polynomial Profile, Polynomial[] Slopes)? Inverted(
        ParameterKind kind, Polynomial[] r, Polynomial[] h)
    {
        Polynomial radius = Polynomial.Named(Radius) - r[0], z = Polynomial.Named("z"), determinant = r[1] * h[2] - r[2] * h[1];
        if (kind == ParameterKind.Linear && r[2].IsZero && h[2].IsZero)
            return (h[1].IsZero ? [radius, r[1]] : [z, h[1]], h[1] * radius - r[1] * z, [r[1], h[1]]);
        if (determinant.IsZero) return null;

        (Polynomial first, Polynomial second) = (h[2] * radius - r[2] * z, r[1] * z - h[1] * radius);
        (Polynomial c, Polynomial s) = (Polynomial.Named(First), Polynomial.Named(Second));
        (Polynomial profile, Polynomial byFirst, Polynomial bySecond) = kind switch
        {
            ParameterKind.Linear => (first * first - second * determinant, Polynomial.One, 2 * c),
            ParameterKind.Circular => (first * first + second * second - determinant * determinant, -s, c),
            _ => (first * first - second * second - determinant * determinant, s, c),
        };
        return ([first, second, determinant], profile, [r[1] * byFirst + r[2] * bySecond, h[1] * byFirst + h[2] * bySecond]);
    }
}
