namespace Implicit.Modeling;

/// <summary>The exact winding numbers on both sides of an edge: measured by a ray, and then carried along its contour.</summary>
internal sealed class EdgeSides
{
    private readonly Loops loops;
    private readonly Probe probe = new();
    private readonly Box2[] contourBoxes;
    private readonly BoxTree contourTree;

    /// <summary>For each contour, the number of the last ray that started in its box.</summary>
    private readonly int[] lastRay;
    private int rays;

    public EdgeSides(Loops loops)
    {
        PathSet paths = loops.Paths;
        (this.loops, Left, Right) = (loops, new(loops.Fills), new(loops.Fills));
        (contourBoxes, lastRay) = (new Box2[paths.ContourCount], new int[paths.ContourCount]);
        for (int c = 0; c < contourBoxes.Length; c++)
        {
            Box2 box = paths.Boxes[paths.First(c)];
            for (int i = paths.First(c) + 1; i < paths.First(c + 1); i++) box = box.Union(paths.Boxes[i]);
            contourBoxes[c] = box;
        }
        contourTree = new(contourBoxes);
    }

    public Windings Left { get; }

    public Windings Right { get; }

    /// <summary>Whether another segment runs along the edge.</summary>
    public bool IsShared { get; private set; }

    /// <summary>Whether an earlier one does, which then stands for both.</summary>
    public bool IsRepeated { get; private set; }

    /// <summary>Measures at a point between two parameters, where no other segment crosses, touches or ends.</summary>
    public void Measure(int segment, double low, double high)
    {
        PathSet paths = loops.Paths;
        probe.MoveBetween(paths.Segments[segment], low, high);
        Left.Clear();
        Right.Clear();
        IsShared = IsRepeated = false;

        // A contour winds only around points of its box, so the ray can end where those boxes do.
        Box2 around = probe.Box;
        rays++;
        foreach (int contour in contourTree.Meeting(probe.Box)) (lastRay[contour], around) = (rays, around.Union(contourBoxes[contour]));
        Vec2 end = probe.IsAlongY ? probe.Box.Max with { Y = around.Max.Y } : probe.Box.Max with { X = around.Max.X };

        bool startsLeft = probe.Own.Through < 0;
        foreach (int other in paths.Tree.Meeting(probe.Box with { Max = end }))
        {
            if (lastRay[paths.ContourOf(other)] != rays) continue;
            (int beyond, int through) = other == segment ? probe.Own : probe.Count(paths.Segments[other]);
            Left.Add(loops.OperandOf(other), startsLeft ? beyond : beyond + through);
            Right.Add(loops.OperandOf(other), startsLeft ? beyond + through : beyond);
            if (through != 0 && other != segment) (IsShared, IsRepeated) = (true, IsRepeated || other < segment);
        }
    }

    /// <summary>Moves on across a plain crossing.</summary>
    public void Pass(in Cut cut)
    {
        Left.Add(loops.OperandOf(cut.Other), cut.Step);
        Right.Add(loops.OperandOf(cut.Other), cut.Step);
    }
}
