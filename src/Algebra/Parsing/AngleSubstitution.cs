using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>Makes typed formulas rational: finds the <see cref="CommonAngle"/> of each parameter, and writes all angles in those.</summary>
internal sealed class AngleSubstitution
{
    private readonly List<(string Parameter, CommonAngle Angle)> common = [];
    private readonly (string, Polynomial)[] expansions;
    private readonly Work work;

    /// <param name="angles">The angles of the map.</param>
    /// <param name="parameters">The letters that vary. All others are constants.</param>
    /// <param name="bare">The letters that stand outside the angles.</param>
    /// <param name="work">The budget.</param>
    /// <exception cref="FormulaException">The map is not algebraic, or not over the rationals.</exception>
    public AngleSubstitution(IEnumerable<TypedAngle> angles, string[] parameters, string[] bare, Work work)
    {
        this.work = work;
        Remainder[] remainders = [.. angles.Select(angle => new Remainder(angle))];
        if (Array.Find(remainders, remainder => !remainder.Angle.IsLinearIn(parameters)) is { } curved)
            throw curved.Angle.Error("This argument is not a sum of multiples of the parameters. Make the argument itself a parameter.");
        foreach (string parameter in parameters)
        {
            Remainder[] own = Array.FindAll(remainders, remainder => remainder.Value.Variables.Contains(parameter));
            if (own.Length == 0) continue;
            if (bare.Contains(parameter))
            {
                throw own[0].Angle.Error($"The parameter {parameter} stands both inside this function and outside any, as in a helix. "
                    + "That is not algebraic: no polynomial equation describes it. Approximate the function by a polynomial.");
            }
            TakeOutCommonAngle(parameter, own, parameters);
        }
        expansions = [.. remainders.SelectMany(Expand)];
    }

    /// <summary>What the parameters of angles stand for in the rational map, such as <c>tan(1/2*t)</c>.</summary>
    public Dictionary<string, string> Meanings { get; } = [];

    /// <summary>Projective coordinates in the angles, written in the parameters.</summary>
    public Polynomial[] Rationalize(params Polynomial[] coordinates) => common.Aggregate(
        Array.ConvertAll(coordinates, coordinate => coordinate.Substitute(expansions, work)),
        (map, next) => next.Angle.Rationalize(map, next.Parameter, work));

    private static bool IsQuarterTurns(RationalFunction phase, bool isHyperbolic) =>
        TypedAngle.HalfTurns(phase) is { } turns && (isHyperbolic ? turns.IsZero : (2 * turns).IsInteger);

    private void TakeOutCommonAngle(string parameter, Remainder[] own, string[] parameters)
    {
        bool isHyperbolic = own[0].Angle.IsHyperbolic;
        if (Array.Find(own, other => other.Angle.IsHyperbolic != isHyperbolic) is { } mixed)
        {
            throw mixed.Angle.Error($"The parameter {parameter} stands both in a circular function and in a hyperbolic or exponential "
                + "one, as in a spiral. That is not algebraic. Use one kind, or approximate the other by a polynomial.");
        }

        RationalFunction[] rates = Array.ConvertAll(own, remainder =>
            RationalFunction.Of(remainder.Value.Numerator.CoefficientOf(parameter, 1), remainder.Value.Denominator, work));
        int[] multiples = Multiples(parameter, own, rates);
        RationalFunction step = rates[0].Times(RationalFunction.Of(Polynomial.Named(parameter) / multiples[0]), work);
        for (int k = 0; k < own.Length; k++) own[k].Value = Less(own[k].Value, multiples[k], step);

        RationalFunction phase = Phase([.. own.Zip(multiples, (remainder, multiple) => (remainder.Value, multiple))
            .Where(pair => !pair.Value.Variables.Intersect(parameters).Any())], isHyperbolic);
        var angle = new CommonAngle($"#c:{parameter}", $"#s:{parameter}", isHyperbolic);
        for (int k = 0; k < own.Length; k++)
        {
            own[k].Value = Less(own[k].Value, multiples[k], phase);
            own[k].Parts.Add((angle, multiples[k]));
        }

        common.Add((parameter, angle));
        RationalFunction whole = RationalFunction.Sum([step, phase], work);
        Meanings[parameter] = isHyperbolic ? $"exp({whole})" : $"tan({whole.Scale(new(1, 2))})";
    }

    // Coprime, and with signs that let the common angle grow with the parameter.
    private int[] Multiples(string parameter, Remainder[] own, RationalFunction[] rates)
    {
        RationalFunction unit = rates[0].Reciprocal(work).Scale(rates[0].Numerator.Leading.Sign);
        Rational[] ratios = [.. rates.Select((rate, k) => rate.Times(unit, work) is { Variables: [] } ratio
            ? ratio.Numerator.Leading
            : throw own[k].Angle.Error($"The rate of {parameter} here is no fixed fraction of its rate in an earlier angle, so the map "
                + "is not algebraic in general. Give the rates as fractions, or as fractions of one constant."))];
        return [.. Rational.ClearDenominators(ratios).Select((multiple, k) => BigInteger.Abs(multiple) <= FormulaLimits.AngleMultiple
            ? (int)multiple
            : throw own[k].Angle.Error(Invariant($"This is more than {FormulaLimits.AngleMultiple} times the angle that is common to all ")
                + $"in {parameter}. Round the rates to simpler fractions."))];
    }

    // The phase that, as part of the common angle, leaves whole quarter turns of the others. Zero, if that will do or none will.
    private RationalFunction Phase((RationalFunction Phase, int Multiple)[] angles, bool isHyperbolic)
    {
        RationalFunction zero = RationalFunction.Of(Polynomial.Zero), quarterTurn = RationalFunction.Of(Polynomial.Named(Words.Pi) / 2);
        IEnumerable<RationalFunction> candidates =
            from slowest in angles.OrderBy(angle => Math.Abs(angle.Multiple)).Take(1)
            from turns in Enumerable.Range(0, Math.Abs(slowest.Multiple))
            select Less(slowest.Phase, turns, quarterTurn).Scale(new(1, slowest.Multiple));
        return candidates.Prepend(zero).FirstOrDefault(phase =>
            Array.TrueForAll(angles, angle => IsQuarterTurns(Less(angle.Phase, angle.Multiple, phase), isHyperbolic))) ?? zero;
    }

    private RationalFunction Less(RationalFunction value, int multiple, RationalFunction other) =>
        RationalFunction.Sum([value, other.Scale(-multiple)], work);

    private IEnumerable<(string, Polynomial)> Expand(Remainder remainder)
    {
        TypedAngle angle = remainder.Angle;
        if (!IsQuarterTurns(remainder.Value, angle.IsHyperbolic))
        {
            throw angle.Error($"The equation would need this function's values at the constant {remainder.Value}, which are not rational. "
                + "Write letters for them, as in a*cos(t) - b*sin(t) for the cosine of t plus a constant.");
        }

        Rational turns = TypedAngle.HalfTurns(remainder.Value)!.Value;
        (Polynomial Cos, Polynomial Sin) value = (AngleTable.Cosine(turns)!.Value, AngleTable.Sine(turns)!.Value);
        foreach ((CommonAngle part, int multiple) in remainder.Parts) value = part.AddTo(value, multiple, work);
        return [(angle.Cos, value.Cos), (angle.Sin, value.Sin)];
    }

    /// <summary>What is left of an angle, and the multiples of common angles that were taken out of it.</summary>
    private sealed class Remainder(TypedAngle angle)
    {
        public TypedAngle Angle { get; } = angle;

        public RationalFunction Value { get; set; } = angle.Argument;

        public List<(CommonAngle Angle, int Multiple)> Parts { get; } = [];
    }
}
