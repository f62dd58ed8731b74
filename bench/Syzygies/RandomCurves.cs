using Implicit.Algebra;

namespace Implicit.Bench.Syzygies;

/// <summary>Dense curves in the parameter t, the same on every run.</summary>
internal sealed class RandomCurves(int seed)
{
    private static readonly Polynomial T = Polynomial.Variable("t");

    private readonly Random random = new(seed);

    /// <summary>Coordinates with coefficients from -largest to largest.</summary>
    public Parametrization Dense(int dimension, int degree, int largest) =>
        Parametrization.Projective([.. Enumerable.Range(0, dimension + 1).Select(_ => Univariate(degree, largest))]);

    /// <summary>A smooth curve of type (1, 1, d - 2), in general coordinates.</summary>
    public Parametrization Smooth(int degree)
    {
        Polynomial a = Univariate(degree - 1), b = Univariate(degree - 1);
        return Mixed(T * a, a, T * b, b);
    }

    /// <summary>A curve of type (1, 1, d - 2) with a point of order d - 2, in general coordinates or with that point at infinity.</summary>
    public Parametrization Singular(int degree, bool atInfinity)
    {
        Polynomial a = Univariate(degree - 2);
        Polynomial[] coordinates = [Univariate(degree), T * T * a, T * a, a];
        return atInfinity ? Parametrization.Projective(coordinates) : Mixed(coordinates);
    }

    /// <summary>A curve in a general plane.</summary>
    public Parametrization Flat(int degree) => Mixed(Univariate(degree), Univariate(degree), Univariate(degree), 0);

    /// <summary>A curve with two nodes that are not rational.</summary>
    public Parametrization Nodal(int degree)
    {
        Polynomial label = T * T + T, nodes = label * label - 2;
        return Mixed([.. new Polynomial[] { label, 1, 0, 0 }.Select(part => part + nodes * Univariate(degree - 4))]);
    }

    private Parametrization Mixed(params Polynomial[] parts) =>
        Parametrization.Projective([.. parts.Select(_ => parts.Aggregate(Polynomial.Zero, (sum, part) => sum + Coefficient(9) * part))]);

    private Polynomial Univariate(int degree, int largest = 9) =>
        Enumerable.Range(0, degree + 1).Aggregate(Polynomial.Zero, (sum, _) => sum * T + Coefficient(largest));

    private int Coefficient(int largest) => random.Next(1, largest + 1) * (2 * random.Next(2) - 1);
}
