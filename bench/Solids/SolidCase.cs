using System.Text.Json;
using Implicit.Modeling;

namespace Implicit.Bench.Solids;

/// <summary>A line of solids.jsonl: a part from one of OpenCASCADE's sample files, and queries with its answers.</summary>
internal sealed record SolidCase(
    string Name, string File, int Solid, double Tolerance, SolidCase.Surface[] Faces, double[][] Points, SolidCase.Shot[] Rays,
    SolidCase.Cut[] Planes)
{
    public static IEnumerable<SolidCase> Read(string path) =>
        System.IO.File.ReadLines(path).Select(line => JsonSerializer.Deserialize<SolidCase>(line, JsonSerializerOptions.Web)!);

    public static Vec3 Point(double[] xyz) => new(xyz[0], xyz[1], xyz[2]);

    public Body Build() => new(Faces.Select(face => face.ToFace()), Tolerance);

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];

    internal sealed record Surface(
        int[] Degree, int[] Count, double[] KnotsU, double[] KnotsV, double[][] Points, double[]? Weights, bool Reversed, Trim[][] Loops)
    {
        public Face ToFace() => new(
            new(Degree[0], Degree[1], Count[0], Count[1], KnotsU, KnotsV, [.. Points.Select(Point)], Weights ?? Ones(Points.Length)),
            Loops.Select(loop => loop.Select(trim => trim.ToCurve())), Reversed);
    }

    internal sealed record Trim(int Degree, double[] Knots, double[][] Points, double[]? Weights)
    {
        public PlaneNurbs ToCurve() => new(Degree, Knots, [.. Points.Select(p => new Vec2(p[0], p[1]))], Weights ?? Ones(Points.Length));
    }

    internal sealed record Shot(double[] Origin, double[] Direction, double[] T);

    internal sealed record Cut(double[] Origin, double[] Normal, int Loops);
}
