using System.Numerics;
using Implicit.Algebra;
using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Formulas;

/// <summary>Collects the cosines and sines of a method, and rewrites them in those of one angle for each parameter.</summary>
internal sealed class Angles(IReadOnlyList<ParameterModel> parameters, ConstantTable constants, Arithmetic arithmetic)
{
    private readonly List<Angle> angles = [];

    /// <summary>The cosine and sine, circular or hyperbolic, of any angle.</summary>
    public (Number Cos, Number Sin) Of(Number value, bool isHyperbolic, SyntaxNode call)
    {
        if (!value.Varies) return constants.CosAndSin(value, isHyperbolic);
        (Polynomial above, Polynomial below) = (value.Function.Numerator, value.Function.Denominator);
        string[] names = [.. parameters.Select((_, i) => Variables.Parameter(i))];
        if (below.Varies() || above.DegreeIn(names) > 1 || above.Variables.Except(names).Any(Variables.Varies))
        {
            throw Refusal.At(
                call, FormulaCatalogue.NotRational, "its argument is not linear in the parameters",
                "Make the argument itself the parameter, and bound it with [Interval]");
        }

        var argument = new Quotient(above, below);
        if (angles.Find(angle => angle.Argument == argument && angle.IsHyperbolic == isHyperbolic) is not { } known)
        {
            Number Over(Polynomial part) => arithmetic.Divide(Number.Of(part), Number.Of(below));
            Number phase = Over(names.Aggregate(above, (rest, name) => rest.CoefficientOf(name, 0)));
            Number[] rates = [.. names.Select(name => Over(above.CoefficientOf(name, 1)))];
            angles.Add(known = new(angles.Count, argument, isHyperbolic, rates, call) { Phase = phase });
        }
        return (Number.Of(Polynomial.Named(known.Cos)), Number.Of(Polynomial.Named(known.Sin)));
    }

    /// <summary>Says how each parameter enters a point, and rewrites the point to match.</summary>
    public (ParameterModel[] Parameters, Quotient[] Coordinates) Resolve(Number[] point)
    {
        HashSet<string> used = [.. point.SelectMany(c => Polynomial.VariablesOf(c.Function.Numerator, c.Function.Denominator))];
        angles.RemoveAll(angle => !used.Contains(angle.Cos) && !used.Contains(angle.Sin));
        ParameterModel[] resolved = [.. parameters.Select((parameter, i) => Resolve(parameter, i, used.Contains(Variables.Parameter(i))))];

        (string, Polynomial)[] expansions = [.. angles.SelectMany(Expand)];
        Polynomial Rewrite(Polynomial polynomial) => polynomial.Substitute(expansions, arithmetic.Work);
        return (resolved, [.. point.Select(c => new Quotient(Rewrite(c.Function.Numerator), Rewrite(c.Function.Denominator)))]);
    }

    private ParameterModel Resolve(ParameterModel parameter, int index, bool isUsedBare)
    {
        Angle[] own = [.. angles.Where(angle => angle.Rates[index].Known != 0)];
        if (own.Length == 0) return parameter;
        Angle first = own[0];
        if (isUsedBare) throw NotAlgebraic(first, "outside any such function, as in a helix", "Approximate it by Bezier curves or patches");
        if (own.FirstOrDefault(angle => angle.IsHyperbolic != first.IsHyperbolic) is { } mixed)
            throw NotAlgebraic(mixed, $"in '{Refusal.Quote(first.Call)}'", "Use circular or hyperbolic functions of it, not both");

        Rational[] ratios = [.. own.Select(angle => arithmetic.Divide(angle.Rates[index], first.Rates[index]).Known ?? throw NotAlgebraic(
            angle, $"in '{Refusal.Quote(first.Call)}', at a rate that is no constant fraction of that",
            "Make the ratio of the rates a const"))];
        BigInteger[] multiples = Rational.ClearDenominators(ratios);
        int sign = first.Rates[index].Function.Numerator.Leading.Sign;
        for (int k = 0; k < own.Length; k++)
        {
            if (BigInteger.Abs(multiples[k]) > Budget.CurveDegree)
                throw Refusal.At(own[k].Call, FormulaCatalogue.OverBudget,
                    FormattableString.Invariant($"it is more than {Budget.CurveDegree} times the angle common to all"));
            own[k].Multiples[index] = sign * (int)multiples[k];
        }

        // A phase that moves into the common angle costs no constants.
        Number Rest(Angle angle, Number shift) => arithmetic.Subtract(angle.Phase, arithmetic.Scale(shift, angle.Multiples[index]));
        Number phase = own.Select(angle => arithmetic.Scale(angle.Phase, new(1, angle.Multiples[index]))).Prepend(Number.Zero)
            .OrderBy(shift => own.Count(angle => !IsFree(Rest(angle, shift), angle.IsHyperbolic))).First();
        foreach (Angle angle in own) angle.Phase = Rest(angle, phase);
        return parameter with
        {
            Kind = first.IsHyperbolic ? ParameterKind.Hyperbolic : ParameterKind.Circular,
            Rate = constants.Code(arithmetic.Scale(first.Rates[index], new(1, first.Multiples[index]))),
            Phase = constants.Code(phase),
        };

        Refusal NotAlgebraic(Angle angle, string also, string remedy) =>
            new(FormulaCatalogue.NotAlgebraic, angle.Call.GetLocation(), parameter.Name, Refusal.Quote(angle.Call), also, remedy);
    }

    private bool IsFree(Number phase, bool isHyperbolic) =>
        phase.Known == 0 || (!isHyperbolic && constants.HalfTurns(phase) is { } turns && (2 * turns).IsInteger);

    private IEnumerable<(string, Polynomial)> Expand(Angle angle)
    {
        (Number startCos, Number startSin) = constants.CosAndSin(angle.Phase, angle.IsHyperbolic);
        (Polynomial Cos, Polynomial Sin) sum = (startCos.Function.Numerator, startSin.Function.Numerator);
        for (int index = 0; index < parameters.Count; index++)
        {
            var common = new CommonAngle(Variables.Cos(index), Variables.Sin(index), angle.IsHyperbolic);
            sum = common.AddTo(sum, angle.Multiples[index], arithmetic.Work);
        }
        return [(angle.Cos, sum.Cos), (angle.Sin, sum.Sin)];
    }

    /// <summary>The cosine and sine of a sum of a phase and of a rate times each parameter.</summary>
    private sealed record Angle(int Number, Quotient Argument, bool IsHyperbolic, Number[] Rates, SyntaxNode Call)
    {
        public string Cos => Variables.Numbered("#cos", Number);

        public string Sin => Variables.Numbered("#sin", Number);

        public required Number Phase { get; set; }

        /// <summary>How many times it holds the common angle of each parameter.</summary>
        public int[] Multiples { get; } = new int[Rates.Length];
    }
}
