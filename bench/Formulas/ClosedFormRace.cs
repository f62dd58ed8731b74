using static System.Math;

namespace Implicit.Bench.Formulas;

internal readonly partial record struct Ellipsoid(Vec3 Radii)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => new(Radii.X * Cos(u) * Sin(v), Radii.Y * Sin(u) * Sin(v), Radii.Z * Cos(v));
}

internal readonly partial record struct Sphere(Vec3 Centre, double Radius)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v) => Centre + Radius * new Vec3(Cos(u) * Sin(v), Sin(u) * Sin(v), Cos(v));
}

internal readonly partial record struct Cylinder(double Radius)
{
    [Implicitize]
    public Vec3 PointAt(double u, [Interval(-1, 1)] double v) => new(Radius * Cos(u), Radius * Sin(u), v);
}

internal readonly partial record struct Cone(double Radius, double Flare)
{
    [Implicitize]
    public Vec3 PointAt(double u, [Interval(-1, 1)] double v) => new((Radius + Flare * v) * Cos(u), (Radius + Flare * v) * Sin(u), v);
}

/// <summary>Times generated rays beside the <see cref="ClosedForms"/>, on rays from all around of which about half hit.</summary>
internal static class ClosedFormRace
{
    public static void Report()
    {
        var random = new Random(1);
        Vec3 Any() => new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
        Ray3[] rays = [.. Enumerable.Range(0, 2000).Select(_ => 9 * Any().Normalized())
            .Select(eye => new Ray3(eye, (1.6 * Any() - eye).Normalized()))];
        (Ellipsoid egg, Sphere ball, Cylinder pipe, Cone cone, Torus ring) =
            (new((2, 1.5, 1)), new((0.1, 0.2, 0.3), 1.3), new(1), new(1, 0.5), new(2, 0.5));

        Console.WriteLine("| `Raycast` | Generated | By hand | Ratio | Hits | Answers that differ | Bytes |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        Row("Sphere", ray => ball.Raycast(ray, out RayHit hit) ? hit : null, ray => ClosedForms.Sphere(ray, ball.Centre, ball.Radius));
        Row("Ellipsoid", ray => egg.Raycast(ray, out RayHit hit) ? hit : null, ray => ClosedForms.Ellipsoid(ray, egg.Radii));
        Row("Cylinder", ray => pipe.Raycast(ray, out RayHit hit) ? hit : null, ray => ClosedForms.Cone(ray, pipe.Radius, 0));
        Row("Cone", ray => cone.Raycast(ray, out RayHit hit) ? hit : null, ray => ClosedForms.Cone(ray, cone.Radius, cone.Flare));
        Row("Torus", ray => ring.Raycast(ray, out RayHit hit) ? hit : null, ray => ClosedForms.Torus(ray, ring.R, ring.r));

        void Row(string name, Func<Ray3, RayHit?> generated, Func<Ray3, RayHit?> byHand)
        {
            int Cast(Func<Ray3, RayHit?> cast)
            {
                int hits = 0;
                foreach (Ray3 ray in rays) hits += cast(ray).HasValue ? 1 : 0;
                return hits;
            }

            double[] seconds = Clock.InTurns(3, () => Cast(generated), () => Cast(byHand));
            int different = rays.Count(ray => !(Abs((generated(ray)?.T ?? 0) - (byHand(ray)?.T ?? 0)) < 1e-6));
            long before = GC.GetAllocatedBytesForCurrentThread();
            (int hits, long bytes) = (Cast(generated), GC.GetAllocatedBytesForCurrentThread() - before);
            Console.WriteLine(
                $"| {name} | {seconds[0] / rays.Length * 1e9:F0} ns | {seconds[1] / rays.Length * 1e9:F0} ns "
                + $"| {seconds[0] / seconds[1]:F2} "
                + $"| {100 * hits / rays.Length}% | {different} | {bytes} |");
        }
    }
}
