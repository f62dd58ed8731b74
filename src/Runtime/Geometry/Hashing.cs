namespace Implicit;

internal static class Hashing
{
    /// <summary>A hash code of all items in their order. Netstandard has no HashCode.</summary>
    public static int Of<T>(T[] items) where T : struct
    {
        int hash = 0;
        for (int i = 0; i < items.Length; i++) hash = unchecked(hash * 486187739 + items[i].GetHashCode());
        return hash;
    }
}
