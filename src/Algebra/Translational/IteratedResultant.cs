namespace Implicit.Algebra;

/// <summary>One order of the iterated resultants, with the first parameter gone: surfaces that move with the second alone.</summary>
/// <remarks>
/// Two moving planes of the first curve meet in lines that sweep a scroll through it. The paper's resultant of those planes, once
/// they are carried along the second curve, is a power of the scroll's equation, carried alike, times a factor in the second
/// parameter. So its irreducible factor is found by making the scroll proper, with no need to factor.
/// </remarks>
internal sealed class IteratedResultant
{
    // Up to this size a resultant is too quick for the shortcuts of a plane curve to matter.
    private const int SmallSize = 6;

    /// <summary>Takes proper curves whose midpoints do not lie in a plane.</summary>
    public IteratedResultant(RationalCurve first, RationalCurve second, Work work)
    {
        Translation along = Along = new(second, "t");
        PolynomialVector[] planes = Syzygies.Of(first, work);
        (Polynomial Surface, int Size)[] steps = (planes[0].Degree, planes[1].Degree) switch
        {
            (0, 0) => [Fixed(0), Fixed(1)],
            (0, _) => [Fixed(0), Swept(1, 2)],
            _ => [.. new[] { Swept(0, 2), Swept(1, 2), Swept(0, 1) }.OrderBy(step => step.Surface.DegreeIn(along.Parameter))],
        };

        Surfaces = [.. steps.Select(step => step.Surface.Dehomogenize(VariableNames.Weight))];
        Resultants =
            [.. Surfaces.Skip(1).Select(other => new SylvesterResultant(Surfaces[0], other, along.Parameter, VariableNames.Affine(3)))];
        Sizes = [.. steps.Take(2).Select(step => step.Size).Where(size => size > 0), Resultants[0].Size];
        DegreeBound = planes[0].Degree == 0 ? first.Degree * second.Degree : Resultants[0].Degree;

        (Polynomial, int) Fixed(int index) => (along.Carry(planes[index].ToForm("s"), work), 0);

        (Polynomial Surface, int) Swept(int i, int j)
        {
            var scroll = new Scroll(RationalCurve.TryCreate(Pluecker.Dual(planes[i].Wedge(planes[j], work)), work)!, work);
            return (along.Carry(scroll.Implicitize(work).Homogeneous, work), scroll.SylvesterSize);
        }
    }

    public Translation Along { get; }

    /// <summary>The paper's F0 and F1, affine. If the first curve lies in no plane, the third pair of planes gives one more.</summary>
    public Polynomial[] Surfaces { get; }

    /// <summary>The resultants of the first surface with each of the others.</summary>
    public SylvesterResultant[] Resultants { get; }

    /// <summary>The sizes of the Sylvester matrices that lead to F0 and F1, and of theirs.</summary>
    public int[] Sizes { get; }

    /// <summary>A bound on the degree of the first resultant.</summary>
    /// <remarks>
    /// If the first curve is plane and of degree m, the resultant is a product of F1 over the parameters at which its plane passes
    /// through the point. Far away those tend to the poles of the second curve, each of which adds at most m times its order.
    /// </remarks>
    public int DegreeBound { get; }

    // Nearly all the work is in the last matrix. A line has no other, and a plane curve needs no second resultant and no proof.
    private int Cost => Sizes switch
    {
        [_] => 0,
        [_, _, > SmallSize and var size] => 4 * size,
        _ => Sizes[^1],
    };

    /// <summary>The cheaper of the two orders.</summary>
    public static IteratedResultant Cheaper(RationalCurve f, RationalCurve g, Work work) =>
        new IteratedResultant[] { new(f, g, work), new(g, f, work) }.OrderBy(order => (order.Cost, order.DegreeBound)).First();

    /// <summary>The first resultant, which is the equation of a map whose surface has the degree <see cref="DegreeBound"/>.</summary>
    public ImplicitEquation Whole(Chart chart, int mapDegree, Work work) => new(
        ResultantEquation.Lift(Resultants[0], DegreeBound, chart.Coordinates.Max(ResultantEquation.NormBits), work),
        mapDegree,
        ImplicitizationMethod.IteratedResultants);
}
