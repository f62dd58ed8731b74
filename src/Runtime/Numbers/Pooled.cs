using System.Buffers;

namespace Implicit;

/// <summary>A list that starts on the caller's stack, and grows into the shared pool.</summary>
internal ref struct Pooled<T>(Span<T> stack) where T : unmanaged
{
    private Span<T> room = stack;
    private T[]? borrowed;

    /// <summary>Setting it back drops the last items.</summary>
    public int Count { get; set; }

    public readonly Span<T> Items => room.Slice(0, Count);

    public void Add(scoped in T item)
    {
        if (Count == room.Length) Grow();
        room[Count++] = item;
    }

    public readonly void Dispose()
    {
        if (borrowed is not null) ArrayPool<T>.Shared.Return(borrowed);
    }

    private void Grow()
    {
        T[] larger = ArrayPool<T>.Shared.Rent(2 * Count + 16);
        room.CopyTo(larger);
        Dispose();
        room = borrowed = larger;
    }
}
