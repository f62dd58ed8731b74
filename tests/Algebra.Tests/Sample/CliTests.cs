using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Equation;

namespace Implicit.Algebra.Tests;

public class CliTests
{
    private static readonly string[] Folium = ["3t/(1+t^3)", "3t^2/(1+t^3)"];

    [Theory]
    [InlineData("x^3 + y^3 - 3*x*y = 0", "3t/(1+t^3)", "3t^2/(1+t^3)")]
    [InlineData("x^2 + y = 0\nMap degree: 2", "-t^2", "-t^4")]
    [InlineData("x^2 + y^2 - w^2 = 0", "--projective", "s^2-t^2", "2st", "s^2+t^2", "--homogeneous")]
    [InlineData("x*z - y^2 = 0\nx^2 - z = 0", "t^2", "t^3", "t^4")]
    [InlineData("Contains: no", "t", "t^2", "--contains", "-0.5,1/3", "--no-equation")]
    [InlineData("Contains: yes", "t", "t^2", "t^3", "--contains", "(2, 4, 8)", "--no-equation")]
    [InlineData("Singular points:\n  (0 : 0 : 1) of order 2, at t^2 - 1 = 0", "t^2-1", "t^3-t", "--singular-points", "--no-equation")]
    [InlineData("Singular points: none", "t", "t^2", "t^3", "--singular-points", "--no-equation")]
    [InlineData(@"\[ 2 x^{10} - y = 0 \]", "t", "2t^10", "--format", "latex")]
    [InlineData("x^2*b^2 + y^2*a^2 - a^2*b^2 = 0\nConstants: a, b", "a cos t", "b sin t")]
    [InlineData("x^2 + y^2 - w^2 = 0\nConstants: w", "{w cos t, w sin t}")]
    [InlineData("x^2 + y^2 - 1 = 0", @"x = \cos t \\ y = \sin t")]
    [InlineData("y*a^2 - x^2 = 0\nConstants: a", "a*w", "w^2", "--parameters", "w")]
    [InlineData("y*w*a^2 - x^2 = 0\nConstants: a", "--projective", "a p q", "p^2", "q^2", "--parameters", "p, q", "--homogeneous")]
    [InlineData("x1*x4 - x2*x3 = 0", "s*u", "s*v", "t*u", "t*v")]
    [InlineData("\\[ x^{2} + y^{2} - \\rho^{2} = 0 \\]\n\nConstants: $\\rho$", "ρ cos θ", "ρ sin θ", "--format", "latex")]
    [InlineData(
        "Singular points:\n  (0 : 0 : 1) of order 2, at t^2 - 1 = 0\nSubstitutions:\n  t stands for tan(1/2*t)",
        "cos t", "cot t (1 - cos t)", "--singular-points", "--no-equation")]
    public void PrintsTheAnswer(string expected, params string[] args) => Assert.Equal((0, expected + "\n", ""), Run(args));

    [Theory]
    [InlineData("space curve of degree 3", "t", "t^2", "t^3")]
    [InlineData("ruled surface", "s*t", "s^2", "t")]
    [InlineData("translational surface", "1/s + t^2", "s^2 + 1/t", "s^3 + t^3")]
    [InlineData("translational surface", "x", "y", "x^2 + y^2")]
    [InlineData("ruled and translational surface", "s", "t", "s^2")]
    [InlineData("general surface", "s", "t", "s^2 t^2")]
    public void NamesTheFamily(string family, params string[] formulas) =>
        Assert.Equal(family, Json([.. formulas, "--family"]).GetProperty("family").GetString());

    [Theory]
    [InlineData("--mu-basis", "muBasis", 2, "3t/(1+t^3)", "3t^2/(1+t^3)")]
    [InlineData("--mu-basis", "muBasis", 2, "s + t", "t s^2", "s^3 + t/2")]
    [InlineData("--mu-basis", "movingPlanes", 3, "1/s + t^2", "s^2 + 1/t", "s^3 + t^3")]
    [InlineData("--rees", "reesGenerators", 5, "t^2", "t^3", "t^4")]
    public void MovingSurfacesFollowTheMap(string option, string key, int count, params string[] formulas)
    {
        Polynomial[] found = [.. Json([.. formulas, option]).GetProperty(key).EnumerateArray().Select(one => Polynomial.Parse($"{one}"))];
        Assert.Equal(count, found.Length);
        Assert.All(found, surface => Assert.True(surface.Follows(Parametrization.Affine(formulas))));
    }

    [Fact]
    public void JsonListsTheConstants() =>
        Assert.Equal(["R", "r"], Json("R + r cos t", "r sin t").GetProperty("constants").EnumerateArray().Select(name => $"{name}"));

    [Fact]
    public void TheInverseRecoversTheParameters() => Assert.Equal(
        [("s", 2), ("t", 3)],
        Json("s + t", "t s^2", "s^3 + t", "--inverse").GetProperty("inverse").EnumerateArray()
            .Select(definition => $"{definition}".Split(" = "))
            .Select(sides => (sides[0], FormulaParser.Parse(sides[1]).Evaluate(("x", 5), ("y", 12), ("z", 11)))));

    [Fact]
    public void WhitneysUmbrellaMeetsItselfAlongOppositeRulings() =>
        Assert.Equal("s1 + s2", Json("s*t", "t", "s^2", "--self-intersection").GetProperty("rulingsThatMeet").GetString());

    [Fact]
    public void ThePolygonAndTheDegreeChooseTheMatrix()
    {
        string[] map = ["--projective", .. Example.Named("toric-example-18").Projective, "--matrix", "--sizes"];
        JsonElement chosen = Json([.. map, "--polygon", "0,0 1,3 0,3"]), low = Json([.. map, "--polygon", "simplex", "--nu", "6"]);
        Assert.Equal((12, 19), (chosen.GetProperty("matrix").GetArrayLength(), chosen.GetProperty("matrix")[0].GetArrayLength()));
        Assert.Equal("28x35", low.GetProperty("size").GetString());
        Assert.StartsWith("none", low.GetProperty("minors").GetString());
    }

    [Fact]
    public void LatexSetsGreekLettersIndicesAndFractions()
    {
        Assert.Contains(@"x \theta_{1} - y", Run("θ1", "θ1^2", "--mu-basis", "--format", "latex").Output);
        Assert.Contains(@"\[ t = \tfrac{1}{2} y \]", Run("s", "2t", "s*t", "--inverse", "--format", "latex").Output);
    }

    [Fact]
    public void ThePlotOfACircleIsRound()
    {
        string file = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.svg");
        Assert.Equal(0, Run("(1-t^2)/(1+t^2)", "1 + 2t/(1+t^2)", "--plot", file, "--window", "-2,-2,2,2").ExitCode);
        string path = XElement.Load(file).Elements().Last(element => element.Name.LocalName == "path").Attribute("d")!.Value;
        File.Delete(file);

        double[][] points = [.. path.Split(['M', 'L'], StringSplitOptions.RemoveEmptyEntries)
            .Select(point => Array.ConvertAll(point.Split(' '), part => double.Parse(part, CultureInfo.InvariantCulture)))];
        Assert.InRange(points.Length, 1000, 2000);
        Assert.All(points, point => Assert.InRange(double.Hypot(point[0] - 300, point[1] - 150), 149.8, 150.2));
    }

    [Fact]
    public void AWrongFormulaIsPointedAt() => Assert.EndsWith("\n  t + 1,5\n       ^\n", Run("t", "t + 1,5").Error);

    [Theory]
    [InlineData(2, "one formula for each")]
    [InlineData(2, "no option --matrx", "t", "t^2", "--matrx")]
    [InlineData(2, "U+001B", "t", "t\u001B[2J")]
    [InlineData(2, "--nu takes", "t", "t^2", "--nu", "-1")]
    [InlineData(2, "--format takes", "t", "t^2", "--format", "xml")]
    [InlineData(2, "--window takes", "t", "t^2", "--plot", "a.svg", "--window", "1,1,0,0")]
    [InlineData(2, "one formula for each", "t^2")]
    [InlineData(2, "'sqrt'", "{t, sqrt(t)}")]
    [InlineData(1, "(w, a), and its image fills all 2 dimensions, so it has no equation. Name 1 of them with --parameters", "a*w", "w^2")]
    [InlineData(1, "does not depend on q", "a*t", "t^2", "--parameters", "q")]
    [InlineData(1, "no name", "a*t", "t^2", "--parameters", "\u001B[2J")]
    [InlineData(1, "constants (a)", "a*t", "t^2", "--plot", "a.svg")]
    [InlineData(1, "constants (a)", "a*s", "t", "s*t", "--family")]
    [InlineData(1, "constants (a)", "a*t", "t^2", "--matrix")]
    [InlineData(1, "--window", "s + t", "(s + t)^2", "--plot", "a.svg")]
    [InlineData(1, "single point", "1", "2")]
    [InlineData(1, "plane curve", "s", "t", "s*t", "--plot", "a.svg")]
    [InlineData(1, "linear in one parameter", "s", "t", "s^2 t^2", "--inverse")]
    [InlineData(1, "with --work-limit", "s", "t", "s^2 t^2", "--work-limit", "10")]
    public void ARefusalNamesItsCause(int exitCode, string cause, params string[] args)
    {
        (int code, string output, string error) = Run(args);
        Assert.Equal((exitCode, ""), (code, output));
        Assert.Contains(cause, error);
        Assert.DoesNotContain('\u001B', error);
    }

    [Fact]
    public void AnInterruptionStopsCleanly() => Assert.Equal((130, "", "Stopped.\n"), Run(Folium, new CancellationToken(canceled: true)));

    private static JsonElement Json(params string[] args) => JsonDocument.Parse(Run([.. args, "--format", "json"]).Output).RootElement;

    private static (int ExitCode, string Output, string Error) Run(params string[] args) => Run(args, CancellationToken.None);

    private static (int ExitCode, string Output, string Error) Run(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        return (new Cli(output, error, showsProgress: false, cancellation).Run(args), output.ToString(), error.ToString());
    }
}
