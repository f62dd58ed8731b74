using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The resultant of two non-zero integer polynomials, by evaluation and interpolation in the other variables.</summary>
internal sealed class SylvesterResultant
{
    private readonly Operand first, second;

    /// <summary>Eliminates one variable. The others, which must include all that occur, are the variables of the result.</summary>
    public SylvesterResultant(Polynomial a, Polynomial b, string eliminated, string[] others)
    {
        (first, second, Variables) = (new(a, [.. others, eliminated]), new(b, [.. others, eliminated]), others);
        Degree = Bound(monomial => monomial.Degree - monomial[others.Length]);
        Caps = [.. others.Select((_, i) => Bound(monomial => monomial[i]))];

        int Bound(Func<Monomial, int> degree) => checked(
            second.Degree * first.Terms.Max(term => degree(term.Monomial))
            + first.Degree * second.Terms.Max(term => degree(term.Monomial)));
    }

    public string[] Variables { get; }

    /// <summary>The number of rows of the Sylvester matrix.</summary>
    public int Size => first.Degree + second.Degree;

    /// <summary>A bound on the total degree.</summary>
    public int Degree { get; }

    /// <summary>Bounds on the degree in each variable.</summary>
    public int[] Caps { get; }

    /// <summary>The steps in one evaluation.</summary>
    public double Steps => 100 + 2.0 * first.Degree * second.Degree + 30.0 * Size + 2.0 * (first.Terms.Length + second.Terms.Length);

    /// <summary>Hadamard's bound on the unit torus, which also bounds the coefficients.</summary>
    private double Bits => second.Degree * first.RowBits + first.Degree * second.RowBits + 1;

    public static Polynomial Of(Polynomial a, Polynomial b, string eliminated, Work work)
    {
        var resultant = new SylvesterResultant(a, b, eliminated, [.. Polynomial.VariablesOf(a, b).Where(name => name != eliminated)]);
        return resultant.Exact(resultant.Degree, work);
    }

    /// <summary>The steps that <see cref="Exact"/> takes.</summary>
    public double ExactSteps(int degree) =>
        (Bits / PrimeField.Bits + 1) * MonomialGrid.Size(degree, Caps.Select(cap => (double)cap)) * (Steps + 3 * degree + Bits / 20);

    /// <summary>The resultant, whose total degree is known to be at most the one given.</summary>
    public Polynomial Exact(int degree, Work work)
    {
        work.Require(ExactSteps(degree));
        var grid = new MonomialGrid(degree, Caps, work);
        BigInteger[] coefficients =
            Lifting.ByBound(grid.Count, Bits, grid.Count * Steps, field => Reduce(field, grid, work).Coefficients, work);
        return DensePolynomial.ToPolynomial(grid, Variables, coefficients);
    }

    /// <summary>The resultant modulo a prime, on a grid that holds all its terms.</summary>
    public DensePolynomial Reduce(PrimeField field, MonomialGrid grid, Work work)
    {
        var corner = new ulong[Variables.Length];
        ulong[] values = Evaluator(field, work)(grid.Count, index => grid.Node(field, index, corner));
        work.Spend(3.0 * grid.Count * grid.Degree);
        grid.Interpolate(field, values, corner);
        return new(grid, values);
    }

    /// <summary>A function that takes a number of points and a way to get each, and gives the resultant's values there.</summary>
    public Func<int, Func<int, ulong[]>, ulong[]> Evaluator(PrimeField field, Work work)
    {
        ReducedPolynomial a = new(field, first.Terms), b = new(field, second.Terms);
        return (count, pointAt) =>
        {
            ulong[] values = new ulong[count], denominators = new ulong[count];
            for (int i = 0; i < count; i++)
            {
                work.Spend(Steps);
                ulong[] point = pointAt(i);
                (values[i], denominators[i]) = field.ResultantInPlace(a.InLastVariable(point), b.InLastVariable(point));
            }
            field.InvertAll(denominators);
            for (int i = 0; i < count; i++) values[i] = field.Multiply(values[i], denominators[i]);
            return values;
        };
    }

    // The eliminated variable is the last.
    private sealed class Operand(Polynomial polynomial, string[] variables)
    {
        public Term[] Terms { get; } = polynomial.TermsOver(variables);

        public int Degree { get; } = polynomial.DegreeIn(variables[^1]);

        /// <summary>The bits in the Euclidean length of a row of the matrix.</summary>
        public double RowBits => Terms.GroupBy(term => term.Monomial[variables.Length - 1], term => term.Coefficient.Numerator)
            .Select(Integers.OneNorm).Aggregate(BigInteger.Zero, (sum, entry) => sum + entry * entry).Log2() / 2;
    }
}
