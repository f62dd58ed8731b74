using System.Text.Json;

namespace Implicit.Bench.Curves;

/// <summary>Two curves and their exact hits, as a line of a case file has them.</summary>
internal sealed record Pair(double[][] A, double[][] B, double[]? Aw, double[]? Bw, bool Overlap, Pair.Hit[]? Hits)
{
    /// <summary>How near a parameter must be to count as right. Lenient, since no peer promises 1e-10.</summary>
    private const double Leniency = 1e-6;

    public Vec2[] First { get; } = [.. A.Select(p => new Vec2(p[0], p[1]))];

    public Vec2[] Second { get; } = [.. B.Select(p => new Vec2(p[0], p[1]))];

    /// <summary>The pairs of a file that every peer takes: polynomial lines and cubics.</summary>
    public static Pair[] Read(string path) =>
    [
        .. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<Pair>(line, JsonSerializerOptions.Web)!)
            .Where(pair => pair is { Aw: null, Bw: null, A.Length: 2 or 4, B.Length: 2 or 4 }),
    ];

    public bool IsAnsweredBy(Answer answer)
    {
        if (answer.Overlaps < 0 || Overlap != answer.Overlaps > 0) return false;
        if (Overlap) return true;
        List<Hit> left = [.. answer.Hits];
        return Hits!.All(hit => left.MinBy(hit.DistanceTo) is { } found && hit.DistanceTo(found) <= Leniency && left.Remove(found))
            && left.Count == 0;
    }

    internal sealed record Hit(double S, double T)
    {
        public double DistanceTo(Hit other) => Math.Max(Math.Abs(S - other.S), Math.Abs(T - other.T));
    }

    /// <param name="Overlaps">How many were reported; negative if the library failed.</param>
    /// <param name="Hits">The single points.</param>
    internal sealed record Answer(int Overlaps, Hit[] Hits);
}
