namespace Implicit;

/// <summary>A solution of two equations on the unit square.</summary>
/// <param name="U">The first unknown.</param>
/// <param name="V">The second unknown.</param>
/// <param name="Radius">A bound on the sum of their errors.</param>
/// <param name="Kind">How the two zero sets meet. The rungs in doubles certify only crossings.</param>
internal readonly record struct Root(double U, double V, double Radius = 0, HitKind Kind = HitKind.Crossing) : IOrdered<Root>
{
    /// <summary>The usual limit on the error: half of the 1e-10 that is promised.</summary>
    public const double Accuracy = 5e-11;

    /// <summary>Whether it still has to be refined: its cell has no solution but within the radius, and perhaps none at all.</summary>
    public bool IsDoubtful { get; init; }

    public Root Swapped() => this with { U = V, V = U };

    /// <summary>By U, then V. Of an overlap too short for doubles the start stays first.</summary>
    public bool Precedes(in Root other) =>
        U < other.U || (U == other.U && V < other.V && (Kind <= HitKind.Tangent || other.Kind <= HitKind.Tangent));
}

/// <summary>The roots found so far, in a buffer that Bezout's theorem shows to be long enough.</summary>
internal ref struct RootList(Span<Root> buffer, double accuracy = Root.Accuracy)
{
    private readonly Span<Root> buffer = buffer;

    /// <summary>The greatest error that a floating-point rung may leave.</summary>
    public readonly double Accuracy => accuracy;

    /// <summary>How many there are. A rung that gives up sets it back.</summary>
    public int Count { get; set; }

    public readonly Span<Root> Items => buffer.Slice(0, Count);

    public readonly bool IsFull => Count == buffer.Length;

    public readonly bool HasDoubts
    {
        get
        {
            foreach (ref readonly Root root in Items)
                if (root.IsDoubtful) return true;
            return false;
        }
    }

    public void Add(Root root) => buffer[Count++] = root;

    /// <summary>Adds a root if it is accurate enough, and certainly none of the others.</summary>
    public bool TryAddDistinct(Root root)
    {
        foreach (ref readonly Root other in Items)
            if (Math.Abs(root.U - other.U) + Math.Abs(root.V - other.V) <= root.Radius + other.Radius) return false;
        if (!(root.Radius < accuracy)) return false;
        Add(root);
        return true;
    }

    public void AddRange(List<Root> roots)
    {
        foreach (Root root in roots) Add(root);
    }

    public readonly void SwapUnknowns()
    {
        foreach (ref Root root in Items) root = root.Swapped();
    }

    public readonly void Sort() => InsertionSort.Sort(Items);
}
