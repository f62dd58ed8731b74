using CsCheck;

namespace Implicit.Algebra.Tests;

public class LatticePolytopeTests
{
    [Fact]
    public void OnlyTheExtremePointsAreVertices()
    {
        Assert.Equal("(0, 0) (2, 0) (0, 2)", new LatticePolytope([[1, 1], [0, 2], [2, 0], [0, 0], [1, 0], [0, 0]]).ToString());
        Assert.Equal(4, new LatticePolytope([[0, 0, 0], [4, 0, 0], [0, 4, 0], [0, 0, 4], [1, 1, 1], [2, 2, 0]]).Vertices.Count);
    }

    [Fact]
    public void TheSmallestHomothetyDividesTheVertices()
    {
        Assert.Equal("(0, 0) (2, 0) (2, 3) (0, 3)", LatticePolytope.Box(6, 9).SmallestHomothety().ToString());
        Assert.Equal("(0, 0) (2, 6) (1, 6)", LatticePolytope.Newton(Example.Named("toric-example-18").Map).SmallestHomothety().ToString());
    }

    [Fact]
    public void PointsAreCountedAsPicksTheoremSays() => Gen.Int[-6, 6].Array[2].Array[3, 7]
        .Where(points => ConvexPolygon.TwiceArea(ConvexPolygon.Hull(points)) > 0).Holds(points =>
        {
            var polygon = new LatticePolytope(points);
            int all = polygon.Points(3, interior: false, Work.Unlimited()).Count;
            int inside = polygon.Points(3, interior: true, Work.Unlimited()).Count;
            Assert.Equal(9 * ConvexPolygon.TwiceArea(ConvexPolygon.Hull(points)), all + inside - 2);
        });

    [Fact]
    public void FlatAndRaggedPolytopesAreRefused()
    {
        int[][][] inputs = [[], [[]], [[1]], [[2, 2]], [[0, 0], [1, 1], [2, 2]], [[0, 0], [1]], [[0, 0], [1, 0], [0, int.MaxValue]]];
        Assert.All(inputs, vertices => Assert.Throws<ArgumentException>(() => new LatticePolytope(vertices)));
        Assert.Throws<ArgumentException>(() => new LatticePolytope([[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0]]));
        Assert.Throws<ArgumentException>(() => LatticePolytope.Box(1, 0));
    }
}
