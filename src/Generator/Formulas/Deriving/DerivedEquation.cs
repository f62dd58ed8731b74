using System.Text.RegularExpressions;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The equation of a formula, or the several of a space curve, in the forms that its members need.</summary>
/// <param name="Plain">The first equation in its frame, where it has the fewest constants.</param>
/// <param name="Frame">That frame.</param>
/// <param name="Local">
/// The first equation as it is evaluated: in x, y and z as measured from the origin, or in names for forms in them.
/// </param>
/// <param name="Sums">The meaning of each such name, and of those that the map uses.</param>
/// <param name="Texts">The equations in the user's coordinates.</param>
internal sealed record DerivedEquation(
    Polynomial Plain, LinearFrame Frame, Polynomial Local, Dictionary<string, Polynomial> Sums, string[] Texts)
{
    private static readonly Regex Name = new(@"\$\w+|(?<![\w$])[xyz](?!\w)");

    public int Degree => Plain.DegreeIn(VariableNames.Affine(Frame.Shape.Length - 1));

    public static DerivedEquation Of(FormulaModel model, Derivation map, Work work)
    {
        LinearFrame frame = LinearFrame.Of(map.Map, work);
        Polynomial[] plain =
            model.IsSpaceCurve ? [.. SpaceEquations.Of(frame.Shape, work)] : [Implicitize(frame.Shape, model.IsSurface, work)];
        var equation =
            new DerivedEquation(plain[0], frame, plain[0], map.Sums.Concat(frame.Entries).ToDictionary(s => s.Key, s => s.Value), []);
        int most = model.IsSurface ? Budget.SurfaceDegree : Budget.CurveDegree;
        if (equation.Degree > most) throw Refusal.OverBudget($"its equation has degree {equation.Degree}, and the most is {most}");

        if (frame.Inverse is null)
        {
            return equation.Expanded(plain, map.Origin, Budget.EquationTerms, work)
                ?? throw Refusal.OverBudget($"its equation has more than {Budget.EquationTerms} terms");
        }
        try
        {
            var attempt = new Work(Budget.StepsWithFrame, cancellation: work.Cancellation);
            if (equation.Expanded(plain, map.Origin, Budget.TermsWithFrame, attempt) is { } expanded) return expanded;
        }
        catch (WorkLimitException)
        {
            // Too long to multiply out, and so too long to read.
        }
        return equation.InBrackets(plain, map.Origin, work);
    }

    /// <summary>Multiplies the frame and the origin out; null if that gives too many terms.</summary>
    private DerivedEquation? Expanded(Polynomial[] plain, Polynomial[] origin, int mostTerms, Work work)
    {
        (string, Polynomial)[] entries = [.. Frame.Entries.Select(entry => (entry.Key, entry.Value))];
        Polynomial[] local = [.. plain.Select(equation => Frame.Transform(equation, work).Substitute(entries, work))];
        if (local.Sum(equation => equation.TermCount) > mostTerms) return null;

        string[] axes = VariableNames.Affine(origin.Length);
        (string, Polynomial)[] shift =
            [.. axes.Zip(origin, (axis, offset) => (axis, Polynomial.Named(axis) - offset)), .. Sums.Select(sum => (sum.Key, sum.Value))];
        Polynomial[] moved = [.. local.Select(equation => equation.Substitute(shift, work))];
        if (moved.Sum(equation => equation.TermCount) > mostTerms) return null;

        Polynomial[] normalized = [.. moved.Select(equation => equation.Normalized())];
        return this with
        {
            Local = local[0].Scale(normalized[0].Leading / moved[0].Leading),
            Texts = [.. normalized.Select(equation => equation.ToString())],
        };
    }

    /// <summary>Keeps each homogeneous coordinate of the frame in brackets.</summary>
    private DerivedEquation InBrackets(Polynomial[] plain, Polynomial[] origin, Work work)
    {
        string[] axes = VariableNames.Affine(origin.Length);
        string[] names = [.. axes.Append("w").Select(axis => "$frame" + axis.ToUpperInvariant())];
        Dictionary<string, Polynomial> sums = Sums
            .Concat(names.Zip(Frame.Inverse!, (name, form) => new KeyValuePair<string, Polynomial>(name, form)))
            .ToDictionary(sum => sum.Key, sum => sum.Value);
        Polynomial[] forms = [.. names.Select(Polynomial.Named)];
        Polynomial[] homogeneous =
            [.. plain.Select(equation => equation.SubstituteFractions(axes, forms, forms[^1], equation.DegreeIn(axes), work).Normalized())];
        Dictionary<string, string> spelled = axes.Zip(origin, (axis, offset) => (axis, Text: (Polynomial.Named(axis) - offset).ToString()))
            .ToDictionary(pair => pair.axis, pair => Bracketed(pair.Text));
        return this with { Local = homogeneous[0], Sums = sums, Texts = [.. homogeneous.Select(Spell)] };

        string Spell(Polynomial polynomial)
        {
            int length = 0;
            return Name.Replace(polynomial.ToString(), name =>
            {
                if (!spelled.TryGetValue(name.Value, out string text)) spelled[name.Value] = text = Bracketed(Spell(sums[name.Value]));
                return (length += text.Length) <= Budget.EquationCharacters
                    ? text
                    : throw Refusal.OverBudget($"its equation has more than {Budget.EquationCharacters} characters");
            });
        }

        static string Bracketed(string text) => text.All(c => char.IsLetterOrDigit(c) || c == '_') ? text : $"({text})";
    }

    private static Polynomial Implicitize(Polynomial[] map, bool isSurface, Work work)
    {
        const int MostDimensions = 12;
        string[] variables = Polynomial.VariablesOf(map), constants = Variables.ConstantsOf(map);
        int degree = map.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(0)));
        if (!isSurface && constants.Length > 2 && degree <= SymbolicBezout.MostDegree
            && Variables.GeneralMember(map, work).Implicitize(work).Degree == degree)
            return SymbolicBezout.Resultant(map, work).WithoutContent(["x", "y"], work);

        // Each constant is one more parameter, and one more coordinate.
        string[] names = [.. VariableNames.Affine(map.Length - 1), .. constants];
        if (names.Length > MostDimensions)
            throw Refusal.OverBudget($"{constants.Length} constants shape it, and the most is {MostDimensions - map.Length + 1}");

        Polynomial[] lifted = [.. map.Take(map.Length - 1), .. constants.Select(name => Polynomial.Named(name) * map[^1]), map[^1]];
        Parametrization plain =
            Parametrization.Projective([.. lifted.Select(c => c.Rename(name => Variables.Numbered("p", Array.IndexOf(variables, name))))]);
        try
        {
            if (isSurface) RequireLowDegree(map, work);
            string[] coordinates = VariableNames.Affine(names.Length);
            return plain.Implicitize(work).Polynomial.Rename(name => names[Array.IndexOf(coordinates, name)]);
        }
        catch (ArgumentException) when (isSurface)
        {
            throw Derivation.CurveForSurface();
        }
    }

    /// <summary>Numbers for the constants show in milliseconds what would otherwise use up the whole budget.</summary>
    private static void RequireLowDegree(Polynomial[] surface, Work work)
    {
        int DegreeIn(int parameter) => surface.Max(coordinate => coordinate.DegreeIn(Variables.Parameter(parameter)));
        if (2 * DegreeIn(0) * DegreeIn(1) <= Budget.SurfaceDegree) return;
        var sections = new PlaneSections(Projection.Of(Variables.GeneralMember(surface, work).Chart, work), work);
        if (sections.HasDegreeAbove(Budget.SurfaceDegree))
            throw Refusal.OverBudget($"its equation has a degree above {Budget.SurfaceDegree}");
    }
}
