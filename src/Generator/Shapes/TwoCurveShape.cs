namespace Implicit.Generator;

/// <summary>A patch that is made from two curves.</summary>
internal abstract record TwoCurveShape(int First, int Second, bool IsRational) : PatchShape(IsRational)
{
    public override string UnrolledRange => $"two curves of degree {CurveKernel.MaxDegree}";

    protected override int[] Degrees => [First, Second];

    protected override (string, string, int)[] Lists => [("first", "firstWeights", First + 1), ("second", "secondWeights", Second + 1)];

    protected bool IsUnrolled => Degrees.Max() <= CurveKernel.MaxDegree;
}

/// <summary>What <c>[RuledPatch]</c> asks for.</summary>
internal sealed record RuledShape(int First, int Second, bool IsRational) : TwoCurveShape(First, Second, IsRational)
{
    public override IEnumerable<(string Name, int Value)> StoredDegrees =>
        [("DegreeU", IsRational ? First + Second : Degrees.Max()), ("DegreeV", 1)];

    protected override string Call => $"{Factory}.Ruled(";

    protected override NetStepsKernel? Steps => Resultant is { } resultant ? NetStepsKernel.For(resultant.DegreeV, 1) : null;

    protected override EliminationKernel? Resultant => IsUnrolled ? new RuledKernel(First, Second, IsRational) : null;

    public override IEnumerable<Extra> Extras(string typeName, VectorType? vector)
    {
        Parameter p = new(Vec, "p"), matrix = new(Names.Span("double"), "matrix");
        Member[] members =
            [new(Factory, "double", "Evaluate", [p]), new(Factory, Vec, "Gradient", [p]), new(Factory, "int", "Sylvester", [p, matrix])];
        foreach (Member member in members)
        {
            Member inRuntime = member with { Parameters = [new(Storage, "{shape}"), .. member.Parameters!] };
            yield return new(Declaration.Of(member, vector), $"""
                /// <inheritdoc cref="{inRuntime.Cref}"/>
                public {member.Signature(vector)} => {inRuntime.Call(Factory, vector)};
                """);
        }
    }
}

/// <summary>What <c>[TranslationalPatch]</c> asks for.</summary>
internal sealed record TranslationalShape(int First, int Second, bool IsRational) : TwoCurveShape(First, Second, IsRational)
{
    public override IEnumerable<Constructor> Constructors =>
    [
        .. base.Constructors,
        .. Overloads(
            "Moves a profile along a path at full size: the patch <c>profile(u) + path(v) - path(0)</c>,",
            [("profile", "profileWeights", First + 1), ("path", "pathWeights", Second + 1)],
            lists => WithKernels($"{Factory}.Sweep({lists}")).Select(constructor => constructor with { Name = "Sweep" }),
    ];

    protected override string Call => $"{Factory}.Translational(";

    protected override NetStepsKernel? Steps => IsUnrolled ? NetStepsKernel.For(First, Second) : null;

    protected override EliminationKernel? Resultant => IsUnrolled ? new CurvePairKernel(First, Second, IsRational) : null;
}
