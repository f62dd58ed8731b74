using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Gives names to the sums of constants that a map depends on, such as differences of points, if they are fewer.</summary>
/// <remarks>That shortens the algebra, and the generated code subtracts before it multiplies, which keeps its accuracy.</remarks>
internal static class Abbreviations
{
    public static (Polynomial[] Map, Dictionary<string, Polynomial> Meanings) Of(Polynomial[] map, Work work)
    {
        string[] constants = Variables.ConstantsOf(map);
        var basis = new LinearSpan([.. Polynomial.VariablesOf(map).Except(constants)], constants.Length, work);
        basis.Elements.Add(Polynomial.One);
        Polynomial[]?[] rows = [.. map.Select(basis.Express)];
        if (rows.Contains(null) || basis.Elements.Any(sum => sum.Degree > 1)) return (map, []);

        Polynomial[] names = [.. basis.Elements.Select((sum, i) => i == 0 ? sum : Polynomial.Named(Variables.Numbered("$", i)))];
        return (
            [.. rows.Select(row => Polynomial.Sum(row!.Zip(names, (coefficient, name) => coefficient * name)))],
            Enumerable.Range(1, names.Length - 1).ToDictionary(i => names[i].Variables[0], i => basis.Elements[i]));
    }
}
