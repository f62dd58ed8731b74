using System.Text.RegularExpressions;

namespace Implicit.Algebra;

/// <summary>Decides what a run of letters means: <c>st</c> is a product, <c>theta</c> a name, <c>cost</c> a cosine.</summary>
internal static class Words
{
    public const string Pi = "π";

    public const string RootObjection = "A root is not rational. Write a letter for the root of a number; "
        + "otherwise choose a parameter that needs none, as u^2 for t under sqrt(t).";

    private static readonly HashSet<string> ShortGreek = Set("mu nu xi eta rho tau phi chi psi");
    private static readonly HashSet<string> Inverses = Set("asin acos atan arcsin arccos arctan");
    private static readonly HashSet<string> Roots = Set("sqrt cbrt"), Logarithms = Set("log ln"), Others = Set("abs pow min max");

    // These may have their argument attached. With one letter more, coth, sech and csch are names.
    private static readonly HashSet<string> Attachable = Set("sin cos tan cot sec csc sinh cosh tanh exp");

    public static bool IsPi(string word) => word is Pi or "pi" or "Pi" or "PI";

    /// <summary>Whether a name is a parameter where some names have to be constants.</summary>
    public static bool IsUsualParameter(string name) => name is "s" or "t" or "u" or "v" or "θ" or "φ" or "theta" or "phi";

    /// <summary>Whether a name looks like functions that were typed without blanks, as <c>rsinθcosφ</c> does.</summary>
    public static bool HidesFunction(string name) =>
        name.Length >= 4 && Regex.IsMatch(name, @"^\p{L}?((sin|cos|tan)h?(\p{L}|theta|phi)?)+\d*$");

    /// <summary>The names, functions and pi in a run of letters, which together spell it.</summary>
    /// <param name="letters">The run.</param>
    /// <param name="isCalled">Whether a round bracket follows.</param>
    /// <param name="column">Where the run starts.</param>
    public static IEnumerable<string> Split(string letters, bool isCalled, int column)
    {
        if (letters.Length <= 1) return Letters(letters);
        if (letters.IndexOf(Pi, StringComparison.Ordinal) is >= 0 and var pi)
            return [.. Split(letters[..pi], isCalled: false, column), Pi, .. Split(letters[(pi + 1)..], isCalled, column + pi + 1)];
        if (IsPi(letters) || AngleFunction.Named(letters) is not null) return [letters];

        (string head, string last) = (letters[..^1], letters[^1..]);
        if ((Objection(letters) ?? Objection(head)) is { } objection) throw new FormulaException(objection, column);
        if (Attachable.Contains(head) && (!isCalled || IsUsualParameter(last))) return [head, last];

        bool isGreek = ShortGreek.Contains(letters) || letters is "theta" or "alpha" or "beta" or "gamma" or "lambda" or "sigma" or "omega";
        if (isCalled && letters.Length >= 3 && !isGreek && !IsUsualProduct(letters)) return FactorAndFunction(letters, column);
        return isGreek || (letters.Length >= 4 && !IsUsualProduct(letters)) ? [letters] : Letters(letters);
    }

    private static string[] FactorAndFunction(string letters, int column) => AngleFunction.Named(letters[1..]) switch
    {
        null => throw new FormulaException(
            $"'{letters}' is an unknown function. Use sin, cos, tan, sec, csc, cot, their hyperbolic forms or exp; "
            + "write * if a product is meant.", column),
        { IsExponential: false } when letters[0] is 'a' or 'A' => throw new FormulaException(InverseObjection(letters), column),
        _ => [letters[..1], letters[1..]],
    };

    private static string? Objection(string function) =>
        Roots.Contains(function) ? $"The function '{function}' cannot be in a formula. {RootObjection}"
        : Inverses.Contains(function) ? InverseObjection(function)
        : Logarithms.Contains(function) ? $"The function '{function}' is not algebraic. Make it the parameter: put exp(u) for t in log(t)."
        : Others.Contains(function) ? $"The function '{function}' is not rational. Write powers with ^, and take each branch on its own."
        : null;

    private static string InverseObjection(string function) =>
        $"'{function}' reads as an inverse function, which is not algebraic. Make its value the parameter, or write * in a product.";

    private static bool IsUsualProduct(string letters) => letters.All(letter => char.ToLowerInvariant(letter) is >= 's' and <= 'z');

    private static IEnumerable<string> Letters(string letters) => letters.Select(letter => letter.ToString());

    private static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);
}
