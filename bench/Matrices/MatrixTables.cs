namespace Implicit.Bench.Matrices;

internal static class MatrixTables
{
    public static void Print(Random random)
    {
        Console.WriteLine("\n### Approximate mu-bases of dense random input\n");
        Console.WriteLine("| Input | Degrees found | Time | Residual | Target |\n| --- | --- | --- | --- | --- |");
        double[][] plane = Dense(3, 100), odd = Dense(3, 101), space = Dense(4, 100), first = Dense(4, 50), second = Dense(4, 50);
        MuBasis("plane curve, degree 100", () => ApproximateMuBasis.OfCurve(plane, 1e-12));
        MuBasis("plane curve, degree 101", () => ApproximateMuBasis.OfCurve(odd, 1e-12));
        MuBasis("space curve, degree 100", () => ApproximateMuBasis.OfCurve(space, 1e-12));
        MuBasis("ruled surface, degree 100", () => ApproximateMuBasis.OfRuledSurface(first, second, 1e-12));

        Console.WriteLine("\n### The matrix representation of a random bicubic patch\n");
        Console.WriteLine("| Member | Time |\n| --- | --- |");
        var patch = new TensorPatch(3, 3, Points(16));
        var matrix = MatrixRepresentation.Of(patch);
        Vec3[] on = [.. Points(20).Select(p => patch.PointAt(p.X, p.Y))];
        Member("`Of`", [patch], (IPatch p) => MatrixRepresentation.Of(p));
        Member("`Contains`, off the surface", Points(20), p => matrix.Contains(p, 1e-9));
        Member("`Invert`, on the patch", on, p => matrix.Invert(p, 1e-9));
        Member("`Intersect`, a cubic", [.. on.Select(_ => new SpaceBezier(Points(4)))], (SpaceBezier curve) => matrix.Intersect(curve));

        Vec3[] Points(int count) => [.. Dense(count, 2).Select(p => new Vec3(p[0] + 1, p[1] + 1, p[2] + 1) / 2)];

        double[][] Dense(int count, int degree) =>
            [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, degree + 1).Select(_ => 2 * random.NextDouble() - 1).ToArray())];
    }

    private static void MuBasis(string input, Func<ApproximateMuBasis> compute)
    {
        ApproximateMuBasis basis = compute();
        double time = Clock.Each([compute], run => run(), budget: 2);
        string degrees = string.Join(", ", basis.Select(plane => plane.Degree));
        Console.WriteLine($"| {input} | {degrees} | {time * 1e3:F0} ms | {basis.Residual:0e0} | 100 ms, 1e-9 |");
    }

    private static void Member<T>(string name, T[] inputs, Action<T> run) =>
        Console.WriteLine($"| {name} | {Clock.Each(inputs, run, batch: 1) * 1e6:F0} us |");
}
