namespace Implicit.Modeling;

/// <summary>The winding number of each operand on one side of an edge. Few are not zero, however many operands there are.</summary>
internal sealed class Windings(Fill[] fills)
{
    private readonly int[] numbers = new int[fills.Length];
    private readonly List<int> changed = [];
    private int filling;

    public void Clear()
    {
        foreach (int operand in changed) numbers[operand] = 0;
        changed.Clear();
        filling = 0;
    }

    public void Add(int operand, int turns)
    {
        if (turns == 0) return;
        if (numbers[operand] == 0) changed.Add(operand);
        if (Fills(operand)) filling--;
        numbers[operand] += turns;
        if (Fills(operand)) filling++;
    }

    public bool IsInResultOf(Operation operation) => operation switch
    {
        Operation.Union => filling > 0,
        Operation.Intersection => filling == 2,
        Operation.Difference => filling == 1 && Fills(0),
        _ => filling == 1,
    };

    private bool Fills(int operand) => fills[operand] switch
    {
        Fill.NonZero => numbers[operand] != 0,
        Fill.EvenOdd => (numbers[operand] & 1) != 0,
        _ => numbers[operand] > 0,
    };
}
