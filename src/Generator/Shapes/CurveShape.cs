namespace Implicit.Generator;

/// <summary>What <c>[BezierCurve]</c> asks for.</summary>
internal sealed record CurveShape(int Degree, bool IsRational, int Dimension) : Shape(IsRational, Dimension)
{
    private const int MaxDegree = 32;

    public override string Interface => IsPlane ? CurveMembers.IPlaneCurve : CurveMembers.ISpaceCurve;

    public override string Storage => Kernel?.FullName ?? Twin;

    public override bool IsStoredByReference => Kernel is null;

    public override IEnumerable<Kernel> Kernels => Kernel switch
    {
        PlaneCurveKernel plane => [plane, .. plane.Resultants.Select(resultant => resultant.Kernel)],
        { } space => [space],
        null => [],
    };

    public override IEnumerable<Member> Members => IsPlane ? CurveMembers.Plane : CurveMembers.Space;

    public override IEnumerable<Member> HiddenMembers => CurveMembers.ControlPolygon(Dimension);

    public override IEnumerable<string> HitTypes => IsPlane
        ? [CurveMembers.CurveHit, Names.Root + ".CurvePoint2"]
        : [CurveMembers.PlaneHit, CurveMembers.SpaceCurveHit, Names.Root + ".CurvePoint3"];

    public override string DegreeText => FormattableString.Invariant($"{Degree}");

    public override string? ExceededRange => Degree is >= 1 and <= MaxDegree ? null : $"a degree from 1 to {MaxDegree}";

    public override string UnrolledRange => $"degree {CurveKernel.MaxDegree}";

    public override int PointCount => Degree + 1;

    public override IEnumerable<(string Name, int Value)> StoredDegrees => [("Degree", Degree)];

    public override IEnumerable<Constructor> Constructors
    {
        get
        {
            (Parameter, int) points = (new(Names.ReadOnlySpan(Vec), "points"), PointCount);
            (Parameter, int) weights = (new(Names.ReadOnlySpan("double"), "weights"), PointCount);
            (Parameter, int)[] eachPoint = Numbered(Vec, "p"), eachWeight = Numbered("double", "w");
            string unweighted = IsRational ? ", all of weight one" : "";
            yield return new($"Creates the curve from its {PointCount} control points{unweighted}.", [points], a =>
                Recreate(a[0], Ones(PointCount)));
            yield return new(
                $"Creates the curve from its control points{unweighted}.", eachPoint, a => Recreate(Listed(Vec, a), Ones(PointCount)));
            if (!IsRational) yield break;
            yield return new(
                $"Creates the curve from its {PointCount} control points and their positive weights.", [points, weights],
                a => Recreate(a[0], a[1]));
            yield return new(
                "Creates the curve from its control points and their positive weights.", [.. eachPoint, .. eachWeight],
                a => Recreate(Listed(Vec, a.Take(PointCount)), Listed("double", a.Skip(PointCount))));
        }
    }

    private bool IsPlane => Dimension == 2;

    private string Twin => Names.Root + (IsPlane ? ".PlaneBezier" : ".SpaceBezier");

    private CurveKernel? Kernel => Degree > CurveKernel.MaxDegree ? null
        : IsPlane ? new PlaneCurveKernel(Degree, IsRational)
        : new SpaceCurveKernel(Degree, IsRational);

    public override string Recreate(string points, string weights) => $"new {Storage}({points}{(IsRational ? ", " + weights : "")})";

    public override IEnumerable<Extra> Extras(string typeName, VectorType? vector)
    {
        yield return new(new("Split", ["double"]), $$"""
            /// <inheritdoc cref="{{Twin}}.Split(double)"/>
            public ({{typeName}} Left, {{typeName}} Right) Split(double t)
            {
                {{Names.Span(Vec)}} points = stackalloc {{Vec}}[{{2 * PointCount}}];
                {{Names.Span("double")}} weights = stackalloc double[{{2 * PointCount}}];
                {{CurveMembers.Runtime(Dimension)}}.Split({shape}, t, points, weights);
                return (
                    {{ValueEmitter.With}}({{Recreate($"points.Slice(0, {PointCount})", $"weights.Slice(0, {PointCount})")}}),
                    {{ValueEmitter.With}}({{Recreate($"points.Slice({PointCount})", $"weights.Slice({PointCount})")}}));
            }
            """);
    }

    private static string Listed(string type, IEnumerable<string> items) => $"stackalloc {type}[] {{ {string.Join(", ", items)} }}";

    private (Parameter, int)[] Numbered(string type, string stem) =>
        [.. Enumerable.Range(0, PointCount).Select(i => (new Parameter(type, stem + i), 0))];
}
