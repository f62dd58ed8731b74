using static Implicit.Generator.Names;

namespace Implicit.Generator;

/// <summary>The members of the runtime's curve interfaces.</summary>
internal static class CurveMembers
{
    public const string IPlaneCurve = Root + ".IPlaneCurve", ISpaceCurve = Root + ".ISpaceCurve";

    public const string CurveHit = Root + ".CurveHit", PlaneHit = Root + ".PlaneHit", SpaceCurveHit = Root + ".SpaceCurveHit";

    private static readonly Parameter T = new("double", "t"), Index = new("int", "index"), Tolerance = new("double", "tolerance");
    private static readonly Parameter Other = new(Member.Other, "other", "in ");

    public static Member[] Plane { get; } =
    [
        .. Common(IPlaneCurve, 2),
        new(IPlaneCurve, "double", "Evaluate", [new(Vec2, "p")]),
        new(
            IPlaneCurve, "void", "Evaluate",
            [new(ReadOnlySpan("double"), "xs"), new(ReadOnlySpan("double"), "ys"), new(Span("double"), "values")]),
        new(IPlaneCurve, Vec2, "Gradient", [new(Vec2, "p")]),
        new(IPlaneCurve, "int", "Side", [new(Vec2, "p")]),
        new(IPlaneCurve, "int", "Winding", [new(Vec2, "p")]),
        new(IPlaneCurve, "void", "Sylvester", [new(Vec2, "p"), new(Span("double"), "matrix")]),
        new(IPlaneCurve, "int", "Intersect", [Other, new(Span(CurveHit), "hits")]) { OtherIs = IPlaneCurve },
        new(IPlaneCurve, CurveHit + "[]", "Intersect", [Other]) { OtherIs = IPlaneCurve },
        new(IPlaneCurve, "int", "Intersect", [Other, Tolerance, new(Span(CurveHit), "hits")]) { OtherIs = IPlaneCurve },
        new(IPlaneCurve, CurveHit + "[]", "Intersect", [Other, Tolerance]) { OtherIs = IPlaneCurve },
        new(IPlaneCurve, CurveHit + "[]", "SelfIntersect", []),
    ];

    public static Member[] Space { get; } =
    [
        .. Common(ISpaceCurve, 3),
        new(ISpaceCurve, "int", "Intersect", [Other, Tolerance, new(Span(SpaceCurveHit), "hits")]) { OtherIs = ISpaceCurve },
        new(ISpaceCurve, SpaceCurveHit + "[]", "Intersect", [Other, Tolerance]) { OtherIs = ISpaceCurve },
        new(ISpaceCurve, "int", "IntersectPlane", [new(Vec3, "origin"), new(Vec3, "normal"), new(Span(PlaneHit), "hits")]),
        new(ISpaceCurve, PlaneHit + "[]", "IntersectPlane", [new(Vec3, "origin"), new(Vec3, "normal")]),
    ];

    /// <summary>The runtime class with the members that do not depend on the degree.</summary>
    public static string Runtime(int dimension) => Services + (dimension == 2 ? ".PlaneCurves" : ".SpaceCurves");

    /// <summary>What the runtime reads of a curve. An annotated type implements it explicitly, out of its users' sight.</summary>
    public static IEnumerable<Member> ControlPolygon(int dimension)
    {
        string owner = Services + (dimension == 2 ? ".IControlPolygon" : ".ISpaceControlPolygon");
        yield return new(owner, Services + ".CurveFrame", "CopyTo", [new(Span(Vec(dimension)), "points"), new(Span("double"), "weights")]);
        if (dimension == 2)
            yield return new(owner, Services + ".ResultantKernel?", "KernelAgainst", [new("int", "degree"), new("bool", "isRational")]);
    }

    private static Member[] Common(string owner, int dimension) =>
    [
        new(owner, "int", "Degree", null),
        new(owner, $"{Root}.Box{dimension}", "Bounds", null),
        new(owner, Vec(dimension), "ControlPoint", [Index]),
        new(owner, "double", "Weight", [Index]),
        new(owner, Vec(dimension), "PointAt", [T]),
        new(owner, Vec(dimension), "TangentAt", [T]),
        new(owner, "bool", "TryInvert", [new(Vec(dimension), "p"), Tolerance, T with { Modifier = "out " }]),
        new(owner, "int", "Invert", [new(Vec(dimension), "p"), Tolerance, new(Span("double"), "ts")]),
        new(owner, $"{Root}.CurvePoint{dimension}", "Nearest", [new(Vec(dimension), "p")]),
        new(owner, Root + ".Algebra.Parametrization", "ToParametrization", []),
    ];
}
