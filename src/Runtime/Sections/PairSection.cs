using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Two patches: halves them until each pair of parts is apart or holds no loop, and finds where sections pass each cut.</summary>
/// <remarks>
/// If all that is certain, the points of a cell pair up in order. Otherwise the patches touch somewhere, or a section runs along a border
/// or through a corner, and the same points are seeds for the <see cref="Marcher"/>.
/// </remarks>
internal sealed class PairSection
{
    /// <summary>The open cells of one depth at which halving stops. A contact along a curve doubles their number again and again.</summary>
    private const int MaxOpenWhileCertain = 1024, MaxOpenInDoubt = 96, MaxOpen = 16_384;

    /// <summary>Shares of the size: a cell is always halved above the first, and never below the second.</summary>
    private const double Coarse = 0.25, Fine = 3e-5;

    private static readonly double[] Cuts = [0.4963217f, 0.5419137f];

    private readonly SectionGraph graph;
    private readonly PatchPair pair;
    private readonly CrossingBranch crossing;
    private readonly List<PairCell> regular = [];
    private readonly List<Lanes> onBorders = [], onCuts = [];
    private bool isCertain = true;

    private PairSection(SectionGraph graph, PatchPair pair) => (this.graph, this.pair, crossing) = (graph, pair, new(pair));

    /// <summary>Adds the sections of two pieces, and says whether their topology was certified.</summary>
    public static bool Add(SectionGraph graph, PatchPiece first, PatchPiece second)
    {
        graph.Cancellation.ThrowIfCancellationRequested();
        return new PairSection(graph, new(new(first, second))).Run();
    }

    private bool Run()
    {
        var whole =
            new PairCell(new(pair.First.Shape, pair.First.Net), new(pair.Second.Shape, pair.Second.Net), 0, 1, pair.Error, pair.Closeness);
        if (whole.IsEmpty) return true;
        List<(int Held, bool IsAtEnd)> doubtful = [];
        for (int side = 0; side < 8; side++)
            if (!new SideSearch(pair, crossing, whole, side / 2, side % 2 == 1).TryCertainly(whole.Points))
                doubtful.Add((side / 2, side % 2 == 1));
        onBorders.AddRange(whole.Points.Select(point => point.Station.At));
        isCertain = doubtful.Count == 0;

        var borders = new BorderContacts(pair, doubtful);
        foreach (EdgeStretch edge in borders.Stretches) graph.Add(edge);
        if (borders.EncloseRegion) return false;
        foreach ((int held, bool isAtEnd) in doubtful.Where(side => !borders.Covers(side.Held, side.IsAtEnd)))
            new SideSearch(pair, crossing, whole, held, isAtEnd).Tolerantly(1.0 / 256, onBorders);

        List<PairCell> open = Halve(whole);
        if (isCertain && open.Count == 0 && TryPairUp()) return true;
        new Marcher(graph, pair, new(graph, pair, borders, onBorders, open, onCuts)).Run();
        return false;
    }

    /// <summary>Goes breadth first, and returns the cells that stay open.</summary>
    private List<PairCell> Halve(PairCell whole)
    {
        List<PairCell> open = [], left = [];
        Keep(whole, open);
        while (open.Count > 0)
        {
            double least = open.Count > MaxOpen ? double.MaxValue
                : open.Count > (isCertain ? MaxOpenWhileCertain : MaxOpenInDoubt) ? Coarse : Fine;
            List<PairCell> next = [];
            foreach (PairCell cell in open)
            {
                graph.Cancellation.ThrowIfCancellationRequested();
                Lanes lengths = cell.Lengths;
                if (lengths.MaxNorm() > least * pair.Size + pair.Closeness) Halve(cell, lengths.Dominant(), next);
                else left.Add(cell);
            }
            open = next;
        }
        return left;
    }

    private void Halve(PairCell cell, int axis, List<PairCell> open)
    {
        PatchPart part = axis < 2 ? cell.First : cell.Second;
        double error = cell.Error + part.Shape.CutError(axis % 2);
        for (int attempt = 0; ; attempt++)
        {
            (PatchPart first, PatchPart second) = part.Split(axis % 2, Cuts[attempt]);
            double cut = cell.Low[axis] + Cuts[attempt] * (cell.High[axis] - cell.Low[axis]);
            PairCell before = Half(first, cell.Low, cell.High.With(axis, cut)), after = Half(second, cell.Low.With(axis, cut), cell.High);
            var search = new SideSearch(pair, crossing, after, axis, isAtEnd: false);
            bool isPassed = !before.IsEmpty && !after.IsEmpty;
            if (isCertain && (!isPassed || search.TryCertainly(before.Points)))
            {
                foreach (CellPoint point in before.Points) onCuts.Add(point.Station.At);
                after.Points.AddRange(before.Points);
                isCertain = CellPoint.TryShare(cell.Points, axis, cut, before.Points, after.Points);
            }
            else
            {
                if (isCertain && attempt + 1 < Cuts.Length) continue;
                isCertain = false;
                if (isPassed) search.Tolerantly(1.0 / 8, onCuts);
            }
            Keep(before, open);
            Keep(after, open);
            return;
        }

        PairCell Half(PatchPart half, Lanes low, Lanes high) =>
            new(axis < 2 ? half : cell.First, axis < 2 ? cell.Second : half, low, high, error, pair.Closeness);
    }

    private void Keep(PairCell cell, List<PairCell> open)
    {
        if (!cell.IsEmpty) (cell.FreeAxis is null ? open : regular).Add(cell);
    }

    private bool TryPairUp()
    {
        (int, int, int, int) before = graph.Extent;
        if (regular.TrueForAll(TryPairUp)) return true;
        graph.Extent = before;
        return false;
    }

    private bool TryPairUp(PairCell cell)
    {
        List<CellPoint> points = cell.Points;
        if (points.Count % 2 == 1 || !CellPoint.TrySort(points, cell.FreeAxis!.Value)) return false;
        (crossing.Low, crossing.High, crossing.FreeAxis) = (cell.Low, cell.High, cell.FreeAxis);
        for (int i = 0; i < points.Count; i += 2)
            if (!points[i].TryJoin(points[i + 1], crossing, graph)) return false;
        return true;
    }
}
