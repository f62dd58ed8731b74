using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Joins seeds by stepping along the sections from each to the next, where cells could not certify them.</summary>
/// <remarks>
/// Neighbouring crossings have opposite senses, so a step that lands on the wrong one, or passes a node, is seen and halved.
/// </remarks>
internal sealed class Marcher(SectionGraph graph, PatchPair pair, Seeds seeds)
{
    private const int MaxSteps = 100_000;
    private const double FirstStep = 1.0 / 512, LongestStep = 1.0 / 32, ShortestStep = 1e-10, ShortestTangentStep = 1e-5, Outside = 1e-11;

    /// <summary>A section that is outside after a step this short leaves at its seed, or touches the border there from outside.</summary>
    private const double ShortestFirstStep = 1e-4;

    private readonly CrossingBranch crossing = new(pair);
    private readonly TangentBranch tangent = new(pair);

    public void Run()
    {
        FollowAll(crossing, seeds.Crossings);
        FollowAll(tangent, seeds.Contacts.FindAll(TryPutOnValley));
    }

    private static Lanes Heading(Lanes direction) => direction / direction.MaxNorm();

    private static bool AreParallel(Lanes a, Lanes b) => (Heading(a * Places.Dot(a, b)) - Heading(b)).IsBelow(0.3);

    private static bool IsInside(Lanes at) => at.IsWithin(0, 1, Outside);

    /// <summary>The first seed on the branch after one station, up to another.</summary>
    private static Seed? FirstBetween(Branch branch, Stops stops, in Station from, in Station to, Seed? departed)
    {
        var cubic = new Tracer.Cubic(from, to, branch.IsOriented);
        (int axis, double run) = (cubic.Axis, cubic.Chord[cubic.Axis]);
        (Seed? first, double least) = (null, 1 + 1e-6);
        foreach (int i in stops.Tree.Meeting(from.At.Around(1.1 * Math.Abs(run))))
        {
            Seed seed = stops.All[i];
            Lanes at = seed.Station.At;
            if (seed == departed) continue;
            double share = (at - from.At)[axis] / run, noise = (branch.IsOriented ? 1e-7 : 1e-5) + 100 * seed.Station.Noise;
            if (!(share > 0 && share < least && (cubic.At(share) - at).IsBelow(0.05 * Math.Abs(run) + noise))) continue;
            if (branch.IsOriented && Places.Dot(seed.Station.Tangent, from.Tangent) < 0) continue;
            if (branch.TryCorrect(cubic.At(share), axis, out Station there) && (there.At - at).IsBelow(noise))
                (first, least) = (seed, share);
        }
        return first;
    }

    private void FollowAll(Branch branch, List<Seed> all)
    {
        var stops = new Stops(all, new([.. all.Select(seed => seed.Station.At.Around(0))]));
        foreach (Seed seed in all)
        {
            if (seed.TryLeave(1)) Follow(branch, stops, seed, 1);
            if (seed.TryLeave(-1)) Follow(branch, stops, seed, -1);
        }
    }

    /// <summary>Gives a contact the direction in which the patches may go on touching.</summary>
    private bool TryPutOnValley(Seed contact)
    {
        Lanes at = contact.Station.At, along = tangent.DirectionAt(at);
        if (contact.FreeAxes.MaxNorm() > 0 || !tangent.TryCorrect(at, along.Dominant() % 2, out Station station)) return false;
        contact.Station = station;
        return true;
    }

    private void Follow(Branch branch, Stops stops, Seed start, double sense)
    {
        List<Station> path = [start.Station];
        Lanes heading = Heading(start.Station.Tangent * sense);
        bool isLeaving = false;
        double shortest = branch.IsOriented ? ShortestStep : ShortestTangentStep;
        for (double step = FirstStep; path.Count < MaxSteps && step > (isLeaving ? ShortestStep : shortest);)
        {
            graph.Cancellation.ThrowIfCancellationRequested();
            Station from = path[^1];
            double speed = from.Velocity.Length / from.Tangent.MaxNorm();
            if (seeds.NearestContact(from.Point, onlyPoles: !branch.IsOriented) is ({ } contact, double distance))
            {
                if (branch.IsOriented ? seeds.IsAt(contact, distance, from) : distance <= Seeds.BlurRadius * pair.Size)
                {
                    Add(branch, path, start, contact);
                    return;
                }
                step = Math.Min(step, 0.6 * distance / speed);
            }

            isLeaving = false;
            if (TryStep(branch, from, heading, step, speed, out Station to))
            {
                Seed? stop = FirstBetween(branch, stops, from, to, path.Count == 1 ? start : null);

                // Where two curves of contact cross, the seed has the direction of only one.
                bool isAcross = stop is not null && !AreParallel(stop.Station.Tangent, to.Tangent);
                if (stop is not null) to = isAcross ? to with { At = stop.Station.At, Point = stop.Station.Point } : stop.Station;
                isLeaving = (stop is null && !IsInside(to.At)) || LeavesBetween(branch, from, to);
                if (!isLeaving)
                {
                    path.Add(to);
                    sense = Places.Dot(to.Tangent, heading);
                    if (stop is not null)
                    {
                        if (isAcross || stop.TryLeave(-sense)) Add(branch, path, start.Junction, stop.Junction);
                        return;
                    }
                    (heading, step) = (Heading(to.Tangent * sense), Math.Min(1.5 * step, LongestStep));
                    continue;
                }
                if (path.Count == 1 && step < ShortestFirstStep && pair.Placement.IsOnBorder(from.At)) return;
            }
            step /= 2;
        }
        if (path.Count > 1) Finish(branch, path, start, isLeaving);
    }

    private static bool TryStep(Branch branch, in Station from, Lanes heading, double step, double speed, out Station to)
    {
        Lanes guess = from.At + heading * step;
        if (!branch.TryCorrect(guess, heading.Dominant(), out to) || !(to.At - guess).IsBelow(0.1 * step)) return false;
        if (branch.IsOriented && (Places.Dot(from.Tangent, to.Tangent) <= 0 || to.Noise > 0.1 * step * speed + 1e-13)) return false;
        if (!(Heading(to.Tangent * Places.Dot(to.Tangent, heading)) - heading).IsBelow(0.2)) return false;

        // Two slim loops in a row have the same sense, but nothing between them.
        var cubic = new Tracer.Cubic(from, to, branch.IsOriented);
        return !branch.IsOriented || (branch.TryCorrect(cubic.At(0.5), cubic.Axis, out Station middle)
            && (middle.At - cubic.At(0.5)).IsBelow(0.02 * step) && Places.Dot(from.Tangent, middle.Tangent) > 0);
    }

    private static bool LeavesBetween(Branch branch, in Station from, in Station to)
    {
        var cubic = new Tracer.Cubic(from, to, branch.IsOriented);
        Lanes guess = cubic.IsTame ? cubic.At(0.5) : from.At + 0.5 * cubic.Chord;
        if (guess.IsWithin(0, 1, -0.01 * cubic.Chord.MaxNorm())) return false;
        return branch.TryCorrect(guess, cubic.Axis, out Station middle) && !middle.At.IsWithin(0, 1, Outside + middle.Noise);
    }

    /// <summary>Ends a path that reached no seed: it left a patch, or the angle between the two has vanished.</summary>
    private void Finish(Branch branch, List<Station> path, Seed start, bool hasLeft)
    {
        // A section that grazes a border from outside stays within rounding of it for a while.
        if (hasLeft && path.TrueForAll(station => pair.Placement.IsOnBorder(station.At))) return;
        Station last = path[^1];
        if (branch.IsOriented && !hasLeft)
        {
            Add(branch, path, start, ContactNear(last));
        }
        else if (hasLeft || (last.Point - start.Station.Point).Length > 5 * Seeds.BlurRadius * pair.Size)
        {
            var end = new Junction(pair.Placement, last.At) { Reach = 100 * pair.Placement.Reach };
            Add(branch, path, start.Junction, graph.Add(end));
        }
    }

    /// <summary>The contact that a crossing runs into: on a border that both have, on a curve of contact, or a known one.</summary>
    private Seed ContactNear(in Station last)
    {
        double blur = 2 * Seeds.BlurRadius * pair.Size;
        (Seed? known, double toKnown) = seeds.NearestContact(last.Point);
        Vec3 point = pair.Frame.ToWorld(last.Point);
        Lanes? place = seeds.Stretches
            .SelectMany(edge => edge.Passes(point, blur / pair.Frame.Scale).Select(t => (Lanes?)edge.PlaceAt(t))).FirstOrDefault();
        int held = Math.Abs(last.Tangent[0]) < Math.Abs(last.Tangent[1]) ? 0 : 1;
        if (place is null && tangent.TryCorrect(last.At, held, out Station floor) && (floor.Point - last.Point).Length < blur)
            place = floor.At.Clamped();
        double toPlace = place is { } at ? (crossing.StationAt(at).Point - last.Point).Length : blur;
        bool isKnown = toKnown <= blur && (toKnown <= 4 * toPlace || pair.TouchesBetween(known!.PlaceFrom(last.At), last.At));
        return isKnown ? known! : seeds.AddContact(place ?? last.At);
    }

    /// <summary>Adds a path that has as good as reached a contact.</summary>
    private void Add(Branch branch, List<Station> path, Seed start, Seed contact) =>
        Add(branch, path, start.Junction, contact.Junction, contact.PlaceFrom(path[^1].At));

    private void Add(Branch branch, List<Station> path, Junction start, Junction end, Lanes? beyond = null)
    {
        int first = graph.Output.Count;
        Tracer tracer = graph.TracerOf(branch);
        tracer.Add(path[0]);
        for (int i = 1; i < path.Count; i++)
            if (!tracer.TryTrace(path[i - 1], path[i])) tracer.Add(path[i]);
        if (beyond is { } at) Bridge(path[^1], at);
        graph.AddArc(first, start, end, branch.IsOriented ? SectionKind.Crossing : SectionKind.Tangent);
    }

    /// <summary>Goes straight in the parameters across the last short way, on which the patches touch.</summary>
    private void Bridge(in Station from, Lanes to)
    {
        double way = (crossing.StationAt(to).Point - from.Point).Length / pair.Frame.Scale;
        int chords = (int)Math.Min(Math.Ceiling(way / Math.Sqrt(0.5 * graph.Tolerance) / Math.Sqrt(pair.Placement.Size)), MaxSteps);
        for (int i = 1; i < chords; i++)
            graph.Output.Add(pair.Placement.PointAt(pair.GapOver(0).At(from.At + (to - from.At) * i / chords).At));
        graph.Output.Add(pair.Placement.PointAt(to));
    }

    /// <summary>The seeds of one kind, and the tree of their places.</summary>
    private sealed record Stops(List<Seed> All, BoxTree Tree);
}
