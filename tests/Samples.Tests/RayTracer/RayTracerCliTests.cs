using RayTracer;
using SkiaSharp;

namespace Implicit.Samples.Tests;

public sealed class RayTracerCliTests : IDisposable
{
    private readonly Workspace workspace = new(Cli.Run);

    private string Picture => workspace.PathOf("render.png");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void ASquareFromAboveIsASquare()
    {
        string square = workspace.Write("square.bpt", "1\n1 1\n0 0 0\n0 1.5 0\n1.5 0 0\n1.5 1.5 0\n");
        workspace.Run(square, "-o", Picture, "--width", "100", "--height", "59", "--samples", "1", "--azimuth=-90.0", "--elevation=90")
            .AssertSucceeded();

        using var image = SKBitmap.Decode(Picture);
        Assert.Equal((100, 59), (image.Width, image.Height));
        Assert.InRange(image.Pixels.Count(pixel => pixel.Red > pixel.Blue + 40), 50 * 49, 50 * 51);
    }

    [Fact]
    public void TheBuiltInModelShowsItsPartsAndTheirShadows()
    {
        workspace.Run("-o", Picture, "--width", "96", "--height", "54", "--samples", "1").AssertSucceeded();

        using var image = SKBitmap.Decode(Picture);
        Assert.All([18, 150, 208, 42], hue => Assert.Contains(image.Pixels, p => Math.Abs(p.Hue - hue) < 9 && p.Red != p.Green));
        Assert.Contains(image.Pixels, pixel => pixel.Red == pixel.Green && pixel.Red < image.GetPixel(0, 0).Red - 30);
    }

    [Fact]
    public void SectionsAreDrawnWherePatchesCrossAndNotWhereTheyJoin()
    {
        // Seen from above: a square, a slope that passes through it along x = 1, and a neighbour beyond x = 2.
        string model = workspace.Write(
            "three.bpt", "3\n1 1\n0 0 0\n0 2 0\n2 0 0\n2 2 0\n"
                + "1 1\n0.5 0 -1\n0.5 2 -1\n1.5 0 1\n1.5 2 1\n1 1\n2 0 0\n2 2 0\n3 0 0\n3 2 0\n");
        workspace.Run(
            model, "-o", Picture, "--sections", "--width", "800", "--height", "80", "--samples", "1", "--azimuth=-90", "--elevation=90")
            .AssertSucceeded();

        using var image = SKBitmap.Decode(Picture);
        int[] white = [.. Enumerable.Range(0, 800).Where(x => image.GetPixel(x, 40) == SKColors.White)];
        Assert.NotEmpty(white);
        Assert.All(white, x => Assert.InRange(x, 380, 390));
    }

    [Fact]
    public void FilesThatCannotBeUsedAreOneLine()
    {
        string roof = workspace.Write("roof.bpt", BptReaderTests.Roof);
        workspace.Run(workspace.PathOf("missing.bpt")).AssertFailed(1, "missing.bpt: There is no such file");
        workspace.Run(workspace.Write("a.bpt", "1\n\u001b[2J"), "-o", Picture)
            .AssertFailed(1, "a.bpt: Line 2: Expected the two degrees of patch 1 of 1, but found '?[2J'");
        workspace.Run(workspace.Write("b.bpt", "1\n1 1\n1 2 3\n1 2 3\n1 2 3\n1 2 3"), "-o", Picture).AssertFailed(1, "one point");
        workspace.Run(roof, "-o", workspace.PathOf("missing/render.png")).AssertFailed(1, "render.png");
        workspace.Run(roof, "-o", roof).AssertFailed(2, "would overwrite");
        Assert.False(File.Exists(Picture));
    }

    [Theory]
    [InlineData("from 1 to 8192, not '0'", "--width", "0")]
    [InlineData("from 1 to 16, not 'many'", "--samples", "many")]
    [InlineData("from -90 to 90, not 'NaN'", "--elevation", "NaN")]
    [InlineData("no option --wdith", "--wdith")]
    public void WrongArgumentsAreOneLine(string cause, params string[] args) => workspace.Run(args).AssertFailed(2, cause);
}
