namespace Implicit.Algebra;

/// <summary>The surface that a moving line sweeps, with a parameter that gives each line once.</summary>
internal sealed class Scroll
{
    private readonly RationalCurve lines;

    /// <summary>Takes the Plücker curve of the lines.</summary>
    public Scroll(RationalCurve given, Work work)
    {
        (lines, Change) = given.MakeProper(work);
        Planes = Pluecker.Planes(lines, work);
        MapDegree = IsPlane ? given.Degree : Change.Degree;
    }

    /// <summary>The mu-basis, in the proper parameter.</summary>
    public PolynomialVector[] Planes { get; }

    /// <summary>The proper parameter as a function of the given one, numerator first.</summary>
    public RationalCurve Change { get; }

    public bool IsPlane => Planes[0].Degree == 0;

    public int Degree => IsPlane ? 1 : lines.Degree;

    /// <summary>How many of the given lines pass through a general point. Only in a plane can they be different lines.</summary>
    public int MapDegree { get; }

    /// <summary>The number of rows of the Sylvester matrix of the mu-basis.</summary>
    public int SylvesterSize => lines.Degree;

    /// <summary>The irreducible equation: the resultant of the mu-basis.</summary>
    public ImplicitEquation Implicitize(Work work) =>
        new(IsPlane ? Form(0) : Resultant(work), MapDegree, ImplicitizationMethod.MuBasis);

    private Polynomial Form(int index) => Planes[index].ToForm("s").Dehomogenize(VariableNames.Weight);

    // The map is P + t Q for two points whose coordinates are minors.
    private Polynomial Resultant(Work work) => ResultantEquation.Lift(
        new(Form(0), Form(1), "s", VariableNames.Affine(3)),
        Degree,
        mapBits: lines.Coordinates.Max(minor => minor.OneNorm.Log2()) + 1,
        work);
}
