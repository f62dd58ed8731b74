namespace Implicit.Modeling.Tests;

public class WrongTextTests
{
    [Theory]
    [InlineData("\n<svg><path d=\"M0 0H1\"/></svg>")]
    [InlineData("d=\"M0 0H1\"")]
    [InlineData("\"M0 0H1\"")]
    [InlineData("icons/home.svg")]
    [InlineData("menu.SVG")]
    public void MarkupAndFileNamesAreToldFromPathData(string text) =>
        Assert.Contains("d attribute", Assert.Throws<FormatException>(() => Outline.Parse(text)).Message);
}
