namespace Implicit;

/// <summary>Closes in on a change of sign between two parameters, by secant steps that fall back on bisection.</summary>
/// <param name="low">The lower parameter.</param>
/// <param name="high">The higher one.</param>
/// <param name="rises">Whether the function is negative before the change.</param>
internal struct Bracket(double low, double high, bool rises)
{
    private double previousT = double.NaN, previousValue;
    private int steps;

    /// <summary>Where to evaluate next; at the end, the answer.</summary>
    public double T { get; private set; } = 0.5 * (low + high);

    /// <summary>Takes the function's value at <see cref="T"/>, and says whether to go on.</summary>
    public bool Advance(double value)
    {
        if (value == 0) return false;
        if (value < 0 == rises) low = T;
        else high = T;

        double next = T - value * (T - previousT) / (value - previousValue);
        bool isSlow = ++steps > 12 && steps % 2 == 0;
        if (next == T && !isSlow && Math.Abs(T - previousT) < 1e-6) return false;
        if (isSlow || !(next > low && next < high)) next = 0.5 * (low + high);
        (previousT, previousValue, T) = (T, value, next);
        return high - low > 2e-16 * Math.Abs(high) && steps < 130;
    }
}
