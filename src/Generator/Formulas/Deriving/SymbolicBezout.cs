using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>Implicitizes a plane curve of low degree by expanding its Bezout determinant.</summary>
/// <remarks>Interpolation pays for every monomial that the constants could form, and this only for those that occur.</remarks>
internal static class SymbolicBezout
{
    public const int MostDegree = 4;

    /// <summary>The resultant of a map with coprime coordinates: the equation to the power of the map's degree, times a constant.</summary>
    public static Polynomial Resultant(Polynomial[] map, Work work)
    {
        string t = Variables.Parameter(0);
        int n = map.Max(coordinate => coordinate.DegreeIn(t));
        Polynomial[] Line(int axis, string name) =>
            [.. Enumerable.Range(0, n + 1).Select(power => (map[axis] - Polynomial.Named(name) * map[2]).CoefficientOf(t, power))];
        (Polynomial[] f, Polynomial[] g) = (Line(0, "x"), Line(1, "y"));

        Polynomial Entry(int i, int j) => Polynomial.Sum(Enumerable.Range(0, Math.Min(i, j) + 1).Where(k => i + j + 1 - k <= n)
            .Select(k => f[i + j + 1 - k].Times(g[k], work) - f[k].Times(g[i + j + 1 - k], work)));
        Polynomial Minor(int[] columns) => columns.Length == 0 ? Polynomial.One : Polynomial.Sum(columns.Select((column, place) =>
            Entry(n - columns.Length, column).Scale(place % 2 == 0 ? 1 : -1)
                .Times(Minor([.. columns.Where(other => other != column)]), work)));
        return Minor([.. Enumerable.Range(0, n)]);
    }
}
