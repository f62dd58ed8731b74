using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Implicit.CompilerServices;

/// <summary>Generated code that eliminates u from two equations f(u, v) = g(u, v) = 0 of one fixed shape.</summary>
/// <remarks>
/// The <c>system</c> that each method takes is the list of Bernstein coefficients, in an order that belongs to the shape.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ResultantKernel
{
    private readonly bool byLane;

    /// <summary>Describes a kernel.</summary>
    /// <param name="degreeU">The degree of the equations in u.</param>
    /// <param name="degreeV">Their degree in v.</param>
    /// <param name="degree">The degree of the resultant.</param>
    /// <param name="magnitude">The sum of the absolute terms of a coefficient of the resultant, when all inputs are one.</param>
    /// <param name="roundings">The most roundings that a term of <see cref="Eliminate"/> goes through.</param>
    /// <param name="jetRoundings">The same for evaluating the equations.</param>
    protected ResultantKernel(int degreeU, int degreeV, int degree, double magnitude, int roundings, int jetRoundings)
    {
        (DegreeU, DegreeV, Degree, Magnitude, Roundings, JetRoundings) = (degreeU, degreeV, degree, magnitude, roundings, jetRoundings);
        Quarters = new(degree);
        byLane = !Host.HasFastLanes(GetType());
    }

    internal int DegreeU { get; }

    internal int DegreeV { get; }

    internal int Degree { get; }

    internal double Magnitude { get; }

    internal int Roundings { get; }

    internal int JetRoundings { get; }

    internal IntervalQuarters Quarters { get; }

    /// <summary>Writes the Bernstein coefficients of the resultant, a polynomial in v.</summary>
    public abstract void Eliminate(ReadOnlySpan<double> system, Span<double> resultant);

    /// <summary>Estimates the u that belongs to a root v of the resultant, from minors of the Bezout matrix.</summary>
    public abstract Lanes Invert(ReadOnlySpan<double> system, in Lanes v);

    /// <summary>Evaluates both equations and their derivatives.</summary>
    public abstract void Evaluate(ReadOnlySpan<double> system, in Lanes u, in Lanes v, out Jet f, out Jet g);

    /// <summary><see cref="Invert(ReadOnlySpan{double}, in Lanes)"/> for one lane.</summary>
    public virtual double InvertOne(ReadOnlySpan<double> system, double v) => Invert(system, v)[0];

    /// <summary>Evaluates one lane: the value and the derivatives by u and v, of each equation.</summary>
    public virtual void EvaluateOne(ReadOnlySpan<double> system, double u, double v, out Vec3 f, out Vec3 g)
    {
        Evaluate(system, u, v, out Jet fs, out Jet gs);
        (f, g) = (new(fs.Value[0], fs.ByU[0], fs.ByV[0]), new(gs.Value[0], gs.ByU[0], gs.ByV[0]));
    }

    /// <summary>Inverts the lanes that are asked for, at least, in the way that is faster on this host.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Lanes Invert(int lanes, ReadOnlySpan<double> system, in Lanes v) => byLane ? InvertEach(lanes, system, v) : Invert(system, v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Evaluate(int lanes, ReadOnlySpan<double> system, in Lanes u, in Lanes v, out Jet f, out Jet g)
    {
        if (byLane) EvaluateEach(lanes, system, u, v, out f, out g);
        else Evaluate(system, u, v, out f, out g);
    }

    private unsafe Lanes InvertEach(int lanes, ReadOnlySpan<double> system, in Lanes v)
    {
        Lanes u = default;
        for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            if ((lanes & 1) != 0) ((double*)&u)[lane] = InvertOne(system, v[lane]);
        return u;
    }

    private unsafe void EvaluateEach(int lanes, ReadOnlySpan<double> system, in Lanes u, in Lanes v, out Jet f, out Jet g)
    {
        fixed (Jet* fs = &f, gs = &g)
        {
            for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            {
                if ((lanes & 1) == 0) continue;
                EvaluateOne(system, u[lane], v[lane], out Vec3 ofF, out Vec3 ofG);
                Store(ofF, (double*)fs + lane);
                Store(ofG, (double*)gs + lane);
            }
        }

        static void Store(in Vec3 one, double* jet) => (jet[0], jet[4], jet[8]) = (one.X, one.Y, one.Z);
    }
}
