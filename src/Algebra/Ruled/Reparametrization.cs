namespace Implicit.Algebra;

/// <summary>A ruled surface as Start(σ) + τ Direction(σ), proper and without base points: the mu-basis of its mu-basis.</summary>
internal sealed class Reparametrization
{
    private readonly Rulings given;
    private readonly PolynomialVector start, direction;

    // σ as a quotient of polynomials in the given parameters.
    private readonly Polynomial above, below;

    public Reparametrization(Rulings given, Scroll scroll, Work work)
    {
        this.given = given;
        PolynomialVector[] planes = [.. scroll.Planes];
        if (scroll.IsPlane)
        {
            // Lines that touch a curve cover their plane several times. Parallel ones, on which a coordinate is σ, cover it once.
            int axis = Array.FindLastIndex(planes[0].Entries, 2, entry => !entry.IsZero) == 0 ? 1 : 0;
            planes[1] = new([.. Enumerable.Range(0, 3).Select(i => new IntegerPolynomial(i == axis ? 1 : 0)), new(0, -1)]);
            (above, below) = (given.Chart.Coordinates[axis], given.Chart.Coordinates[3]);
        }
        else
        {
            (above, below) = (scroll.Change.Coordinates[0].ToPolynomial(given.S), scroll.Change.Coordinates[1].ToPolynomial(given.S));
        }

        PolynomialVector[] points = Syzygies.Of(planes, work);
        (start, direction) = points[0][3].IsZero ? (points[1], points[0]) : (points[0], points[1]);
    }

    /// <summary>The projective coordinates, with σ and τ under the names of the given parameters.</summary>
    public Polynomial[] Coordinates =>
        [.. start.ToPolynomials(given.S)
            .Zip(direction.ToPolynomials(given.S), (first, second) => first + Polynomial.Named(given.T) * second)];

    /// <summary>σ and τ as functions of the given parameters.</summary>
    public IReadOnlyList<RationalFunction> Change(Work work)
    {
        // The point's minor with Start + τ Direction is zero.
        (int i, int j) = Pluecker.Pairs[Array.FindLastIndex(start.Wedge(direction, work), minor => !minor.IsZero)];
        return given.InOrder(RationalFunction.Of(above, below, work), RationalFunction.Of(-Minor(start), Minor(direction), work));

        Polynomial Minor(PolynomialVector point) =>
            given.Chart.Coordinates[i].Times(Composed(point[j]), work) - given.Chart.Coordinates[j].Times(Composed(point[i]), work);

        Polynomial Composed(IntegerPolynomial entry) =>
            entry.ToPolynomial("a")
                .Homogenize("b", Math.Max(start.Degree, direction.Degree))
                .Substitute([("a", above), ("b", below)], work);
    }
}
