using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>
/// Splits a map into a linear transformation and a shape with fewer constants, such as an ellipsoid into its axes and a sphere.
/// </summary>
/// <remarks>
/// Elimination grows steeply with each constant, and putting a transformation back into an equation is only a substitution.
/// </remarks>
/// <param name="Shape">The homogeneous coordinates of the plainer shape.</param>
/// <param name="Inverse">Its homogeneous coordinates as linear forms in x, y and z; null if nothing was split off.</param>
internal sealed record LinearFrame(Polynomial[] Shape, Polynomial[]? Inverse)
{
    /// <summary>A matrix with more terms than this, as a product of two has, gets a name for each entry.</summary>
    private const int MostTermsInMatrix = 18;

    /// <summary>The meaning of those names.</summary>
    public Dictionary<string, Polynomial> Entries { get; private init; } = [];

    public static LinearFrame Of(Polynomial[] map, Work work)
    {
        // A constant belongs to the frame if changing it alone only mixes the coordinates.
        (string Name, Polynomial Value)[] general = Variables.GeneralValues(map);
        bool OnlyMixes(string constant)
        {
            (string, Polynomial)[] others = [.. general.Where(other => other.Name != constant)];
            LinearSpan weight = new([constant], 1, work), shape = new([constant], map.Length - 1, work);
            return map.Select((coordinate, i) => (i == map.Length - 1 ? weight : shape).Express(coordinate.Substitute(others, work)))
                .All(row => row is not null);
        }

        string[] moved = [.. general.Select(constant => constant.Name).Where(OnlyMixes)];
        return (moved.Length == 0 ? null : TrySplit(map, moved, work)) ?? new(map, null);
    }

    /// <summary>Turns an equation of the plainer shape into one of the map.</summary>
    public Polynomial Transform(Polynomial equation, Work work)
    {
        if (Inverse is null) return equation;
        string[] axes = VariableNames.Affine(Shape.Length - 1);
        return equation.SubstituteFractions(axes, Inverse, Inverse[^1], equation.DegreeIn(axes), work).WithoutContent(axes, work);
    }

    private static LinearFrame? TrySplit(Polynomial[] map, string[] moved, Work work)
    {
        int dimension = map.Length - 1;
        LinearSpan weight = new(moved, 1, work), shape = new(moved, dimension, work);
        if (weight.Express(map[^1]) is not [var divisor]) return null;
        var rows = new Polynomial[dimension][];
        for (int i = 0; i < dimension; i++)
        {
            if (shape.Express(map[i]) is not { } row) return null;
            rows[i] = row;
        }
        List<Polynomial> basis = shape.Elements;
        if (basis.Count < dimension - 1) return null;

        Dictionary<string, Polynomial> entries = [];
        if (rows.Sum(row => row.Sum(entry => entry.TermCount)) > MostTermsInMatrix)
            rows = [.. rows.Select(row => row.Select(entry => entry.TermCount < 2 ? entry : Name(entry)).ToArray())];

        // A flat shape gets the normal of its plane as its last axis.
        Polynomial[][] columns = [.. Enumerable.Range(0, dimension).Select(j => rows.Select(row => row[j]).ToArray())];
        if (basis.Count < dimension)
        {
            basis.Add(Polynomial.Zero);
            columns[^1] = Cofactors(columns, dimension - 1, work);
        }

        Polynomial[] point = [.. VariableNames.Affine(dimension).Select(Polynomial.Named)];
        Polynomial Dot(Polynomial[] a, Polynomial[] b) => Polynomial.Sum(a.Zip(b, (x, y) => x.Times(y, work)));
        Polynomial determinant = Dot(Cofactors(columns, 0, work), columns[0]);
        if (determinant.IsZero) return null;
        Polynomial[] inverse = [.. columns.Select((_, j) => Dot(Cofactors(columns, j, work), point).Times(divisor, work)), determinant];
        Polynomial common = PolynomialGcd.Of(Enumerable.Reverse(inverse), work);
        return new([.. basis, weight.Elements[0]], [.. inverse.Select(form => form.DivideExact(common, work))]) { Entries = entries };

        Polynomial Name(Polynomial entry)
        {
            string name = Variables.Numbered("$entry", entries.Count);
            entries[name] = entry;
            return Polynomial.Named(name);
        }
    }

    /// <summary>A row of the adjugate: perpendicular to all columns but one.</summary>
    public static Polynomial[] Cofactors(Polynomial[][] columns, int index, Work work)
    {
        if (columns.Length == 2) return index == 0 ? [columns[1][1], -columns[1][0]] : [-columns[0][1], columns[0][0]];
        (Polynomial[] a, Polynomial[] b) = (columns[(index + 1) % 3], columns[(index + 2) % 3]);
        return [.. Enumerable.Range(1, 3).Select(i => a[i % 3].Times(b[(i + 1) % 3], work) - a[(i + 1) % 3].Times(b[i % 3], work))];
    }
}
