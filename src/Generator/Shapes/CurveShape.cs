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

    public override IEnumerable<Constructor> Constructors
    {
        get
        {
            (Parameter, int) points = (new(Names.ReadOnlySpan(Vec), "points"), Count);
            (Parameter, int) weights = (new(Names.ReadOnlySpan("double"), "weights"), Count);
            (Parameter, int)[] eachPoint = Numbered(Vec, "p"), eachWeight = Numbered("double", "w");
            string unweighted = IsRational ? ", all of weight one" : "";
            yield return new($"Creates the curve from its {Count} control points{unweighted}.", [points], a => Create(a[0], Ones(Count)));
            yield return new(
                $"Creates the curve from its control points{unweighted}.", eachPoint, a => Create(Listed(Vec, a), Ones(Count)));
            if (!IsRational) yield break;
            yield return new(
                $"Creates the curve from its {Count} control points and their positive weights.", [points, weights],
                a => Create(a[0], a[1]));
            yield return new(
                "Creates the curve from its control points and their positive weights.", [.. eachPoint, .. eachWeight],
                a => Create(Listed(Vec, a.Take(Count)), Listed("double", a.Skip(Count))));
        }
    }

    private int Count => Degree + 1;

    private bool IsPlane => Dimension == 2;

    private string Twin => Names.Root + (IsPlane ? ".PlaneBezier" : ".SpaceBezier");

    private CurveKernel? Kernel => Degree > CurveKernel.MaxDegree ? null
        : IsPlane ? new PlaneCurveKernel(Degree, IsRational)
        : new SpaceCurveKernel(Degree, IsRational);

    public override IEnumerable<Extra> Extras(string typeName, VectorType? vector)
    {
        for (int i = 0; i < Count; i++)
        {
            yield return new($"P{i}", null, $"""
                /// <summary>Control point {i}.</summary>
                public {vector?.Name ?? Vec} P{i} => ControlPoint({i});
                """);
        }
        yield return new("Split", ["double"], $$"""
            /// <inheritdoc cref="{{Twin}}.Split(double)"/>
            public ({{typeName}} Left, {{typeName}} Right) Split(double t)
            {
                {{Names.Span(Vec)}} points = stackalloc {{Vec}}[{{2 * Count}}];
                {{Names.Span("double")}} weights = stackalloc double[{{2 * Count}}];
                {{CurveMembers.Runtime(Dimension)}}.Split({shape}, t, points, weights);
                return (
                    new {{typeName}}({{Create($"points.Slice(0, {Count})", $"weights.Slice(0, {Count})")}}),
                    new {{typeName}}({{Create($"points.Slice({Count})", $"weights.Slice({Count})")}}));
            }
            """);
    }

    private static string Listed(string type, IEnumerable<string> items) => $"stackalloc {type}[] {{ {string.Join(", ", items)} }}";

    private (Parameter, int)[] Numbered(string type, string stem) =>
        [.. Enumerable.Range(0, Count).Select(i => (new Parameter(type, stem + i), 0))];

    private string Create(string points, string weights) => $"new {Storage}({points}{(IsRational ? ", " + weights : "")})";
}
