using CsCheck;

namespace Implicit.Algebra.Tests;

/// <summary>Random maps, and the plain substitution that answers are held against.</summary>
internal static class Maps
{
    /// <summary>Few terms and small coefficients, so that base points, improper maps and constant coordinates are common.</summary>
    public static Gen<Polynomial> Sparse(int degree, params string[] variables) =>
        Gen.Select(Gen.OneOfConst(-2, -1, 1, 2, 3), Gen.Int[0, degree].Array[variables.Length]).Array[1, 3].Select(terms =>
            Polynomial.Sum(terms.Select(term => variables.Zip(term.Item2)
                .Aggregate((Polynomial)term.Item1, (product, power) => product * Polynomial.Variable(power.First).Pow(power.Second)))));

    /// <summary>Maps onto a hypersurface. One in four has a common factor.</summary>
    public static Gen<Parametrization> Hypersurface(int degree, params string[] parameters) => Gen
        .Select(Sparse(degree, parameters).Array[parameters.Length + 2], Sparse(1, parameters), Gen.Int[0, 3])
        .Select(input => Array.ConvertAll(input.Item1, part => input.Item3 == 0 ? part * input.Item2 : part))
        .Where(coordinates => !coordinates[^1].IsZero && HasFullRank(coordinates, parameters))
        .Select(Parametrization.Projective);

    /// <summary>Whether a homogeneous polynomial is not zero, yet is so along a map.</summary>
    public static bool Follows(this Polynomial form, Parametrization map) =>
        !form.IsZero && form.Substitute([.. VariableNames.Projective(map.Dimension).Zip(map.Coordinates)]).IsZero;

    public static Rational At(this Polynomial form, Rational[] projective) =>
        form.Evaluate([.. VariableNames.Projective(projective.Length - 1).Zip(projective)]);

    /// <summary>The rank, by elimination in fractions.</summary>
    public static int Rank(IEnumerable<Rational[]> vectors)
    {
        List<Rational[]> kept = [];
        foreach (Rational[] vector in vectors)
        {
            Rational[] rest = kept.Aggregate(vector, (left, row) =>
            {
                int pivot = Array.FindIndex(row, entry => !entry.IsZero);
                return [.. left.Zip(row, (a, b) => a - b * left[pivot] / row[pivot])];
            });
            if (rest.Any(entry => !entry.IsZero)) kept.Add(rest);
        }
        return kept.Count;
    }

    private static bool HasFullRank(Polynomial[] coordinates, string[] parameters)
    {
        (string, Rational)[] point = [.. parameters.Select((name, i) => (name, (Rational)(101 + 36 * i)))];
        IEnumerable<Polynomial[]> jet = parameters.Select(name => Array.ConvertAll(coordinates, part => part.Derivative(name)));
        return Rank(jet.Append(coordinates).Select(row => Array.ConvertAll(row, part => part.Evaluate(point)))) == parameters.Length + 1;
    }
}
