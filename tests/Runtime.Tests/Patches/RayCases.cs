using System.Text.Json;

namespace Implicit.Testing;

/// <summary>A patch with rays whose hits were computed in exact arithmetic: one line of a file of cases.</summary>
internal sealed record RayCases(string Name, int[] Degree, double[][] Points, double[]? Weights, RayCases.Shot[] Rays)
{
    public Vec3[] ControlPoints => [.. Points.Select(Point)];

    public TensorPatch General =>
        Weights is null ? new(Degree[0], Degree[1], ControlPoints) : new(Degree[0], Degree[1], ControlPoints, Weights);

    public static RayCases[] Read(string path) =>
        [.. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<RayCases>(line, JsonSerializerOptions.Web)!)];

    private static Vec3 Point(double[] p) => new(p[0], p[1], p[2]);

    internal sealed record Shot(double[] Origin, double[] Direction, Hit[] Hits)
    {
        public Ray3 Ray => new(Point(Origin), Point(Direction));

        /// <summary>Whether an answer has as many hits as it should, and one near each that is due.</summary>
        public bool IsAnsweredBy(IReadOnlyList<(double T, double U, double V)> answer, double accuracy) =>
            answer.Count == Hits.Length && Hits.All(due => answer.Any(hit =>
                Math.Abs(hit.T - due.T) <= accuracy * (1 + due.T)
                && (due.Pole || Math.Max(Math.Abs(hit.U - (due.U ?? 0)), Math.Abs(hit.V - (due.V ?? 0))) <= accuracy)));
    }

    /// <summary>At a pole one of the parameters is free.</summary>
    internal sealed record Hit(double T, double? U, double? V, bool Pole);
}
