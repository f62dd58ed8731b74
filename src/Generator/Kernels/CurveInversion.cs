namespace Implicit.Generator;

/// <summary>
/// Writes a curve's TryInvert and Invert, which guess by minors of the Bezout matrix and leave to the runtime what is in doubt.
/// </summary>
internal sealed class CurveInversion(CurveKernel curve)
{
    private const string Parameters = Names.Services + ".Parameters";

    public void Write(SourceWriter writer)
    {
        writer.Doc(
            "Inverts by minors and one step of Newton's method. Where that does not land within the tolerance, the runtime searches.");
        writer.Block($"public bool TryInvert({curve.Vec} p, double tolerance, out double t)", () => writer.Lines($"""
            t = Improve(p, Guess(p, out _));
            return {Parameters}.IsWithin(p - PointAt(t), tolerance)
                || {curve.Runtime}.TryInvert(this, p, tolerance, out t);
            """));

        string weightRatio = curve.IsRational ? $"{curve.OfWeights("Max")} / {curve.OfWeights("Min")}" : "1";
        writer.Doc("Inverts likewise, where the minors prove that the curve passes only once. Otherwise the runtime searches.");
        writer.Block($"public int Invert({curve.Vec} p, double tolerance, {Names.Span("double")} ts)", () => writer.Lines($"""
            double guess = Guess(p, out double squaredSensitivity), t = Improve(p, guess);
            {curve.Vec} offset = p - PointAt(t), tangent = TangentAt(t);
            double weightRatio = {weightRatio};
            bool isOnlyPass = {Parameters}.IsWithin(offset, tolerance)
                && {Parameters}.IsSettled(t, {Parameters}.Step(offset, tangent))
                && frame.PassesOnce(tolerance, t - guess, squaredSensitivity, tangent.Length, weightRatio);
            if (!isOnlyPass || ts.IsEmpty) return {curve.Runtime}.Invert(this, p, tolerance, ts);
            ts[0] = t;
            return 1;
            """));

        writer.Doc("One step of Newton's method towards the nearest point, within [0, 1].");
        writer.Block($"private double Improve({curve.Vec} p, double t)", () => writer.Lines($"""
            t = {Parameters}.Clamp(t);
            return {Parameters}.Clamp(t + {Parameters}.Step(p - PointAt(t), TangentAt(t)));
            """));
        WriteGuess(writer);
    }

    private void WriteGuess(SourceWriter writer)
    {
        CurveFields fields = curve.Fields();
        ExpressionGraph graph = fields.Graph;
        Node scale = graph.Input("frame.Scale").Named("scale");
        Node[] at =
            [.. fields.Point("p", curve.Dimension).Select((c, axis) => ((c - fields.Points[0][axis]) * scale).Named($"{"xyz"[axis]}"))];
        (int First, int Second)[] planes = curve.Dimension == 2 ? [(0, 1)] : [(0, 1), (1, 2), (2, 0)];

        // Each shadow gives an equation slope * t + constant = 0, and least squares heeds most those that are not degenerate.
        List<Node> slopes = [], constants = [], entries = [];
        foreach ((int first, int second) in planes)
        {
            (Node[] f, Node[] g) = fields.FromStart(scale, first, second).EquationsAt(at[first], at[second], graph.One);
            if (curve.Degree == 1)
            {
                slopes.AddRange([f[1], g[1]]);
                constants.AddRange([f[0], g[0]]);
                continue;
            }
            Bezout matrix = Bezout.Of([.. f.Select(c => new Form(c))], [.. g.Select(c => new Form(c))]);
            graph.Begin("minor", "Its kernel is (1, t, t^2, ...), so t is the ratio of two cofactors of its first row.");
            slopes.Add(matrix.Minor(without: 0)[0]);
            constants.Add(matrix.Minor(without: 1)[0]);
            entries.AddRange(matrix.BelowFirstRow.Select(entry => entry[0]));
        }

        graph.Begin("sum", "Solve for t by least squares, and bound how far a small move of the point can move it.");
        Node inverse = (graph.One / graph.Dot(slopes, slopes)).Named("inverse");
        Node squaredNorm = graph.Dot(entries, entries).Named("squaredNorm");
        Node sensitivity = Enumerable.Repeat(squaredNorm, Math.Max(0, curve.Degree - 2)).Aggregate(inverse, (a, b) => a * b);
        fields.Routine.Emit("squaredSensitivity = {0};", sensitivity);
        fields.Routine.Emit("return {0};", -graph.Dot(slopes, constants) * inverse);
        fields.Routine.WriteMethod(
            writer, "The parameter of a point on the curve. Noise, or not a number, at a singular point.",
            $"private double Guess({curve.Vec} p, out double squaredSensitivity)");
    }
}
