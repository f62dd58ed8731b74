using CsCheck;

namespace Implicit.Algebra.Tests;

/// <summary>Families to test with, and checks by plain substitution.</summary>
internal static class Families
{
    private static readonly string[] Space = ["x", "y", "z", "w"], Plane = ["x", "y", "w"];

    /// <summary>Reads projective coordinates that are separated by colons.</summary>
    public static Parametrization Map(string coordinates) => Parametrization.Projective(coordinates.Split(':'));

    public static Polynomial Parse(string formula) => Polynomial.Parse(formula);

    /// <summary>A polynomial of exactly this degree, with no zero coefficient.</summary>
    public static Gen<Polynomial> Dense(string variable, int degree) =>
        Univariate(variable, degree, Gen.Int[-9, 9].Where(value => value != 0));

    /// <summary>A polynomial with so few values for its coefficients that every kind of coincidence is common.</summary>
    public static Gen<Polynomial> Sparse(string variable, int degree) => Univariate(variable, degree, Gen.OneOfConst(0, 0, 0, 1, 1, -1));

    /// <summary>A curve in space, with a weight that is not zero and an image that is not a point.</summary>
    public static Gen<Parametrization> Curves(Gen<Polynomial> coordinate) => coordinate.Array[4]
        .Where(parts => !parts[3].IsZero && parts.Any(part => !part.IsZero && part.Normalized() != parts[3].Normalized()))
        .Select(parts => Parametrization.Projective(parts));

    /// <summary>The image under an invertible projective map that leaves no coordinate special.</summary>
    public static Parametrization Skewed(Parametrization map)
    {
        int[][] matrix = [[2, 1, -1, 3], [1, -3, 2, 1], [-1, 2, 4, 1], [3, 1, 1, -2]];
        return Parametrization.Projective([.. matrix.Select(row => Sum(row.Zip(map.Coordinates, (entry, part) => entry * part)))]);
    }

    public static Polynomial Sum(IEnumerable<Polynomial> summands) => summands.Aggregate(Polynomial.Zero, (sum, next) => sum + next);

    public static Polynomial Along(Polynomial polynomial, Parametrization map) =>
        polynomial.Substitute([.. (map.Dimension == 2 ? Plane : Space).Zip(map.Coordinates)]);

    public static void AssertFollows(Polynomial polynomial, Parametrization map)
    {
        Assert.False(polynomial.IsZero);
        Assert.Equal(Polynomial.Zero, Along(polynomial, map));
    }

    /// <summary>The affine point at some parameter values.</summary>
    public static Rational[] PointAt(Parametrization map, params Rational[] parameters)
    {
        Rational[] values = [.. map.Coordinates.Select(part => part.Evaluate([.. map.Parameters.Zip(parameters)]))];
        return [.. values.SkipLast(1).Select(value => value / values[^1])];
    }

    /// <summary>The coefficients of the coordinates in a moving line or plane.</summary>
    public static Polynomial[] Coefficients(MovingSurface plane, int dimension = 3) =>
        [.. (dimension == 2 ? Plane : Space).Select(plane.Polynomial.Derivative)];

    public static Polynomial Determinant(params Polynomial[][] rows) => rows.Length == 0 ? 1 : Sum(rows[0].Select((entry, column) =>
        (column % 2 == 0 ? entry : -entry) * Determinant([.. rows.Skip(1).Select(row => row.Where((_, i) => i != column).ToArray())])));

    private static Gen<Polynomial> Univariate(string variable, int degree, Gen<int> coefficient) =>
        coefficient.Array[degree + 1].Select(values =>
            Sum(values.Select((value, power) => value * Polynomial.Variable(variable).Pow(power))));
}
