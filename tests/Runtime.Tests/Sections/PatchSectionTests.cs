using CsCheck;
using static Implicit.Runtime.Tests.SectionChecks;

namespace Implicit.Runtime.Tests;

public class PatchSectionTests
{
    private static readonly Dictionary<string, SectionCase> Known =
        SectionCase.Read(Path.Combine(AppContext.BaseDirectory, "Cases", "sections.jsonl")).ToDictionary(each => each.Name);

    private static readonly Gen<Random> Seeds = Gen.Int.Select(seed => new Random(seed));
    private static readonly TensorPatch Floor = new(1, 1, [(-1, -2, 0), (-1, 8, 0), (9, -2, 0), (9, 8, 0)]);

    public static TheoryData<string> Names => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ConstructedCasesHaveTheirAnswers(string name)
    {
        SectionCase known = Known[name];
        TensorPatch patch = known.A.General;
        Assert.True(
            known.Curve is not null ? known.Accepts(patch.Intersect(new SpaceBezier([.. known.Curve.Select(SectionCase.Point)])))
            : known.B is not null ? known.Accepts(patch.Intersect(known.B.General, known.Tolerance))
            : known.Accepts(Cut(patch, SectionCase.Point(known.Origin!), SectionCase.Point(known.Normal!), known.Tolerance)));
    }

    [Fact]
    public void PlaneSectionsPassTheExactHitsOfLines() => Seeds.Holds(120, random =>
    {
        double tolerance = Math.Pow(10, -random.Next(2, 6));
        Cut(Wavy(random), (0.5, 0.5, 0), (0.1, 0.2, 1), tolerance);
        Cut(Snapped(random), default, (0, 0, 1), tolerance);
    });

    [Fact]
    public void PatchSectionsPassTheExactHitsOfLines() => Seeds.Holds(60, random =>
    {
        double tolerance = Math.Pow(10, -random.Next(2, 6));
        Cut(Wavy(random), Wavy(random), tolerance);
        Cut(Snapped(random), Snapped(random), tolerance);
    });

    [Fact]
    public void AFlatPatchCutsWhatItsPlaneDoes() => Seeds.Holds(80, random =>
    {
        TensorPatch patch = Snapped(random);
        Assert.Equal(patch.IntersectPlane(default, (0, 0, 1), 1e-5).Length(), patch.Intersect(Floor, 1e-5).Length(), 5e-3);
    });

    [Fact]
    public void OrdinaryPairsAreCertified() => Seeds.Holds(60, random =>
    {
        (TensorPatch a, TensorPatch b) = (Wavy(random), Wavy(random));
        using var graph = new SectionGraph(1e-3, a.Bounds, default);
        Assert.True(PairSection.Add(graph, new(a), new(b)));
        Assert.NotEqual(Rung.Exact, PlaneSection.Add(graph, new(a), (0.5, 0.5, 0), (0.1, 0.2, 1)));
    });

    [Fact]
    public void EveryKindOfPatchGivesItsOwnParameters() => Seeds.Holds(8, random => Assert.All(PatchKind.All, kind =>
    {
        IPatch patch = kind.Create(random.Points3(kind.Rows.Sum()), random.Weights(kind.Rows.Sum()));
        Vec3 on = patch.PointAt(0.3, 0.4);
        Section[] sections = patch.IntersectPlane(on, (0, 0, 1), 1e-5);
        Assert.All(
            sections.SelectMany(section => section.Points), p => Near.Equal(patch.PointAt(p.U, p.V), p.Point with { Z = on.Z }, 1e-9));
        Assert.InRange(sections.Min(section => section.ToNurbs().Nearest(on).Distance), 0, 1e-5);

        var level = new TensorPatch(1, 1, [(-5, -5, on.Z), (-5, 5, on.Z), (5, -5, on.Z), (5, 5, on.Z)]);
        Assert.Equal(sections.Length(), Cut(level, patch, 1e-5).Length(), 1e-3);
        Assert.Contains(patch.Intersect(new SpaceBezier([on - (0, 0, 1), on + (0, 0, 3)])),
            hit => Math.Abs(hit.T - 0.25) + Math.Abs(hit.V - 0.4) < 1e-9);
    }));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1 - 1.2e-16, 2)]
    [InlineData(1 + 2.3e-16, 0)]
    public void APlaneOneRoundingFromATopIsToldFromIt(double height, int leastPoints)
    {
        var dome = new TensorPatch(2, 2, Randoms.Grid(2, 2, (u, v) => (u, v, u == 0.5 && v == 0.5 ? 4 : 0)));
        Section[] sections = dome.IntersectPlane((0, 0, height), (0, 0, 1), 1e-6);
        Assert.Equal(leastPoints, sections.Sum(section => section.IsClosed ? 2 : section.Points.Count));
    }

    [Theory]
    [InlineData("x^2 + y^2", ".")]
    [InlineData("x^2 + y^2 - 1/10^10", "C")]
    [InlineData("x^2 + y^2 + 1/10^10", "")]
    [InlineData("x*y", "cccc")]
    [InlineData("x*y - 1/10^10", "cc")]
    [InlineData("x^2", "t")]
    [InlineData("x^3", "t")]
    [InlineData("x^2 - 1/10^10", "cc")]
    [InlineData("(x^2 + y^2 - 1/10)^2", "T")]
    [InlineData("x^3 - 3*x*y^2", "cccccc")]
    [InlineData("y^2 - x^4", "cccc")]
    [InlineData("(x^2 + y^2)^2 - (x^2 - y^2)/10", "CC")]
    [InlineData("(x^2 - 1/10^4)^2 + y^2 - 1/10^9", "CC")]
    [InlineData("0", "O")]
    public void RoundedCurvedPatchesMeetWhereTheirGapCloses(string gap, string expected)
    {
        const string Ground = "x^3*y/4 - x*y^2/3 + x^2/5 - y^3/7";
        Func<Vec3, Vec3> move = Quadrics.Motion(1);
        Assert.Equal(expected, Graph($"{Ground} + {gap}", move).Intersect(Graph(Ground, move), 1e-6).Signature());
    }

    [Fact]
    public void BadArgumentsAreRefusedAtOnce()
    {
        foreach (double tolerance in (double[])[0, -1, double.NaN, double.PositiveInfinity, 1e-14])
        {
            Assert.ThrowsAny<ArgumentException>(() => Floor.IntersectPlane(default, (1, 0, 0), tolerance));
            Assert.ThrowsAny<ArgumentException>(() => Floor.Intersect(Floor, tolerance));
        }
        Assert.Throws<ArgumentException>("normal", () => Floor.IntersectPlane(default, default, 1));
        Assert.Throws<ArgumentException>("origin", () => Floor.IntersectPlane((double.NaN, 0, 0), (1, 0, 0), 1));
        Assert.Throws<ArgumentException>("p", () => Floor.Nearest((double.NaN, 0, 0)));
        Assert.Throws<ArgumentNullException>("other", () => Floor.Intersect((IPatch)null!, 1));
        Assert.Throws<OperationCanceledException>(() => Floor.Intersect(Floor, 1, new CancellationToken(canceled: true)));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void TheScaleDoesNotMatter(double scale)
    {
        Vec3[] points = Randoms.Grid(2, 2, (u, v) => (u, v, u == 0.5 && v == 0.5 ? 4 : 0));
        TensorPatch dome = new(2, 2, [.. points.Select(p => p * scale)]);
        TensorPatch bowl = new(2, 2, [.. points.Select(p => (p with { Z = 1 - p.Z }) * scale)]);
        double length = new TensorPatch(2, 2, points).IntersectPlane((0, 0, 0.5), (0, 0, 1), 1e-6).Length();
        Assert.Equal(length, dome.IntersectPlane((0, 0, scale / 2), (0, 0, scale), 1e-6 * scale).Length() / scale, 1e-5);
        Assert.Equal(length, dome.Intersect(bowl, 1e-6 * scale).Length() / scale, 1e-5);
    }

    private static TensorPatch Wavy(Random random)
    {
        (int m, int n) = (random.Next(1, 6), random.Next(1, 6));
        Vec3[] points =
            Randoms.Grid(m, n, (u, v) => (u + random.Between(-0.1, 0.1), v + random.Between(-0.1, 0.1), random.Between(-0.5, 0.5)));
        return random.Next(2) == 0 ? new(m, n, points) : new(m, n, points, random.Weights(points.Length));
    }

    /// <summary>With three heights, nodes, flat corners and borders in a plane are common.</summary>
    private static TensorPatch Snapped(Random random)
    {
        (int m, int n) = (random.Next(1, 4), random.Next(1, 4));
        return new(m, n, Randoms.Grid(m, n, (u, v) => (Math.Round(6 * u), Math.Round(6 * v), random.Next(-1, 2))));
    }

    /// <summary>The graph of a polynomial of degree four at most in x and in y, each from -1/2 to 1/2.</summary>
    private static TensorPatch Graph(string height, Func<Vec3, Vec3> move)
    {
        IEnumerable<Algebra.Term> terms = Algebra.Polynomial.Parse(height).TermsOver(["x", "y"]);
        return new(4, 4, Randoms.Grid(4, 4, (u, v) => move(
            (u - 0.5, v - 0.5,
                terms.Sum(term => term.Coefficient.ToDouble() * Blossom(u, term.Monomial[0]) * Blossom(v, term.Monomial[1]))))));

        // The mean of the products of so many of four arguments, of which a share is 1/2 and the rest -1/2.
        static double Blossom(double share, int power) => Enumerable.Range(0, 16).Where(set => int.PopCount(set) == power)
            .Average(set => Math.Pow(0.5, power) * (int.PopCount(set >> (int)(4 * share)) % 2 == 0 ? 1 : -1));
    }
}
