using System.ComponentModel;
using Implicit.Formulas;

namespace Implicit.CompilerServices;

/// <summary>One parameter of a formula: its range, and the variable w in which the formula is rational.</summary>
/// <remarks>The default value stands for the second parameter of a curve.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FormulaParameter
{
    /// <summary>An angle's range can enter each quarter twice.</summary>
    internal const int MostSubranges = 8;

    private const double Turn = 2 * Math.PI, RightAngle = Math.PI / 2;

    /// <summary>No parameter is infinite, so a subrange stops this far short of it.</summary>
    private const double NearlyZero = 1e-15;

    private readonly Kind kind;
    private readonly double rate, phase, min, max;

    private FormulaParameter(Kind kind, int degree, double rate, double phase, double min, double max) =>
        (this.kind, Degree, this.rate, this.phase, this.min, this.max) = (kind, degree, rate, phase, min, max);

    private enum Kind
    {
        Linear,
        Circular,
        Hyperbolic,
    }

    /// <summary>The formula's degree in w.</summary>
    internal int Degree { get; }

    internal bool IsFinite => Floats.IsFinite(rate + phase);

    /// <summary>A parameter that is w itself.</summary>
    public static FormulaParameter Linear(int degree, double min, double max) => new(Kind.Linear, degree, 1, 0, min, max);

    /// <summary>A parameter t with w = tan((rate t + phase) / 2).</summary>
    public static FormulaParameter Circular(int degree, double min, double max, double rate, double phase) =>
        new(Kind.Circular, degree, rate, phase, min, max);

    /// <summary>A parameter t with w = exp(rate t + phase).</summary>
    public static FormulaParameter Hyperbolic(int degree, double min, double max, double rate, double phase) =>
        new(Kind.Hyperbolic, degree, rate, phase, min, max);

    /// <summary>Covers the range with subranges, quarter by quarter, in a buffer of length <see cref="MostSubranges"/>.</summary>
    internal Span<Subrange> Cover(Span<Subrange> buffer)
    {
        (double from, double to) = rate == 0 ? (phase, phase) : (rate * min + phase, rate * max + phase);
        if (rate < 0) (from, to) = (to, from);
        int count = 0;
        for (Quarter quarter = 0; quarter <= Quarter.BelowMinusOne; quarter++)
        {
            Span<Subrange> rest = buffer.Slice(count);
            bool isNegative = quarter >= Quarter.AboveMinusOne;
            count += kind switch
            {
                Kind.Circular => Arcs(quarter, from, to, rest),
                Kind.Hyperbolic => isNegative ? 0 : Segment(quarter, Math.Exp(from), Math.Exp(to), rest),
                _ => !isNegative ? Segment(quarter, from, to, rest) : from < 0 ? Segment(quarter, -to, -from, rest) : 0,
            };
        }
        return buffer.Slice(0, count);
    }

    /// <summary>The parameter at a position in a subrange. An angle without a range is given in its first period from zero.</summary>
    internal double ParameterAt(Subrange subrange, double s)
    {
        if (rate == 0) return Clamp(0);
        double sign = subrange.IsNegative ? -1 : 1;
        if (kind == Kind.Linear) return Clamp(sign * (subrange.IsReciprocal ? 1 / s : s));
        if (kind == Kind.Hyperbolic) return Clamp(((subrange.IsReciprocal ? -Math.Log(s) : Math.Log(s)) - phase) / rate);

        double angle = sign * (subrange.IsReciprocal ? Math.PI - 2 * Math.Atan(s) : 2 * Math.Atan(s));
        double t = (angle - phase) / rate, period = Turn / Math.Abs(rate);
        double first = max - min <= 2 * period ? min : Math.Max(min, Math.Min(0, max - period));
        t -= period * Math.Floor((t - first) / period + 1e-15);
        return Clamp(t - max > first - (t - period) ? t - period : t, first);
    }

    /// <summary>1 if the parameter rises with the position in a subrange, else -1.</summary>
    internal double Direction(Subrange subrange) => subrange.IsNegative ^ subrange.IsReciprocal ^ rate < 0 ? -1 : 1;

    private static int Arcs(Quarter quarter, double from, double to, Span<Subrange> arcs)
    {
        if (to - from >= Turn)
        {
            arcs[0] = new(quarter, 0, 1);
            return 1;
        }

        double start = RightAngle * quarter switch { Quarter.BelowOne => 0, Quarter.AboveOne => 1, Quarter.AboveMinusOne => 3, _ => 2 };
        start += Turn * Math.Ceiling((from - RightAngle - start) / Turn);
        int count = 0;
        for (; count < 2 && start <= to; start += Turn)
        {
            double low = Math.Max(from - start, 0), high = Math.Min(to - start, RightAngle);
            if (quarter is Quarter.AboveOne or Quarter.AboveMinusOne) (low, high) = (RightAngle - high, RightAngle - low);
            arcs[count++] = new(quarter, Math.Tan(Math.Min(low, high) / 2), Math.Tan(high / 2));
        }
        return count;
    }

    private int Segment(Quarter quarter, double from, double to, Span<Subrange> segments)
    {
        bool isReciprocal = quarter is Quarter.AboveOne or Quarter.BelowMinusOne;
        if (isReciprocal ? to <= 1 : to < 0 || from > 1) return 0;
        (double low, double high) = isReciprocal ? (1 / to, 1 / Math.Max(from, 1)) : (Math.Max(from, 0), Math.Min(to, 1));
        bool isOpen = low == 0 && (isReciprocal || kind == Kind.Hyperbolic);
        segments[0] = new(quarter, isOpen ? NearlyZero * high : low, high);
        return 1;
    }

    private double Clamp(double t, double least = double.NegativeInfinity) => Math.Min(Math.Max(t, Math.Max(min, least)), max) + 0.0;
}
