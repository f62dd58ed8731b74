using System.IO.Compression;
using System.Text;
using Crossings;
using CsCheck;
using Implicit.Modeling;
using static System.FormattableString;
using static Implicit.Samples.Tests.Drawings;

namespace Implicit.Samples.Tests;

public class SvgReaderTests
{
    private const string Level = "<line x1='-99' y1='3' x2='99' y2='3'/>";

    [Theory]
    [InlineData("<path d='M1 0L1 6H2V0'/>", 1.0, 2.0)]
    [InlineData("<path d='m1,0 0,6h1v-6'/>", 1.0, 2.0)]
    [InlineData("<path d='M0 0l.5.5.5 55e-1z'/>", 0.5, 8 / 11.0)]
    [InlineData("<path d='M0 0Q2 8 4 0t4 0T12 0'/>", 1.0, 3.0, 9.0, 11.0)]
    [InlineData("<path d='M0 0C0 2 4 4 4 6s4 0 4 -4'/>", 2.0, 7.91396)]
    [InlineData("<path d='M0 0a5 5 0 1010 0'/>", 1.0, 9.0)]
    [InlineData("<path d='M0 0A1 1 0 0 0 10 0'/>", 1.0, 9.0)]
    [InlineData("<path d='M0 0A5 10 90 0 0 20 0'/>", 2.0, 18.0)]
    [InlineData("<circle cx='5' r='5'/>", 1.0, 9.0)]
    [InlineData("<ellipse rx='10' ry='5'/>", -8.0, 8.0)]
    [InlineData("<rect x='1' width='2' height='6'/>", 1.0, 3.0)]
    [InlineData("<rect y='1' width='20' height='20' rx='5'/>", 1.0, 19.0)]
    [InlineData("<polyline points='0,0 2,6 4,6'/>", 1.0)]
    [InlineData("<polygon points='0,0 2,6 4,6'/>", 1.0, 2.0)]
    [InlineData("<line x1='50%' x2='50%' y2='1in'/>", 50.0)]
    [InlineData("<g transform='translate(10) scale(2)'><path transform='rotate(90)' d='M0 1H9'/></g>", 8.0)]
    [InlineData("<path transform='matrix(1 0 2 1 5 0) skewX(45)' d='M0 0V9'/>", 14.0)]
    [InlineData("<svg x='10' width='20' height='20' viewBox='0 0 10 10'><path d='M1 0V9'/></svg>", 12.0)]
    [InlineData("<defs><path id='p' d='M1 0V9'/></defs><use href='#p' x='4'/><use href='#p' x='6'/>", 5.0, 7.0)]
    [InlineData("<style>circle { r: 5px }</style><circle cx='5' r='2'/>", 1.0, 9.0)]
    [InlineData("<path d='M1 0V9' style='d: path(\"M0 0a5 5 0 1010 0\")'/><path d='m2.5 0v9'/>", 1.0, 2.5, 2.5, 9.0)]
    [InlineData("<path transform='scale(2)' transform-origin='1 0' d='M3 0V9'/>", 5.0)]
    [InlineData("<path transform='rotate(90 4 3) skewY(45) scale(1,2)' d='M0 1H9'/>", 1.0)]
    [InlineData("<g display='none'><path d='M2 0V9'/></g><path style='visibility:hidden' d='M3 0V9'/><path d=''/>")]
    public void ShapesCrossALevelWhereTheyShould(string body, params double[] xs) => Assert.Equal(
        xs, Crossing.Among(Read(body + Level), 0).Select(crossing => crossing.Point.X).Order(), (a, b) => Math.Abs(a - b) < 1e-3);

    [Fact]
    public void HalfCirclesKeepTheirCentre() => Gen.Select(Gen.Int[0, 999], Gen.Int[10, 500]).Holds(
        tenths =>
        {
            double x = tenths.Item1 / 10.0, radius = tenths.Item2 / 10.0;
            var arc = Read(Invariant($"<path d='M{x} 0a{radius} {radius} 0 0 1 {2 * radius} 0'/>"))[0].Outline.Contours[0];
            Assert.All(arc, segment => Assert.Equal(radius, (segment.PointAt(0.9) - (x + radius, 0)).Length, 1e-12));
        },
        samples: 200);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    public void EncodingsEntitiesAndCompressionReadTheSame(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string text = $"<?xml version='1.0' encoding='{name}'?>\r\n<!DOCTYPE svg [<!ENTITY stem 'M1 0\r\n\tV9'>]>\r\n"
            + Document("<path id='tige-é' d='&stem;'/>" + Level);
        byte[] plain = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest)) zip.Write(plain);

        Assert.All([Read(plain), Read(packed.ToArray())], shapes =>
        {
            Assert.Equal("tige-é", shapes[0].Name);
            AssertCrossings(shapes, 0, (1, 3));
        });
    }

    [Theory]
    [InlineData("\n<path d='M1 0V9 L3 x'/>", "Line 2: The <path> is malformed. Path data, position 10: Found 'x'")]
    [InlineData("<path d='L1 0V9'/>", "position 0: Found 'L'")]
    [InlineData("<path d='M0 0C1 1 2 2 3'/>", "position 14: Found the end")]
    [InlineData("<path d='M0 0V1e99'/>", "beyond 3e38")]
    [InlineData("<polygon points='0 0 1 1 2'/>", "'points' is malformed at '2'")]
    [InlineData("<circle r='1,5'/>", "'r' is malformed")]
    [InlineData("<g transform='rotate(1 2)'/>", "'transform' is malformed")]
    [InlineData("<use href='#missing'/>", "'#missing' is not in this file")]
    [InlineData("<g id='a'><use href='#a'/></g>", "uses itself")]
    [InlineData("<g>", "not well-formed")]
    public void WhatWouldBeMisreadIsRefused(string body, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(body)).Message);

    [Fact]
    public void NestingIsReadUpToItsLimit()
    {
        static string Nested(int depth) =>
            string.Concat(Enumerable.Repeat("<g>", depth)) + Level + string.Concat(Enumerable.Repeat("</g>", depth));
        Assert.Single(Read(Nested(199)));
        Assert.Contains("200 deep", Assert.Throws<InvalidDataException>(() => Read(Nested(5000))).Message);
        Assert.Contains("200 deep", Assert.Throws<InvalidDataException>(() => Read(Nested(1_000_000))).Message);
    }

    [Theory]
    [InlineData("<text>words</text>", "Text")]
    [InlineData("<g style='transform: scale(2)'/>", "CSS")]
    public void WhatIsLeftOutIsNamed(string body, string subject)
    {
        List<string> notes = [];
        SvgReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(Document(body))), notes.Add);
        Assert.Contains(subject, Assert.Single(notes));
    }

    [Theory]
    [InlineData("nonzero", true)]
    [InlineData("evenodd", false)]
    public void InsideFollowsTheFillRule(string rule, bool holdsTheMiddle)
    {
        Outline frame = Assert.Single(Read($"<path fill-rule='{rule}' d='M0 0H9V9H0Z M3 3H6V6H3'/>")).Outline;
        Assert.Equal((true, holdsTheMiddle, false), (frame.Contains((1, 4)), frame.Contains((4, 4)), frame.Contains((-1, 4))));
    }
}
