using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The equations of a space curve that may have symbolic constants.</summary>
/// <remarks>
/// One general member of the family shows how many generators each degree needs. They are then picked from the linear relations
/// among monomials in the coordinates and the constants, which hold for the whole family.
/// </remarks>
internal sealed class SpaceEquations
{
    private static readonly string[] Axes = VariableNames.Affine(3);

    private readonly Polynomial[] map;
    private readonly string[] constants;
    private readonly (string, Polynomial)[] general;
    private readonly Work work;
    private readonly List<Polynomial> found = [];

    private SpaceEquations(Polynomial[] map, Work work)
    {
        Rational content = Polynomial.Content(map);
        (this.map, this.work) = ([.. map.Select(coordinate => coordinate / content)], work);
        constants = Variables.ConstantsOf(map);
        general = Variables.GeneralValues(map);
    }

    public static IEnumerable<Polynomial> Of(Polynomial[] map, Work work) => new SpaceEquations(map, work).Find();

    private IEnumerable<Polynomial> Find()
    {
        IReadOnlyList<Polynomial> generators = SpaceCurve.Of(Variables.GeneralMember(map, work), work).Equations(work);
        if (constants.Length == 0) return generators.Select(generator => generator.Dehomogenize(VariableNames.Weight));
        foreach (IGrouping<int, Polynomial> ofDegree in generators.GroupBy(generator => generator.Degree))
            Add(ofDegree.Key, ofDegree.Count());
        return found;
    }

    private void Add(int degree, int count)
    {
        PrimeField field = PrimeField.Pick(0);
        MonomialGrid grid = MonomialGrid.Simplex(Axes.Length, degree, work);
        var span = new Echelon(field, grid.Count, work);
        foreach (Polynomial earlier in found)
        {
            foreach (Polynomial monomial in Monomials(Axes, degree - earlier.DegreeIn(Axes))) IsNew(earlier * monomial);
        }

        Polynomial[] inAxes = Monomials(Axes, degree);
        Polynomial[] images = [.. inAxes.Select(monomial => monomial.SubstituteFractions(Axes, map, map[^1], degree, work))];
        for (int inConstants = 0, wanted = found.Count + count; found.Count < wanted; inConstants++)
            found.AddRange(Relations(inAxes, images, Monomials(constants, inConstants)).Where(IsNew).Take(wanted - found.Count));

        bool IsNew(Polynomial equation)
        {
            var vector = new ulong[grid.Count];
            foreach (Term term in equation.Substitute(general, work).TermsOver(Axes))
                vector[grid.IndexOf(term.Monomial)] = field.Reduce(term.Coefficient.Numerator);
            return span.Add(vector);
        }
    }

    private IEnumerable<Polynomial> Relations(Polynomial[] monomials, Polynomial[] images, Polynomial[] factors)
    {
        string[] variables = Polynomial.VariablesOf(map);
        Term[][] columns = [.. factors.SelectMany(factor => images.Select(image => image.Times(factor, work).TermsOver(variables)))];
        Dictionary<Monomial, int> rows = columns.SelectMany(column => column).Select(term => term.Monomial).Distinct()
            .Select((monomial, row) => (monomial, row)).ToDictionary(pair => pair.monomial, pair => pair.row);
        work.RequireMemory(16.0 * rows.Count * columns.Length);
        var matrix = new IntegerMatrix(rows.Count);
        foreach (Term[] column in columns) matrix.Add(column.Select(term => (rows[term.Monomial], term.Coefficient.Numerator)));
        return matrix.Kernel(work).Select(relation => Polynomial.Sum(
            relation.Indices.Zip(
                relation.Values, (i, value) => (factors[i / monomials.Length] * monomials[i % monomials.Length]).Scale(value))));
    }

    private Polynomial[] Monomials(string[] variables, int degree)
    {
        MonomialGrid grid = MonomialGrid.Simplex(variables.Length, degree, work);
        return [.. Enumerable.Range(0, grid.Count).Select(i => grid[i]).OrderBy(monomial => monomial)
            .Select(monomial => Polynomial.FromTerms(variables, [new(1, monomial)]))];
    }
}
