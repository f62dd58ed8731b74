namespace Implicit.Bench.Tolerance;

internal static class ToleranceTables
{
    private static readonly CurveHit[] Hits = new CurveHit[100];

    public static void Print(Random random)
    {
        Vec2[] Points() => [.. Enumerable.Range(0, 4).Select(_ => new Vec2(random.NextDouble(), random.NextDouble()))];
        (Vec2[] A, Vec2[] B)[] points = [.. Enumerable.Range(0, 2000).Select(_ => (Points(), Points()))];

        Console.WriteLine("### Within a tolerance: 2000 random pairs of curves in the unit square\n");
        Console.WriteLine(
            "| Type | Tolerance | Time a pair | Exact form | Ratio | Target | Shortcut, resultant, subdivision, stem, search |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        Rows("generated cubics", [.. points.Select(p => (new Cubic(p.A), new Cubic(p.B)))], [1e-11, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3]);
        Rows("generated lines", [.. points.Select(p => (new Line(p.A.AsSpan(0, 2)), new Line(p.B.AsSpan(0, 2))))], [1e-7]);
        Rows("`PlaneBezier` cubics", [.. points.Select(p => (new PlaneBezier(p.A), new PlaneBezier(p.B)))], [1e-9, 1e-5]);

        Console.WriteLine("\n### Where a tolerance of 1e-9 matters: 100 cubics\n");
        Console.WriteLine("| The other curve | Time a pair | Exact form |\n| --- | --- | --- |");
        Cubic[] curves = [.. points.Take(100).Select(p => new Cubic(p.A))];
        Near("ends on it", curve => new(curve.P0 + (1, 1), curve.P1, curve.P3, curve.PointAt(0.3)));
        Near("is a rounded piece of it", curve => curve.Split(0.7).Left.Split(0.3).Right);

        void Near(string name, Func<Cubic, Cubic> other)
        {
            (Cubic A, Cubic B)[] pairs = [.. curves.Select(curve => (curve, other(curve)))];
            double near = Clock.Each(pairs, p => p.A.Intersect(p.B, 1e-9, Hits), 1);
            double exact = Clock.Each(pairs, p => p.A.Intersect(p.B, Hits), 1);
            Console.WriteLine($"| {name} | {near * 1e6:G3} us | {exact * 1e6:G3} us |");
        }
    }

    private static void Rows<T>(string type, (T A, T B)[] pairs, double[] tolerances) where T : IPlaneCurve
    {
        double exact = Clock.Each(pairs, p => p.A.Intersect(p.B, Hits), budget: 4);
        foreach (double tolerance in tolerances)
        {
            double time = Clock.Each(pairs, p => p.A.Intersect(p.B, tolerance, Hits), budget: 3);
            Rung?[] rungs = Array.ConvertAll(pairs, p =>
            {
                PlaneTolerance.Find(p.A, p.B, tolerance, Hits, out _, out Rung? rung);
                return rung;
            });
            string Share(Rung? rung) => $"{100.0 * rungs.Count(r => r == rung) / pairs.Length:F1}%";
            Console.WriteLine($"| {type} | {tolerance:0e0} | {time * 1e9:F0} ns | {exact * 1e9:F0} ns | {time / exact:F2} | at most 2 "
                + $"| {Share(Rung.Shortcut)}, {Share(Rung.Resultant)}, {Share(Rung.Subdivision)}, {Share(Rung.Precise)}, "
                + $"{Share(null)} |");
        }
    }
}
