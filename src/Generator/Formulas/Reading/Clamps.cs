using System.Collections.Immutable;
using Implicit.Algebra;
using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Formulas;

/// <summary>A fact about how a parameter has been clamped on its way into a number.</summary>
internal abstract record Clamping;

/// <summary>The parameter has come through with no clamp at its upper, or at its lower, end.</summary>
internal sealed record OpenEnd(int Parameter, bool IsUpper) : Clamping;

/// <summary>A clamp that takes hold where a parameter passes a value.</summary>
/// <param name="End">Which end of which parameter.</param>
/// <param name="At">The value.</param>
/// <param name="WasOpen">Whether no clamp had held that end before.</param>
/// <param name="IsInLerp">Whether it is a side effect of an interpolation, whose author means the range to end there.</param>
/// <param name="Call">Where it stands.</param>
internal sealed record ClampedEnd(OpenEnd End, Number At, bool WasOpen, bool IsInLerp, SyntaxNode Call) : Clamping;

/// <summary>A clamp of something that is not linear in one parameter. It must never take hold.</summary>
internal sealed record IdleClamp(Number Value, Number? Low, Number? High, bool IsInLerp, SyntaxNode Call) : Clamping;

/// <summary>Reads the clamps of a method as the ranges of its parameters.</summary>
internal sealed class Clamps(int parameterCount, ConstantTable constants, Arithmetic arithmetic)
{
    public static Number Parameter(int index) => Number.Of(Polynomial.Named(Variables.Parameter(index))) with
    {
        Clampings = ImmutableHashSet.Create<Clamping>(new OpenEnd(index, IsUpper: false), new OpenEnd(index, IsUpper: true)),
    };

    /// <summary>A value clamped between constants, which within the range is the value itself.</summary>
    public Number Clamp(Number value, Number? low, Number? high, bool isInLerp, SyntaxNode call)
    {
        (Polynomial above, Polynomial below) = (value.Function.Numerator, value.Function.Denominator);
        string[] varying = [.. above.Variables.Where(Variables.Varies)];
        int index = Enumerable.Range(0, parameterCount).Select(Variables.Parameter).ToList().IndexOf(varying.FirstOrDefault());
        if (index < 0 || varying.Length > 1 || below.Varies() || above.DegreeIn(varying) > 1)
            return value with { Clampings = value.Clampings.Add(new IdleClamp(value, low, high, isInLerp, call)) };

        Number Part(int power) => arithmetic.Divide(Number.Of(above.CoefficientOf(varying[0], power)), Number.Of(below));
        Number? Solve(Number? bound) => bound is null ? null : arithmetic.Divide(arithmetic.Subtract(bound, Part(0)), Part(1));
        (Number? first, Number? last) = (Part(1).Known?.Sign, Solve(low), Solve(high)) switch
        {
            ( > 0, var a, var b) => (a, b),
            ( < 0, var a, var b) => (b, a),
            (_, { } a, { } b) => (constants.Extreme(a, b, isGreater: false), constants.Extreme(a, b, isGreater: true)),
            _ => throw Pieces(call, isInLerp),
        };

        ImmutableHashSet<Clamping> facts = value.Clampings;
        foreach ((OpenEnd end, Number? at) in new[] { (new OpenEnd(index, IsUpper: false), first), (new(index, IsUpper: true), last) })
            if (at is not null) facts = facts.Remove(end).Add(new ClampedEnd(end, at, facts.Contains(end), isInLerp, call));
        return value with { Clampings = facts };
    }

    /// <summary>Narrows the ranges to the clamps in a point, and refuses clamps that give it several pieces.</summary>
    public ParameterModel[] Narrow(ParameterModel[] parameters, Number[] point)
    {
        Clamping[] facts = [.. point.SelectMany(coordinate => coordinate.Clampings).Distinct()];
        ClampedEnd[] ends = [.. facts.OfType<ClampedEnd>().OrderBy(end => end.Call.SpanStart).ThenBy(end => end.End.IsUpper)];
        ParameterModel[] narrowed = [.. parameters];
        foreach (IGrouping<OpenEnd, ClampedEnd> side in ends.GroupBy(end => end.End))
            narrowed[side.Key.Parameter] = Narrow(narrowed[side.Key.Parameter], [.. side], isAlsoOpen: facts.Contains(side.Key));

        foreach (IdleClamp clamp in facts.OfType<IdleClamp>().OrderBy(clamp => clamp.Call.SpanStart))
            if (!NeverHolds(clamp, narrowed)) throw Pieces(clamp.Call, clamp.IsInLerp);
        return narrowed;
    }

    private static Refusal Pieces(SyntaxNode call, bool isInLerp) => isInLerp
        ? Refusal.At(
            call, FormulaCatalogue.Unreadable, "it clamps its fraction, and that is not just the end of the range",
            "Call LerpUnclamped, and use [Interval]")
        : Refusal.At(call, FormulaCatalogue.Branch);

    private ParameterModel Narrow(ParameterModel parameter, ClampedEnd[] side, bool isAlsoOpen)
    {
        bool isUpper = side[0].End.IsUpper;
        double Outwards(double t) => isUpper ? t : -t;
        double declared = Outwards(isUpper ? parameter.Max : parameter.Min);
        double Reach(ClampedEnd end) => end.At.Known is { } known ? Outwards(known.ToDouble()) : double.NegativeInfinity;
        ClampedEnd[] holding = [.. side.Where(end => Reach(end) < declared).OrderBy(Reach)];
        if (holding is not [var tightest, ..]) return parameter;

        // Beyond the tightest clamp the point must stand still, so nothing else may still move there.
        bool IsTightest(ClampedEnd end) => constants.Code(end.At) == constants.Code(tightest.At);
        bool AreComparable(ClampedEnd end) => end.At.Known is not null && tightest.At.Known is not null;
        if (side.Any(end => !IsTightest(end) && (end.WasOpen || !AreComparable(end))) || (isAlsoOpen && holding.Any(end => !end.IsInLerp)))
            throw Pieces(tightest.Call, tightest.IsInLerp);

        if (tightest.At.Known?.ToDouble() is not { } at)
            return isUpper
                ? parameter with { MaxCode = constants.Code(tightest.At) } : parameter with { MinCode = constants.Code(tightest.At) };
        parameter = isUpper ? parameter with { Max = at } : parameter with { Min = at };
        return parameter.Min < parameter.Max ? parameter : throw Pieces(tightest.Call, tightest.IsInLerp);
    }

    /// <summary>Whether a polynomial in one parameter stays within the clamp, as its Bernstein coefficients show.</summary>
    private bool NeverHolds(IdleClamp clamp, ParameterModel[] parameters)
    {
        (Polynomial above, Polynomial below) = (clamp.Value.Function.Numerator, clamp.Value.Function.Denominator);
        return parameters.Select((range, i) => (range, Name: Variables.Parameter(i))).Any(parameter =>
            parameter.range.HasKnownEnds && below.Degree == 0 && above.Variables.SequenceEqual([parameter.Name])
            && above.ToBernstein(parameter.Name, above.Degree, parameter.range, arithmetic.Work).All(coefficient =>
                (clamp.Low is null || coefficient.Leading >= clamp.Low.Known)
                    && (clamp.High is null || coefficient.Leading <= clamp.High.Known)));
    }
}
