using System.Numerics;
using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>An immutable convex polytope with integer vertices, which chooses a toric domain for a map.</summary>
/// <remarks>The simplex gives projective space, and a box gives a product of projective lines.</remarks>
public sealed class LatticePolytope
{
    private const int MostDimensions = 11;
    private const int LargestCoordinate = 10_000;
    private const int MostCandidateFacets = 50_000;

    private readonly int[][] vertices;
    private readonly Facet[] facets;

    /// <summary>The convex hull of some points, in any order, with one coordinate for each of a map's parameters.</summary>
    /// <exception cref="ArgumentException">The points differ in length, lie in a hyperplane, or are too many or too far out.</exception>
    public LatticePolytope(int[][] vertices)
    {
        if (vertices is null || Array.Exists(vertices, point => point is null)) throw new ArgumentNullException(nameof(vertices));
        int dimension = vertices.Length == 0 ? 0 : vertices[0].Length;
        if (dimension is < 1 or > MostDimensions || Array.Exists(vertices, point => point.Length != dimension))
            throw new ArgumentException(
                Invariant($"Give every vertex the same number of coordinates, from 1 to {MostDimensions}."), nameof(vertices));
        if (vertices.SelectMany(point => point).Any(coordinate => coordinate is < -LargestCoordinate or > LargestCoordinate))
            throw new ArgumentException(Invariant($"Keep the coordinates of a vertex within ±{LargestCoordinate}."), nameof(vertices));

        int[][] points = [.. vertices.Select(point => new Monomial([.. point])).Distinct().Select(point => point.Exponents)];
        if (dimension == 2) points = [.. ConvexPolygon.Hull(points)];
        facets = [.. FacetsOf(points, dimension)];
        if (facets.Length <= dimension)
            throw new ArgumentException(
                "The vertices lie in one hyperplane. Add one outside it, so that the polytope has an interior.", nameof(vertices));

        // Any other point lies on no more facets than some vertex does.
        this.vertices = [.. points.Where(point => !Array.Exists(points, other =>
            other != point && facets.All(facet => facet.Slack(point, 1) != 0 || facet.Slack(other, 1) == 0)))];
    }

    private LatticePolytope(int[][] vertices, Facet[] facets) => (this.vertices, this.facets) = (vertices, facets);

    /// <summary>The number of coordinates of a point.</summary>
    public int Dimension => vertices[0].Length;

    /// <summary>The extreme points; in the plane, in cyclic order.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Vertices => [.. vertices.Select(Array.AsReadOnly)];

    /// <summary>The hull of the origin and the unit points: the polytope of projective space.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The dimension is not from 1 to 11.</exception>
    public static LatticePolytope Simplex(int dimension) => dimension is >= 1 and <= MostDimensions
        ? new([.. Enumerable.Range(-1, dimension + 1).Select(axis => Array.ConvertAll(Along(axis, 1, dimension), unit => (int)unit))])
        : throw new ArgumentOutOfRangeException(nameof(dimension), Invariant($"Give a dimension from 1 to {MostDimensions}."));

    /// <summary>The box with one corner at the origin and these sides: the polytope of a product of projective lines.</summary>
    /// <exception cref="ArgumentException">There are no sides or more than 11, or one is not from 1 to 10,000.</exception>
    public static LatticePolytope Box(params int[] sides)
    {
        if (sides is not { Length: >= 1 and <= MostDimensions } || Array.Exists(sides, side => side is < 1 or > LargestCoordinate))
            throw new ArgumentException(Invariant($"Give 1 to {MostDimensions} sides, each from 1 to {LargestCoordinate}."), nameof(sides));

        // A Gray code goes round the rectangle.
        int count = sides.Length;
        return new(
            [.. Enumerable.Range(0, 1 << count).Select(step => Corner(step ^ step >> 1))],
            [.. sides.SelectMany((side, axis) => new Facet[] { new(Along(axis, -1, count), 0), new(Along(axis, 1, count), side) })]);

        int[] Corner(int bits) => [.. sides.Select((side, i) => side * (bits >> i & 1))];
    }

    /// <summary>The Newton polytope: the hull of the exponents in all of a map's coordinates.</summary>
    /// <exception cref="ArgumentException">The exponents lie in a hyperplane, or in three or more dimensions are too many.</exception>
    public static LatticePolytope Newton(Parametrization map) =>
        new([.. (map ?? throw new ArgumentNullException(nameof(map))).Chart.Support.Select(monomial => monomial.Exponents)]);

    /// <summary>The smallest lattice polytope of which this one is a multiple. It allows the finest choice of degree.</summary>
    public LatticePolytope SmallestHomothety()
    {
        int factor = (int)Integers.Gcd(vertices.SelectMany(point => point).Select(coordinate => (BigInteger)coordinate));
        return new(
            Array.ConvertAll(vertices, point => Array.ConvertAll(point, coordinate => coordinate / factor)),
            Array.ConvertAll(facets, facet => facet with { Bound = facet.Bound / factor }));
    }

    /// <summary>Prints the vertices, as in <c>(0, 0) (1, 0) (0, 1)</c>.</summary>
    public override string ToString() =>
        string.Join(" ", vertices.Select(point => $"({string.Join(", ", point.Select(coordinate => Invariant($"{coordinate}")))})"));

    /// <summary>The least positive multiple that holds all these points; null if none does.</summary>
    internal int? LeastMultipleHolding(IReadOnlyCollection<Monomial> points)
    {
        // Facets with the origin inside ask for a large multiple; the others can only object to it.
        long multiple = 1;
        foreach (Facet facet in facets.Where(facet => facet.Bound > 0))
            multiple = Math.Max(multiple, (points.Max(point => -facet.Slack(point.Exponents, 0)) + facet.Bound - 1) / facet.Bound);
        bool holds = multiple <= int.MaxValue && facets.All(facet => points.All(point => facet.Slack(point.Exponents, (int)multiple) >= 0));
        return holds ? (int)multiple : null;
    }

    /// <summary>Whether each facet of a multiple holds one of these points.</summary>
    internal bool IsTouchedAllRound(Monomial[] points, int multiple) =>
        facets.All(facet => points.Any(point => facet.Slack(point.Exponents, multiple) == 0));

    /// <summary>The lattice points of a multiple, or of its interior, in lexicographic order.</summary>
    internal List<Monomial> Points(long multiple, bool interior, Work work)
    {
        int[] axes = [.. Enumerable.Range(0, Dimension)];
        double box = axes.Aggregate(
            1.0, (size, i) => size * (1.0 + (double)multiple * (vertices.Max(point => point[i]) - vertices.Min(point => point[i]))));
        work.RequireMemory(100 * box / axes.Aggregate(1.0, (factorial, i) => factorial * (i + 1)));
        work.Require(30 * box);

        int[] low = Array.ConvertAll(axes, i => checked((int)multiple * vertices.Min(point => point[i])));
        int[] high = Array.ConvertAll(axes, i => checked((int)multiple * vertices.Max(point => point[i])));
        List<Monomial> points = [];
        for (int[] point = [.. low]; ;)
        {
            work.Spend(30);
            if (Array.TrueForAll(facets, facet => facet.Slack(point, (int)multiple) >= (interior ? 1 : 0))) points.Add(new([.. point]));

            int axis = Dimension - 1;
            for (; axis >= 0 && point[axis] == high[axis]; axis--) point[axis] = low[axis];
            if (axis < 0) return points;
            point[axis]++;
        }
    }

    private static long[] Along(int axis, long sign, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(i => i == axis ? sign : 0)];

    // A facet is a hyperplane through some of the points that has all the others on one side.
    private static IEnumerable<Facet> FacetsOf(int[][] points, int dimension)
    {
        if (dimension > 2 && Integers.Binomial(points.Length, dimension) > MostCandidateFacets)
            throw new ArgumentException(
                "There are too many points for a hull in this dimension. Give only the vertices, or use Box or Simplex.");

        IEnumerable<int[]> candidates = dimension == 2
            ? points.Select((_, i) => new[] { i, (i + 1) % points.Length })
            : Subsets.Of(points.Length, dimension);
        HashSet<string> seen = [];
        foreach (int[] subset in candidates)
        {
            var columns =
                Enumerable.Range(0, dimension + 1).Select(i => subset.Select(p => (BigInteger)(i < dimension ? points[p][i] : -1)));
            if (IntegerMatrix.FromColumns(dimension, columns).Kernel(Work.Unlimited()) is not [var relation]) continue;
            BigInteger[] plane = relation.ToDense(dimension + 1);
            if (Array.Exists(plane, value => value.BitLength() > 30))
                throw new ArgumentException("A facet of the polytope is too steep. Use smaller vertices.");

            var facet = new Facet([.. plane.Take(dimension).Select(value => (long)value)], (long)plane[^1]);
            bool hasInside = points.Any(point => facet.Slack(point, 1) > 0), hasOutside = points.Any(point => facet.Slack(point, 1) < 0);
            if (hasInside != hasOutside && seen.Add(string.Join(" ", plane)))
                yield return hasInside ? facet : new(Array.ConvertAll(facet.Normal, value => -value), -facet.Bound);
        }
    }

    // The half-space where Normal · x <= Bound.
    private sealed record Facet(long[] Normal, long Bound)
    {
        public long Slack(int[] point, int multiple)
        {
            long slack = Bound * multiple;
            for (int i = 0; i < point.Length; i++) slack -= Normal[i] * point[i];
            return slack;
        }
    }
}
