namespace Implicit.Modeling;

/// <summary>The exact winding numbers on both sides of an edge: measured by a ray, and then carried along its contour.</summary>
/// <remarks>
/// A contour winds only around points of its box. It is taken in runs of about the root of its length, since a run that keeps clear of
/// the ray's start counts by its two ends, however often it crosses the ray.
/// </remarks>
internal sealed class EdgeSides
{
    private readonly Island island;
    private readonly PathSet paths;
    private readonly Probe probe = new();
    private readonly BoxTree contours;

    /// <summary>For each contour, the index of its first run.</summary>
    private readonly int[] firstRuns;
    private readonly List<(int Start, int End, Box2 Box)> runs;

    public EdgeSides(Island island, Windings left, Windings right)
    {
        (this.island, paths, Left, Right) = (island, island.Paths, left, right);
        (firstRuns, runs) = (new int[paths.ContourCount + 1], new(paths.ContourCount));
        for (int c = 0; c < paths.ContourCount; c++)
        {
            int first = paths.First(c), last = paths.First(c + 1), length = 8 + (int)Math.Sqrt(last - first);
            for (int start = first; start < last; start += length)
            {
                (int end, Box2 box) = (Math.Min(start + length, last), paths.Boxes[start]);
                for (int i = start + 1; i < end; i++) box = box.Union(paths.Boxes[i]);
                runs.Add((start, end, box));
            }
            firstRuns[c + 1] = runs.Count;
        }
        contours = new(Array.ConvertAll(island.Loops, loop => loop.Bounds));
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
        probe.MoveBetween(paths.Segments[segment], low, high);
        Left.Clear();
        Right.Clear();
        IsShared = IsRepeated = false;
        foreach (int contour in contours.Meeting(probe.Box))
        {
            RayCount sum = default;
            for (int run = firstRuns[contour]; run < firstRuns[contour + 1]; run++)
            {
                (int start, int end, Box2 box) = runs[run];
                sum += probe.CountByEnds(box, paths.Segments[start], paths.Segments[end - 1]) ?? CountEach(start, end, segment);
            }

            // Where the edge passes the ray downwards, the ray leaves it to the left.
            (int operand, bool leavesLeft) = (island.Loops[contour].Operand, probe.Own.Through < 0);
            Left.Add(operand, leavesLeft ? sum.Beyond : sum.Beyond + sum.Through);
            Right.Add(operand, leavesLeft ? sum.Beyond + sum.Through : sum.Beyond);
        }
    }

    /// <summary>Moves on across a plain crossing.</summary>
    public void Pass(in Cut cut)
    {
        Left.Add(island.OperandOf(cut.Other), cut.Step);
        Right.Add(island.OperandOf(cut.Other), cut.Step);
    }

    private RayCount CountEach(int start, int end, int own)
    {
        RayCount sum = default;
        for (int i = start; i < end; i++)
        {
            IPlaneCurve curve = paths.Segments[i];
            RayCount count = i == own ? probe.Own : probe.CountByEnds(paths.Boxes[i], curve, curve) ?? probe.Count(curve);
            if (count.Through != 0 && i != own) (IsShared, IsRepeated) = (true, IsRepeated || i < own);
            sum += count;
        }
        return sum;
    }
}
