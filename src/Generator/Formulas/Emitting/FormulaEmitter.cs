using Implicit.Algebra;
using static System.FormattableString;

namespace Implicit.Generator.Formulas;

/// <summary>Writes the members that the type of an annotated method gains.</summary>
internal sealed class FormulaEmitter
{
    private const string Ray = Names.Root + ".Ray3", RayHit = Names.Root + ".RayHit", CurveHit = Names.Root + ".CurveHit";
    private const string RaycastInGeneral = "RaycastFormulaInGeneral", IntersectInGeneral = "IntersectFormulaInGeneral";

    private readonly FormulaModel model;
    private readonly Derivation derivation;
    private readonly Work work;
    private readonly SourceWriter writer = SourceWriter.ForFile();
    private readonly MemberWriter members;
    private readonly DescriptionEmitter description;

    public FormulaEmitter(FormulaModel model, Derivation derivation, Work work)
    {
        (this.model, this.derivation, this.work) = (model, derivation, work);
        members = new(model, writer);
        description = new(model, derivation, members, work);
    }

    /// <summary>The shared kernels that the members use.</summary>
    public IEnumerable<Kernel> Kernels => description.Kernels;

    private string Vec => Names.Vec(model.Dimension);

    private string[] Outs => model.IsSurface ? ["u", "v"] : ["t"];

    /// <summary>The names of the generated members, each method's with the type of its first parameter after the arguments.</summary>
    public static IEnumerable<(string Name, string? FirstParameter)> Declarations(FormulaModel model)
    {
        string[] points = model.Vector is null ? [Names.Vec(model.Dimension)] : [Names.Vec(model.Dimension), model.Vector.Name];
        string[] onPoints = model.IsSpaceCurve ? ["TryInvert"]
            : model.IsSurface ? ["TryInvert", "Evaluate", "Gradient", "Raycast"]
            : ["TryInvert", "Evaluate", "Gradient"];
        string[] others =
        [
            .. model.IsSpaceCurve
                ? ["Equations"]
                : (string[])["Equation", "Glsl", "Hlsl", "EvaluateAll", "Evaluate64", "Evaluate128", "Evaluate256", "Evaluate512"],
            DescriptionEmitter.MapName, DescriptionEmitter.EquationName, DescriptionEmitter.BezierName, MemberWriter.GuardName,
            RevolutionEmitter.TypeName, RevolutionEmitter.MethodName, RaycastInGeneral, IntersectInGeneral,
            .. model.Definitions.Select(definition => definition.Name),
        ];
        (string, string?)[] rest = model.IsSpaceCurve ? []
            : model.IsSurface ? [("Evaluate", Names.ReadOnlySpan("double")), ("Intersect", Ray), ("Raycast", Ray)]
            : [("Evaluate", Names.ReadOnlySpan("double")), ("Intersect", Member.Other)];
        return onPoints.SelectMany(name => points.Select(point => (name, (string?)point)))
            .Concat(others.Select(name => (name, (string?)null)))
            .Concat(rest);
    }

    public string Emit()
    {
        writer.Lines("#nullable disable warnings // The constants are read as the method reads them.");
        writer.Lines(model.Usings.Select(name => $"using global::{name};"));
        writer.UseAliasForFused();
        model.Type.Write(writer, null, () =>
        {
            if (derivation.Equation is not null) new EquationEmitter(model, derivation, members, work).Write();
            WriteInversion();
            if (model.IsSurface) WriteRays();
            else if (!model.IsSpaceCurve) WriteCrossings();
            if (model.Vector is not null) WriteForVector(model.Vector);

            description.Write();
            if (derivation.Revolution is { } revolution) WriteRevolution(revolution);
            members.WriteDefinitions();
        });
        return writer.ToString();
    }

    private void WriteInversion()
    {
        string point = model.Dimension == 2 ? $"new {Names.Vec3}(p.X, p.Y, 0)" : "p";
        writer.Doc(
            $"Finds parameters in range at which {MemberWriter.InDoc(model.Name)} is within <paramref name=\"tolerance\"/> "
                + "of <paramref name=\"p\"/>.",
            "The tolerance is a distance, compared to about 1e-14 of the shape's size. "
                + "Where several parameters reach the point, one is given. Never allocates.");
        members.Query(
            members.Public(
                "bool", "TryInvert", $"{Vec} p, double tolerance, {string.Join(", ", Outs.Select(name => "out double " + name))}"),
            $"{description.Map}.TryInvert({point}, tolerance, {(model.IsSurface ? "out u, out v" : "out t, out _")})",
            withoutShape: $"{{ {string.Join(" = ", Outs)} = 0; return false; }}");
    }

    private void WriteRays()
    {
        string accuracy = derivation.Bezier is not null
            ? "The hits are exactly those of the Bezier patch that the formula is."
            : "Computed in doubles, not exactly: a hit is within about 1e-11 of the shape's size from both the ray and the surface. "
                + "Hits that rounding cannot tell apart are one, and a ray that lies in the surface has none.";
        string lean = accuracy + " Only degenerate rays allocate.";
        string exception = derivation.Bezier is null ? "" : ", unless the ray lies in the surface";

        writer.Doc(
            "Finds where a ray meets the surface, by ascending T, and returns how often. "
                + Invariant($"Room for {description.Degree} always suffices{exception}."),
            lean);
        members.Query(
            members.Public("int", "Intersect", $"{Ray} ray, {Names.Span(RayHit)} hits"), Cast("Intersect", "hits", IntersectInGeneral),
            "return 0;");

        writer.Doc("Finds where a ray meets the surface, by ascending T, as a new array.", accuracy);
        string head = members.Public(RayHit + "[]", "Intersect", $"{Ray} ray");
        if (derivation.Bezier is not null) members.Query(head, description.Bezier + ".Intersect(ray)", $"return new {RayHit}[0];");
        else writer.Block(head, () => writer.Lines(
            Invariant($"{Names.Span(RayHit)} hits = stackalloc {RayHit}[{description.Degree}];"),
            $"return hits.Slice(0, {members.Call("Intersect", "ray, hits")}).ToArray();"));

        writer.Doc("Finds where a ray first meets the surface.", lean);
        members.Query(
            members.Public("bool", "Raycast", $"{Ray} ray, out {RayHit} hit"), Cast("Raycast", "out hit", RaycastInGeneral),
            withoutShape: "{ hit = default; return false; }");

        writer.Doc("Finds where the ray from an origin along a direction first meets the surface.");
        members.Forward(
            members.Public("bool", "Raycast", $"{Vec} origin, {Vec} direction, out {RayHit} hit"),
            members.Call("Raycast", $"new {Ray}(origin, direction), out hit"));
    }

    /// <summary>The expression that puts a ray to the fastest form of the shape.</summary>
    private string Cast(string query, string result, string inGeneral) =>
        derivation.Bezier is not null ? $"{description.Bezier}.{query}(ray, {result})"
        : derivation.Revolution is null ? CastInGeneral(query, result)
        : $"{Names.Services}.Revolutions.{query}({members.Call(RevolutionEmitter.MethodName)}, ray, {result})\n"
            + $"    ?? {members.Call(inGeneral, $"ray, {result}")}";

    private string CastInGeneral(string query, string result) => $"{description.Map}.{query}({description.Equation}, ray, {result})";

    private void WriteRevolution(Revolution revolution)
    {
        // Apart from the closed form, so that an ordinary ray does not pay for their stack.
        writer.Gap();
        members.Forward(
            members.Head("private", "bool", RaycastInGeneral, $"{Ray} ray, out {RayHit} hit"), CastInGeneral("Raycast", "out hit"));
        writer.Gap();
        members.Forward(
            members.Head("private", "int", IntersectInGeneral, $"{Ray} ray, {Names.Span(RayHit)} hits"),
            CastInGeneral("Intersect", "hits"));
        new RevolutionEmitter(model, revolution, description, members, work).Write();
    }

    private void WriteCrossings()
    {
        const string Name = $"Intersect<{Member.Other}>", Constraint = $" where {Member.Other} : {Names.Root}.IPlaneCurve";
        string accuracy = derivation.Bezier is not null
            ? "The hits are exactly those of the Bezier curve that the formula is."
            : "Computed in doubles, not exactly: a hit is within about 1e-11 of the shape's size from both curves. "
                + "Hits that rounding cannot tell apart are one. A stretch in common gives its two ends, in order along the other curve.";
        string call = derivation.Bezier is null
            ? description.Map + ".Intersect(other"
            : $"{Names.Services}.BezierCurveFormula.Intersect({description.Bezier}, "
                + $"{DescriptionEmitter.RangeOf(model.Parameters[0])}, other";

        writer.Doc(
            "Finds where the curve meets a Bezier curve, by ascending T. "
                + Invariant($"Room for {2 * description.Degree} times its degree always suffices."),
            accuracy);
        members.Query(
            members.Public("int", Name, $"in {Member.Other} other, {Names.Span(CurveHit)} hits") + Constraint, call + ", hits)",
            "return 0;");
        writer.Doc("Finds where the curve meets a Bezier curve, by ascending T, as a new array.", accuracy);
        members.Query(
            members.Public(CurveHit + "[]", Name, $"in {Member.Other} other") + Constraint, call + ")", $"return new {CurveHit}[0];");
    }

    private void WriteForVector(VectorType vector)
    {
        void Overload(string type, string name, string parameters, string arguments, string conversion = "")
        {
            writer.Doc($"The same as the overload for <see cref=\"{Vec}\"/>.");
            members.Forward(members.Head(model.VectorAccess, type, name, parameters), members.Call(name, arguments) + conversion);
        }

        string p = vector.ToVec("p");
        Overload(
            "bool", "TryInvert", $"{vector.Name} p, double tolerance, {string.Join(", ", Outs.Select(name => "out double " + name))}",
            $"{p}, tolerance, {string.Join(", ", Outs.Select(name => "out " + name))}");
        if (derivation.Equation is not null && !model.IsSpaceCurve)
        {
            Overload("double", "Evaluate", $"{vector.Name} p", p);
            Overload(vector.Name, "Gradient", $"{vector.Name} p", p, $" switch {{ var gradient => {vector.From("gradient")} }}");
        }
        if (!model.IsSurface) return;
        Overload(
            "bool", "Raycast", $"{vector.Name} origin, {vector.Name} direction, out {RayHit} hit",
            $"{vector.ToVec("origin")}, {vector.ToVec("direction")}, out hit");
    }
}
