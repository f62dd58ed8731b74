namespace Implicit.Modeling;

/// <summary>Joins directed runs of points, end to start, across the gaps between faces.</summary>
/// <remarks>
/// Where a plane meets a joint at a small angle, the gap along it has no bound. But each end has one start, so the nearest go together
/// until none is left, and every loop of a closed body closes.
/// </remarks>
internal static class Runs
{
    /// <summary>In gaps: how far apart two runs of an open body may be, and how small a loop is mere noise.</summary>
    private const double OpenReach = 50, Speck = 2;

    public static List<Vec3[]> Join(List<Vec3[]> runs, double gap, bool isClosed)
    {
        int[] next = Match(runs, isClosed ? double.PositiveInfinity : OpenReach * gap);
        HashSet<int> followers = [.. next];
        bool[] isTaken = new bool[runs.Count];
        List<Vec3[]> chains = [];
        foreach (int first in Enumerable.Range(0, runs.Count).OrderBy(followers.Contains))
        {
            if (isTaken[first]) continue;
            List<Vec3> chain = [];
            int run = first;
            for (; run >= 0 && !isTaken[run]; run = next[run])
            {
                isTaken[run] = true;
                DropEndAt(chain, runs[run][0], gap);
                chain.AddRange(runs[run]);
            }
            if (run == first)
            {
                DropEndAt(chain, chain[0], gap);
                chain.Add(chain[0]);
            }
            if (chain.Exists(point => (point - chain[0]).Length > Speck * gap)) chains.Add([.. chain]);
        }
        return chains;
    }

    /// <summary>Two points that differ by less than the gap are one, so that a chain does not step back.</summary>
    private static void DropEndAt(List<Vec3> chain, Vec3 start, double gap)
    {
        if (chain.Count > 1 && (chain[^1] - start).Length <= gap) chain.RemoveAt(chain.Count - 1);
    }

    /// <summary>For each run, the one that follows it; -1 if none starts within reach.</summary>
    private static int[] Match(List<Vec3[]> runs, double reach)
    {
        var starts = new BoxTree([.. runs.Select(run => new Box3(run[0], run[0]))]);
        int[] next = [.. runs.Select(_ => -1)];
        bool[] isFollower = new bool[runs.Count];
        List<int> open = [.. Enumerable.Range(0, runs.Count)];
        while (open.Count > 0)
        {
            // After an end has lost its start to a nearer one, its second choice may be nearer than the offers that are left.
            var offers = open.Select(NearestStart).Where(offer => offer.Start >= 0).OrderBy(offer => offer.Distance).ToList();
            double limit = double.PositiveInfinity;
            open.Clear();
            foreach ((int end, int start, double distance) in offers)
            {
                if (isFollower[start]) limit = Math.Min(limit, 2 * distance + 1e-300);
                if (isFollower[start] || distance > limit) open.Add(end);
                else (next[end], isFollower[start]) = (start, true);
            }
        }
        return next;

        (int End, int Start, double Distance) NearestStart(int end)
        {
            (int best, double least, Vec3 point) = (-1, reach, runs[end][^1]);
            for (OrderedWalk<PointDistance> walk = starts.Around(point); walk.Next(least, out int start);)
                if (!isFollower[start] && (runs[start][0] - point).Length is var distance && distance < least)
                    (best, least) = (start, distance);
            return (end, best, least);
        }
    }
}
