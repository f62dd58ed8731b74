namespace Implicit.Modeling;

/// <summary>The exact hits of a ray on trimmed faces, each face by itself. Beside a joint those may be one too few or too many.</summary>
/// <remarks>Tangents are kept for a closed body alone, since beside a free edge no detour can tell whether they cross.</remarks>
internal static class FaceCasting
{
    /// <summary>The cosine below which a ray only touches a face, or runs in it.</summary>
    private const double LeastCosine = 1e-13;

    private const int StackHits = 8;

    public static bool TryFirst(Shell shell, in Ray3 ray, out Crossing first)
    {
        var found = new Pooled<Crossing>(stackalloc Crossing[StackHits]);
        double limit = ray.MaxT;
        first = new(default, -1);
        for (OrderedWalk<RayEntry> walk = shell.PieceTree.Along(ray); walk.Next(limit, out int piece); found.Count = 0)
        {
            Add(shell, piece, ray, limit, ref found);
            if (found.Count > 0) (first, limit) = (found.Items[0], found.Items[0].Hit.T);
        }
        found.Dispose();
        return first.Piece >= 0;
    }

    /// <summary>Fills an empty list by ascending T. A hit on a knot line, which two pieces find, is there once.</summary>
    public static void FindAll(Shell shell, in Ray3 ray, ref Pooled<Crossing> found)
    {
        for (OrderedWalk<RayEntry> walk = shell.PieceTree.Along(ray); walk.Next(ray.MaxT, out int piece);)
            Add(shell, piece, ray, ray.MaxT, ref found);

        Span<Crossing> all = found.Items;
        InsertionSort.Sort(all);
        found.Count = 0;
        foreach (Crossing next in all)
            if (found.Count == 0 || !AreOne(shell, all[found.Count - 1], next, ray.Direction)) all[found.Count++] = next;
    }

    private static bool AreOne(Shell shell, in Crossing a, in Crossing b, Vec3 direction) =>
        a.Piece != b.Piece && a.FaceIn(shell) == b.FaceIn(shell) && a.Sense(direction) == b.Sense(direction)
        && (a.Hit.Point - b.Hit.Point).Length <= 1e-8 * shell.Size;

    private static void Add(Shell shell, int index, in Ray3 ray, double limit, ref Pooled<Crossing> found)
    {
        FacePiece piece = shell.Pieces[index];
        Span<RayHit> few = stackalloc RayHit[StackHits];
        int count = RayQuery.Find(piece.Patch, ray, few, out _);
        if (count == 0) return;

        using var hits = new Scratch<RayHit>(count, few);
        if (count > few.Length) RayQuery.Find(piece.Patch, ray, hits.Span, out _);
        foreach (ref readonly RayHit hit in hits.Span)
        {
            if (hit.T > limit) break;
            bool isTouch = Math.Abs(Vec3.Dot(hit.Normal, ray.Direction)) <= LeastCosine * ray.Direction.MaxNorm;
            if ((isTouch && shell.FreeEdge is not null) || !piece.Holds(new(hit.U, hit.V))) continue;
            Vec2 place = piece.OnFace(hit.U, hit.V);
            found.Add(new(new(hit.T, place.X, place.Y, hit.Point, piece.Outward(hit.Normal)), index) { IsTouch = isTouch });
        }
    }
}
