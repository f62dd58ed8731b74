namespace Implicit.Algebra;

/// <summary>One order of the iterated resultants, with the first parameter gone: surfaces that move with the second alone.</summary>
/// <remarks>
/// Two moving planes of the first curve meet in lines that sweep a scroll through it. The paper's resultant of those planes, once
/// they are carried along the second curve, is a power of the scroll's equation, carried alike, times a factor in the second
/// parameter. So its irreducible factor is found by making the scroll proper, with no need to factor.
/// </remarks>
internal sealed class Elimination
{
    public Elimination(RationalCurve first, Translation along, Work work)
    {
        Along = along;
        PolynomialVector[] planes = Syzygies.Of(first, work);
        (Polynomial Surface, int Size)[] steps = (planes[0].Degree, planes[1].Degree) switch
        {
            (0, 0) => [Fixed(0), Fixed(1)],
            (0, _) => [Fixed(0), Swept(1, 2)],
            _ => [.. new[] { Swept(0, 2), Swept(1, 2), Swept(0, 1) }.OrderBy(step => step.Surface.DegreeIn(along.Parameter))],
        };

        Surfaces = [.. steps.Select(step => step.Surface.Dehomogenize(VariableNames.Weight))];
        Resultants = [.. Surfaces.Skip(1).Select(other => new SylvesterResultant(Surfaces[0], other, along.Parameter, VariableNames.Affine(3)))];
        Sizes = [.. steps.Take(2).Select(step => step.Size).Where(size => size > 0), Resultants[0].Size];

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

    /// <summary>A line first, and otherwise the order with the smaller last matrix, which is where nearly all the work is.</summary>
    public static Elimination Cheaper(RationalCurve f, RationalCurve g, Work work) =>
        new Elimination[] { new(f, new(g, "t"), work), new(g, new(f, "t"), work) }
            .OrderBy(order => (order.Sizes.Length > 1, order.Resultants[0].Size, order.Resultants[0].Degree))
            .First();
}
