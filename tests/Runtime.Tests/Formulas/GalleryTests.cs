namespace Implicit.Runtime.Tests.Formulas;

/// <summary>What must hold of every shape, checked against the method that it was derived from.</summary>
public class GalleryTests
{
    private const int Tries = 150;

    private static readonly Dictionary<string, Subject> Gallery = new object[]
    {
        new Torus(2, 0.5), new Torus(1, 1), new Torus(0.5, 1), new Torus(0, 1), new Torus(1, 0.001),
        new Sphere((1, -2, 3), 1.5), new Globe(1, 2, 3), new Cone(0.7), new HalfPipe(2), new Moebius(1.5), new Roman(), new CrossCap(),
        new KleinBagel(2.5), new Cyclide(1.3), new TiltedTorus((1, 2, 3), 2, 0.5, 0.4), new Hyperboloid(1, 2), new OneSheetOfTwo(),
        new MonkeySaddle(), new Umbrella(), new Enneper(), new Stereographic(), new Astroidal(), new SineSurface(),
        new Parallelogram((1, 0, 2), (1, 2, 0), (0, 1, 3)), new Disc(1),
        new Circle((3, 4), 2), new Arc(2, 2.5), new Arc(-5.5, 1), new TurnedEllipse((1, 2), 3, 1, 0.5),
        new Lissajous(0.3), new Rose(), new Astroid(),
        new Spirograph(2, 1.5), new Folium(), new Witch(1), new Hyperbola(1, 2),
        new Swing(), new Casteljau((0, 0), (3, 2), (-1, 2), (2, 0)),
        new Trefoil(), new TorusKnot(2, 0.5), new Viviani(1.5), new Orbit((1, 2, 3), (1, 0, 1), (0, 2, 1)),
    }.ToDictionary(shape => shape.ToString()!, shape => new Subject(shape));

    private readonly Random random = new(1);

    public static TheoryData<string> All => [.. Gallery.Keys];

    public static TheoryData<string> Surfaces => [.. Gallery.Keys.Where(name => Gallery[name].IsSurface)];

    public static TheoryData<string> PlaneCurves => [.. Gallery.Keys.Where(name => Gallery[name].IsPlane)];

    [Theory]
    [MemberData(nameof(Surfaces))]
    [MemberData(nameof(PlaneCurves))]
    public void TheEquationVanishesOnTheShapeAndTheGradientIsItsSlope(string name)
    {
        Subject shape = Gallery[name];
        for (int i = 0; i < 20; i++)
        {
            Vec3 on = shape.PointAt(shape.Parameters(random)), step = Subject.Direction(random), off = on + (1 + on.Length) * step;
            Assert.InRange(Math.Abs(shape.Evaluate(on)), 0, 1e-9 * Math.Abs(shape.Evaluate(off)));
            double slope = (shape.Evaluate(off + 1e-6 * step) - shape.Evaluate(off - 1e-6 * step)) / 2e-6;
            Assert.Equal(slope, Vec3.Dot(shape.Gradient(off), step), 1e-5 * shape.Gradient(off).Length);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void PointsOfTheShapeAndNearItAreInverted(string name)
    {
        Subject shape = Gallery[name];
        for (int i = 0; i < Tries; i++)
        {
            // Multiples of 45 degrees meet the poles, seams, cusps and self-intersections.
            double[] parameters = shape.Parameters(random),
                special = [.. parameters.Select(t => Math.Round(t / (Math.PI / 4)) * Math.PI / 4)];
            Vec3 on = shape.PointAt(i % 3 == 0 && shape.AreInRange(special) ? special : parameters), away = Subject.Direction(random);
            if (on.Length > 1e6) continue;
            double tolerance = (1 + on.Length) * (i % 2 == 0 ? 1e-11 : Math.Pow(10, -8 * random.NextDouble()));
            Vec3 p = on + (i % 2 == 0 ? 0 : 0.95 * tolerance) * (shape.IsPlane ? away with { Z = 0 } : away);

            double[]? found = shape.Invert(p, tolerance);
            Assert.True(found is not null, $"{p} was not found within {tolerance}");
            Assert.True(shape.AreInRange(found));
            Assert.InRange((shape.PointAt(found) - p).Length, 0, tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Surfaces))]
    public void ARayHitsWhatItIsAimedAtAndNothingOffTheSurface(string name)
    {
        Subject shape = Gallery[name];
        for (int i = 0; i < Tries; i++)
        {
            Vec3 on = shape.PointAt(shape.Parameters(random)), direction = Subject.Direction(random);
            double distance = i % 2 == 0 ? 9 : 30_000;
            var ray = new Ray3(on - distance * direction, direction);
            RayHit[] hits = shape.Intersect(ray);

            Assert.True(
                hits.Any(hit => Math.Abs(hit.T - distance) < 1e-7), $"{ray} missed {on}: {string.Join(", ", hits.Select(hit => hit.T))}");
            Assert.All(hits.Zip(hits.Skip(1)), pair => Assert.True(pair.First.T < pair.Second.T));
            foreach (RayHit hit in hits)
            {
                // Far out on a cubic surface, the method itself rounds by the cube of the distance.
                double size = 1 + hit.Point.Length + 1e-6 * Math.Pow(hit.Point.Length, 3);
                Assert.True(shape.AreInRange(hit.U, hit.V));
                Assert.InRange((ray.PointAt(hit.T) - hit.Point).Length, 0, 1e-9 * size);
                Assert.InRange((shape.PointAt(hit.U, hit.V) - hit.Point).Length, 0, 1e-9 * size);

                Vec3 byU = shape.PointAt(hit.U + 1e-6, hit.V) - shape.PointAt(hit.U - 1e-6, hit.V);
                Vec3 byV = shape.PointAt(hit.U, hit.V + 1e-6) - shape.PointAt(hit.U, hit.V - 1e-6);
                Assert.Equal(1, hit.Normal.Length, 1e-12);
                if (Vec3.Cross(byU, byV).Length > 1e-15) Assert.Equal(1, Vec3.Dot(hit.Normal, Vec3.Cross(byU, byV).Normalized()), 1e-6);
            }
        }
    }

    [Theory]
    [MemberData(nameof(PlaneCurves))]
    public void ABezierCurveHitsWhatItIsLaidThroughAndNothingOffTheCurve(string name)
    {
        Subject shape = Gallery[name];
        for (int i = 0; i < Tries; i++)
        {
            // A polynomial has exact hits, so an end that is only rounded onto it may well miss.
            bool triesEnds = !name.StartsWith(nameof(Casteljau), StringComparison.Ordinal);
            double size = Math.Pow(10, random.Next(-2, 4)), at = triesEnds && i % 5 < 3 ? i % 5 / 2.0 : random.NextDouble();
            Vec2[] points = [.. Enumerable.Range(0, 2 + i % 7).Select(_ => size * new Vec2(random.NextDouble(), random.NextDouble()))];
            double[] weights = [.. points.Select(_ => i % 2 == 0 ? 1 : 0.2 + random.NextDouble())];
            Vec3 on = shape.PointAt(shape.Parameters(random));
            Vec2 start = new PlaneBezier(points, weights).PointAt(at);
            var other = new PlaneBezier([.. points.Select(point => point - start + (on.X, on.Y))], weights);
            CurveHit[] hits = shape.Intersect(other);

            CurveHit[] there = [.. hits.Where(hit => Math.Abs(hit.OtherT - at) < 1e-8)];
            Assert.True(there.Length > 0, $"Try {i} at {at}: {string.Join(", ", hits)}");

            // Beside a cusp, the other branch is that near too.
            Assert.All(there.Zip(there.Skip(1)), pair => Assert.NotEqual(pair.First.T, pair.Second.T, 1e-6));
            Assert.Equal(hits.OrderBy(hit => hit.T), hits);
            foreach (CurveHit hit in hits)
            {
                Assert.True(shape.AreInRange(hit.T));
                Assert.InRange((other.PointAt(hit.OtherT) - hit.Point).Length, 0, 1e-9 * (1 + hit.Point.Length));
                Assert.InRange((shape.PointAt(hit.T) - (hit.Point.X, hit.Point.Y, 0)).Length, 0, 1e-9 * (1 + hit.Point.Length));
            }
        }
    }
}
