namespace Implicit.Algebra;

/// <summary>A circular or hyperbolic function, or the exponential, as a quotient in the cosine and the sine of its argument.</summary>
internal sealed record AngleFunction(Func<Polynomial, Polynomial, (Polynomial Above, Polynomial Below)> Quotient, bool IsHyperbolic = false)
{
    private static readonly AngleFunction Exponential = new((cosh, sinh) => (cosh + sinh, 1), IsHyperbolic: true);

    private static readonly Dictionary<string, AngleFunction> Circular = new(StringComparer.OrdinalIgnoreCase)
    {
        ["cos"] = new((cos, _) => (cos, 1)),
        ["sin"] = new((_, sin) => (sin, 1)),
        ["tan"] = new((cos, sin) => (sin, cos)),
        ["cot"] = new((cos, sin) => (cos, sin)),
        ["sec"] = new((cos, _) => (1, cos)),
        ["csc"] = new((_, sin) => (1, sin)),
    };

    public bool IsExponential => this == Exponential;

    /// <summary>The function of this name, in any case; null if there is none.</summary>
    public static AngleFunction? Named(string name) =>
        name.Equals("exp", StringComparison.OrdinalIgnoreCase) ? Exponential
        : Circular.TryGetValue(name, out AngleFunction? function) ? function
        : name is [_, _, _, 'h' or 'H'] && Circular.TryGetValue(name[..3], out function) ? function with { IsHyperbolic = true }
        : null;
}
