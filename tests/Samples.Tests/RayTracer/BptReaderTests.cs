using System.Text;
using RayTracer;

namespace Implicit.Samples.Tests;

public class BptReaderTests
{
    public const string Roof = "1\n1 2\n0 0 0\n0 1 1.5\n0 2 0\n3 0 0\n3 1 1.5\n3 2 -0.25\n";

    private static readonly Vec3[] RoofPoints = [(0, 0, 0), (0, 1, 1.5), (0, 2, 0), (3, 0, 0), (3, 1, 1.5), (3, 2, -0.25)];

    [Theory]
    [InlineData("\n", "\n")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \n\n\t")]
    [InlineData("\n", " # a remark\n")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00a0 ")]
    [InlineData("1.5", "+15E-1")]
    [InlineData("-0.25\n", "-.25")]
    public void OrdinaryVariantsReadTheSame(string plain, string variant) =>
        AssertRoof(BptReader.Read(new StringReader(Roof.Replace(plain, variant))));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void AByteOrderMarkTellsTheEncoding(string encoding)
    {
        using var workspace = new Workspace(Cli.Run);
        File.WriteAllText(workspace.PathOf("roof.bpt"), Roof, Encoding.GetEncoding(encoding));
        AssertRoof(BptReader.Read(workspace.PathOf("roof.bpt")));
    }

    [Theory]
    [InlineData("", "Line 1: The file ends where it should give the number of patches")]
    [InlineData("0", "Line 1: '0' is not a number of patches")]
    [InlineData("2000000000\n", "Line 2: The file ends where it should give the two degrees of patch 1")]
    [InlineData("1\n\n3 17", "Line 3: '17' is not a degree from 1 to 16")]
    [InlineData("1\n1 1\n0 0 0\n1 1", "Line 4: Expected x, y and z of point 2 in patch 1 of 1, but found '1 1'")]
    [InlineData("1\n1 1\n0 0 0 1", "Line 3: Expected x, y and z")]
    [InlineData("1\n1 1\n0 1,5 0", "Line 3: '1,5' is not a coordinate")]
    [InlineData("1\n1 1\n0 NaN 0", "Line 3: 'NaN' is not a coordinate")]
    [InlineData("1\n1 1\n0 1e999 0", "Line 3: '1e999' is not a coordinate")]
    [InlineData(Roof + "1 1", "Line 9: The file goes on after patch 1")]
    public void ABadLineIsNamed(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidDataException>(() => BptReader.Read(new StringReader(text))).Message);

    private static void AssertRoof(List<ControlNet> nets)
    {
        ControlNet net = Assert.Single(nets);
        Assert.Equal((1, 2), (net.DegreeU, net.DegreeV));
        Assert.Equal(RoofPoints, net.Points);
    }
}
