namespace Implicit.Algebra;

/// <summary>Picks the method for a map with few terms, whose equation may have far fewer than its degree allows.</summary>
internal static class SparseMethods
{
    // So little work that looking for less would cost more.
    private const double FewSteps = 3e5;
    private const int LeastGrid = 16;

    /// <summary>Whether each coordinate has some terms, but at most half of those that the degrees allow.</summary>
    public static bool Suit(Chart chart)
    {
        double grid = chart.GridSize();
        return grid >= LeastGrid && chart.Terms.All(terms => terms.Length > 0 && 2 * terms.Length <= grid);
    }

    /// <summary>The equation of a map that is known to be onto a hypersurface.</summary>
    public static ImplicitEquation Implicitize(Chart chart, Work work)
    {
        try
        {
            ToricQuotient plain = ToricQuotient.Of(chart, work), shortened = plain.Shortened();
            if (TryCentred(chart, shortened, work) is { } moved) return moved;
            ToricQuotient?[] forms = !shortened.IsSmallerThanMapOf(plain) ? [null]
                : shortened.Dimension <= 2 ? [shortened]
                : shortened.Dimension < chart.Dimension ? [shortened, plain, null]
                : [shortened, null];
            return Cheapest(forms, chart, work);
        }
        catch (OverflowException)
        {
            throw new WorkLimitException("The degree of the equation, or that of the map, passes two billion. Lower the exponents.");
        }
    }

    // A constant summand hides the gradings that the rest of a coordinate has.
    private static ImplicitEquation? TryCentred(Chart chart, ToricQuotient uncentred, Work work)
    {
        if (Origin.TryCentre(chart, work) is not var (centred, offsets) || centred.Coordinates.Any(part => part.IsZero)) return null;
        if (!ToricQuotient.Of(centred, work).Shortened().IsSmallerThan(uncentred)) return null;
        ImplicitEquation equation = Implicitize(centred, work);
        return new(Origin.MoveBack(equation.Polynomial, offsets, work), equation.MapDegree, equation.Method);
    }

    // Each form of the map is a quotient, or null for the map itself. Their costs differ by orders of magnitude, either way.
    private static ImplicitEquation Cheapest(ToricQuotient?[] forms, Chart chart, Work work)
    {
        if (ChartOf(forms[0]).Dimension == 2) return Dense(forms[0]);

        double least = work.Remaining;
        Func<ImplicitEquation> best = () => Dense(forms[0]);
        bool hasRival = forms.Length > 1;
        foreach (ToricQuotient? form in forms.TakeWhile(_ => least > FewSteps))
        {
            if (ParameterElimination.TryOf(ChartOf(form), work) is { } elimination && elimination.Steps < least)
                (least, best, hasRival) = (elimination.Steps, () => Back(form, elimination.Implicitize()), true);
        }
        if (hasRival && least > FewSteps && forms is [null] && Shortcuts.TryImplicitize(chart, work) is { } equation) return equation;
        foreach (ToricQuotient? form in forms.TakeWhile(_ => hasRival && least > FewSteps))
        {
            double steps = new PlaneSections(Projection.Of(ChartOf(form), work), work).EstimateSteps(least);
            if (steps < least) (least, best) = (steps, () => Dense(form));
        }
        return best();

        Chart ChartOf(ToricQuotient? form) => form?.Chart ?? chart;

        ImplicitEquation Dense(ToricQuotient? form) => Back(form, Implicitizer.Dense(ChartOf(form), work));

        static ImplicitEquation Back(ToricQuotient? form, ImplicitEquation equation) => form?.PullBack(equation) ?? equation;
    }
}
