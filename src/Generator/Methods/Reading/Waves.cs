using System.Numerics;
using Implicit.Algebra;
using Microsoft.CodeAnalysis;

namespace Implicit.Generator.Methods;

/// <summary>Collects the cosines and sines of a method, and rewrites them in those of one angle for each parameter.</summary>
internal sealed class Waves(IReadOnlyList<ParameterModel> parameters, ConstantTable constants, Arithmetic arithmetic)
{
    private readonly List<Wave> waves = [];

    /// <summary>The cosine and sine, circular or hyperbolic, of any angle.</summary>
    public (Number Cos, Number Sin) Of(Number angle, bool isHyperbolic, SyntaxNode call)
    {
        if (!angle.Varies) return constants.CosAndSin(angle, isHyperbolic);
        (Polynomial above, Polynomial below) = (angle.Function.Numerator, angle.Function.Denominator);
        string[] names = [.. parameters.Select((_, i) => Variables.Parameter(i))];
        if (below.Varies() || above.DegreeIn(names) > 1 || above.Variables.Except(names).Any(Variables.Varies))
        {
            throw Refusal.At(
                call, MethodCatalogue.NotRational, "its argument is not linear in the parameters",
                "Make the argument itself the parameter, and bound it with [Interval]");
        }

        var argument = new Quotient(above, below);
        if (waves.Find(wave => wave.Argument == argument && wave.IsHyperbolic == isHyperbolic) is not { } known)
        {
            Number Over(Polynomial part) => arithmetic.Divide(Number.Of(part), Number.Of(below));
            Number phase = Over(names.Aggregate(above, (rest, name) => rest.CoefficientOf(name, 0)));
            Number[] rates = [.. names.Select(name => Over(above.CoefficientOf(name, 1)))];
            waves.Add(known = new(waves.Count, argument, isHyperbolic, rates, call) { Phase = phase });
        }
        return (Number.Of(Polynomial.Named(known.Cos)), Number.Of(Polynomial.Named(known.Sin)));
    }

    /// <summary>Says how each parameter enters a point, and rewrites the point to match.</summary>
    public (ParameterModel[] Parameters, Quotient[] Coordinates) Resolve(Number[] point)
    {
        HashSet<string> used = [.. point.SelectMany(c => Polynomial.VariablesOf(c.Function.Numerator, c.Function.Denominator))];
        waves.RemoveAll(wave => !used.Contains(wave.Cos) && !used.Contains(wave.Sin));
        ParameterModel[] resolved = [.. parameters.Select((parameter, i) => Resolve(parameter, i, used.Contains(Variables.Parameter(i))))];

        (string, Polynomial)[] expansions = [.. waves.SelectMany(Expand)];
        Polynomial Rewrite(Polynomial polynomial) => polynomial.Substitute(expansions, arithmetic.Work);
        return (resolved, [.. point.Select(c => new Quotient(Rewrite(c.Function.Numerator), Rewrite(c.Function.Denominator)))]);
    }

    private ParameterModel Resolve(ParameterModel parameter, int index, bool isUsedBare)
    {
        Wave[] own = [.. waves.Where(wave => wave.Rates[index].Known != 0)];
        if (own.Length == 0) return parameter;
        Wave first = own[0];
        if (isUsedBare) throw NotAlgebraic(first, "outside any such function, as in a helix", "Approximate it by Bezier curves or patches");
        if (own.FirstOrDefault(wave => wave.IsHyperbolic != first.IsHyperbolic) is { } mixed)
            throw NotAlgebraic(mixed, $"in '{Refusal.Quote(first.Call)}'", "Use circular or hyperbolic functions of it, not both");

        Rational[] ratios = [.. own.Select(wave => arithmetic.Divide(wave.Rates[index], first.Rates[index]).Known ?? throw NotAlgebraic(
            wave, $"in '{Refusal.Quote(first.Call)}', at a rate that is no constant fraction of that",
            "Make the ratio of the rates a const"))];
        BigInteger[] multiples = Rational.ClearDenominators(ratios);
        int sign = first.Rates[index].Function.Numerator.Leading.Sign;
        for (int k = 0; k < own.Length; k++)
        {
            if (BigInteger.Abs(multiples[k]) > Budget.CurveDegree)
                throw Refusal.At(own[k].Call, MethodCatalogue.OverBudget,
                    FormattableString.Invariant($"it is more than {Budget.CurveDegree} times the angle common to all"));
            own[k].Multiples[index] = sign * (int)multiples[k];
        }

        // A phase that moves into the common angle costs no constants.
        Number Rest(Wave wave, Number shift) => arithmetic.Subtract(wave.Phase, arithmetic.Scale(shift, wave.Multiples[index]));
        Number phase = own.Select(wave => arithmetic.Scale(wave.Phase, new(1, wave.Multiples[index]))).Prepend(Number.Zero)
            .OrderBy(shift => own.Count(wave => !IsFree(Rest(wave, shift), wave.IsHyperbolic))).First();
        foreach (Wave wave in own) wave.Phase = Rest(wave, phase);
        return parameter with
        {
            Kind = first.IsHyperbolic ? ParameterKind.Hyperbolic : ParameterKind.Circular,
            Rate = constants.Code(arithmetic.Scale(first.Rates[index], new(1, first.Multiples[index]))),
            Phase = constants.Code(phase),
        };

        Refusal NotAlgebraic(Wave wave, string also, string remedy) =>
            new(MethodCatalogue.NotAlgebraic, wave.Call.GetLocation(), parameter.Name, Refusal.Quote(wave.Call), also, remedy);
    }

    private bool IsFree(Number phase, bool isHyperbolic) =>
        phase.Known == 0 || (!isHyperbolic && constants.HalfTurns(phase) is { } turns && (2 * turns).IsInteger);

    // The addition formulas, once for each multiple of each angle.
    private IEnumerable<(string, Polynomial)> Expand(Wave wave)
    {
        (Number startCos, Number startSin) = constants.CosAndSin(wave.Phase, wave.IsHyperbolic);
        (Polynomial cos, Polynomial sin) = (startCos.Function.Numerator, startSin.Function.Numerator);
        Work work = arithmetic.Work;
        for (int index = 0; index < parameters.Count; index++)
        {
            Polynomial c = Polynomial.Named(Variables.Cos(index));
            Polynomial s = Polynomial.Named(Variables.Sin(index)).Scale(Math.Sign(wave.Multiples[index]));
            for (int k = Math.Abs(wave.Multiples[index]); k > 0; k--)
                (cos, sin) =
                    (cos.Times(c, work) + sin.Times(s, work).Scale(wave.IsHyperbolic ? 1 : -1), sin.Times(c, work) + cos.Times(s, work));
        }
        return [(wave.Cos, cos), (wave.Sin, sin)];
    }

    /// <summary>The cosine and sine of a sum of a phase and of a rate times each parameter.</summary>
    private sealed record Wave(int Number, Quotient Argument, bool IsHyperbolic, Number[] Rates, SyntaxNode Call)
    {
        public string Cos => Variables.Numbered("#cos", Number);

        public string Sin => Variables.Numbered("#sin", Number);

        public required Number Phase { get; set; }

        /// <summary>How many times it holds the common angle of each parameter.</summary>
        public int[] Multiples { get; } = new int[Rates.Length];
    }
}
