using static System.FormattableString;

namespace Implicit.Modeling;

/// <summary>
/// Faces that together are a solid or an open shell. It answers queries, is immutable, and is safe to share between threads.
/// </summary>
/// <remarks>Neighbouring faces need meet only to within the tolerance. No ray slips between them.</remarks>
public sealed class Body
{
    private readonly Face[] faces;
    private readonly Shell shell;

    /// <summary>Creates a body.</summary>
    /// <param name="faces">Its faces, in any order. Those of a solid have their normals outwards.</param>
    /// <param name="tolerance">
    /// How far the edge of a face may be from where it meets its neighbour: the model's own tolerance, or zero.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A face is null; one of its loops does not close or leaves the surface, by more than the tolerance allows; the tolerance is negative,
    /// not finite or above a fiftieth of the size; or a coordinate is beyond 1e100. The message names a face by its index.
    /// </exception>
    public Body(IEnumerable<Face> faces, double tolerance)
    {
        Require.Given(faces, nameof(faces));
        Require.Tolerance(tolerance);
        this.faces = [.. faces];
        if (Array.IndexOf(this.faces, null) is >= 0 and var index)
            throw new ArgumentException(Invariant($"Face {index} is null. Pass a face."), nameof(faces));
        (shell, Faces) = (new(this.faces, tolerance), Array.AsReadOnly(this.faces));
    }

    /// <summary>The faces, in the order given.</summary>
    public IReadOnlyList<Face> Faces { get; }

    /// <summary>A box that holds the trimmed faces; the default box for a body without any.</summary>
    public Box3 Bounds => shell.PieceTree.Bounds;

    /// <summary>Whether the surface goes on beyond every edge, so that the body has an inside.</summary>
    public bool IsClosed => shell.FreeEdge is null;

    /// <summary>
    /// Finds the first crossing of a ray. It allocates nothing, unless the ray lies in a curved face or touches one exactly.
    /// </summary>
    /// <remarks>A ray that only touches a face, or runs within it, has no hit there.</remarks>
    public bool Raycast(Ray3 ray, out FaceHit hit)
    {
        PatchCore.RequireSet(ray, nameof(ray));
        var near = new NearRay(shell, ray);
        bool isHit = SealedCasting.TryFirst(shell, near.Ray, out Crossing first);
        hit = isHit ? ToHit(first, near) : default;
        return isHit;
    }

    /// <summary>Finds all crossings of a ray, by ascending T. One through an edge or a vertex is there once.</summary>
    /// <inheritdoc cref="Raycast" path="/remarks"/>
    public FaceHit[] Intersect(Ray3 ray)
    {
        PatchCore.RequireSet(ray, nameof(ray));
        var all = new Pooled<Crossing>(stackalloc Crossing[16]);
        var near = new NearRay(shell, ray);
        SealedCasting.FindAll(shell, near.Ray, ref all);
        FaceHit[] hits = all.Count == 0 ? [] : new FaceHit[all.Count];
        for (int i = 0; i < hits.Length; i++) hits[i] = ToHit(all.Items[i], near);
        all.Dispose();
        return hits;
    }

    /// <summary>Whether a point is inside. Within a few tolerances of the surface it may be either.</summary>
    /// <exception cref="InvalidOperationException">The body is open.</exception>
    public bool Contains(Vec3 p)
    {
        Require.Finite(p, nameof(p));
        RequireClosed();
        if (shell.Pieces.Length == 0 || Bounds.DistanceTo(p) > 0) return false;

        // The shortest way out first, and never along an axis or a diagonal, where parts have their edges.
        Vec3 way = WayOut(p) + (0.0917, 0.0631, -0.1123);
        return SealedCasting.IsInside(shell, p, way) ?? Intersect(new(p, way)).Length % 2 != 0;
    }

    /// <summary>Finds the point of the surface that is nearest of all.</summary>
    /// <exception cref="InvalidOperationException">The body has no faces.</exception>
    public FacePoint Nearest(Vec3 p)
    {
        Require.Finite(p, nameof(p));
        FacePoint best = NearestOnEdges(p);

        // A point that is only as near as an edge is not worth a search.
        for (OrderedWalk<PointDistance> walk = shell.PieceTree.Around(p); walk.Next(best.Distance, out int i);)
        {
            FacePiece piece = shell.Pieces[i];
            if (!NearestSearch.TryFind(piece.Patch, p, best.Distance * (1 - 1e-12), out SurfacePoint near, piece.IsCut ? piece : null))
                continue;
            Vec2 place = piece.OnFace(near.U, near.V);
            best = new(piece.Face, place.X, place.Y, near.Point, near.Distance);
        }
        return best;
    }

    /// <summary>The distance from the surface, which is negative inside.</summary>
    /// <exception cref="InvalidOperationException">The body is open, or has no faces.</exception>
    public double SignedDistance(Vec3 p) => (Contains(p) ? -1 : 1) * Nearest(p).Distance;

    /// <summary>Finds the loops in which a plane cuts the surface. Each repeats its first point, and has the inside on its left.</summary>
    /// <param name="origin">Any point of the plane.</param>
    /// <param name="normal">A vector across the plane, of any length but zero. It points up, to where the loops are seen from.</param>
    /// <param name="tolerance">How far a chord may stray: at least 1e-13 of the size.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// What lies in the plane counts as below it, so the slice is that of the material just above: a box has one at its bottom, and none at
    /// its top. An open body may give chains that do not close.
    /// </remarks>
    /// <exception cref="ArgumentException">A number is not finite, the normal is zero, or the tolerance is too fine.</exception>
    public IReadOnlyList<IReadOnlyList<Vec3>> Slice(
        Vec3 origin, Vec3 normal, double tolerance, CancellationToken cancellation = default)
    {
        PlaneSection.RequirePlane(origin, normal);
        SectionGraph.RequireTolerance(tolerance, Bounds);
        cancellation.ThrowIfCancellationRequested();
        return Slicer.Slice(shell, origin, normal, tolerance, cancellation);
    }

    /// <summary>The region in which a plane cuts the solid, as an outline of lines in the plane's own coordinates.</summary>
    /// <param name="origin">The point of the plane that becomes (0, 0).</param>
    /// <param name="xAxis">The direction of x. Lengths stay as they are.</param>
    /// <param name="yAxis">A second direction of the plane, on the side of positive y.</param>
    /// <param name="tolerance">How far a chord may stray.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>It is the <see cref="Slice"/> whose normal is x crossed with y.</remarks>
    /// <exception cref="InvalidOperationException">The body is open.</exception>
    public Outline Layer(Vec3 origin, Vec3 xAxis, Vec3 yAxis, double tolerance, CancellationToken cancellation = default)
    {
        Require.Finite(xAxis, nameof(xAxis));
        Require.Finite(yAxis, nameof(yAxis));

        // Powers of two keep parallel axes parallel, and the plane as it was given.
        Vec3 up = Vec3.Cross(xAxis * Floats.UnitScale(xAxis.MaxNorm), yAxis * Floats.UnitScale(yAxis.MaxNorm));
        Vec3 x = xAxis.Normalized(), y = Vec3.Cross(up.Normalized(), x);
        if (up == default)
            throw new ArgumentException("The axes span no plane. Pass two that are neither zero nor parallel.", nameof(yAxis));
        RequireClosed();
        return new(
            Slice(origin, up, tolerance, cancellation).Select(loop => loop.Zip(loop.Skip(1), (a, b) => new Line(Flat(a), Flat(b)))));

        Vec2 Flat(Vec3 p) => new(Vec3.Dot(p - origin, x), Vec3.Dot(p - origin, y));
    }

    private FaceHit ToHit(in Crossing crossing, in NearRay ray)
    {
        RayHit hit = crossing.Hit;
        return new(crossing.FaceIn(shell), ray.GivenT(hit.T), hit.U, hit.V, hit.Point, hit.Normal);
    }

    /// <summary>The direction of the nearest side of the bounds.</summary>
    private Vec3 WayOut(Vec3 p)
    {
        (Vec3 best, double least) = (default, double.PositiveInfinity);
        for (int axis = 0; axis < 3; axis++)
        {
            double down = p[axis] - Bounds.Min[axis], up = Bounds.Max[axis] - p[axis], sign = up < down ? 1 : -1;
            if (Math.Min(down, up) >= least) continue;
            (best, least) = (new(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0), Math.Min(down, up));
        }
        return best;
    }

    private FacePoint NearestOnEdges(Vec3 p)
    {
        double precision = Math.Max(1e-7 * shell.Size, shell.Gap / 4);
        (FaceEdge? nearest, Chord part, double least) = (null, default, double.PositiveInfinity);

        // The chords alone rule most edges out, before any is halved. The most promising one goes first.
        var candidates = new Pooled<(double Least, int Edge)>(stackalloc (double, int)[64]);
        for (OrderedWalk<PointDistance> walk = shell.EdgeTree.Around(p); walk.Next(least, out int i);)
        {
            (double distance, double sag) = (shell.Edges[i].Chord.DistanceTo(p), shell.Edges[i].Chord.Sag);
            if (distance - sag >= least) continue;
            least = Math.Min(least, (distance + sag) * (1 + 1e-12) + 2 * precision);
            candidates.Add((distance - sag, i));
            Span<(double Least, int Edge)> all = candidates.Items;
            if (all[^1].Least < all[0].Least) (all[0], all[^1]) = (all[^1], all[0]);
        }
        foreach ((double bound, int i) in candidates.Items)
            if (bound < least && shell.Edges[i].Approach(p, precision, ref least, out Chord near)) (nearest, part) = (shell.Edges[i], near);
        candidates.Dispose();
        if (nearest is null) throw new InvalidOperationException("The body has no faces, and so no nearest point.");

        Vec2 place = nearest.PlaceAt(nearest.Foot(part, p));
        Vec3 point = nearest.Face.PointAt(place);
        return new(nearest.Face, place.X, place.Y, point, (point - p).Length);
    }

    private void RequireClosed()
    {
        if (shell.FreeEdge is not { } edge) return;
        throw new InvalidOperationException(
            Invariant($"The body is open, and so has no inside: face {Array.IndexOf(faces, edge.Face)} has no neighbour ")
            + $"near {edge.Chord.Middle}. Add the faces that are missing, or raise the tolerance.");
    }
}
