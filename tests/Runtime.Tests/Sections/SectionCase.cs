using System.Text.Json;

namespace Implicit.Testing;

/// <summary>A patch against a plane, another patch or a curve, with the answer if that is known by construction.</summary>
internal sealed record SectionCase(
    string Name, SectionCase.Net A, SectionCase.Net? B, double[][]? Curve, double[]? Origin, double[]? Normal,
    int? Pieces, int Lone, string? Kind, double Length, SectionCase.Hit[]? Hits, bool Overlap)
{
    public bool IsKnown => Pieces is not null || Hits is not null || Overlap;

    /// <summary>A millionth of the size of the first patch.</summary>
    public double Tolerance => A.General.Bounds is var bounds ? 1e-6 * (bounds.Max - bounds.Min).Length : 0;

    public static SectionCase[] Read(string path) =>
        [.. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<SectionCase>(line, JsonSerializerOptions.Web)!)];

    public static Vec3 Point(double[] p) => new(p[0], p[1], p[2]);

    public bool HasLength(double length, double share) => Math.Abs(length - Length) <= 20 * Tolerance + share * Length;

    /// <summary>Whether sections have the known kind, lone points, length and number of connected pieces.</summary>
    public bool Accepts(Section[] sections)
    {
        List<HashSet<Vec3>> pieces = [];
        foreach (Section section in sections)
        {
            HashSet<Vec3> ends = [section.Points[0].Point, section.Points[^1].Point];
            HashSet<Vec3> joined = [.. ends, .. pieces.Where(ends.Overlaps).SelectMany(piece => piece)];
            pieces = [.. pieces.Where(piece => !ends.Overlaps(piece)), joined];
        }
        return pieces.Count == Pieces && sections.Count(section => section.Points.Count == 1) == Lone
            && sections.All(section => Kind is null || section.Kind.ToString() == Kind)
            && HasLength(sections.Sum(section => section.ToNurbs().Length()), 1e-4);
    }

    public bool Accepts(CurvePatchHit[] hits) => Overlap
        ? hits is [{ Kind: HitKind.OverlapStart }, { Kind: HitKind.OverlapEnd }]
        : hits.Length == Hits!.Length
            && hits.Zip(
                Hits, (hit, known) => Math.Abs(hit.T - known.T) < 1e-10 && hit.Kind == HitKind.Tangent == known.Tangent).All(ok => ok);

    internal sealed record Net(int[] Degree, double[][] Points)
    {
        public TensorPatch General => new(Degree[0], Degree[1], [.. Points.Select(Point)]);
    }

    internal sealed record Hit(double T, bool Tangent);
}
