using System.Runtime.CompilerServices;

namespace Implicit.Bench.Formulas;

internal readonly partial record struct Torus(double R, double r)
{
    [Implicitize]
    public Vec3 PointAt(double u, double v)
    {
        double ring = R + r * Math.Cos(v);
        return new(ring * Math.Cos(u), ring * Math.Sin(u), r * Math.Sin(v));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EvaluateByHand(Vec3 p)
    {
        double axial = p.X * p.X + p.Y * p.Y, sum = axial + p.Z * p.Z + (R * R - r * r);
        return sum * sum - 4 * R * R * axial;
    }
}

/// <summary>Times the torus's equation beside the hand-factored one, and its inversion.</summary>
internal static class EvaluationRace
{
    private const int Count = 1024;

    public static void Report()
    {
        var random = new Random(1);
        double[] Numbers() => [.. Enumerable.Range(0, Count).Select(_ => 6 * random.NextDouble() - 3)];
        double[] xs = Numbers(), ys = Numbers(), zs = Numbers(), ours = new double[Count], theirs = new double[Count];
        var torus = new Torus(2 + random.NextDouble() / 100, 0.5 + random.NextDouble() / 100);
        Vec3[] points = [.. xs.Select((x, i) => new Vec3(x, ys[i], zs[i]))], onSurface = [.. xs.Zip(ys, torus.PointAt)];

        double[] times = Clock.InTurns(
            4, () => ByHand(torus, points, theirs), () => torus.Evaluate(xs, ys, zs, ours), () => Generated(torus, points, ours));
        if (ours.Zip(theirs, (a, b) => Math.Abs(a - b)).Max() > 1e-10) throw new InvalidDataException("The two equations disagree.");
        double inversion = Clock.Fastest(() => Invert(torus, onSurface), budget: 2);

        static string Each(double seconds) => $"{seconds / Count * 1e9:0.##} ns";
        Console.WriteLine("| Torus | Generated | Hand-factored | Ratio | Target |\n| --- | ---: | ---: | ---: | ---: |");
        Console.WriteLine($"| `Evaluate` | {Each(times[2])} | {Each(times[0])} | {times[2] / times[0]:F2} | at most 1.5 |");
        Console.WriteLine($"| `Evaluate`, batch | {Each(times[1])} | {Each(times[0])} | {times[1] / times[0]:F2} | |");
        Console.WriteLine($"| `TryInvert` | {Each(inversion)} | | | |");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Generated(Torus torus, Vec3[] points, double[] values)
    {
        for (int i = 0; i < points.Length; i++) values[i] = torus.Evaluate(points[i]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ByHand(Torus torus, Vec3[] points, double[] values)
    {
        for (int i = 0; i < points.Length; i++) values[i] = torus.EvaluateByHand(points[i]);
    }

    private static void Invert(Torus torus, Vec3[] points)
    {
        foreach (Vec3 point in points)
            if (!torus.TryInvert(point, 1e-9, out _, out _)) throw new InvalidDataException($"{point} was not inverted.");
    }
}
