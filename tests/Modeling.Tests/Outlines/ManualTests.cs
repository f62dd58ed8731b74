namespace Implicit.Modeling.Tests;

/// <summary>The code of docs/outlines.md.</summary>
public class ManualTests
{
    [Fact]
    public void Booleans()
    {
        var plate = Outline.Parse("M0 0H8V4H0Z");
        var hole = Outline.Circle(center: (8, 2), radius: 1);

        Outline notched = plate.Difference(hole);
        double area = notched.Area;                        // 32 - π/2
        string data = notched.ToSvgPath();                 // M0 0L8 0L8 1A1 1 0 0 0 7 2A1 1 0 0 0 8 3L8 4L0 4Z

        Assert.Equal(32 - Math.PI / 2, area, 1e-13);
        Assert.Equal("M0 0L8 0L8 1A1 1 0 0 0 7 2A1 1 0 0 0 8 3L8 4L0 4Z", data);
    }

    [Fact]
    public void Contacts()
    {
        var level = Outline.Parse("M0 4H8");
        OutlineHit[] peak = Outline.Parse("M2 0L4 4L6 0").Intersect(level);      // one: Touches, at the joint
        OutlineHit[] wave = Outline.Parse("M0 3C2 5 4 3 6 5").Intersect(level);  // one: Crosses, though it is tangent there

        Assert.Equal(new OutlineHit(new(0, 1, 0), new(0, 0, 0.5), (4, 4), Contact.Touches), Assert.Single(peak));
        Assert.Equal(Contact.Crosses, Assert.Single(wave).Kind);
    }
}
