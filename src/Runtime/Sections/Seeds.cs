using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Sorts the places at which two patches were found to meet into distinct crossings and contacts.</summary>
internal sealed class Seeds
{
    /// <summary>Shares of the size. A node is known to within the first, and a flatter contact to within the second.</summary>
    public const double NodeRadius = 1e-5, BlurRadius = 2e-3;

    /// <summary>Places that differ by more are two, even at one point, as on the two sides of a seam.</summary>
    private const double Near = 1e-3;

    private const double LeastSine = Placement.LeastSine;

    private readonly SectionGraph graph;
    private readonly PatchPair pair;
    private readonly CrossingBranch crossing;
    private readonly List<Seed> poles = [];

    /// <summary>Takes the more accurate places first, since a later one that is the same is dropped.</summary>
    public Seeds(SectionGraph graph, PatchPair pair, BorderContacts borders, List<Lanes> onBorders, List<PairCell> open, List<Lanes> onCuts)
    {
        (this.graph, this.pair, crossing, Stretches) = (graph, pair, new(pair), borders.Stretches);
        foreach (EdgeStretch pole in borders.Poles)
        {
            Station station = crossing.StationAt(pole.PlaceAt(0.5)) with { Tangent = 0 };
            poles.Add(new(station, graph.Add(new Junction(pair.Placement, station.At))) { FreeAxes = Places.Unit(pole.HeldAxis ^ 1) });
        }
        Contacts.AddRange(poles);

        List<Station> crossings = [];
        foreach (Lanes found in onBorders.Concat(borders.Points).Concat(CriticalPoints.In(pair, open, graph.Cancellation)).Concat(onCuts))
        {
            Lanes at = found.Clamped();
            if (!pair.TouchesAt(at)) continue;
            Station station = crossing.StationAt(at);
            if (!IsContact(station)) crossings.Add(Polished(station));
            else if (!IsOnStretch(station, SectionKind.Tangent, BlurRadius * pair.Placement.Size) && !IsAtContact(station)) AddContact(at);
        }
        var tree = new BoxTree([.. crossings.Select(station => station.At.Around(0))]);
        var kept = new Seed?[crossings.Count];
        for (int i = 0; i < kept.Length; i++) kept[i] = CrossingAt(crossings[i], tree, kept);
        Crossings = [.. kept.OfType<Seed>()];
    }

    public List<EdgeStretch> Stretches { get; }

    /// <summary>Where the patches cross at an angle.</summary>
    public List<Seed> Crossings { get; }

    /// <summary>Where they touch, or one has no normal. Any number of sections may end there.</summary>
    public List<Seed> Contacts { get; } = [];

    /// <summary>Adds a contact, on a border if the patches touch all the way there.</summary>
    public Seed AddContact(Lanes at)
    {
        int axis = (at - 0.5).Dominant();
        Lanes onBorder = pair.GapOver(axis).At(at.With(axis, Math.Round(at[axis]))).At.Clamped();
        bool touches = (onBorder - at).IsBelow(Near) && pair.TouchesAt(onBorder) && pair.TouchesBetween(at, onBorder);
        if (touches && IsContact(crossing.StationAt(onBorder))) at = onBorder;
        var junction = new Junction(pair.Placement, at) { Reach = NodeRadius * pair.Placement.Size };
        Contacts.Add(new(crossing.StationAt(at), graph.Add(junction)));
        return Contacts[^1];
    }

    public (Seed? Contact, double Distance) NearestContact(Vec3 point, bool onlyPoles = false)
    {
        (Seed? nearest, double least) = (null, double.PositiveInfinity);
        foreach (Seed contact in onlyPoles ? poles : Contacts)
        {
            Vec3 offset = contact.Station.Point - point;
            if (Vec3.Dot(offset, offset) is var squared && squared < least) (nearest, least) = (contact, squared);
        }
        return (nearest, Math.Sqrt(least));
    }

    /// <summary>Whether a station cannot be told from a contact at some distance.</summary>
    public bool IsAt(Seed contact, double distance, in Station station) =>
        distance <= NodeRadius * pair.Size
        || (distance <= BlurRadius * pair.Size && CrossingBranch.SineAt(station) < LeastSine
            && pair.TouchesBetween(contact.PlaceFrom(station.At), station.At));

    private bool IsAtContact(in Station station) =>
        NearestContact(station.Point) is ({ } contact, double distance) && IsAt(contact, distance, station);

    /// <summary>Patches that are nearly parallel throughout still cross. At a contact, the slope is far less than just beside it.</summary>
    private bool IsContact(in Station station)
    {
        double sine = CrossingBranch.SineAt(station);
        if (sine is > LeastSine or < 1e-11) return sine < LeastSine;
        const double Beside = 1e-4;
        PatchGap gap = pair.GapOver(0);
        double around = 0;
        for (int k = 0; k < 4; k++)
            around = Floats.Max(gap.At(station.At + Places.Unit(k / 2) * (k % 2 == 0 ? Beside : -Beside)).Slope.MaxNorm(), around);
        return !(gap.At(station.At).Slope.MaxNorm() > 0.1 * around);
    }

    /// <summary>At a flat angle, a place at which the gap is closed may be well beside the crossing.</summary>
    private Station Polished(in Station station) =>
        !pair.Placement.IsOnBorder(station.At) && crossing.TryCorrect(station.At, station.Tangent.Dominant(), out Station exact)
        && exact.At.IsWithin(0, 1, 0) && (exact.At - station.At).IsBelow(Near) ? exact : station;

    private bool IsOnStretch(in Station station, SectionKind kind, double distance)
    {
        Vec3 point = pair.Frame.ToWorld(station.Point);
        return Stretches.Exists(edge => edge.Kind == kind && edge.Passes(point, distance + edge.Reach).Count > 0);
    }

    /// <summary>Null if the station is known already, as one of those that were kept or otherwise.</summary>
    private Seed? CrossingAt(in Station station, BoxTree tree, Seed?[] kept)
    {
        Placement placement = pair.Placement;
        double reach = placement.Reach + 100 * station.Noise / pair.Frame.Scale;
        if (IsAtContact(station) || IsOnStretch(station, SectionKind.Crossing, reach) || IsOnStretch(station, SectionKind.Tangent, reach))
            return null;

        // Where a section touches a border, that point is known only to the square root of the closeness.
        int grazed = (Lanes.Min(station.At, 1 - station.At) < 1e-9) & (Lanes.Abs(station.Tangent) < 1e-5 * station.Tangent.MaxNorm());
        if (grazed != 0) reach = Math.Max(reach, 0.3 * NodeRadius * placement.Size);
        foreach (int i in tree.Meeting(station.At.Around(Near)))
        {
            if (kept[i] is not { } known || Places.Dot(known.Station.Tangent, station.Tangent) < 0) continue;
            if ((known.Station.Point - station.Point).Length <= Math.Max(reach, known.Junction.Reach) * pair.Frame.Scale) return null;
        }
        return new(station, graph.Add(new Junction(placement, station.At) { Reach = reach, MayBeLone = placement.IsOnBorder(station.At) }));
    }
}
