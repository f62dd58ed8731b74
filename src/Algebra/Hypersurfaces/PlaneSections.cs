using System.Collections.Concurrent;

namespace Implicit.Algebra;

/// <summary>Implicitizes any hypersurface from its sections by the vertical planes through one of its points.</summary>
/// <remarks>
/// <para>Near a general point, a section is a power series, and its equation is the least polynomial that vanishes on that series.
/// Nothing but that neighbourhood is looked at, so base points and other sheets of an improper map cannot interfere.</para>
/// <para>The lifted polynomial is proved to vanish by substitution. It is irreducible because, modulo a prime that keeps its
/// degree, no polynomial of lower degree vanishes on the first section.</para>
/// </remarks>
internal sealed class PlaneSections(Projection projection, Work work)
{
    private readonly MonomialProgram program = new(projection.Chart);
    private readonly ConcurrentDictionary<(int Degree, int Sheets), (MonomialGrid Slopes, MonomialGrid Terms)> grids = [];
    private readonly double meanBits = projection.Chart.MeanBits;

    private int Dimension => projection.Chart.Dimension;

    public ImplicitEquation Implicitize()
    {
        Polynomial equation = Lifting.LiftPolynomial(projection.Names, Reduce, IsEquation, work);
        return new(equation, MapDegree(equation), ImplicitizationMethod.PlaneSections);

        bool IsEquation(Polynomial candidate) => SubstitutionProof.Vanishes(candidate, projection.Names, projection.Chart, work);
    }

    /// <summary>The degrees of the equation, in all and in the height, modulo one prime: never too high.</summary>
    public (int Total, int Height) Degrees()
    {
        var layout = new BivariateLayout(projection.SheetBound);
        ulong[] section = OverGenericLine(layout, _ => step => step.Height);
        return (layout.DegreeOf(section.Length), layout.DegreeInHeight(section));
    }

    /// <summary>Whether the equation's degree is certainly above a bound. The work follows that bound, not the degree.</summary>
    public bool HasDegreeAbove(int most) =>
        AlongGenericLine(new(projection.SheetBound), _ => step => step.Height).TryFindEquation(degree => degree <= most) is null;

    /// <summary>About how many steps <see cref="Implicitize"/> takes, judged by one section; infinity if more than a bound.</summary>
    public double EstimateSteps(double most)
    {
        var layout = new BivariateLayout(projection.SheetBound);
        ulong[]? section = AlongGenericLine(layout, _ => step => step.Height).TryFindEquation(degree => Steps(degree, layout.Cap) < most);
        return section is null ? double.PositiveInfinity : Steps(layout.DegreeOf(section.Length), layout.DegreeInHeight(section));

        // In many parameters, the grid of the proof outgrows the sections.
        double Steps(int degree, int cap) => TotalSteps(degree, cap) + Work.TermSteps * projection.Chart.GridSize(degree);
    }

    public int MapDegree(Polynomial equation) => MapDegree(equation.Degree, equation.DegreeIn(projection.Names[^1]));

    /// <summary>The degree of the map, given the degrees of the equation.</summary>
    public int MapDegree(int degree, int sheets)
    {
        if (2L * degree > projection.DegreeBound || 2L * sheets > projection.SheetBound) return 1;

        // A general linear form in the parameters tells apart all the parameter values over a point of the line.
        var layout = new BivariateLayout(projection.SheetBound);
        ulong[] relation = OverGenericLine(layout, form => step => projection.Chart.GenericField.Dot(form, step.Parameters));
        return layout.DegreeInHeight(relation) / sheets;
    }

    // The equation of a function along a general line. The function is chosen given a general linear form in the parameters.
    private ulong[] OverGenericLine(BivariateLayout layout, Func<ulong[], Func<(ulong Height, ulong[] Parameters), ulong>> choose) =>
        AlongGenericLine(layout, choose).FindEquation(degree => work.Require(SectionSteps(degree, layout.Cap)));

    private Approximants AlongGenericLine(BivariateLayout layout, Func<ulong[], Func<(ulong Height, ulong[] Parameters), ulong>> choose)
    {
        PrimeField field = projection.Chart.GenericField;
        var random = new SeededRandom(field.Prime);
        SmoothPoint point = SmoothPoint.Find(field, program, random, work) ?? throw Chart.ImageIsPoint();
        IEnumerable<ulong> series = point.Expand(random.Point(program.Parameters), work).Select(choose(random.Point(program.Parameters)));
        return new(field, series.GetEnumerator(), layout, work);
    }

    // The equation modulo a prime; null if the prime or the point is special.
    private DensePolynomial? Reduce(PrimeField field)
    {
        var random = new SeededRandom(field.Prime);
        if (SmoothPoint.Find(field, program, random, work) is not { } point) return null;
        ulong[] corner = random.Point(Dimension - 2);

        // The first section shows the degrees. The longer it takes, the more the rest must cost.
        bool isFirst = grids.IsEmpty;
        var wide = new BivariateLayout(projection.SheetBound);
        ulong[] first = Section([1, .. corner], wide).FindEquation(degree => work.Require(isFirst ? TotalSteps(degree, wide.Cap) : 0));
        (int degree, var layout) = (wide.DegreeOf(first.Length), new BivariateLayout(wide.DegreeInHeight(first)));
        if (isFirst) work.Plan(TotalSteps(degree, layout.Cap));

        (MonomialGrid slopes, MonomialGrid terms) = grids.GetOrAdd((degree, layout.Cap), _ =>
            (MonomialGrid.Simplex(Dimension - 2, degree, work),
                new(degree, [.. Enumerable.Repeat(degree, Dimension - 1), layout.Cap], work)));
        var pencil = new Pencil(field, slopes, corner);

        // Newton's form in the slopes: each later section adds a correction that is a multiple of a higher power of τ.
        ulong[] inverseFactorials = field.InverseFactorials(degree + 1);
        var corrections = new ulong[slopes.Count][];
        corrections[0] = wide.Shift(first, 0, 0, layout);
        for (int index = 1; index < slopes.Count; index++)
        {
            work.Spend(index * (20.0 + first.Length / (Dimension - 2)));
            var known = new ulong[layout.Start(degree + 1)];
            for (int earlier = 0; earlier < index; earlier++)
            {
                if (slopes[earlier].Divides(slopes[index]))
                    field.AddMultiple(known, corrections[earlier], InverseFactorial(slopes[index] / slopes[earlier]));
            }

            // Newton's basis polynomial of a is b! / (b - a)! at the node b. The common b! is left out.
            int shift = slopes[index].Degree;
            if (Section(pencil.Direction(index), layout).Complete(known, shift, degree - shift) is not { } correction) return null;
            corrections[index] = layout.Shift(correction, shift, 0, layout);
        }

        var equation = new DensePolynomial(terms, new ulong[terms.Count]);
        for (int total = 0; total <= degree; total++)
        {
            work.Spend(layout.Width(total) * slopes.Count * (30.0 + 2 * degree) * Dimension);
            for (int height = 0; height < layout.Width(total); height++)
            {
                int place = layout.Start(total) + height;
                ulong[] part = Array.ConvertAll(corrections, correction => place < correction.Length ? correction[place] : 0);
                slopes.NewtonToPowers(field, part, corner);
                pencil.Place(part, total - height, [height], equation);
            }
        }
        terms.Translate(field, equation.Coefficients, point.Position);

        // One wrong image would spoil every later guess, so try it at a second point.
        SmoothPoint? other = SmoothPoint.Find(field, program, random, work);
        return other is not null && equation.Evaluate(field, other.Position) == 0 ? equation : null;

        Approximants Section(ulong[] direction, BivariateLayout terms) =>
            new(field, point.Expand(direction, work).Select(step => step.Height).GetEnumerator(), terms, work);

        ulong InverseFactorial(Monomial monomial) =>
            monomial.Exponents.Aggregate(1UL, (product, exponent) => field.Multiply(product, inverseFactorials[exponent]));
    }

    private double SectionSteps(int degree, int cap)
    {
        double sheets = Math.Min(degree, cap) + 1, terms = sheets * (degree + 1.5 - sheets / 2);
        return terms * terms * (program.Count / 4.0 + sheets + 3);
    }

    // Sections shrink with the fourth power of their degree. The proof costs about as much as they do.
    private double TotalSteps(int degree, int cap)
    {
        double sections = 1 + Integers.Binomial(degree + Dimension - 2, Dimension - 2) / Integers.Binomial(Dimension + 2, 4);
        double primes = 1 + 2 * Dimension * degree * meanBits / PrimeField.Bits;
        return 2 * primes * sections * SectionSteps(degree, cap);
    }
}
