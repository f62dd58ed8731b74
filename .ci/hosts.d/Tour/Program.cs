// Prints hits of every kind of shape, for comparing one host with another, and fails where an answer is known and differs.
using System;
using System.Globalization;
using System.Linq;
using Implicit;
using Implicit.Algebra;
using UnityEngine;

namespace Tour
{
    internal static class Program
    {
        private static long seed = 1;

        private static void Main()
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            OwnVectors();
            Curves();
            Patches();
            Formulas();
            Matrices();
            Equations();
        }

        private static void OwnVectors()
        {
            var road = new Road(new Vector2(0, 0), new Vector2(1, 2), new Vector2(2, 2), new Vector2(3, 0));
            Vector2 top = road.PointAt(0.5);
            var tile = new Tile(new[] { new Vector3(0, 0, 0), new Vector3(0, 0, 1), new Vector3(1, 0, 0), new Vector3(1, 1, 1) });
            tile.Raycast(new Vector3(0.5f, 9, 0.5f), new Vector3(0, -1, 0), out RayHit hit);
            Vector3 ground = Tile.ToVector(hit);

            Expect(top.x == 1.5f && top.y == 1.5f && ground.y == 0.25f, "the engine's vectors");
        }

        private static void Curves()
        {
            var arch = new Cubic((0, 0), (1, 2), (2, 2), (3, 0));
            Expect(arch.Intersect(new Line((0, 1.5), (3, 1.5))).Single().Kind == HitKind.Tangent, "a tangent");
            Expect(arch.Intersect(arch.Split(0.25).Right).First().Kind == HitKind.OverlapStart, "an overlap");
            Expect(arch.Intersect(new Line((1.5, 1.5001), (1.5, 2)), 0.001).Length == 1, "a near miss");

            for (int i = 0; i < 100; i++)
            {
                var cubic = new Cubic(PlanePoints(4));
                Print("cubic", cubic.Intersect(new Cubic(PlanePoints(4))));
                Print("conic", new Conic(PlanePoints(3), Weights(3)).Intersect(cubic));
                Print("nonic", new Nonic(PlanePoints(10)).Intersect(cubic));
                Print("nurbs", new PlaneNurbs(2, new double[] { 0, 0, 1, 3, 3 }, PlanePoints(4), Weights(4)).Intersect(cubic));
                Print("self", cubic.SelfIntersect());
                Console.WriteLine($"nearest {new Rail(Points(4)).Nearest(Points(1)[0]).Distance:F12}");
            }

            double[] xs = Weights(19), ys = Weights(19), values = new double[19];
            arch.Evaluate(xs, ys, values);
            Expect(values.Select((value, i) => Math.Abs(value - arch.Evaluate((xs[i], ys[i])))).Max() < 1e-9, "batch evaluation");
        }

        private static void Patches()
        {
            for (int i = 0; i < 20; i++)
            {
                IPatch[] patches =
                {
                    new Bicubic(Points(16)), new Dome(Points(9), Weights(9)), new Biquintic(Points(36)), new Sail(Points(10)),
                    new Loft(Points(4), Points(3)), new Slide(Points(3), Points(4)), new TensorPatch(2, 3, Points(12)),
                };
                foreach (IPatch patch in patches)
                {
                    Vec3 target = patch.PointAt(0.3, 0.4), direction = Points(1)[0];
                    RayHit[] hits = patch.Intersect(new Ray3(target - 2 * direction, direction));
                    Expect(hits.Any(hit => Math.Abs(hit.T - 2) < 1e-8), "a ray");
                    Expect(patch.TryInvert(target, 1e-9, out _, out _), "an inversion");
                    foreach (RayHit hit in hits) Console.WriteLine($"{patch.GetType().Name} {hit.T:F12} {hit.U:F12} {hit.V:F12}");
                }
            }
        }

        private static void Formulas()
        {
            RayHit[] hits = new Torus(3, 1).Intersect(new Ray3((-5, 0, 0), (1, 0, 0)));
            Expect(hits.Select(hit => Math.Round(hit.T, 8)).SequenceEqual(new[] { 1.0, 3, 7, 9 }), "a ray through a torus");
            var arc = new ParabolicArc();
            Expect(arc.TryInvert(arc.PointAt(0.5f), 1e-6, out var t) && Math.Abs(t - 0.5) < 1e-6, "a point of a parabola");
        }

        private static void Matrices()
        {
            var dome = new Dome(Points(9), Weights(9));
            Expect(MatrixRepresentation.Of(dome).Contains(dome.PointAt(0.3, 0.4), 1e-6), "a matrix representation");
        }

        private static void Equations() =>
            Expect(
                Parametrization.Affine("3t/(1+t^3)", "3t^2/(1+t^3)").Implicitize().Polynomial.ToString() == "x^3 + y^3 - 3*x*y",
                "the folium");

        private static void Print(string name, CurveHit[] hits)
        {
            foreach (CurveHit hit in hits) Console.WriteLine($"{name} {hit.Kind} {hit.T:F12} {hit.OtherT:F12}");
        }

        private static void Expect(bool holds, string what)
        {
            if (!holds) throw new InvalidOperationException($"Wrong answer: {what}.");
        }

        // System.Random need not give the same numbers on two runtimes.
        private static double Next() => (seed = seed * 48271 % int.MaxValue) / (double)int.MaxValue;

        private static double[] Weights(int count) => Enumerable.Range(0, count).Select(_ => 0.5 + Next()).ToArray();

        private static Vec2[] PlanePoints(int count) => Enumerable.Range(0, count).Select(_ => new Vec2(Next(), Next())).ToArray();

        private static Vec3[] Points(int count) => Enumerable.Range(0, count).Select(_ => new Vec3(Next(), Next(), Next())).ToArray();
    }
}
