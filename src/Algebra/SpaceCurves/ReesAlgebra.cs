using System.Numerics;

namespace Implicit.Algebra;

/// <summary>Minimal generators of the moving surfaces that follow a curve of type (1, 1, d - 2), lifted up to a bound.</summary>
internal sealed class ReesAlgebra
{
    private readonly PolynomialVector[] muBasis;
    private readonly string parameter;
    private readonly Work work;
    private readonly FormTable table;
    private readonly double planeBits, stepBits;
    private readonly (ReesSteps Steps, ReesSteps.Surface[] Generators)[] images;

    public ReesAlgebra(PolynomialVector[] muBasis, string parameter, Work work)
    {
        (this.muBasis, this.parameter, this.work) = (muBasis, parameter, work);
        var planes = new AxialPlanes(muBasis[0], muBasis[1], work);
        stepBits = planes.Chains.SelectMany(chain => chain).Max(form => Integers.OneNorm(form).Log2());
        planeBits = Math.Max(stepBits + 1, Integers.OneNorm(muBasis[2].Entries.Select(entry => entry.OneNorm)).Log2());

        int degree = 1 + (planes.Vertex is null ? muBasis[2].Degree : (muBasis[2].Degree + 1) / 2);
        double residues = Math.Pow(degree + 2, 4) / 12 * (planes.Vertex is null ? degree : 1);
        work.RequireMemory(8 * residues * PrimesFor(degree));
        table = new(degree, work);
        images = new (ReesSteps, ReesSteps.Surface[])[PrimesFor(degree)];
        work.For(images.Length, 20 * residues, index =>
        {
            var steps = new ReesSteps(PrimeField.At(index), table, work);
            images[index] = (steps, steps.Generators(planes, muBasis[2]));
        });
    }

    /// <summary>All generators: the mu-basis, and then the others by ascending degree in the coordinates.</summary>
    public MovingSurface[] Generators() =>
    [
        .. muBasis.Select(plane => plane.ToMovingPlane(parameter)),
        .. Lift(_ => true).Select(surface => new MovingSurface(surface, parameter)),
    ];

    /// <summary>The generators that do not move, by ascending degree. They generate the curve's ideal.</summary>
    public Polynomial[] Equations() => Lift(surface => surface.Tail.Length == 0);

    // Each step multiplies the one-norm by at most that of a linear form.
    private int PrimesFor(int degree) => PrimeField.CountFor((long)Math.Ceiling(planeBits + (degree - 1) * stepBits));

    private Polynomial[] Lift(Func<ReesSteps.Surface, bool> isWanted)
    {
        ReesSteps.Surface[] shapes = images[0].Generators;
        int[] wanted = [.. Enumerable.Range(0, shapes.Length).Where(index => isWanted(shapes[index]))];
        double terms = wanted.Sum(index => (shapes[index].Tail.Length + 1.0) * shapes[index].Constant.Length);
        work.RequireMemory(terms * (100 + 8 * images.Length));

        var lifted = new Polynomial[wanted.Length];
        work.For(wanted.Length, 3 * Work.TermSteps * terms / wanted.Length, i =>
        {
            ReesSteps.Surface shape = shapes[wanted[i]];
            BigInteger[][] forms = [.. Enumerable.Range(0, shape.Tail.Length + 1).Select(power => LiftForm(wanted[i], power))];
            lifted[i] = table.ToPolynomial(forms, shape.Degree, parameter);
        });
        return lifted;
    }

    private BigInteger[] LiftForm(int index, int power)
    {
        int degree = images[0].Generators[index].Degree, primes = PrimesFor(degree);
        var residues = new ChineseRemainder(FormTable.Count(degree));
        work.Spend(residues.Length * (2 * Work.TermSteps + 2.0 * primes * primes));
        foreach ((ReesSteps steps, ReesSteps.Surface[] generators) in images.Take(primes))
            residues.Add(steps.Field, steps.Coefficient(generators[index], power));
        return residues.ToIntegers();
    }
}
