using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Finds where sections pass a side of a <see cref="PairCell"/>: there a curve of one part meets the other part.</summary>
internal readonly struct SideSearch(PatchPair pair, CrossingBranch crossing, PairCell cell, int held, bool isAtEnd)
{
    /// <summary>The share of the cell within which Newton's method may be left to finish.</summary>
    private const double Accuracy = 1e-2;

    /// <summary>Adds all such points, or none if any is in doubt.</summary>
    public bool TryCertainly(List<CellPoint> points)
    {
        var result = new Piercings { Margin = pair.Closeness, Accuracy = Accuracy, LeastSize = 1e-6 * pair.Size, MaxCells = 2000 };
        if (!Search(result)) return false;
        int known = points.Count;
        foreach (Piercing piercing in result.Found)
        {
            if (piercing.IsDoubtful || !crossing.TryCorrect(PlaceOf(piercing.At), held, out Station station)
                || !station.At.IsWithin(cell.Low, cell.High, 1e-15))
            {
                points.RemoveRange(known, points.Count - known);
                return false;
            }
            points.Add(new(station, 1e-12 + 100 * station.Noise / pair.Size));
        }
        return true;
    }

    /// <summary>Adds places at which the patches cross or touch, given a share of the side with one extreme gap at most.</summary>
    public void Tolerantly(double resolution, List<Lanes> places)
    {
        var result = new Piercings
        {
            Margin = pair.Closeness,
            Accuracy = Accuracy,
            LeastSize = resolution * Math.Min(cell.Lengths.MaxNorm(), 4 * pair.Size),
            MaxCells = 100_000,
            Open = [],
        };
        Search(result);
        foreach (Piercing piercing in result.Found)
            places.Add(crossing.TryCorrect(PlaceOf(piercing.At), held, out Station station) ? station.At : PlaceOf(piercing.At));

        // Neighbouring parts of the patch leave the same part of the curve open, and lead to the same foot.
        Dictionary<(double, double), Vec3> last = [];
        foreach (Box3 open in result.Open)
        {
            Vec3 middle = 0.5 * (open.Min + open.Max);
            if (last.TryGetValue((open.Min.X, open.Max.X), out Vec3 other)
                && (other - middle).MaxNorm < 2.5 * (open.Max - open.Min).MaxNorm) continue;
            last[(open.Min.X, open.Max.X)] = middle;
            Examine(PlaceOf(middle with { X = open.Min.X }), PlaceOf(middle with { X = open.Max.X }), places);
        }
    }

    private void Examine(Lanes start, Lanes end, List<Lanes> places)
    {
        PatchGap gap = pair.GapOver(held);
        int axis = held ^ 1;
        GapSample from = gap.At(start), to = gap.At(end);
        double rise = Math.Max(Math.Abs(from.Slope[axis]), Math.Abs(to.Slope[axis]));
        if (!(rise > 0.1 * pair.Closeness)) return;
        if (from.Slope[axis] * to.Slope[axis] < 0)
        {
            GapSample extreme = gap.ZeroBetween(from, to, axis, ofSlope: true);
            if (Math.Abs(extreme.Height) <= pair.Closeness)
            {
                places.Add(extreme.At);
                return;
            }
            if (from.Height * extreme.Height < 0) places.Add(gap.ZeroBetween(from, extreme, axis, ofSlope: false).At);
            from = extreme;
        }
        if (from.Height * to.Height <= 0) places.Add(gap.ZeroBetween(from, to, axis, ofSlope: false).At);
    }

    private bool Search(Piercings result)
    {
        (PatchPart own, PatchPart other) = held < 2 ? (cell.First, cell.Second) : (cell.Second, cell.First);
        NetShape line = own.Shape.Line(held % 2);
        Span<Lanes> curve = stackalloc Lanes[line.Size];
        own.Shape.CopySide(own.Net, held % 2, isAtEnd, curve);
        return PiercingSearch.TryFind(line, curve, other.Shape, other.Net, cell.Error, result);
    }

    /// <summary>The place for the (t, u, v) of the search.</summary>
    private Lanes PlaceOf(Vec3 at)
    {
        Lanes shares = held % 2 == 0 ? new(0, at.X, at.Y, at.Z) : new(at.X, 0, at.Y, at.Z);
        Lanes place = cell.Low + (held < 2 ? shares : Lanes.SwapHalves(shares)) * (cell.High - cell.Low);
        return place.With(held, (isAtEnd ? cell.High : cell.Low)[held]);
    }
}
