namespace Implicit;

/// <summary>Finds the connected parts of the set of (s, t) at which two curves are within a distance.</summary>
/// <remarks>
/// The arcs of the two curves cut the square of parameters into a grid. Each cell's parts come from its <see cref="GapProfile"/>,
/// and parts of neighbouring cells are one if both reach the common side, on which the set is a single interval.
/// </remarks>
internal sealed class FreeSpace(List<Arc> a, List<Arc> b, double tolerance, double noise)
{
    /// <summary>From this sine on, tangents are not parallel however far apart the curves are.</summary>
    public const double PlainAngle = 0.01;

    private readonly GapProfile profile = new(tolerance, noise);
    private readonly List<Stretch> stretches = [];

    /// <summary>For each arc of b, the stretch that reaches the end of the last arc of a.</summary>
    private readonly Stretch?[] atEndOfA = new Stretch?[b.Count];

    /// <summary>The stretch that reaches the end of the last arc of b.</summary>
    private Stretch? atEndOfB;

    public List<Stretch> Stretches()
    {
        for (int i = 0; i < a.Count; i++)
        {
            atEndOfB = null;
            for (int j = 0; j < b.Count; j++)
            {
                if (a[i].IsClearOf(b[j], tolerance + noise)) atEndOfA[j] = atEndOfB = null;
                else Visit(i, j);
            }
        }
        stretches.RemoveAll(stretch => stretch.Contacts.Count == 0);
        return stretches;
    }

    private void Visit(int i, int j)
    {
        Stretch? left = atEndOfA[j], below = atEndOfB, atStartOfA = null, atStartOfB = null, run = null;
        atEndOfB = null;
        foreach (Gap stop in profile.Between(a[i], b[j], out Gap toStart, out Gap toEnd))
        {
            bool reachesStart = stop.S == toStart.S && toStart.Distance <= tolerance;
            bool reachesEnd = stop.S == toEnd.S && toEnd.Distance <= tolerance;
            if (stop.Distance > tolerance && !reachesStart && !reachesEnd)
            {
                run = null;
                continue;
            }
            if (run is null) stretches.Add(run = new());
            run.Contacts.Add(ContactAt(stop, i, j) with { IsFootOfEnd = (i, stop.S) is (0, 0) || (i == a.Count - 1 && stop.S == 1) });
            if (reachesStart) run.Contacts.Add(ContactAt(toStart, i, j) with { IsFootOfEnd = j == 0 });
            if (reachesEnd) run.Contacts.Add(ContactAt(toEnd, i, j) with { IsFootOfEnd = j == b.Count - 1 });
            if (stop.S == 0) atStartOfA = run;
            if (reachesStart) atStartOfB = run;
            if (reachesEnd) atEndOfB = run;
        }
        atEndOfA[j] = run;
        if (left is not null) atStartOfA?.Join(left);
        if (below is not null) atStartOfB?.Join(below);
    }

    private Approach ContactAt(in Gap gap, int i, int j)
    {
        // Curves that touch part at an angle whose square is the curvature times the distance, and an arc's chord bounds its radius.
        // Across the shortest arcs, which lie beside a cusp, an angle is only noise.
        double chord = Floats.Min(a[i].Chord, b[j].Chord);
        bool isAtAngle = gap.Sine * chord > 8 * noise && (gap.Sine > PlainAngle
            || (gap.Distance <= noise ? profile.KeepsAngle(gap) : gap.Sine * gap.Sine * chord > 64 * gap.Distance));
        return new(OnCurve(a, i, gap.S), OnCurve(b, j, gap.T), gap.Distance, gap.Sine, isAtAngle);
    }

    private static double OnCurve(List<Arc> arcs, int index, double t) => t == 1 && index == arcs.Count - 1 ? 1 : arcs[index].OnCurve(t);
}
