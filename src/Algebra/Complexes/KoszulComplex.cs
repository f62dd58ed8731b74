using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The Koszul complex of a map's coordinates over the ring of a polytope, in which they have one degree.</summary>
/// <remarks>
/// A chain of order i and degree ν has one coefficient for each lattice point of ν times the polytope and each set of i
/// coordinates, at point * sets + set. Points come in lexicographic order, which makes the boundary maps banded.
/// </remarks>
internal sealed class KoszulComplex(Chart chart, LatticePolytope polytope, int multiple)
{
    // Above this many coefficients, cycles are sought among the multiples of those of a lower degree.
    private const int LargestDirectKernel = 3000;

    public Chart Chart => chart;

    public LatticePolytope Polytope => polytope;

    /// <summary>The degree of the coordinates.</summary>
    public int Multiple => multiple;

    /// <summary>The number of sets of coordinates of one size.</summary>
    public int SetCount(int order) => (int)Math.Round(Integers.Binomial(chart.Coordinates.Length, order));

    /// <summary>For each set, and each coordinate in it: the set that is left without it, and the sign of taking it out.</summary>
    public (int Coordinate, int Others, int Sign)[][] Faces(int order)
    {
        List<Monomial> smaller = [.. Subsets.Of(chart.Coordinates.Length, order - 1).Select(set => new Monomial(set))];
        return [.. Subsets.Of(chart.Coordinates.Length, order).Select(set => set.Select((coordinate, place) =>
            (coordinate, smaller.IndexOf(new([.. set.Where(other => other != coordinate)])), place % 2 == 0 ? 1 : -1)).ToArray())];
    }

    /// <summary>The dimension of the cycles, from one prime: never too low.</summary>
    public int CycleCount(int order, int nu, Work work)
    {
        IntegerMatrix boundary = Boundary(order, nu, interior: false, _ => true, work);
        return boundary.Columns - boundary.Eliminate(chart.GenericField, work).Rank;
    }

    /// <summary>The degree of the determinant of the approximation complex; null if its ranks show that it has none.</summary>
    public int? DeterminantDegree(int nu, Work work)
    {
        int euler = polytope.Points(nu, interior: false, work).Count, degree = 0;
        for (int order = 1, sign = -1; order <= chart.Dimension; order++, sign = -sign)
        {
            int rank = CycleCount(order, nu, work);
            (euler, degree) = (euler + sign * rank, degree - sign * order * rank);
        }
        return euler == 0 && degree > 0 ? degree : null;
    }

    /// <summary>A basis of the cycles, whose last indices ascend strictly.</summary>
    public SparseVector[] Cycles(int order, int nu, Work work)
    {
        int chains = polytope.Points(nu, interior: false, work).Count * SetCount(order);
        for (int lower = multiple; chains > LargestDirectKernel && 2 * lower <= nu; lower += (lower + 1) / 2)
        {
            // The multiples span if the chains at which none of them ends have independent boundaries.
            SparseVector?[] multiples = Multiples(Cycles(order, lower, work), order, lower, nu, work);
            IntegerMatrix rest = Boundary(order, nu, interior: false, chain => multiples[chain] is null, work);
            if (rest.IsIndependent(chart.GenericField, work)) return [.. multiples.OfType<SparseVector>()];
        }
        return Boundary(order, nu, interior: false, _ => true, work).Kernel(work);
    }

    /// <summary>The boundary map on some chains of one degree, of the ring or of its canonical module, the interior.</summary>
    public IntegerMatrix Boundary(int order, int nu, bool interior, Func<int, bool> includes, Work work)
    {
        List<Monomial> points = polytope.Points(nu, interior, work);
        Dictionary<Monomial, int> targets = Index(polytope.Points((long)nu + multiple, interior, work));
        var faces = Faces(order);
        int sets = SetCount(order - 1);
        double entries = order * chart.Terms.Max(terms => terms.Length);
        double rows = (double)targets.Count * sets, band = rows * multiple / (nu + multiple);
        work.RequireMemory(20 * entries * points.Count * faces.Length + 4 * rows * band);

        var matrix = new IntegerMatrix(targets.Count * sets);
        for (int chain = 0; chain < points.Count * faces.Length; chain++)
        {
            if (!includes(chain)) continue;
            work.Spend(entries * Work.TermSteps);
            Monomial point = points[chain / faces.Length];
            matrix.Add(
                from face in faces[chain % faces.Length]
                from term in chart.Terms[face.Coordinate]
                select (targets[point * term.Monomial] * sets + face.Others, face.Sign * term.Coefficient.Numerator));
        }
        return matrix;
    }

    public static Dictionary<Monomial, int> Index(List<Monomial> points) => Enumerable.Range(0, points.Count).ToDictionary(i => points[i]);

    // For each chain, the shortest multiple of a lower cycle that ends there. Multiplying keeps the order of the entries.
    private SparseVector?[] Multiples(SparseVector[] cycles, int order, int lower, int nu, Work work)
    {
        List<Monomial> points = polytope.Points(lower, interior: false, work), shifts = polytope.Points(nu - lower, interior: false, work);
        Dictionary<Monomial, int> targets = Index(polytope.Points(nu, interior: false, work));
        int sets = SetCount(order);
        work.RequireMemory(4.0 * targets.Count * sets * cycles.Select(cycle => cycle.Indices.Length).DefaultIfEmpty().Average());

        var multiples = new SparseVector?[targets.Count * sets];
        foreach (Monomial shift in shifts)
        {
            work.Spend(points.Count * Work.TermSteps + 10.0 * cycles.Length);
            int[] moved = [.. points.Select(point => targets[point * shift] * sets)];
            foreach ((int[] indices, BigInteger[] values) in cycles)
            {
                ref SparseVector? best = ref multiples[moved[indices[^1] / sets] + indices[^1] % sets];
                if (best is null || best.Value.Indices.Length > indices.Length)
                    best = new(Array.ConvertAll(indices, index => moved[index / sets] + index % sets), values);
            }
        }
        return multiples;
    }
}
