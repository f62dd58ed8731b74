using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>Generated code that eliminates u from two equations f(u, v) = g(u, v) = 0 of one fixed shape.</summary>
/// <remarks>
/// The <c>system</c> that each method takes is the list of Bernstein coefficients, in an order that belongs to the shape.
/// </remarks>
/// <param name="degreeU">The degree of the equations in u.</param>
/// <param name="degreeV">Their degree in v.</param>
/// <param name="degree">The degree of the resultant.</param>
/// <param name="magnitude">The sum of the absolute terms of a coefficient of the resultant, when all inputs are one.</param>
/// <param name="roundings">The most roundings that a term of <see cref="Eliminate"/> goes through.</param>
/// <param name="jetRoundings">The same for <see cref="Evaluate"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ResultantKernel(int degreeU, int degreeV, int degree, double magnitude, int roundings, int jetRoundings)
{
    internal int DegreeU { get; } = degreeU;

    internal int DegreeV { get; } = degreeV;

    internal int Degree { get; } = degree;

    internal double Magnitude { get; } = magnitude;

    internal int Roundings { get; } = roundings;

    internal int JetRoundings { get; } = jetRoundings;

    internal IntervalQuarters Quarters { get; } = new(degree);

    /// <summary>Writes the Bernstein coefficients of the resultant, a polynomial in v.</summary>
    public abstract void Eliminate(ReadOnlySpan<double> system, Span<double> resultant);

    /// <summary>Estimates the u that belongs to a root v of the resultant, from minors of the Bezout matrix.</summary>
    public abstract Lanes Invert(ReadOnlySpan<double> system, in Lanes v);

    /// <summary>Evaluates both equations and their derivatives.</summary>
    public abstract void Evaluate(ReadOnlySpan<double> system, in Lanes u, in Lanes v, out Jet f, out Jet g);
}
