using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Finds the nearest point of a patch: descends, then proves that nothing is nearer, or descends from there.</summary>
/// <remarks>
/// The proof is on the Bernstein coefficients of |X - p W|^2 - d^2 W^2, which is negative where the patch X / W is nearer than d.
/// A region that is equally far throughout, as from the axis of a cylinder, so needs no cuts along it.
/// </remarks>
internal ref struct NearestSearch
{
    private const int MaxDepth = 100, MaxCells = 20_000, MaxRounds = 16;

    private readonly PatchCore patch;
    private readonly Vec3 target;
    private readonly IPatchRegion? region;
    private Vec2 best;
    private double least;
    private int cells;

    private NearestSearch(PatchCore patch, Vec3 target, double least, IPatchRegion? region) =>
        (this.patch, this.target, this.least, this.region) = (patch, target, least, region);

    public static SurfacePoint Find(PatchCore patch, Vec3 p)
    {
        TryFind(patch, p, double.PositiveInfinity, out SurfacePoint nearest);
        return nearest;
    }

    /// <summary>Finds the nearest point if that is nearer than a bound. Never allocates.</summary>
    /// <remarks>Given a region, only its points count, and the bound must not exceed the distance of its boundary.</remarks>
    public static bool TryFind(PatchCore patch, Vec3 p, double bound, out SurfacePoint nearest, IPatchRegion? region = null)
    {
        nearest = default;
        if (patch.Bounds.DistanceTo(p) > bound) return false;
        PatchFrame frame = patch.Net.Frame;
        Vec3 target = frame.ToLocal(p);

        // From farther away than this, only the direction matters.
        const double Far = 1e17;
        if (!(target.MaxNorm < Far)) target = (0.5 * p - 0.5 * frame.Centre).Normalized() * Far;
        var search = new NearestSearch(patch, target, Floats.Power(bound * frame.Scale, 2), region);
        if (!search.Run()) return false;

        Root own = patch.FromSquare(new(search.best.X, search.best.Y));
        nearest = At(own.U, own.V);

        // Squares cannot tell distances apart that are this small.
        for (int i = 0; i < MaxRounds && nearest.Distance * frame.Scale is > 1e-14 and < 1e-5; i++)
        {
            if (!patch.TryInvert(p, 0.99 * nearest.Distance, out double u, out double v) || !(At(u, v).Distance < nearest.Distance)) break;
            if (region?.Holds(new(u, v)) == false) break;
            nearest = At(u, v);
        }
        return nearest.Distance < bound || double.IsPositiveInfinity(bound);

        SurfacePoint At(double u, double v) => patch.PointAt(u, v) is var point ? new(point, u, v, (point - p).Length) : default;
    }

    private bool Run()
    {
        Lanes[] points = patch.Net.Points;
        int m = patch.DegreeU, n = patch.DegreeV, size = (2 * m + 1) * (2 * n + 1), nearest = 0;
        using var scratch = new Scratch<double>(3 * size, stackalloc double[3 * 49]);
        using var offsets = new Scratch<Lanes>(points.Length, stackalloc Lanes[16]);
        double leastCorner = double.MaxValue;
        for (int i = 0; i < points.Length; i++)
        {
            Vec3 offset = Homogeneous.Point(points[i]) - target;
            if (Vec3.Dot(offset, offset) < leastCorner) (nearest, leastCorner) = (i, Vec3.Dot(offset, offset));
            offsets.Span[i] =
                Homogeneous.Of(offset, points[i][3] * Bernstein.Binomials(m)[i / (n + 1)] * Bernstein.Binomials(n)[i % (n + 1)]);
        }
        Span<double> squares = scratch.Span.Slice(0, size), weights = scratch.Span.Slice(size, size), net = scratch.Span.Slice(2 * size);
        Square(offsets.Span, m, n, squares, weights);

        // Start a little inside: on a collapsed edge no step leads anywhere.
        Box2 square = new(new(0, 0), new(1, 1));
        double bound = least, slack = 64 * Floats.Roundoff * Floats.Power(target.MaxNorm + 1, 2);
        bool isBounded = Floats.IsFinite(bound);
        if (!isBounded) Improves(square, new((nearest / (n + 1) + 0.3) / (m + 0.6), (nearest % (n + 1) + 0.3) / (n + 0.6)));
        for (int round = 0; round < MaxRounds; round++)
        {
            double level = least < bound ? least - slack : bound + slack;
            for (int k = 0; k < size; k++) net[k] = squares[k] - level * weights[k];
            if (!FindsNearer(net, 2 * m + 1, 2 * n + 1, square, 0)) break;
            Improves(square, best);
        }
        return least < bound || !isBounded;
    }

    /// <summary>Writes the Bernstein coefficients of the squared offset and of the squared weight.</summary>
    private static void Square(scoped ReadOnlySpan<Lanes> form, int m, int n, scoped Span<double> squares, scoped Span<double> weights)
    {
        int width = 2 * n + 1;
        using var sums = new Scratch<Lanes>(squares.Length, stackalloc Lanes[49]);
        sums.Span.Clear();
        for (int i = 0, a = 0; i <= m; i++)
        {
            for (int j = 0; j <= n; j++, a++)
            {
                Lanes twice = form[a] * 2;
                sums.Span[2 * (i * width + j)] += form[a] * form[a];
                for (int k = i, l = j + 1, b = a + 1; k <= m; k++, l = 0)
                    for (int at = (i + k) * width + j + l; l <= n; l++, at++) sums.Span[at] = Fused.Fma(twice, form[b++], sums.Span[at]);
            }
        }
        double[] inU = Bernstein.Binomials(2 * m), inV = Bernstein.Binomials(2 * n);
        for (int i = 0, k = 0; i < inU.Length; i++)
        {
            for (int j = 0; j < width; j++, k++)
            {
                Lanes sum = sums.Span[k] / (inU[i] * inV[j]);
                (squares[k], weights[k]) = (sum[0] + sum[1] + sum[2], sum[3]);
            }
        }
    }

    /// <summary>Descends, and says whether that got nearer by more than rounding.</summary>
    private bool Improves(Box2 within, Vec2 start)
    {
        double squared = Descent.Run(patch, target, within, ref start);
        if (squared < least && region?.Holds(start) == false) return false;
        bool isNearer = squared < least - 16 * Floats.Roundoff * (squared + Math.Sqrt(squared));
        if (squared < least) (least, best) = (squared, start);
        return isNearer;
    }

    /// <summary>Searches a cell, which with one row or column is a part of a side.</summary>
    private bool FindsNearer(scoped Span<double> net, int rows, int columns, Box2 cell, int depth)
    {
        double lowest = double.MaxValue;
        foreach (double value in net) lowest = Floats.Min(lowest, value);
        if (lowest >= 0 || ++cells > MaxCells || region?.MayMeet(cell) == false) return false;
        Vec2 middle = 0.5 * (cell.Min + cell.Max);
        if (Math.Min(Math.Min(net[0], net[columns - 1]), Math.Min(net[net.Length - columns], net[net.Length - 1])) < 0)
        {
            int corner = net[0] < 0 ? 0 : net[columns - 1] < 0 ? 1 : net[net.Length - columns] < 0 ? 2 : 3;
            if (Improves(cell, new(corner < 2 ? cell.Min.X : cell.Max.X, corner % 2 == 0 ? cell.Min.Y : cell.Max.Y))) return true;
        }

        // Where it only rises, its least value is on one side, which a neighbour has too unless it is the border.
        ScalarNet.Trend byU = ScalarNet.TrendAlong(net, rows, columns, 0), byV = ScalarNet.TrendAlong(net, rows, columns, 1);
        for (int axis = 0; axis < 2; axis++)
        {
            ScalarNet.Trend trend = axis == 0 ? byU : byV;
            if ((axis == 0 ? rows : columns) == 1 || !(trend.LeastSlope > 0 || trend.GreatestSlope < 0)) continue;
            bool atEnd = trend.GreatestSlope < 0;
            Vec2 end = atEnd ? cell.Max : cell.Min;
            if ((axis == 0 ? end.X : end.Y) is not (0 or 1)) return false;
            Span<double> side = ScalarNet.Side(net, rows, columns, axis, atEnd, net);
            return axis == 0
                ? FindsNearer(side, 1, columns, new(cell.Min with { X = end.X }, cell.Max with { X = end.X }), depth)
                : FindsNearer(side, rows, 1, new(cell.Min with { Y = end.Y }, cell.Max with { Y = end.Y }), depth);
        }

        if (depth == MaxDepth || IsConvex(net, rows, columns, byU.LeastBend, byV.LeastBend))
        {
            bool holdsBest = cell.Intersects(new(best, best));
            return Improves(cell, holdsBest ? best : middle);
        }

        bool cutsU = columns == 1 || (rows > 1 && byU.GreatestBendSize * rows > byV.GreatestBendSize * columns);
        using var before = new Scratch<double>(net.Length, stackalloc double[49]);
        ScalarNet.Split(net, rows, columns, cutsU ? 0 : 1, 0.5, before.Span);
        Box2 first = cell with { Max = cutsU ? new(middle.X, cell.Max.Y) : new(cell.Max.X, middle.Y) };
        Box2 second = cell with { Min = cutsU ? new(middle.X, cell.Min.Y) : new(cell.Min.X, middle.Y) };
        return FindsNearer(before.Span, rows, columns, first, depth + 1) || FindsNearer(net, rows, columns, second, depth + 1);
    }

    private static bool IsConvex(scoped ReadOnlySpan<double> net, int rows, int columns, double bendU, double bendV)
    {
        if (!(bendU > 0 && bendV > 0)) return false;
        double twist = 0;
        for (int row = columns; row < net.Length; row += columns)
            for (int k = row + 1; k < row + columns; k++)
                twist = Floats.Max(twist, Math.Abs(net[k] - net[k - 1] - net[k - columns] + net[k - columns - 1]));
        return rows == 1 || columns == 1 || bendU * bendV * (rows - 2) * (columns - 2) > twist * twist * (rows - 1) * (columns - 1);
    }
}
