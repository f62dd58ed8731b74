using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Casts many rays at one patch: four at a time where they are neighbours, and otherwise each alone.</summary>
internal static class RayPackets
{
    /// <summary>Measured: rays that are farther apart than this, in the patch's frame, share too few cells to gain.</summary>
    private const double MaxSpread = 0.2;

    /// <summary>Writes the first hit of each ray, and counts the rays that have one.</summary>
    public static int Cast(PatchCore patch, ReadOnlySpan<Ray3> rays, Span<RayHit?> hits)
    {
        Span<RayPlanes> packet = stackalloc RayPlanes[4];
        Span<RayHit> first = stackalloc RayHit[1];
        int count = 0;
        for (int start = 0; start < rays.Length; start += 4)
        {
            int length = Math.Min(4, rays.Length - start);
            int left = CastTogether(patch, rays.Slice(start, length), packet, hits.Slice(start, length));
            for (int i = start; i < start + length; i++, left >>= 1)
            {
                if ((left & 1) != 0 && RayQuery.Solve(patch, rays[i], packet[i - start], first, out _, withExactRung: true) > 0)
                    hits[i] = first[0];
                if (hits[i].HasValue) count++;
            }
        }
        return count;
    }

    /// <summary>Aims up to four rays, and answers those that it can together. Returns the mask of the others.</summary>
    public static int CastTogether(PatchCore patch, ReadOnlySpan<Ray3> rays, Span<RayPlanes> packet, Span<RayHit?> hits)
    {
        int near = 0;
        for (int i = 0; i < rays.Length; i++)
        {
            hits[i] = null;
            packet[i] = new(rays[i], patch.Net.Frame, patch.Net.Roundings);
            if (RayQuery.MayHit(patch, rays[i], packet[i])) near |= 1 << i;
        }
        bool areSeveral = (near & (near - 1)) != 0;
        return rays.Length == 4 && areSeveral && AreNeighbours(packet, out double accuracy)
            ? Solve(patch, rays, packet, near, accuracy, hits)
            : near;
    }

    private static int Solve(
        PatchCore patch, ReadOnlySpan<Ray3> rays, ReadOnlySpan<RayPlanes> packet, int left, double accuracy, Span<RayHit?> hits)
    {
        NetKernel kernel = patch.Net.Kernel;
        using var roots = new Scratch<Root>(4 * (2 * kernel.DegreeU * kernel.DegreeV + 1), stackalloc Root[76]);
        var solver = new PacketSubdivision(patch.Net, packet, accuracy, roots.Span, counts: stackalloc int[] { 0, 0, 0, 0 });
        Span<RayHit> first = stackalloc RayHit[1];
        for (int solved = solver.Solve(left), i = 0; solved != 0; i++, solved >>= 1)
        {
            if ((solved & 1) == 0) continue;
            if (!RayQuery.TryReport(patch, rays[i], packet[i], solver.RootsOf(i), first, out int count)) continue;
            if (count > 0) hits[i] = first[0];
            left &= ~(1 << i);
        }
        return left;
    }

    /// <summary>Whether four rays cross the patch's box close together. If so, gives the strictest of their accuracies.</summary>
    private static bool AreNeighbours(ReadOnlySpan<RayPlanes> packet, out double accuracy)
    {
        ref readonly RayPlanes leader = ref packet[0];
        Lanes line = Line(leader);
        accuracy = RayQuery.Accuracy(leader);
        foreach (ref readonly RayPlanes planes in packet.Slice(1))
        {
            if (planes.Axis != leader.Axis || (Lanes.Abs(Line(planes) - line) < MaxSpread) != Lanes.All) return false;
            accuracy = Floats.Min(accuracy, RayQuery.Accuracy(planes));
        }
        return true;

        static Lanes Line(in RayPlanes planes) =>
            new Lanes(planes.F.Across, planes.F.Offset, planes.G.Across, planes.G.Offset) / planes.Along;
    }
}
