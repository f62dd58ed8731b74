using Implicit.Runtime.Tests.Formulas;
using static Implicit.Runtime.Tests.Quadrics;

namespace Implicit.Runtime.Tests;

/// <summary>The contacts of CAD parts, in which everything happens at knots, seams and poles, and is rounded.</summary>
public class SplineSectionTests
{
    private const double Tolerance = 1e-6, Pi = Math.PI;

    /// <summary>The perimeter of an ellipse whose half axes are 1 and the root of 2.</summary>
    private const double Ellipse = 7.640395578055424;

    public static TheoryData<int, double> Poses => new() { { 0, 0 }, { 0, 0.3 }, { 1, 0 }, { 2, 0.3 } };

    [Theory]
    [MemberData(nameof(Poses))]
    public void PlanesThroughKnotsSeamsAndPoles(int seed, double turn)
    {
        Func<Vec3, Vec3> move = Motion(seed);
        Expect("C", 2 * Pi, Cut(Sphere(move, turn), default, (0, 0, 1)));
        Expect("C", 2 * Pi, Cut(Sphere(move, turn), default, (0, 1, 0)));
        Expect("C", Math.Sqrt(2) * Pi, Cut(Sphere(move, turn), (0, 0, 1), (0, 1, 1)));
        Expect("cc", 8, Cut(Cone(move, 1, 1, turn), default, (0, 1, 0)));
        Expect("c", 2 * Math.Sqrt(20), Cut(Cone(move, 2, 0, turn), default, (0, 1, 0)));

        Section[] Cut(TensorNurbs surface, Vec3 origin, Vec3 normal)
        {
            Section[] sections = surface.IntersectPlane(move(origin), move(normal) - move(default), Tolerance);
            Assert.All(sections.SelectMany(section => section.Points), p => Near.Equal(surface.PointAt(p.U, p.V), p.Point, 1e-9));
            return sections;
        }
    }

    [Fact]
    public void AFlatFaceGivesOnlyItsOuterBoundary() =>
        Expect("O", 2 * Pi, Revolve(p => p, 0.3, 1, [0, 1, 2], [(0, 0), (1, 0), (1, 1)]).IntersectPlane(default, (0, 0, 1), Tolerance));

    [Theory]
    [MemberData(nameof(Poses))]
    public void FlatPatchesThatTouch(int seed, double turn)
    {
        Func<Vec3, Vec3> move = Motion(seed);
        Expect(".", 0, Cut(Sphere(move, turn), (0, 0, 1), (3, 0, 0), (0, 3, 0)));
        Expect("t", 4, Cut(Cone(move, 1, 1, turn), (1, 0, 0), (0, 0, 3), (0, 3, 0)));
        Expect("t", Math.Sqrt(20), Cut(Cone(move, 2, 0, turn), (1, 0, 0), (2, 0, -4), (0, 3, 0)));
        Expect("T", 10 * Pi, Cut(Torus(move, 5, 3), (0, 0, 3), (9, 0, 0), (0, 9, 0)));
        Expect("cccc", 20 * Pi, Cut(Torus(move, 5, 3), default, (12, 0, 9), (0, 12, 0)));

        Section[] Cut(TensorNurbs surface, Vec3 o, Vec3 x, Vec3 y) =>
            surface.Intersect(new TensorPatch(1, 1, [move(o - x - y), move(o - x + y), move(o + x - y), move(o + x + y)]), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void PipesAndBalls(int seed, double turn)
    {
        Func<Vec3, Vec3> move = Motion(seed), across = p => move((p.Z, p.X, p.Y));
        (TensorNurbs pipe, TensorNurbs ball) = (Cone(move, 1, 1, turn), Sphere(move, turn));
        Expect("cccc", 2 * Ellipse, pipe.Intersect(Cone(across, 1, 1), Tolerance));
        Expect("t", 3, pipe.Intersect(Cone(p => move(p + (2, 0, 1)), 1, 1), Tolerance));
        Expect("OO", 4 * Pi, pipe.Intersect(Cone(p => move(p + (0, 0, 1)), 1, 1), Tolerance));
        Expect("T", 2 * Pi, pipe.Intersect(Cone(p => move(p + (0, 0, 4)), 1, 1), Tolerance));
        Expect("T", 2 * Pi, ball.Intersect(Cone(across, 1, 1), Tolerance));
        Expect("CC", Ellipse, ball.Intersect(Cone(p => move(p + (0.5, 0, 0)), 0.5, 0.5), Tolerance));
        Expect(".", 0, ball.Intersect(Sphere(p => move(p + (1.2, 0, 1.6))), Tolerance));
        Expect("", 0, ball.Intersect(Sphere(across), Tolerance));
    }

    [Fact]
    public void FormulasAreCutWithinTheirRangesAndOnlyOnce()
    {
        var level = new Bilinear([(-4, -4, 0.6), (-4, 4, 0.6), (4, -4, 0.6), (4, 4, 0.6)]);
        Expect("C", 1.6 * Pi, new Formulas.Sphere(default, 1).Intersect(level, Tolerance));
        Expect("T", 2 * Pi, new Formulas.Sphere(default, 1).Intersect(Cone(p => p, 1, 1), Tolerance));
        Expect("C", 2.4 * Pi, new Formulas.Cone(2).Intersect(level, Tolerance));
        Expect("cccc", 20 * Pi, new Formulas.Torus(5, 3)
            .Intersect(new Bilinear([(-12, -12, -9), (-12, 12, -9), (12, -12, 9), (12, 12, 9)]), Tolerance));

        Section[] half = new HalfPipe(2).Intersect(level, Tolerance);
        Expect("c", 2 * Pi, half);
        Assert.All(half[0].Points, p => Near.Equal(level.PointAt(p.U, p.V), new HalfPipe(2).PointAt(p.OtherU, p.OtherV), 1e-11));
    }

    private static void Expect(string signature, double length, Section[] sections)
    {
        Assert.Equal(signature, sections.Signature());
        Assert.Equal(length, sections.Length(), 1e-4);
    }
}
