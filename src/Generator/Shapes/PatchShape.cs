using static Implicit.Generator.Names;

namespace Implicit.Generator;

/// <summary>What a patch attribute asks for. The annotated type holds a patch of the runtime, built with generated kernels.</summary>
internal abstract record PatchShape(bool IsRational) : Shape(IsRational, 3)
{
    protected const string Factory = Services + ".Patches";

    private const int MaxDegree = 16;
    private const string IPatch = Root + ".IPatch", RayHit = Root + ".RayHit";

    private static readonly Parameter U = new("double", "u"), V = new("double", "v"), Index = new("int", "index");
    private static readonly Parameter Ray = new(Root + ".Ray3", "ray"), Hit = new(RayHit, "hit", "out ");

    public override string Interface => IPatch;

    public override string Storage => Services + ".PatchCore";

    public override bool IsStoredByReference => true;

    public override IEnumerable<Kernel> Kernels => new Kernel?[] { Steps, Resultant }.OfType<Kernel>();

    public override IEnumerable<Member> Members =>
    [
        new(IPatch, "int", "DegreeU", null),
        new(IPatch, "int", "DegreeV", null),
        new(IPatch, "bool", "IsTriangle", null),
        new(IPatch, Root + ".Box3", "Bounds", null),
        new(IPatch, Vec3, "ControlPoint", [Index]),
        new(IPatch, "double", "Weight", [Index]),
        new(IPatch, Vec3, "PointAt", [U, V]),
        new(IPatch, Vec3, "NormalAt", [U, V]),
        new(IPatch, "int", "Intersect", [Ray, new(Span(RayHit), "hits")]),
        new(IPatch, RayHit + "[]", "Intersect", [Ray]),
        new(IPatch, "bool", "Raycast", [Ray, Hit]),
        new(IPatch, "bool", "Raycast", [new(Vec3, "origin"), new(Vec3, "direction"), Hit]),
        new(IPatch, "int", "Raycast", [new(ReadOnlySpan(Ray.Type), "rays"), new(Span(RayHit + "?"), "hits")]),
        new(IPatch, "bool", "TryInvert",
            [new(Vec3, "p"), new("double", "tolerance"), U with { Modifier = "out " }, V with { Modifier = "out " }]),
        new(IPatch, Root + ".Algebra.Parametrization", "ToParametrization", []),
    ];

    public override IEnumerable<string> HitTypes => [RayHit];

    public override string DegreeText => Degrees.Length == 1 ? $"{Degrees[0]}" : $"({string.Join(", ", Degrees)})";

    public override string? ExceededRange =>
        Degrees.All(degree => degree is >= 1 and <= MaxDegree) ? null : $"degrees from 1 to {MaxDegree}";

    public override IEnumerable<Constructor> Constructors => Overloads("Creates the patch", Lists, Create);

    public override int PointCount => Lists.Sum(list => list.Count);

    public override IEnumerable<(string Name, int Value)> StoredDegrees => [("DegreeU", Degrees[0]), ("DegreeV", Degrees[^1])];

    protected abstract int[] Degrees { get; }

    /// <summary>The lists of control points that a constructor takes, each with the name of its weights.</summary>
    protected abstract (string Points, string Weights, int Count)[] Lists { get; }

    /// <summary>The call of the runtime's factory, up to its control points.</summary>
    protected abstract string Call { get; }

    protected abstract NetStepsKernel? Steps { get; }

    protected abstract EliminationKernel? Resultant { get; }

    public override string Recreate(string points, string weights) => Create(string.Join(", ", Lists.Select((list, i) =>
    {
        string part = Lists.Length == 1 ? "" : $".Slice({i * Lists[0].Count}, {list.Count})";
        return $"{points}{part}, {(IsRational ? weights + part : "default")}";
    })));

    /// <summary>The ways to pass some lists of control points: alone, and if the patch is rational each followed by its weights.</summary>
    protected IEnumerable<Constructor> Overloads(
        string verb, (string Points, string Weights, int Count)[] lists, Func<string, string> create)
    {
        string summary = $"{verb} from {string.Join(" and ", lists.Select(list => $"{list.Count}"))} control points";
        (Parameter, int) Points(int i) => (new(ReadOnlySpan(Vec3), lists[i].Points), lists[i].Count);
        yield return new(
            summary + (IsRational ? ", all of weight one." : "."), [.. lists.Select((_, i) => Points(i))],
            given => create(
                string.Join(", ", given.Select((points, i) => $"{points}, {(IsRational ? Ones(lists[i].Count) : "default")}"))));
        if (!IsRational) yield break;
        yield return new(
            summary + " and their positive weights.",
            [.. lists.SelectMany((list, i) => new[] { Points(i), (new(ReadOnlySpan("double"), list.Weights), list.Count) })],
            given => create(string.Join(", ", given)));
    }

    protected string WithKernels(string call) =>
        $"{call}, {(Steps is null ? "null" : Steps.FullName + ".Instance")}, {Resultant?.Instance ?? "null"})";

    private string Create(string lists) => WithKernels(Call + lists);
}

/// <summary>What <c>[BezierPatch]</c> asks for.</summary>
internal sealed record TensorShape(int DegreeU, int DegreeV, bool IsRational) : PatchShape(IsRational)
{
    public override string UnrolledRange => "degrees (3, 4) or (2, 5), in either order";

    protected override int[] Degrees => [DegreeU, DegreeV];

    protected override (string, string, int)[] Lists => [("points", "weights", (DegreeU + 1) * (DegreeV + 1))];

    protected override string Call => $"{Factory}.Tensor({DegreeU}, {DegreeV}, ";

    protected override NetStepsKernel? Steps => IsUnrolled ? NetStepsKernel.For(DegreeU, DegreeV) : null;

    protected override EliminationKernel? Resultant => IsUnrolled ? new TensorKernel(Degrees.Min(), Degrees.Max()) : null;

    private bool IsUnrolled => DegreeU * DegreeV <= 12 && Degrees.Max() <= 5;
}

/// <summary>What <c>[BezierTriangle]</c> asks for.</summary>
internal sealed record TriangleShape(int Degree, bool IsRational) : PatchShape(IsRational)
{
    public override string UnrolledRange => "degree 3";

    protected override int[] Degrees => [Degree];

    protected override (string, string, int)[] Lists => [("points", "weights", (Degree + 1) * (Degree + 2) / 2)];

    protected override string Call => $"{Factory}.Triangle({Degree}, ";

    protected override NetStepsKernel? Steps => Degree <= 3 ? NetStepsKernel.For(Degree, Degree) : null;

    protected override EliminationKernel? Resultant => Degree <= 3 ? new TriangleKernel(Degree) : null;
}
