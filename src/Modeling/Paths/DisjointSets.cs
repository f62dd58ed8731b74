namespace Implicit.Modeling;

/// <summary>Numbers from zero, in sets that can be joined. The least number of a set stands for it.</summary>
internal readonly struct DisjointSets
{
    private readonly int[] parents;

    public DisjointSets(int count)
    {
        parents = new int[count];
        for (int i = 0; i < count; i++) parents[i] = i;
    }

    public int Find(int member)
    {
        while (parents[member] != member) member = parents[member] = parents[parents[member]];
        return member;
    }

    public void Join(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        parents[Math.Max(a, b)] = Math.Min(a, b);
    }
}
