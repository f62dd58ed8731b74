using System.CommandLine;
using System.Globalization;
using Implicit.Algebra;

namespace Equation;

internal delegate string Printer(IEnumerable<Fact> facts);

/// <summary>What the command line may say, and how its values are read.</summary>
internal static class Options
{
    public static readonly Argument<string[]> Formulas = new("formulas")
    {
        Description = "One formula for each coordinate, such as \"a cos(t)\" \"b sin(t)\", or one list of them in brackets.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static readonly Option<string[]?> Parameters =
        Valued("--parameters", "LETTERS", "the letters that vary, such as u,v; the others are constants", text =>
            text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is [_, ..] names ? names : throw new FormatException());

    public static readonly Option<bool> Projective = Flag("--projective", "The formulas are projective coordinates, weight last.");
    public static readonly Option<bool> Homogeneous = Flag("--homogeneous", "Print the equation with w for the weight.");
    public static readonly Option<bool> NoEquation = Flag("--no-equation", "Leave the equation out, and the time that it takes.");

    public static readonly Option<Printer?> Format = Valued<Printer>("--format", "FORMAT", "text, latex or json", name =>
        name.ToLowerInvariant() switch
        {
            "text" => TextPrinter.Print,
            "latex" => LatexPrinter.Print,
            "json" => JsonPrinter.Print,
            _ => throw new FormatException(),
        });

    public static readonly Option<bool> Sizes = Flag("--sizes", "Print the sizes of the approximation complex and of its minors.");
    public static readonly Option<bool> Matrix = Flag("--matrix", "Print the representation matrix.");
    public static readonly Option<bool> Determinant = Flag("--determinant", "Print the determinant of the complex.");

    public static readonly Option<int?> Nu = Valued<int?>("--nu", "N", "the degree of the complex, a whole number from 0", text =>
        int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture));

    public static readonly Option<Func<Parametrization, LatticePolytope>?> Polygon =
        Valued("--polygon", "SHAPE", "simplex, box, newton, or vertices such as \"0,0 2,0 0,3\"", ReadPolygon);

    public static readonly Option<Rational[]?> Contains = Valued("--contains", "POINT", "a point to test, such as 3/2,1.5", ReadNumbers);

    public static readonly Option<bool> Family = Flag("--family", "Say what kind of curve or surface it is.");
    public static readonly Option<bool> MuBasis = Flag("--mu-basis", "Print the mu-basis of a curve, a ruled or a translational surface.");
    public static readonly Option<bool> Inverse = Flag("--inverse", "Print the parameters of a ruled surface as functions of x, y, z.");
    public static readonly Option<bool> SelfIntersection = Flag("--self-intersection", "Print where a ruled surface meets itself.");
    public static readonly Option<bool> SingularPoints = Flag("--singular-points", "Print the singular points of a curve.");
    public static readonly Option<bool> Rees = Flag("--rees", "Print the Rees generators of a space curve of type (1, 1, d - 2).");

    public static readonly Option<string?> Plot = Valued("--plot", "FILE", "an .svg file to draw a plane curve in", name =>
        name.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? name : throw new FormatException());

    public static readonly Option<Window?> Window = Valued("--window", "BOX", "the plot's left,bottom,right,top, such as -2,-2,2,2", text =>
        ReadNumbers(text) is [var left, var bottom, var right, var top] && left < right && bottom < top
            ? new Window(left, bottom, right, top)
            : throw new FormatException());

    public static readonly Option<double?> WorkLimit = Valued<double?>("--work-limit", "STEPS", "the most work, such as 1e13", text =>
        double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) is > 0 and var steps ? steps : throw new FormatException());

    public static RootCommand Command() => new("Prints the exact implicit equation of a parametric curve or surface.")
    {
        Formulas, Parameters, Projective, Homogeneous, NoEquation, Format, Sizes, Matrix, Determinant, Nu, Polygon, Contains,
        Family, MuBasis, Inverse, SelfIntersection, SingularPoints, Rees, Plot, Window, WorkLimit,
    };

    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static Option<T?> Valued<T>(string name, string helpName, string meaning, Func<string, T> read) => new(name)
    {
        Description = $"Takes {meaning}.",
        HelpName = helpName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = argument =>
        {
            try
            {
                return read(argument.Tokens[0].Value);
            }
            catch (Exception problem) when (problem is FormatException or OverflowException)
            {
                argument.AddError($"{name} takes {meaning}.");
                return default;
            }
        },
    };

    private static Rational[] ReadNumbers(string text) =>
        [.. text.Trim().TrimStart('(').TrimEnd(')').Split(',', ':').Select(Polynomial.Parse).Select(number =>
            number.Degree <= 0 ? number.Evaluate() : throw new FormatException())];

    private static Func<Parametrization, LatticePolytope> ReadPolygon(string text)
    {
        switch (text.ToLowerInvariant())
        {
            case "simplex":
                return map => LatticePolytope.Simplex(map.Parameters.Count);
            case "box":
                return map => LatticePolytope.Box(
                    [.. map.Parameters.Select(name => map.CoordinatesInParameters.Max(part => part.DegreeIn(name)))]).SmallestHomothety();
            case "newton":
                return map => LatticePolytope.Newton(map).SmallestHomothety();
            default:
                int[][] vertices = [.. text.Replace(", ", ",", StringComparison.Ordinal)
                    .Split([' ', ';', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Where(vertex => vertex != ",")
                    .Select(vertex => Array.ConvertAll(vertex.Split(','), part => int.Parse(part, CultureInfo.InvariantCulture)))];
                return _ => new LatticePolytope(vertices);
        }
    }
}
