namespace Implicit.Differential;

/// <summary>One query that can be put both to the ladder and to its exact rung alone.</summary>
/// <param name="Family">What makes it hard.</param>
/// <param name="IsTimed">Whether it is a pair of cubics or a bicubic patch at an ordinary scale, for which a time is promised.</param>
internal abstract record Trial(string Family, bool IsTimed)
{
    /// <summary>The promised accuracy of a parameter.</summary>
    protected const double Accuracy = 1e-10;

    /// <summary>Asks the ladder, keeps its answer, and says which rung gave it.</summary>
    public abstract Rung Ask(bool withExactRung);

    /// <summary>How the answer differs from the exact one; null if it does not.</summary>
    public abstract string? Disagreement();

    /// <summary>Pairs the hits off one to one, in any order, since nearly equal parameters may be sorted either way.</summary>
    protected static string? Compare<TFast, TExact>(ReadOnlySpan<TFast> fast, List<TExact> exact, Func<TFast, TExact, bool> agree)
    {
        List<TExact> left = [.. exact];
        bool isSame = fast.Length == exact.Count;
        foreach (TFast hit in fast)
        {
            int partner = left.FindIndex(other => agree(hit, other));
            if (partner < 0) isSame = false;
            else left.RemoveAt(partner);
        }
        return isSame ? null : $"got [{string.Join(", ", fast.ToArray())}], exactly [{string.Join(", ", exact)}]";
    }
}
