using Implicit.CompilerServices;

namespace Implicit;

/// <summary>An untrimmed NURBS surface, cut into Bezier patches. Its members take and give the parameters of the knots.</summary>
/// <remarks>
/// The pieces are right to a few roundings for each degree. Neighbours share their edge exactly, as do the two sides of a closed or
/// periodic surface, and a pole stays one point, so no ray slips through. Seams and poles that close only to a rounding are welded.
/// </remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.ShapeJsonConverter))]
#endif
public sealed partial class TensorNurbs
{
    // Twice the accuracy of a hit's parameters.
    private const double Slack = 2e-10;

    private readonly KnotVector knotsU, knotsV;
    private readonly TensorPatch[] pieces;
    private readonly BoxTree tree;

    /// <summary>Cuts a polynomial B-spline surface.</summary>
    /// <inheritdoc cref="TensorNurbs(int,int,int,int,ReadOnlySpan{double},ReadOnlySpan{double},ReadOnlySpan{Vec3},ReadOnlySpan{double})"/>
    public TensorNurbs(
        int degreeU, int degreeV, int countU, int countV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        ReadOnlySpan<Vec3> points)
        : this(degreeU, degreeV, countU, countV, knotsU, knotsV, points, WeightedPoint.Ones(points.Length))
    {
    }

    /// <summary>Cuts a rational B-spline surface, clamped or not.</summary>
    /// <param name="degreeU">The degree along u, from 1 to 16: one less than the order.</param>
    /// <param name="degreeV">The degree along v.</param>
    /// <param name="countU">The number of control points along u.</param>
    /// <param name="countV">The number of control points along v.</param>
    /// <param name="knotsU">
    /// Ascending, each as often as its multiplicity. Their number tells the convention: count + degree + 1 as in textbooks,
    /// or count + degree - 1 as in Rhino.
    /// </param>
    /// <param name="knotsV">The same along v.</param>
    /// <param name="points">The control points, not multiplied by their weights, at the index <c>i * countV + j</c> with i along u.</param>
    /// <param name="weights">A positive weight for each.</param>
    /// <exception cref="ArgumentException">
    /// A count is wrong, a number is not finite, a weight is not positive, knots descend, or one is repeated so often that the
    /// surface could tear there.
    /// </exception>
    public TensorNurbs(
        int degreeU, int degreeV, int countU, int countV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights)
    {
        KnotVector.RequireDegree(degreeU, PatchCore.MaxDegree, nameof(degreeU));
        KnotVector.RequireDegree(degreeV, PatchCore.MaxDegree, nameof(degreeV));
        KnotVector u = this.knotsU = new(degreeU, knotsU, countU, nameof(knotsU));
        KnotVector v = this.knotsV = new(degreeV, knotsV, countV, nameof(knotsV));
        Require.Count(points.Length, (int)Math.Min((long)countU * countV, int.MaxValue), nameof(points));
        WeightedPoint[] net = WeightedPoint.Zip(points, weights);

        WeightedPoint[][] columns =
            [.. Enumerable.Range(0, countV).Select(j => u.ToBezier([.. Enumerable.Range(0, countU).Select(i => net[i * countV + j])]))];
        WeightedPoint[][] rows =
            [.. Enumerable.Range(0, columns[0].Length).Select(i => v.ToBezier([.. columns.Select(column => column[i])]))];
        Welding.Close(rows, degreeU, degreeV);
        pieces =
        [
            .. from i in Enumerable.Range(0, u.PieceCount)
               from j in Enumerable.Range(0, v.PieceCount)
               select ToPatch([.. u.Slice(rows, i).SelectMany(row => v.Slice(row, j))]),
        ];
        Pieces = Array.AsReadOnly(pieces);
        tree = new(Array.ConvertAll(pieces, piece => piece.Bounds));
        Definition = new([degreeU, degreeV], [knotsU.ToArray(), knotsV.ToArray()], [countU, countV], points.ToArray(), weights.ToArray());
    }

    internal SplineDefinition<Vec3> Definition { get; }

    /// <summary>A box around the control points of the pieces, which holds the surface.</summary>
    public Box3 Bounds => tree.Bounds;

    /// <summary>The Bezier patches, at the index <c>i * (BreaksV.Count - 1) + j</c> with i along u.</summary>
    public IReadOnlyList<TensorPatch> Pieces { get; }

    /// <summary>The distinct knots of the domain along u.</summary>
    public IReadOnlyList<double> BreaksU => knotsU.Breaks;

    /// <summary>The distinct knots of the domain along v.</summary>
    public IReadOnlyList<double> BreaksV => knotsV.Breaks;

    /// <summary>Maps parameters from 0 to 1 on a piece back to the whole surface. The edges give the knots exactly.</summary>
    public (double U, double V) ParametersAt(int piece, double u, double v)
    {
        if ((uint)piece >= pieces.Length) throw KnotVector.NoSuchPiece(piece);
        Require.InUnitInterval(u, nameof(u));
        Require.InUnitInterval(v, nameof(v));
        return (knotsU.ParameterAt(piece / knotsV.PieceCount, u), knotsV.ParameterAt(piece % knotsV.PieceCount, v));
    }

    /// <summary>The point at two parameters. Beyond the domain, the outer pieces are extended.</summary>
    public Vec3 PointAt(double u, double v) => Locate(ref u, ref v).PointAt(u, v);

    /// <summary>The unit normal at two parameters. On a crease it is that of the later piece.</summary>
    public Vec3 NormalAt(double u, double v) => Locate(ref u, ref v).NormalAt(u, v);

    /// <summary>Finds the hits of a ray that are exact for the pieces, by ascending <see cref="RayHit.T"/>.</summary>
    /// <remarks>A hit on a knot line, a seam or a pole is given once, though several pieces find it.</remarks>
    public RayHit[] Intersect(Ray3 ray)
    {
        List<(int Piece, RayHit Hit)> all = [], kept = [];
        for (OrderedWalk<RayEntry> walk = Along(ray); walk.Next(ray.MaxT, out int i);)
            foreach (RayHit hit in pieces[i].Intersect(ray)) all.Add((i, hit));
        foreach ((int Piece, RayHit Hit) next in all.OrderBy(found => found.Hit.T).ThenBy(found => found.Piece))
        {
            if (kept.Count == 0 || !AreOneHit(kept[kept.Count - 1], next)) kept.Add(next);
        }
        return [.. kept.Select(found => MapBack(found.Piece, found.Hit))];
    }

    /// <summary>Finds the hit with the least <see cref="RayHit.T"/>, if there is one.</summary>
    public bool Raycast(Ray3 ray, out RayHit hit)
    {
        int first = -1;
        hit = default;
        for (OrderedWalk<RayEntry> walk = Along(ray); walk.Next(first < 0 ? ray.MaxT : hit.T, out int i);)
            if (pieces[i].Raycast(ray, out RayHit next) && (first < 0 || next.T < hit.T)) (first, hit) = (i, next);
        if (first >= 0) hit = MapBack(first, hit);
        return first >= 0;
    }

    /// <summary>Finds the parameters of the nearest point, if that is within the distance <paramref name="tolerance"/>.</summary>
    public bool TryInvert(Vec3 p, double tolerance, out double u, out double v)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        double rounding = 4 * Floats.Roundoff * p.MaxNorm, least = double.PositiveInfinity;
        u = v = 0;
        OrderedWalk<PointDistance> walk = tree.Around(p);
        while (least > rounding && walk.Next(Math.Min(least, tolerance) + rounding, out int i))
        {
            if (!pieces[i].TryInvert(p, Math.Min(least, tolerance), out double s, out double t)) continue;
            double distance = (pieces[i].PointAt(s, t) - p).Length;
            if (distance > rounding && NearestSearch.TryFind(pieces[i], p, distance, out SurfacePoint nearer)) (_, s, t, distance) = nearer;
            if (distance < least) (least, (u, v)) = (distance, ParametersAt(i, s, t));
        }
        return least < double.PositiveInfinity;
    }

    /// <inheritdoc cref="PatchExtensions.Nearest"/>
    public SurfacePoint Nearest(Vec3 p)
    {
        Require.Finite(p, nameof(p));
        SurfacePoint best = new(default, 0, 0, double.PositiveInfinity);
        for (OrderedWalk<PointDistance> walk = tree.Around(p); walk.Next(best.Distance, out int i);)
        {
            if (NearestSearch.TryFind(pieces[i], p, best.Distance, out SurfacePoint near) && ParametersAt(i, near.U, near.V) is var (u, v))
                best = near with { U = u, V = v };
        }
        return best;
    }

    private OrderedWalk<RayEntry> Along(in Ray3 ray)
    {
        PatchCore.RequireSet(ray, nameof(ray));
        return tree.Along(ray);
    }

    private TensorPatch ToPatch(WeightedPoint[] piece)
    {
        Vec3[] points = [.. piece.Select(p => p.Point)];
        return WeightedPoint.WeightsOf(piece) is { } weights
            ? new(knotsU.Degree, knotsV.Degree, points, weights)
            : new(knotsU.Degree, knotsV.Degree, points);
    }

    private TensorPatch Locate(ref double u, ref double v)
    {
        (int i, u) = knotsU.Locate(u, nameof(u));
        (int j, v) = knotsV.Locate(v, nameof(v));
        return pieces[i * knotsV.PieceCount + j];
    }

    private RayHit MapBack(int piece, RayHit hit)
    {
        (double u, double v) = ParametersAt(piece, hit.U, hit.V);
        return hit with { U = u, V = v };
    }

    private bool AreOneHit((int Piece, RayHit Hit) a, (int Piece, RayHit Hit) b)
    {
        Box3 both = pieces[a.Piece].Bounds.Union(pieces[b.Piece].Bounds);
        double reach = Slack * (knotsU.Degree + knotsV.Degree) * (both.Max - both.Min).Length + 1e-15 * a.Hit.Point.MaxNorm;
        return IsOnEdge(a.Hit) && IsOnEdge(b.Hit) && (a.Hit.Point - b.Hit.Point).Length <= reach;
    }

    private static bool IsOnEdge(RayHit hit) => Math.Max(Math.Abs(hit.U - 0.5), Math.Abs(hit.V - 0.5)) >= 0.5 - Slack;
}
