using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>The names of the coordinates, and the order in which variables are printed.</summary>
internal static class VariableNames
{
    public const string Weight = "w";

    /// <summary>x, y, z, then x1, x2, ..., then w, then all others in ordinal order.</summary>
    public static IComparer<string> Order { get; } = Comparer<string>.Create(Compare);

    /// <summary>The affine coordinates of a space of this dimension.</summary>
    public static string[] Affine(int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => dimension <= 3 ? "xyz".Substring(i, 1) : Invariant($"x{i + 1}"))];

    /// <summary>The affine coordinates and the weight.</summary>
    public static string[] Projective(int dimension) => [.. Affine(dimension), Weight];

    /// <summary>Names for the parameters of a map that the user never sees.</summary>
    public static string[] Numbered(int count) => [.. Enumerable.Range(0, count).Select(i => Invariant($"p{i:00}"))];

    /// <summary>The first of s, t, u, v, s1, s2, ... that is not taken.</summary>
    public static string Fresh(ICollection<string> taken) =>
        Enumerable.Range(0, int.MaxValue).Select(i => i < 4 ? "stuv".Substring(i, 1) : Invariant($"s{i - 3}"))
            .First(name => !taken.Contains(name));

    /// <summary>The union of two ordered lists; one of them if it holds the other.</summary>
    public static string[] Union(string[] a, string[] b)
    {
        if (Holds(a, b)) return a;
        if (Holds(b, a)) return b;
        string[] union = [.. a.Union(b)];
        Array.Sort(union, Order);
        return union;
    }

    private static bool Holds(string[] all, string[] some)
    {
        foreach (string name in some)
            if (Array.IndexOf(all, name) < 0) return false;
        return true;
    }

    private static int Compare(string a, string b) => Rank(a) - Rank(b) is var gap and not 0 ? gap : string.CompareOrdinal(a, b);

    // Numbered coordinates rank by length first, which puts x2 before x10.
    private static int Rank(string name) => name switch
    {
        "x" or "y" or "z" => 0,
        Weight => int.MaxValue - 1,
        _ when name[0] == 'x' && name.Skip(1).All(char.IsDigit) => name.Length,
        _ => int.MaxValue,
    };
}
