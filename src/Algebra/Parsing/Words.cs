namespace Implicit.Algebra;

/// <summary>Decides what a run of letters means: <c>st</c> is a product, <c>theta</c> a name, <c>sqrt</c> a mistake.</summary>
internal static class Words
{
    private static readonly HashSet<string> ShortGreek =
        new(["mu", "nu", "xi", "eta", "rho", "tau", "phi", "chi", "psi"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> Functions = new(
        [
            "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "asin", "acos", "atan", "arcsin", "arccos", "arctan",
            "sqrt", "cbrt", "exp", "log", "ln", "abs", "pow", "min", "max",
        ],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the letters are one name, and not a product of one-letter names.</summary>
    public static bool IsWhole(string letters) =>
        letters.Length == 1 || ShortGreek.Contains(letters) || (letters.Length >= 4 && !IsUsualProduct(letters));

    /// <summary>Why the letters cannot be in a rational formula, or null if they can.</summary>
    public static string? Objection(string letters, bool isCalled)
    {
        if (letters is "pi" or "Pi" or "PI" || letters.Contains('π'))
            return "Pi is not a rational number. Write a decimal or a fraction for it.";
        if (letters.Length == 1) return null;

        // "cost" and "sint" are functions too, typed without brackets.
        string? function = Functions.Contains(letters) ? letters : Functions.Contains(letters[..^1]) ? letters[..^1] : null;
        if (function is not null)
        {
            return $"The function '{function}' is not rational; only + - * / and whole powers are. "
                + "For an angle, write (1-t^2)/(1+t^2) for its cosine and 2t/(1+t^2) for its sine.";
        }

        bool isGreek = ShortGreek.Contains(letters) || letters is "theta" or "alpha" or "beta" or "gamma" or "lambda" or "sigma" or "omega";
        return isCalled && letters.Length >= 3 && !isGreek && !IsUsualProduct(letters)
            ? $"'{letters}' is an unknown function; only + - * / and whole powers are allowed. Write * if a product is meant."
            : null;
    }

    private static bool IsUsualProduct(string letters) => letters.All(letter => char.ToLowerInvariant(letter) is >= 's' and <= 'z');
}
