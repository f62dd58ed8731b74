using System.Buffers;

namespace Implicit;

/// <summary>A work buffer: the caller's stack memory where that is long enough, and otherwise borrowed from the shared pool.</summary>
internal readonly ref struct Scratch<T>
{
    private readonly T[]? borrowed;

    public Scratch(int length, Span<T> stack) =>
        Span = (length <= stack.Length ? stack : borrowed = ArrayPool<T>.Shared.Rent(length)).Slice(0, length);

    public Span<T> Span { get; }

    public void Dispose()
    {
        if (borrowed is not null) ArrayPool<T>.Shared.Return(borrowed);
    }
}
