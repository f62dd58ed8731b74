namespace Implicit.Algebra;

/// <summary>Solves coordinates for the parameters that they have to the first degree, until one parameter at most is left.</summary>
/// <remarks>
/// Each step is a birational change of parameters, which makes that coordinate one of them. With no other left, the last coordinate
/// is a function of the rest. With one, the last two trace a plane curve over the functions of the rest; if that is proper, their
/// resultant is its equation times such a function.
/// </remarks>
internal sealed class ParameterElimination
{
    // A substitution that takes longer seldom leads anywhere.
    private const double MostSubstitutionSteps = 3e9;

    private readonly Chart chart;
    private readonly Work work;
    private readonly List<string> parameters;

    // For each coordinate that is no parameter yet, its equation: the denominator times its name, less the numerator.
    private readonly List<(string Name, Polynomial Equation)> graphs;

    private ParameterElimination(Chart chart, Work work)
    {
        (this.chart, this.work, parameters) = (chart, work, [.. chart.Parameters]);
        Polynomial weight = chart.Coordinates[^1];
        graphs = [.. chart.AffineNames.Select((name, i) => Graph(name, weight * Polynomial.Named(name) - chart.Coordinates[i]))];
    }

    /// <summary>The steps that are still to be taken.</summary>
    public double Steps => parameters.Count == 0 ? 0 : Resultant.ExactSteps(Resultant.Degree);

    private SylvesterResultant Resultant => field ??= new(graphs[0].Equation, graphs[1].Equation, parameters[0], chart.AffineNames);

    /// <summary>Prepares a map onto a hypersurface; null if too many parameters stay, or the last one is not proper.</summary>
    public static ParameterElimination? TryOf(Chart chart, Work work)
    {
        var elimination = new ParameterElimination(chart, work);
        while (elimination.parameters.Count > 0)
        {
            if (!elimination.TrySolve()) return elimination.parameters.Count == 1 && elimination.IsProper() ? elimination : null;
        }
        return elimination;
    }

    public ImplicitEquation Implicitize()
    {
        if (parameters.Count == 0) return new(graphs[0].Equation, mapDegree: 1, ImplicitizationMethod.Resultant);
        work.Plan(Steps);
        Polynomial multiple = Resultant.Exact(Resultant.Degree, work);
        Polynomial equation = PolynomialGcd.PrimitivePart(multiple, [graphs[0].Name, graphs[1].Name], work);
        return new(equation, mapDegree: 1, ImplicitizationMethod.Resultant);
    }

    // Each power of the solution is a pass over the terms, which the degrees and the number of products both bound.
    private static double SubstitutionSteps(Polynomial equation, Polynomial linear, string parameter)
    {
        int power = equation.DegreeIn(parameter);
        double products = equation.TermCount * Integers.Binomial(power + linear.TermCount - 2, Math.Min(power, linear.TermCount - 2));
        double grid = MonomialGrid.Size(
            equation.Degree + (double)power * linear.Degree,
            Polynomial.VariablesOf(equation, linear).Where(name => name != parameter)
                .Select(name => equation.DegreeIn(name) + (double)power * linear.DegreeIn(name)));
        return Work.TermSteps * power * Math.Min(products, grid);
    }

    private bool TrySolve()
    {
        // The shorter the solution, the less the others grow.
        var linear =
            from graph in graphs
            from name in parameters
            where graph.Equation.DegreeIn(name) == 1
                && graphs.Sum(other => SubstitutionSteps(other.Equation, graph.Equation, name)) <= MostSubstitutionSteps
            orderby graph.Equation.TermCount
            select (graph, name);
        if (linear.FirstOrDefault() is not (var solved, { } parameter)) return false;

        parameters.Remove(parameter);
        graphs.Remove(solved);
        for (int i = 0; i < graphs.Count; i++)
        {
            (string name, Polynomial equation) = graphs[i];
            if (equation.DegreeIn(parameter) > 0) graphs[i] = Graph(name, equation.AtRootOf(solved.Equation, parameter, work));
        }
        return true;
    }

    // The equation of a coordinate, in lowest terms.
    private (string, Polynomial) Graph(string name, Polynomial equation) =>
        (name, PolynomialGcd.PrimitivePart(equation, [name], work).Normalized());

    // Special values can only add to the parameters that reach a point, so long as they keep the degrees.
    private bool IsProper()
    {
        PrimeField field = chart.GenericField;
        string[] variables = [.. chart.AffineNames, parameters[0]];
        ulong[] point = new SeededRandom(field.Prime).Point(variables.Length);
        ulong[][] fibres = [.. graphs.Select(graph =>
        {
            ReducedPolynomial Reduced(Polynomial part) => new(field, part.TermsOver(variables));
            ulong[] parts = [.. graph.Equation.CoefficientsIn(graph.Name).Select(part => Reduced(part).Evaluate(point))];
            if (parts[1] == 0) return [0];
            point[Array.IndexOf(variables, graph.Name)] = field.Negate(field.Divide(parts[0], parts[1]));
            return Reduced(graph.Equation).InLastVariable(point);
        })];
        work.Spend(2.0 * fibres[0].Length * fibres[1].Length);
        return Array.TrueForAll(fibres, fibre => fibre is [_, .., not 0]) && field.Gcd(fibres[0], fibres[1]).Length == 2;
    }
}
