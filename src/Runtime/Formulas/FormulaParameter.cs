using System.ComponentModel;
using System.Runtime.CompilerServices;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    internal bool IsFinite => Floats.IsFinite(rate + phase) && min <= max;

    /// <summary>1 if the angle rises with the parameter, else -1.</summary>
    internal double Sense
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => rate < 0 ? -1 : 1;
    }

    /// <summary>A parameter that is w itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FormulaParameter Linear(int degree, double min, double max) => new(Kind.Linear, degree, 1, 0, min, max);

    /// <summary>A parameter t with w = tan((rate t + phase) / 2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        return Clamp(NearestWithAngle(angle));
    }

    /// <summary>Reads the parameter from the cosine and sine of its angle, or from itself and its square.</summary>
    /// <param name="pair">The two numbers.</param>
    /// <param name="angle">The angle of their direction.</param>
    /// <param name="t">The parameter.</param>
    /// <returns>Whether it is in range; null if the two numbers do not fit together, or it is too near an end to tell.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool? Read(Vec2 pair, double angle, out double t)
    {
        const double Misfit = 1e-10;
        (double c, double s) = pair;
        double misfit = kind == Kind.Linear ? c * c - s : c * c + (kind == Kind.Circular ? s * s : -s * s) - 1;
        t = 0;
        if (!(Math.Abs(misfit) <= Misfit * (1 + c * c))) return null;
        if (kind == Kind.Hyperbolic && c < 0) return false;
        return kind == Kind.Circular ? ReadAngle(angle, out t)
            : IsInRange(kind == Kind.Linear ? c : (HyperbolicAngle(c, s) - phase) / rate, out t);
    }

    /// <summary>The quarter that holds the parameter which <see cref="Read"/> would give, as far as the order of two matters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Quarter QuarterOf(Vec2 pair) => (Quarter)(kind switch
    {
        Kind.Circular => (pair.Y < 0 ? 2 : 0) | (pair.X < 0 ? 1 : 0),
        Kind.Hyperbolic => pair.Y > 0 ? 1 : 0,
        _ => pair.X < 0 ? 2 : 0,
    });

    /// <summary>Reads a circular parameter from its angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool? ReadAngle(double angle, out double t) => IsInRange(NearestWithAngle(angle), out t);

    /// <summary>A slightly wider subrange with short ends. Special rays meet the seams, which are then well inside a box.</summary>
    internal Subrange Widened(Subrange subrange)
    {
        double width = subrange.High - subrange.Low, step = 1 / (64 * Floats.UnitScale(width > 0 ? width : 1.0 / 64));
        double low = (Math.Floor(subrange.Low / step) - 1) * step, high = (Math.Ceiling(subrange.High / step) + 1) * step;
        bool passesInfinity = low <= 0 && kind != Kind.Circular && (subrange.IsReciprocal || kind == Kind.Hyperbolic);
        return subrange with { Low = !passesInfinity ? low : subrange.Low > NearlyZero ? subrange.Low / 2 : 0, High = high };
    }

    /// <summary>1 if the parameter rises with the position in a subrange, else -1.</summary>
    internal double Direction(Subrange subrange) => subrange.IsNegative ^ subrange.IsReciprocal ^ rate < 0 ? -1 : 1;

    private static double HyperbolicAngle(double cosh, double sinh) => sinh < 0 ? -Math.Log(cosh - sinh) : Math.Log(cosh + sinh);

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

    /// <summary>Of the parameters with an angle, the first in range, or else the nearest to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NearestWithAngle(double angle)
    {
        // The divisions do not wait for the angle.
        double t = (angle - phase) * (1 / rate), period = Turn / Math.Abs(rate);
        double first = max - min <= 2 * period ? min : Floats.Max(min, Floats.Min(0, max - period));
        t -= period * Math.Floor((t - first) * (1 / period) + 1e-15);
        return t - max > first - (t - period) ? t - period : Floats.Max(t, first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool? IsInRange(double found, out double t)
    {
        t = Clamp(found);
        double excess = Math.Abs(found - t), size = Math.Abs(found) + 1 / Math.Abs(rate);
        return !(min <= max & size <= double.MaxValue) ? null
            : excess <= 4 * Floats.Roundoff * size ? true
            : excess > 1e-6 * size ? false : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Clamp(double t) => Floats.Min(Floats.Max(t, min), max) + 0.0;
}
