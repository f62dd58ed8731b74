namespace Implicit.Algebra;

internal static class Subsets
{
    /// <summary>The subsets of one size of 0, ..., count - 1, each ascending.</summary>
    public static IEnumerable<int[]> Of(int count, int size) => size == 0
        ? [[]]
        : Enumerable.Range(0, count).SelectMany(last => Of(last, size - 1).Select<int[], int[]>(rest => [.. rest, last]));
}
