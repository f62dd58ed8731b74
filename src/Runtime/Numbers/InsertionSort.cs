using System.Runtime.CompilerServices;

namespace Implicit;

/// <summary>An item that <see cref="InsertionSort"/> can put in order.</summary>
internal interface IOrdered<T>
{
    bool Precedes(in T other);
}

/// <summary>A stable sort of a few items, which allocates nothing.</summary>
internal static class InsertionSort
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sort<T>(Span<T> items) where T : struct, IOrdered<T>
    {
        for (int i = 1; i < items.Length; i++)
            for (int k = i; k > 0 && items[k].Precedes(items[k - 1]); k--) (items[k], items[k - 1]) = (items[k - 1], items[k]);
    }
}
