namespace Implicit.Algebra;

/// <summary>
/// The surface (f(s) + g(t)) / 2 of the midpoints between two space curves: one curve moved along the other, at half size.
/// </summary>
/// <remarks>After Weaver, "Translational surfaces and iterated resultants". Immutable, and safe to share between threads.</remarks>
public sealed class TranslationalSurface
{
    private readonly Polynomial? plane;
    private readonly IteratedResultant? elimination;

    private TranslationalSurface(Parametrization f, Parametrization g, CancellationToken cancellation)
    {
        FamilyInput.RequireSpace(f, "Each curve of a translational surface");
        FamilyInput.RequireSpace(g, "Each curve of a translational surface");
        Parametrization stricter = f.WorkLimit <= g.WorkLimit ? f : g;
        Work work = stricter.NewWork(cancellation);
        (RationalCurve first, string s) = FamilyInput.Curve(f, work);
        (RationalCurve second, string t) = FamilyInput.Curve(g, work);
        if (s == t) (s, t) = ("s", "t");

        Polynomial[] midpoint = new TranslatedCurves(first, second).Midpoint(s, t, work);
        plane = PlaneThrough(midpoint, s, t, work);
        Parametrization = stricter.With(midpoint);

        var along = new Translation(second, t);
        MovingPlanes = [.. Syzygies.Of(first, work).Select(syzygy => new MovingSurface(along.Carry(syzygy.ToForm(s), work), s, t))];
        elimination = plane is null ? IteratedResultant.Cheaper(first.MakeProper(work).Proper, second.MakeProper(work).Proper, work) : null;
        SylvesterSizes = Array.AsReadOnly(elimination?.Sizes ?? []);
    }

    /// <summary>The map (f + g) / 2. The parameters keep their names, unless they have the same: then f's is s and g's is t.</summary>
    public Parametrization Parametrization { get; }

    /// <summary>
    /// The mu-basis of f, carried along g and without common factors: three planes in both parameters that meet in the point.
    /// </summary>
    public IReadOnlyList<MovingSurface> MovingPlanes { get; }

    /// <summary>The numbers of rows of the Sylvester matrices of the elimination, in the cheaper order of the two curves.</summary>
    /// <remarks>
    /// The last is that of the second parameter. Before it come two for the first parameter if that curve lies in no plane,
    /// one if it is a plane curve, and none if it is a line. The list is empty if the surface is a plane. The resultants that only
    /// tell the extraneous factors apart are not listed.
    /// </remarks>
    public IReadOnlyList<int> SylvesterSizes { get; }

    /// <summary>Takes two maps with one parameter and three coordinates each. The lower of their work limits applies.</summary>
    /// <remarks>Lines, plane curves, improper maps and curves that meet at infinity are all ordinary input.</remarks>
    /// <exception cref="ArgumentException">A map is not a space curve, or the two are parallel lines.</exception>
    /// <exception cref="WorkLimitException">The work would pass the limit.</exception>
    public static TranslationalSurface Of(Parametrization f, Parametrization g, CancellationToken cancellation = default) =>
        new(f ?? throw new ArgumentNullException(nameof(f)), g ?? throw new ArgumentNullException(nameof(g)), cancellation);

    /// <summary>The irreducible equation, by iterated resultants.</summary>
    /// <param name="progress">Receives rising fractions, and 1 at the end. It may be called on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <remarks>
    /// If the two intermediate factors coincide, or an extraneous factor cannot be told apart, the general method takes over,
    /// and <see cref="ImplicitEquation.Method"/> says so.
    /// </remarks>
    /// <exception cref="WorkLimitException">The work would pass the limit.</exception>
    public ImplicitEquation Implicitize(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var work = new Work(Parametrization.WorkLimit, parallel: true, progress, cancellation);
        Chart chart = Parametrization.Chart;
        ImplicitEquation equation = plane is null
            ? LastResultant.TryImplicitize(elimination!, chart, work) ?? Sections().Implicitize()
            : new(plane, Sections().MapDegree(plane), ImplicitizationMethod.IteratedResultants);
        work.Finish();
        return equation;

        PlaneSections Sections() => new(Projection.Of(chart, work), work);
    }

    // The affine equation of the plane that holds the whole surface, if one does.
    private static Polynomial? PlaneThrough(Polynomial[] midpoint, string s, string t, Work work)
    {
        int stride = midpoint.Max(coordinate => coordinate.DegreeIn(t)) + 1;
        var matrix = new IntegerMatrix(stride * (midpoint.Max(coordinate => coordinate.DegreeIn(s)) + 1));
        foreach (Polynomial coordinate in midpoint)
            matrix.Add(
                coordinate.TermsOver([s, t]).Select(term => (term.Monomial[0] * stride + term.Monomial[1], term.Coefficient.Numerator)));

        return matrix.Kernel(work) switch
        {
            [] => null,
            [SparseVector relation] => PolynomialVector.Constant(relation.ToDense(4)).ToForm(s).Dehomogenize(VariableNames.Weight),
            _ => throw new ArgumentException(
                "The curves are parallel lines, whose midpoints form a line, not a surface. Turn or bend one of them."),
        };
    }
}
