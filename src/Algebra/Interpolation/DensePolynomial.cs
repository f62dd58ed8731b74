using System.Numerics;

namespace Implicit.Algebra;

/// <summary>A polynomial modulo a prime, as one coefficient for each monomial of a grid.</summary>
internal sealed record DensePolynomial(MonomialGrid Grid, ulong[] Coefficients)
{
    /// <summary>Interpolates a function, which is sampled on a grid in general position. Null if any sample is.</summary>
    public static DensePolynomial? Interpolate(PrimeField field, MonomialGrid grid, Func<ulong[], ulong?> function)
    {
        ulong[] corner = new SeededRandom(field.Prime).Point(grid.Caps.Length), values = new ulong[grid.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (function(grid.Node(field, i, corner)) is not { } value) return null;
            values[i] = value;
        }
        grid.Interpolate(field, values, corner);
        return new(grid, values);
    }

    /// <summary>The exact polynomial that has one integer coefficient for each monomial of a grid.</summary>
    public static Polynomial ToPolynomial(MonomialGrid grid, string[] variables, BigInteger[] coefficients) =>
        Polynomial.FromTerms(variables, coefficients.Select((coefficient, i) => new Term(coefficient, grid[i])));

    public ulong Evaluate(PrimeField field, ReadOnlySpan<ulong> point)
    {
        var monomials = new ulong[Grid.Count];
        Grid.Evaluate(field, point, monomials);
        return field.Dot(Coefficients, monomials);
    }
}
