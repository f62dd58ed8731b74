using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Finitely many complex values of one parameter, with multiplicities: the roots of a polynomial, and perhaps infinity.</summary>
public sealed class ParameterSet
{
    private readonly IntegerPolynomial finite;
    private readonly double workLimit;

    internal ParameterSet(IntegerPolynomial finite, int atInfinity, string parameter, double workLimit) =>
        (this.finite, Polynomial, AtInfinity, this.workLimit) =
            (finite, finite.ToPolynomial(parameter).Normalized(), atInfinity, workLimit);

    /// <summary>The normalized polynomial whose roots are the finite values, with their multiplicities; 1 if there are none.</summary>
    public Polynomial Polynomial { get; }

    /// <summary>The multiplicity of the value infinity; 0 if it is not among them.</summary>
    public int AtInfinity { get; }

    /// <summary>The number of values, counted with multiplicity and with infinity.</summary>
    public int Count => finite.Degree + AtInfinity;

    /// <summary>The values that are rational numbers, ascending. The others are the remaining roots of <see cref="Polynomial"/>.</summary>
    /// <exception cref="WorkLimitException">The work would pass the limit of the map that the set came from.</exception>
    public IReadOnlyList<(Rational Value, int Multiplicity)> RationalValues(CancellationToken cancellation = default)
    {
        var work = new Work(workLimit, cancellation: cancellation);
        return
        [
            .. from part in finite.SquareFreeFactors(cancellation)
               from root in RationalRoots.Of(part.Factor, work)
               orderby root
               select (root, part.Multiplicity),
        ];
    }

    /// <summary>Prints <c>t^2 - 2 = 0</c>, <c>t = 0, infinity</c>, <c>infinity (2 times)</c> or <c>none</c>.</summary>
    public override string ToString()
    {
        string infinity = AtInfinity > 1 ? Invariant($"infinity ({AtInfinity} times)") : "infinity";
        return (finite.Degree, AtInfinity) switch
        {
            (0, 0) => "none",
            (0, _) => infinity,
            (_, 0) => $"{Polynomial} = 0",
            _ => $"{Polynomial} = 0, {infinity}",
        };
    }
}
