using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Implicit.Generator.Tests.Formulas;

/// <summary>Methods as game code has them compile as they stand, and find again the points that they make.</summary>
public class GameMethodTests
{
    private const string Torus = """
        float u = s * 2 * Mathf.PI, v = t * 360 * Mathf.Deg2Rad, reach = major + minor * Mathf.Cos(v);
        var local = new Vector3(reach * Mathf.Cos(u), minor * Mathf.Sin(v), reach * Mathf.Sin(u));
        """;

    private const string Radii = "public float major = 2, minor = 0.5f;";
    private const string Corners = "{ new Vector3(0, 0, 0), new Vector3(1, 2, 0), new Vector3(3, 2, 1), new Vector3(4, 0, 2) }";
    private const string FourArguments = "object[] Arguments => Array.ConvertAll(new[] " + Corners + ", p => (object)p);";

    private const string OnAxes = "Vector3 At(float s, float t) {" + Torus + """
        return transform.position + transform.right * local.x + transform.up * local.y + transform.forward * local.z; }
        """ + Radii;

    private const string Guarded = """
        public List<Vector2>? points;
        [Implicitize] public Vector2 At(float t, out float speed)
        {
            speed = 0;
            if (points == null || points.Count < 3)
            {
                Debug.LogError("Not set up");
                return Vector2.zero;
            }
            return Vector2.Lerp(Vector2.Lerp(points[0], points[1], t), Vector2.Lerp(points[1], points[2], t), t);
        }
        """;

    [Theory]
    [InlineData("""
        static Vector3 At(Vector3 p0, Vector3 p1, Vector3 p2, Vector3 p3, float t)
        {
            t = Mathf.Clamp01(t);
            float rest = 1f - t;
            return rest * rest * rest * p0 + 3f * rest * rest * t * p1 + 3f * rest * t * t * p2 + t * t * t * p3;
        }
        """ + FourArguments)]
    [InlineData("""
        static Vector3 Evaluate(Vector3 p, Vector3 origin, Vector3 direction, Vector3 x, float u, float v) =>
            Vector3.Lerp(Vector3.Lerp(p, origin, u), Vector3.Lerp(direction, x, u), v);
        """ + FourArguments)]
    [InlineData("""
        Vector2 At(Vector2 start, Vector2 end, float t) => Vector2.Lerp(start, end, t) + Vector2.up * (4 * height * t * (1 - t));
        float height = 2;
        object[] Arguments => new object[] { new Vector2(0, 0), new Vector2(3, 1) };
        """)]
    [InlineData("""
        static Vector3 At(Vector3[] points, int i, float t) =>
            Mathf.Pow(1 - t, 2) * points[i] + 2 * (1 - t) * t * points[i + 1] + t * t * points[i + 2];
        object[] Arguments => new object[] { new[]
        """ + Corners + ", 1 };")]
    [InlineData("""
        Vector3 At(float t)
        {
            var work = new List<Vector3>(4);
            for (int i = 0; i < 4; i++) work.Add(points[i]);
            for (int n = work.Count - 1; n > 0; n--)
                for (int i = 0; i < n; i++) work[i] = Vector3.Lerp(work[i], work[i + 1], t);
            return transform.TransformPoint(work[0]);
        }
        List<Vector3> points = new List<Vector3>
        """ + Corners + ";")]
    [InlineData("""
        Vector3 At(float u, float v)
        {
            float[] Basis(float t) => new[] { (1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t };
            float[] a = Basis(Mathf.Clamp01(u)), b = Basis(Mathf.Clamp01(v));
            Vector3 sum = Vector3.zero;
            for (int i = 0; i < a.Length; i++)
                for (int j = 0; j < b.Length; j++) sum += a[i] * b[j] * net[i, j];
            return sum;
        }
        readonly Vector3[,] net = new Vector3[4, 4];
        public Shape() { for (int k = 0; k < 16; k++) net[k / 4, k % 4] = new Vector3(k / 4, k * k % 5, k % 4); }
        """)]
    [InlineData("""
        Vector2 At(float t)
        {
            Span<float> powers = stackalloc float[] { 1, t, t * t };
            float y = 0;
            foreach (float power in new[] { powers[0], powers[1], powers[2] }) y += power;
            return new Vector2(t, y);
        }
        """)]
    [InlineData(OnAxes)]
    [InlineData("Vector3 At(float s, float t) {" + Torus + "return transform.TransformPoint(local); }" + Radii)]
    [InlineData("Vector3 At(float s, float t) {" + Torus + "return transform.position + Quaternion.Euler(0, major, 9) * local; }" + Radii)]
    [InlineData("Vector3 At(float s, float t) {" + Torus + """
        return transform.TransformPoint(transform.up + transform.rotation * Vector3.Scale(local, transform.localScale)); }
        """ + Radii)]
    [InlineData("Vector3 At(float s, float t) {" + Torus + "return matrix.MultiplyPoint(local); }" + Radii + """
        Matrix4x4 matrix = Matrix4x4.TRS(new Vector3(100, 0, 0), Quaternion.Euler(1, 2, 3), new Vector3(1, 2, 3));
        """)]
    [InlineData("""
        Vector3 At(float s, float t, out Vector3 normal, out Vector2 uv) {
        """ + Torus + """
            normal = local - new Vector3(local.x, 0, local.z).normalized * major;
            normal.Normalize();
            uv = new Vector2(Mathf.Clamp01(4 * s), t);
            return local;
        }
        """ + Radii)]
    [InlineData("Vector3 At(float u, float v) => Quaternion.Euler(170 * v - 85, 360 * u, 0) * Vector3.forward * 2;")]
    [InlineData("""
        Vector3 At(float u, float v) =>
            transform.rotation * Quaternion.AngleAxis(360 * u, new Vector3(0, 2, 0)) * new Vector3(Mathf.Lerp(2, 1, v), v, 0);
        """)]
    [InlineData("""
        Vector3 At(float t, float turn)
        {
            Vector2 ab = Vector2.Lerp(a, b, t), bc = Vector2.Lerp(b, c, t), cd = Vector2.Lerp(c, d, t);
            Vector2 profile = Vector2.Lerp(Vector2.Lerp(ab, bc, t), Vector2.Lerp(bc, cd, t), t);
            return transform.TransformPoint(Quaternion.Euler(0, 360 * turn, 0) * profile);
        }
        Vector2 a = new Vector2(0, 0), b = new Vector2(3, 0), c = new Vector2(0, 2), d = new Vector2(1, 3);
        """)]
    [InlineData("Vector2 At(float t) => new Vector2(Mathf.Lerp(0, 4, t), Mathf.SmoothStep(1, 3, t) + Mathf.Lerp(0, 1, t * t));")]
    [InlineData("Vector3 At(float u, float v) { var p = transform.position; p[0] += u; p[2] = v; p[1] = p[0] * p.z; return p; }")]
    [InlineData("Vector2 At(float t) => new Vector2(Mathf.InverseLerp(a, -1, t), Mathf.Pow(Mathf.InverseLerp(a, -1, t), 2)); float a = 3;")]
    [InlineData("""Vector2 At(float t) { var p = new Vector2(t, t * t); Debug.Log($"{t}: " + p); return p; }""")]
    public void AMethodOfAGame(string members) => Generate("[Implicitize] public " + members).Created().AssertFindsItsOwnPoints();

    [Fact]
    public void AParameterCanBeNamed() => Generate("""
        [Implicitize("v", "u")]
        public Vector3 At(float time, float u, in float v) => new Vector3(u, Mathf.Sin(time) * u * v + time, v);
        object[] Arguments => new object[] { 0.7f };
        """).Created().AssertFindsItsOwnPoints();

    [Theory]
    [InlineData("t = Mathf.Clamp01(t);", 0, 1)]
    [InlineData("t = Mathf.Clamp(t, -1, 2);", -1, 2)]
    [InlineData("t = Math.Max(0.5f, Math.Min(t, 3));", 0.5, 3)]
    [InlineData("t = Mathf.Lerp(2, 3, 1 - 2 * t);", 2, 3)]
    [InlineData("t = Mathf.Clamp01(t / duration);", 0, 1)]
    [InlineData("t = Mathf.Clamp(t, duration, 0);", -4, 0)]
    [InlineData("t = Mathf.Lerp(0, 2, Mathf.Clamp01(t) / 2);", 0, 1)]
    [InlineData("t = Mathf.InverseLerp(2, 5, t);", 0, 1)]
    public void AClampIsTheRange(string clamp, double least, double greatest)
    {
        Subject shape =
            Generate($"[Implicitize] public Vector2 At(float t) {{ {clamp} return new Vector2(t, t * t); }} public float duration = -4;")
            .Created();
        int HitsAt(double x) => shape.Intersect(new PlaneBezier([(x, -99), (x, 99)])).Length;
        Assert.Equal([0, 1, 1, 0], [HitsAt(least - 1e-6), HitsAt(least), HitsAt(greatest), HitsAt(greatest + 1e-6)]);
        Assert.Null(shape.Invert((greatest + 0.1, Math.Pow(greatest + 0.1, 2), 0), 0.01));
    }

    [Fact]
    public void WhileAGuardHoldsThereIsNoShape()
    {
        Subject unset = Generate(Guarded).Created();
        Assert.Null(unset.Invert(default, 1));
        Assert.Empty(unset.Intersect(new PlaneBezier([(-1, 0), (1, 0)])));
        Assert.Contains("points == null", Assert.Throws<InvalidOperationException>(() => unset.Evaluate(default)).Message);

        Generate(Guarded + "public Shape() => points = new List<Vector2> { default, new Vector2(1, 2), new Vector2(3, 0) };")
            .Created().AssertFindsItsOwnPoints();
    }

    [Fact]
    public void AMatrixWithAPerspectiveIsRefusedAtRunTime() => Assert.Throws<InvalidOperationException>(() => Generate("""
        [Implicitize] public Vector3 At(float t) => matrix.MultiplyPoint(new Vector3(t, t * t, 0));
        Matrix4x4 matrix = new Matrix4x4 { m31 = 1 };
        """).Created().Invert(default, 1));

    [Fact]
    public void AFrameStaysInBracketsAndItsEquationHolds()
    {
        Harness framed = Generate("[Implicitize] public " + OnAxes);
        Harness plain = Generate("[Implicitize] public Vector3 At(float s, float t) {" + Torus + "return local; }" + Radii);
        Assert.InRange(framed.Sources.Single().SourceText.Length, 0, 3 * plain.Sources.Single().SourceText.Length);

        var at = new UnityEngine.Transform();
        (string Name, double Value)[] constants =
        [
            ("major", 2), ("minor", 0.5),
            .. new[] { ("position", at.position), ("right", at.right), ("up", at.up), ("forward", at.forward) }.SelectMany(
                v => new (string, double)[] { ($"transform{v.Item1}x", v.Item2.x), ($"transform{v.Item1}y", v.Item2.y),
                    ($"transform{v.Item1}z", v.Item2.z) }),
        ];
        Subject shape = framed.Created();
        Vec3 on = shape.PointAt(0.3, 0.7), off = on + (1, 0, 0);
        Assert.Equal(0, ValueAt(on) / ValueAt(off), 1e-4);
        Assert.Equal(1, ValueAt(off) / shape.Evaluate(off), 1e-9);

        double ValueAt(Vec3 p) => Algebra.Polynomial.Parse(System.Text.RegularExpressions.Regex.Replace(
            shape.Equations[0], "[a-z]+", name => $"({Algebra.Rational.FromDouble(
                constants.Concat([("x", p.X), ("y", p.Y), ("z", p.Z)]).Single(c => c.Item1 == name.Value).Item2)})")).Evaluate().ToDouble();
    }

    [Fact]
    public void ANetThatIsTooLargeForAnEquationKeepsItsQueries()
    {
        Harness run = Generate("""
            [Implicitize] public Vector3 At(float u, float v) =>
                Bend(Bend(net[0], net[1], net[2], v), Bend(net[3], net[4], net[5], v), Bend(net[6], net[7], net[8], v), u);
            static Vector3 Bend(Vector3 a, Vector3 b, Vector3 c, float t) => Vector3.Lerp(Vector3.Lerp(a, b, t), Vector3.Lerp(b, c, t), t);
            Vector3[] net = Enumerable.Range(0, 9).Select(k => new Vector3(k / 3, k % 3, k * k % 4)).ToArray();
            """);
        Diagnostic notice = Assert.Single(run.Findings);
        Assert.Equal(("IMP113", DiagnosticSeverity.Info), (notice.Id, notice.Severity));
        run.Created().AssertFindsItsOwnPoints();
    }

    /// <summary>Each refusal's remedy, carried out.</summary>
    [Theory]
    [InlineData("IMP101", "[Implicitize] Vector2 At(float r, float t) => new Vector2(r, t * t);", "[Implicitize]", "[Implicitize(\"t\")]")]
    [InlineData("IMP110", "[Implicitize] Vector2 At(float t) => new Vector2(t, Mathf.Lerp(0, 1, t * t));", "Lerp", "LerpUnclamped")]
    [InlineData(
        "IMP103", "[Implicitize] Vector2 At(float t) => new Vector2(t * t, Mathf.Clamp01(t));", "(float t", "([Interval(0, 1)] float t")]
    [InlineData(
        "IMP103", "[Implicitize] Vector2 At(float t) => new Vector2(t * t, f ? -t : t); bool f = true;", "f ? -t : t", "(f ? -1 : 1) * t")]
    [InlineData("IMP104", "[Implicitize] Vector2 At(float t) => new Vector2(Mathf.Cos(t), Mathf.Sin(k * t)); float k = 2;", "; float",
        "; const float")]
    [InlineData(
        "IMP102", "[Implicitize] Vector2 At(float t) => new Vector2(t, Mathf.Pow(t, 1.5f));", "t, Mathf.Pow(t, 1.5f)", "t * t, t * t * t")]
    [InlineData(
        "IMP103",
        "[Implicitize] Vector2 At(float t) { float y = 0; for (int i = 0; i < c.Length; i++) y = y * t + c[i]; return new Vector2(t, y); }"
            + "float[] c = { 1, 2, 3 };",
        "c.Length", "3")]
    [InlineData(
        "IMP110", "[Implicitize] Vector2 At(float t) { var a = new float[4097]; a[7] = t; return new Vector2(t, a[7] * t); }", "97", "96")]
    [InlineData("IMP110", "[Implicitize] Vector2 At(float t) { Debug.Log(t *= 2); return new Vector2(t, t * t); }", "*= 2", "* 2")]
    public void ARemedyWorks(string id, string members, string before, string after)
    {
        Assert.Equal(id, Assert.Single(Generate(members).Findings).Id);
        string arguments = id == "IMP101" ? "object[] Arguments => new object[] { 2f };" : "";
        Subject shape = Generate(members.Replace(before, after) + arguments).Created();
        Assert.NotNull(shape.Invert(shape.PointAt(0.4), 1e-5));
    }

    private static Harness Generate(string members) => Harness.Run(
        "using System; using System.Collections.Generic; using System.Linq; using Implicit; using UnityEngine;\n"
            + $"public partial class Shape : MonoBehaviour {{ {members} }}",
        LanguageVersion.CSharp9, typeof(UnityEngine.MonoBehaviour).Assembly);
}
