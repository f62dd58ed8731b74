using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A map as the algorithms take it: integer coefficients, affine parameters, and no parameter named like a coordinate.</summary>
internal sealed class Chart
{
    private const int MostVariables = 12;

    private readonly Lazy<PrimeField> genericField;

    public Chart(Polynomial[] coordinates, string[] parameters)
    {
        Rational content = Polynomial.Content(coordinates);
        Coordinates = Array.ConvertAll(coordinates, coordinate => coordinate / content);
        Parameters = parameters;
        Terms = Array.ConvertAll(Coordinates, coordinate => coordinate.TermsOver(parameters));
        Names = VariableNames.Projective(coordinates.Length - 1);
        genericField = new(() => PrimeField.Pick(Fingerprint()));
    }

    /// <summary>The projective coordinates, weight last.</summary>
    public Polynomial[] Coordinates { get; }

    public string[] Parameters { get; }

    /// <summary>The terms of each coordinate, with one exponent for each parameter.</summary>
    public Term[][] Terms { get; }

    /// <summary>The names of the projective coordinates.</summary>
    public string[] Names { get; }

    public string[] AffineNames => VariableNames.Affine(Dimension);

    public int Dimension => Coordinates.Length - 1;

    public int Degree => Coordinates.Max(coordinate => coordinate.Degree);

    /// <summary>The exponents that occur in any coordinate.</summary>
    public IEnumerable<Monomial> Support => Terms.SelectMany(terms => terms).Select(term => term.Monomial).Distinct();

    /// <summary>The mean length of a coefficient, for estimates.</summary>
    public double MeanBits => Terms.SelectMany(terms => terms).Average(term => term.Coefficient.Numerator.BitLength());

    /// <summary>A prime that depends on every coefficient, so that no list of special primes is known in advance.</summary>
    public PrimeField GenericField => genericField.Value;

    public static Chart Of(Polynomial[] coordinates)
    {
        string[] variables = Polynomial.VariablesOf(coordinates);
        if (variables.Length > MostVariables)
            throw new ArgumentException(Invariant($"A map has at most {MostVariables} variables, and this one has {variables.Length}."));

        while (HomogenizingVariable(coordinates, variables) is { } last)
        {
            coordinates = Array.ConvertAll(coordinates, coordinate => coordinate.Dehomogenize(last));
            variables = Polynomial.VariablesOf(coordinates);
        }

        string[] names = VariableNames.Projective(coordinates.Length - 1);
        for (int i = 0; i < variables.Length; i++)
        {
            string old = variables[i];
            if (!names.Contains(old)) continue;
            string fresh = VariableNames.Fresh(variables);
            variables = Array.ConvertAll(variables, name => name == old ? fresh : name);
            coordinates = Array.ConvertAll(coordinates, coordinate => coordinate.Rename(name => name == old ? fresh : name));
        }
        return new(coordinates, variables);
    }

    public int DegreeIn(string parameter) => Coordinates.Max(coordinate => coordinate.DegreeIn(parameter));

    public ReducedPolynomial[] Reduce(PrimeField field) => Array.ConvertAll(Terms, terms => new ReducedPolynomial(field, terms));

    /// <summary>The same map without a factor common to its coordinates.</summary>
    public Chart WithoutCommonFactor(Work work)
    {
        Polynomial common = PolynomialGcd.Of(Coordinates, work);
        return common.Degree == 0
            ? this
            : new(Array.ConvertAll(Coordinates, coordinate => coordinate.DivideExact(common, work)), Parameters);
    }

    public static ArgumentException ImageIsPoint() => new("The image is a single point. Make a coordinate depend on a parameter.");

    /// <summary>Tells the parameters, for a message.</summary>
    public string DescribeParameters() => Parameters.Length switch
    {
        0 => "no parameter",
        1 => $"the one parameter {Parameters[0]}",
        _ => Invariant($"{Parameters.Length} parameters ({string.Join(", ", Parameters)})"),
    };

    // The last variable of the smallest group in which all terms have one degree. Scaling that group moves no point.
    private static string? HomogenizingVariable(Polynomial[] coordinates, string[] variables)
    {
        Term[] terms = [.. coordinates.SelectMany(coordinate => coordinate.TermsOver(variables))];
        int best = 0;
        for (int group = 1; group < 1 << variables.Length; group++)
        {
            int degree = DegreeIn(terms[0], group);
            if (Array.TrueForAll(terms, term => DegreeIn(term, group) == degree) && (best == 0 || Size(group) < Size(best))) best = group;
        }
        return best == 0 ? null : variables[Integers.BitLength(best) - 1];

        static int Size(int group) => group == 0 ? 0 : 1 + Size(group & (group - 1));

        static int DegreeIn(Term term, int group)
        {
            int degree = 0;
            for (int i = 0; group >> i != 0; i++) degree += (group >> i & 1) * term.Monomial[i];
            return degree;
        }
    }

    private ulong Fingerprint()
    {
        ulong hash = 0;
        foreach (BigInteger coefficient in Terms.SelectMany(terms => terms).Select(term => term.Coefficient.Numerator))
        {
            foreach (byte part in coefficient.ToByteArray()) hash = (hash ^ part) * 0x100000001B3;
        }
        return hash;
    }
}
