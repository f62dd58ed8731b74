using System.Xml.Linq;
using Crossings;
using Implicit.Modeling;

namespace Implicit.Samples.Tests;

public sealed class CrossingsCliTests : IDisposable
{
    private readonly Workspace workspace = new(Cli.Run);

    private string Picture => workspace.PathOf("marked.svg");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void PrintsAndMarksTheCrossings()
    {
        string drawing = workspace.Write("a.svg", Drawings.Document("<rect id='box' x='1.5' width='9' height='9'/><path d='M-2 3H4'/>"));
        Outcome outcome = workspace.Run(drawing, "--inside", "2.5,1", "-o", Picture);

        outcome.AssertSucceeded();
        Assert.Matches(@"^crossing +1\.5 +3  box and path\[2\]\s+1 crossing among 5 segments of 2 shapes", outcome.Output);
        Assert.Contains("(2.5, 1) is inside box (winding 1).", outcome.Output);
        XElement mark = XElement.Load(Picture).Elements().Single(e => e.Attribute("class")?.Value == "crossing").Elements().Single();
        Assert.Equal(("1.5", "3"), (mark.Attribute("cx")?.Value, mark.Attribute("cy")?.Value));
    }

    [Fact]
    public void AToleranceIsADistanceInTheUnitsOfTheDrawing()
    {
        string drawing = workspace.Write("a.svg", Drawings.Document("<path d='M0 0H9'/><path d='M4 5V0.25'/>"));
        Assert.Contains("0 crossings", workspace.Run(drawing, "--tolerance", "0.2", "-o", Picture).Output);
        Assert.Contains("1 crossing ", workspace.Run(drawing, "--tolerance", "0.3", "-o", Picture).Output);
    }

    [Fact]
    public void TheBuiltInDrawingShowsEveryKind()
    {
        Outcome outcome = workspace.Run("-o", Picture);
        outcome.AssertSucceeded();
        Assert.Matches("tangent +650 +150  frame and wheel", outcome.Output);
        Assert.Matches("overlap +682 +260  frame and sill", outcome.Output);
        Assert.Matches(@"crossing +760 +131\.428571  loop and loop", outcome.Output);
    }

    [Fact]
    public void GlyphsAreSetInTheUnitsOfTheFont()
    {
        // Its one glyph, '+', is 1000 wide: a bar from (100, 400) to (900, 600), and the same bar upright.
        string font = Path.Combine(AppContext.BaseDirectory, "plus.ttf");
        using (FileStream file = File.OpenRead(font))
        {
            Drawings.AssertCrossings(
                FontReader.Read(file, "++"), 0,
                (400, -600), (400, -400), (600, -600), (600, -400), (1400, -600), (1400, -400), (1600, -600), (1600, -400));
        }
        workspace.Run("--font", font, "--text", "+", "-o", Picture).AssertSucceeded();
        workspace.Run("--font", font, "--text", "é", "-o", Picture).AssertFailed(1, "no glyph for U+00E9");
    }

    [Theory]
    [InlineData("boxes.ttf")]
    [InlineData("boxes.otf")]
    public void GlyphsKeepTheirTruePointsInAFineEm(string name)
    {
        // With 16384 units in an em, the glyph 'a' is 9103 wide, and is two boxes that are one unit apart.
        using FileStream file = File.OpenRead(Path.Combine(AppContext.BaseDirectory, name));
        List<Shape> glyphs = FontReader.Read(file, "aa");
        Assert.Equal(new Box2((9204, -7001), (18104, -3)), glyphs[1].Outline.Bounds);
        Assert.Equal((3998 + 4901) * 6998, glyphs[0].Outline.Area);
        Drawings.AssertCrossings(glyphs, 0);
    }

    [Fact]
    public void AWebFontIsCalledWhatItIs() =>
        workspace.Run("--font", workspace.Write("a.woff2", "wOF2 and so on"), "--text", "a").AssertFailed(1, "WOFF2 web font");

    [Theory]
    [InlineData("union", 26)]
    [InlineData("intersection", 1)]
    [InlineData("difference", 10)]
    [InlineData("xor", 19)]
    public void CombinesAllShapesAndDrawsTheResult(string operation, double area)
    {
        const string Boxes = "<rect width='4' height='4'/><rect x='2' y='2' width='4' height='3'/><rect x='3' y='1' width='2' height='2'/>"
            + "<path d='M3 2h1v1h-1zM3 0h1v1h-1zM7 0h1v1h-1z'/>";
        Outcome outcome = workspace.Run(workspace.Write("a.svg", Drawings.Document(Boxes)), "--combine", operation, "-o", Picture);
        outcome.AssertSucceeded();
        Assert.Matches($@"The {operation} has \d+ contours? of \d+ segments, and an area of {area}\.", outcome.Output);
        XElement result = XElement.Load(Picture).Elements().Single(e => e.Attribute("class")?.Value == "result");
        Assert.Equal(area, Outline.Parse(result.Attribute("d")!.Value).Area);
    }

    [Theory]
    [InlineData("", "not well-formed")]
    [InlineData("<html/>", "The root element is <html>")]
    [InlineData("<svg/>", "no visible path")]
    [InlineData("<svg><path d='M0 0\nL&#x9b;2J'/></svg>", "Found U+009B")]
    public void ABrokenDrawingIsOneLine(string text, string cause)
    {
        workspace.Run(workspace.Write("a.svg", text), "-o", Picture).AssertFailed(1, cause);
        Assert.False(File.Exists(Picture));
    }

    [Fact]
    public void FilesThatCannotBeUsedAreOneLine()
    {
        string drawing = workspace.Write("a.svg", Drawings.Document("<circle r='1'/>"));
        workspace.Run(workspace.PathOf("missing.svg")).AssertFailed(1, "missing.svg: There is no such file");
        workspace.Run("--font", drawing, "--text", "a").AssertFailed(1, "not a font");
        workspace.Run("--font", workspace.Write("empty.ttf", ""), "--text", "a").AssertFailed(1, "not a font");
        workspace.Run(drawing, "-o", workspace.PathOf("missing/marked.svg")).AssertFailed(1, "marked.svg");
        workspace.Run(drawing, "-o", drawing).AssertFailed(2, "would overwrite");
    }

    [Theory]
    [InlineData("not a point", "--inside", "1")]
    [InlineData("not a point", "--inside", "NaN,1")]
    [InlineData("not a distance", "--tolerance", "-1")]
    [InlineData("not a distance", "--tolerance", "0,5")]
    [InlineData("not an operation", "--combine", "sum")]
    [InlineData("go together", "--text", "a")]
    [InlineData("not both", "a.svg", "--font", "a.ttf", "--text", "a")]
    [InlineData("no option --fnot", "--fnot")]
    [InlineData("is empty", "")]
    public void WrongArgumentsAreOneLine(string cause, params string[] args) => workspace.Run(args).AssertFailed(2, cause);
}
