namespace Implicit.Modeling;

/// <summary>A stretch of a ray that is near a joint, or around a tangent.</summary>
/// <param name="Enter">The T at which it starts.</param>
/// <param name="Closest">The T of the closest pass.</param>
/// <param name="Leave">The T at which it ends.</param>
/// <param name="Edge">Its index among the joints; negative for a tangent.</param>
/// <param name="Chord">The part of the edge.</param>
internal readonly record struct JointPass(double Enter, double Closest, double Leave, int Edge, Chord Chord) : IOrdered<JointPass>
{
    public bool Precedes(in JointPass other) => Enter < other.Enter;
}

/// <summary>Finds where a ray comes within a distance of the joints between faces.</summary>
internal readonly struct JointPasses
{
    private readonly Shell shell;
    private readonly Ray3 ray;
    private readonly Vec3 unit;
    private readonly double speed, distance;

    public JointPasses(Shell shell, in Ray3 ray, double distance)
    {
        (this.shell, this.ray, this.distance, speed) = (shell, ray, distance, ray.Direction.Length);
        unit = ray.Direction / speed;
    }

    /// <summary>Whether there is a pass that starts by some T.</summary>
    public bool Any(double limit)
    {
        var none = new Pooled<JointPass>(default);
        return Search(limit, stopsAtFirst: true, ref none);
    }

    /// <summary>Adds them to a list, and sorts that in order of entry.</summary>
    public void FindAll(ref Pooled<JointPass> passes)
    {
        Search(ray.MaxT, stopsAtFirst: false, ref passes);
        InsertionSort.Sort(passes.Items);
    }

    private bool Search(double limit, bool stopsAtFirst, ref Pooled<JointPass> passes)
    {
        for (OrderedWalk<RayEntry> walk = shell.JointTree.Along(ray); walk.Next(limit, out int edge);)
            if (Search(edge, shell.Joints[edge].Chord, limit, stopsAtFirst, ref passes)) return true;
        return false;
    }

    private bool Search(int index, scoped in Chord chord, double limit, bool stopsAtFirst, ref Pooled<JointPass> passes)
    {
        if (chord.Beside(ray.Origin, unit, distance + chord.Sag) is not var (enter, closest, leave)) return false;
        if (enter / speed > limit || leave / speed < ray.MinT) return false;
        FaceEdge edge = shell.Joints[index];
        if (edge.IsFine(chord, shell.Gap / 4))
        {
            if (!stopsAtFirst) passes.Add(new(enter / speed, closest / speed, leave / speed, index, chord));
            return stopsAtFirst;
        }
        (Chord first, Chord second) = edge.Halve(chord);
        return Search(index, first, limit, stopsAtFirst, ref passes) || Search(index, second, limit, stopsAtFirst, ref passes);
    }
}
