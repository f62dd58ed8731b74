using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where the border of either of two patches lies on the other, or meets its border, to within their closeness.</summary>
internal sealed class BorderContacts
{
    private readonly PatchPair pair;
    private readonly Placement placement;

    /// <summary>Examines those sides whose hits are in doubt.</summary>
    public BorderContacts(PatchPair pair, List<(int Held, bool IsAtEnd)> doubtful)
    {
        (this.pair, placement) = (pair, pair.Placement);
        List<EdgeStretch> sides = doubtful.ConvertAll(side => EdgeStretch.Whole(placement, side.Held, side.IsAtEnd, SectionKind.Crossing));
        List<List<double>> marks = sides.ConvertAll(_ => (List<double>)[0, 1]);
        for (int i = 0; i < sides.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (sides[i].HeldAxis / 2 == sides[j].HeldAxis / 2) continue;
                foreach (SpaceCurveHit hit in sides[i].Curve.Intersect(sides[j].Curve, placement.Closeness))
                {
                    marks[i].Add(hit.T);
                    marks[j].Add(hit.OtherT);
                }
            }
        }
        for (int i = 0; i < sides.Count; i++) Examine(sides[i], marks[i]);
    }

    public List<EdgeStretch> Stretches { get; } = [];

    /// <summary>The collapsed sides that lie on the other patch.</summary>
    public List<EdgeStretch> Poles { get; } = [];

    /// <summary>The corners that lie on the other patch, and the points that both borders have.</summary>
    public List<Lanes> Points { get; } = [];

    /// <summary>Whether the patches have a region in common. The stretches are then all there is to report.</summary>
    public bool EncloseRegion => Stretches.Exists(edge => edge.Kind == SectionKind.Overlap);

    /// <summary>Whether a whole side lies on the other patch.</summary>
    public bool Covers(int held, bool isAtEnd) =>
        Stretches.Concat(Poles).Where(edge => edge.HeldAxis == held && edge.Level == 1 == isAtEnd)
            .Sum(edge => edge.To - edge.From) > 1 - 1e-9;

    /// <summary>Between two marks a side is on the other patch throughout, or at single points at most.</summary>
    private void Examine(EdgeStretch side, List<double> marks)
    {
        if (side.IsPole)
        {
            if (IsOnOther(side, 0)) Poles.Add(side);
            return;
        }
        marks.Sort();
        Points.AddRange(marks.Distinct().Where(t => IsOnOther(side, t)).Select(side.PlaceAt));
        for (int i = 1; i < marks.Count; i++)
        {
            EdgeStretch part = side with { From = marks[i - 1], To = marks[i] };
            double[] samples = [part.Middle, part.From + 0.113 * (part.To - part.From), part.From + 0.907 * (part.To - part.From)];
            bool isLong = (side.Curve.PointAt(part.From) - side.Curve.PointAt(part.Middle)).Length > placement.Reach;
            if (!isLong || !samples.All(t => IsOnOther(side, t))) continue;
            Lanes[] places = Array.ConvertAll(samples, side.PlaceAt);
            double sine = places.Max(placement.SineAt);
            Stretches.Add(
                sine <= Placement.LeastSine && BoundsRegion(side, places[0]) ? part with { Kind = SectionKind.Overlap } : part with
                {
                    Kind = sine <= Placement.LeastSine ? SectionKind.Tangent : SectionKind.Crossing,
                    Reach = placement.Reach + Math.Min(8 * placement.Closeness / sine, Seeds.NodeRadius * placement.Size),
                });
        }
    }

    private bool IsOnOther(EdgeStretch side, double t) =>
        placement.PatchOf(side.HeldAxis ^ 2).TryInvert(side.Curve.PointAt(t), 2 * placement.Closeness, out _, out _);

    /// <summary>Whether the two are one surface beside a place on a side, and the other patch covers what is just inside.</summary>
    private bool BoundsRegion(EdgeStretch side, Lanes at)
    {
        PatchGap gap = pair.GapOver(side.HeldAxis);
        Lanes inwards = Places.Unit(side.HeldAxis) * (1 - 2 * side.Level);
        double unit = placement.Size * placement.PatchOf(side.HeldAxis).Net.Frame.Scale;
        for (double depth = 1.0 / 256; depth < 0.1; depth *= 2)
        {
            GapSample sample = gap.At(at + (inwards + Places.Unit(side.HeldAxis ^ 1) * (0.5 - at[side.HeldAxis ^ 1])) * (depth * unit));
            if (!(Math.Abs(sample.Height) <= 4 * pair.Closeness)) return false;
        }
        Lanes inside = at + inwards * (1e4 * pair.Closeness / pair.Size);
        Vec3 point = placement.PatchOf(side.HeldAxis).PointOnSquare(inside[side.HeldAxis & 2], inside[side.HeldAxis | 1]);
        return placement.PatchOf(side.HeldAxis ^ 2).TryInvert(point, 4 * placement.Closeness, out _, out _);
    }
}
