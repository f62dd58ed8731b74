using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A map as the algorithms take it: integer coefficients, affine parameters, and no parameter named like a coordinate.</summary>
internal sealed class Chart
{
    private const int MostVariables = 12;

    private readonly Lazy<PrimeField> genericField;

    // The letters that were typed for the parameters that go by other names.
    private readonly Dictionary<string, string> typed;

    public Chart(Polynomial[] coordinates, string[] parameters) : this(coordinates, parameters, constants: [], typed: [])
    {
    }

    private Chart(Polynomial[] coordinates, string[] parameters, string[] constants, Dictionary<string, string> typed)
    {
        Rational content = Polynomial.Content(coordinates);
        Coordinates = Array.ConvertAll(coordinates, coordinate => coordinate / content);
        (Parameters, Constants, Variables, this.typed) = (parameters, constants, [.. parameters, .. constants], typed);
        Terms = Array.ConvertAll(Coordinates, coordinate => coordinate.TermsOver(Variables));
        Names = VariableNames.Projective(coordinates.Length - 1);
        genericField = new(() => PrimeField.Pick(Fingerprint()));
    }

    /// <summary>The projective coordinates, weight last.</summary>
    public Polynomial[] Coordinates { get; }

    public string[] Parameters { get; }

    /// <summary>The symbolic constants that occur. Only implicitization takes a map that has any.</summary>
    public string[] Constants { get; }

    /// <summary>The parameters, and then the constants.</summary>
    public string[] Variables { get; }

    /// <summary>The terms of each coordinate, with one exponent for each of the <see cref="Variables"/>.</summary>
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

    public static Chart Of(Polynomial[] coordinates, params string[] constants) => Of(coordinates, constants, typed: []);

    /// <summary>The same map without a factor common to its coordinates, and without any parameter that only that factor had.</summary>
    public Chart Coprime(Work work) => Of(WithoutCommonFactor(work).Coordinates, Constants, new(typed));

    /// <summary>Another map in the same parameters, and in those constants that it still has.</summary>
    public Chart With(Polynomial[] coordinates) =>
        new(coordinates, Parameters, [.. Constants.Intersect(Polynomial.VariablesOf(coordinates))], typed);

    /// <summary>The letter that the user knows a parameter by.</summary>
    public string LetterOf(string parameter) => typed.TryGetValue(parameter, out string? letter) ? letter : parameter;

    public int DegreeIn(string parameter) => Coordinates.Max(coordinate => coordinate.DegreeIn(parameter));

    /// <summary>A bound on the terms that the degrees allow in a product of so many coordinates.</summary>
    public double GridSize(double factors = 1) => MonomialGrid.Size(factors * Degree, Parameters.Select(name => factors * DegreeIn(name)));

    public ReducedPolynomial[] Reduce(PrimeField field) => Array.ConvertAll(Terms, terms => new ReducedPolynomial(field, terms));

    /// <summary>The same map without a factor common to its coordinates.</summary>
    public Chart WithoutCommonFactor(Work work)
    {
        Polynomial common = PolynomialGcd.Of(Coordinates, work);
        return common.Degree == 0 ? this : With(Array.ConvertAll(Coordinates, coordinate => coordinate.DivideExact(common, work)));
    }

    public static ArgumentException ImageIsPoint() => new("The image is a single point. Make a coordinate depend on a parameter.");

    public ArgumentException ImageTooSmall(int rank) => rank == 0 ? ImageIsPoint() : new(
        Invariant($"The image has dimension {rank}, too low for one equation in {Dimension} coordinates: the parameters do not ")
        + "act independently. Write the map with fewer of them; SpaceCurve gives the equations of a curve.");

    public ArgumentException ImageFills() => new(
        Invariant($"The map has {DescribeParameters()}, and its image fills all {Dimension} dimensions, so it has no equation. ")
        + Invariant($"Name {Dimension - 1} of them as parameters, which makes the others constants; letters side by side are a product."));

    /// <summary>Tells the parameters, for a message.</summary>
    public string DescribeParameters() => Parameters.Length switch
    {
        0 => "no parameter",
        1 => $"the one parameter {LetterOf(Parameters[0])}",
        _ => Invariant($"{Parameters.Length} parameters ({string.Join(", ", Parameters.Select(LetterOf))})"),
    };

    private static Chart Of(Polynomial[] coordinates, string[] constants, Dictionary<string, string> typed)
    {
        string[] variables = Polynomial.VariablesOf(coordinates);
        if (variables.Length > MostVariables)
            throw new ArgumentException(Invariant($"A map has at most {MostVariables} variables, and this one has {variables.Length}."));

        string[] parameters = [.. variables.Except(constants)];
        while (HomogenizingVariable(coordinates, parameters) is { } last)
        {
            coordinates = Array.ConvertAll(coordinates, coordinate => coordinate.Dehomogenize(last));
            parameters = [.. Polynomial.VariablesOf(coordinates).Except(constants)];
        }

        string[] names = VariableNames.Projective(coordinates.Length - 1);
        for (int i = 0; i < parameters.Length; i++)
        {
            string old = parameters[i];
            if (!names.Contains(old)) continue;
            string fresh = parameters[i] = VariableNames.Fresh([.. parameters, .. constants]);
            coordinates = Array.ConvertAll(coordinates, coordinate => coordinate.Rename(name => name == old ? fresh : name));
            typed[fresh] = old;
        }
        return new(coordinates, parameters, [.. variables.Intersect(constants)], typed);
    }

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
