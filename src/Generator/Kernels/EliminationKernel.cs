namespace Implicit.Generator;

/// <summary>The first rung for one shape of two equations f(u, v) = g(u, v) = 0: a subclass of the runtime's ResultantKernel.</summary>
internal abstract record EliminationKernel(int DegreeU, int DegreeV) : Kernel
{
    private static readonly string SystemType = Names.ReadOnlySpan("double");

    /// <summary>The expression for the one instance.</summary>
    public string Instance => FullName + ".Instance";

    protected abstract string Summary { get; }

    protected abstract int InputCount { get; }

    /// <summary>The resultant in v, with its binomials multiplied in.</summary>
    protected abstract Form Resultant(Routine routine);

    protected abstract Node Invert(Routine routine, BernsteinBasis v);

    /// <summary>The value and the derivatives by u and v, of f and then of g.</summary>
    protected abstract Node[][] Evaluate(Routine routine, BernsteinBasis u, BernsteinBasis v);

    protected sealed override void Write(SourceWriter writer)
    {
        Routine elimination = new();
        Node[] resultant = Resultant(elimination).ToBernstein();
        for (int i = resultant.Length - 1; i >= 0; i--) elimination.Emit($"resultant[{i}] = {{0}};", resultant[i]);
        (Routine evaluation, int jetRoundings) = Evaluation(isWide: true, "{name}.Value = {0};\n{name}.ByU = {1};\n{name}.ByV = {2};");

        writer.Doc(Summary);
        writer.Block($"internal sealed class {Name} : {Names.Services}.ResultantKernel", () =>
        {
            writer.Lines($"public static readonly {Name} Instance = new {Name}();");
            writer.Doc("States the error bound: a coefficient is off by at most roundings * 2^-53 * magnitude, for inputs of at most one.");
            writer.Block(
                $"private {Name}() : base(degreeU: {DegreeU}, degreeV: {DegreeV}, degree: {resultant.Length - 1}, "
                + $"magnitude: {SourceWriter.Literal(Math.Ceiling(resultant.Max(c => c.Magnitude)))}, "
                + $"roundings: {resultant.Max(c => c.Roundings)}, "
                + $"jetRoundings: {jetRoundings})",
                () => { });
            elimination.WriteLongMethod(
                writer, $"Writes the {resultant.Length} Bernstein coefficients of the resultant in v.", "public override void Eliminate",
                (SystemType, "system"), (Names.Span("double"), "resultant"));
            Inversion(isWide: true).WriteMethod(
                writer, "Estimates the u that belongs to a root v of the resultant.",
                $"public override {Names.Lanes} Invert({SystemType} system, in {Names.Lanes} v)", Narrow("system", InputCount));
            evaluation.WriteMethod(
                writer, "Evaluates both equations and their derivatives.",
                $"public override void Evaluate({SystemType} system, in {Names.Lanes} u, in {Names.Lanes} v, "
                + $"out {Names.Jet} f, out {Names.Jet} g)",
                Narrow("system", InputCount));

            const string ForOne = "The same for one lane, for a host that makes a call of each operation on lanes, as a Debug build does.";
            Inversion(isWide: false).WriteMethod(
                writer, Dialect.Unfused, ForOne, $"public override double InvertOne({SystemType} system, double v)");
            Evaluation(isWide: false, $"{{name}} = new {Names.Vec3}({{0}}, {{1}}, {{2}});").Routine.WriteMethod(
                writer, Dialect.Unfused, ForOne,
                $"public override void EvaluateOne({SystemType} system, double u, double v, out {Names.Vec3} f, out {Names.Vec3} g)");
        });
    }

    private static BernsteinBasis Parameter(Routine routine, string name, bool isWide) => new(routine.Graph.Input(name, isWide), name);

    private Routine Inversion(bool isWide)
    {
        var routine = new Routine();
        routine.Emit("return {0};", Invert(routine, Parameter(routine, "v", isWide)));
        return routine;
    }

    private (Routine Routine, int Roundings) Evaluation(bool isWide, string store)
    {
        var routine = new Routine();
        Node[][] jets = Evaluate(routine, Parameter(routine, "u", isWide), Parameter(routine, "v", isWide));
        routine.Emit(store.Replace("{name}", "f"), jets[0]);
        routine.Emit(store.Replace("{name}", "g"), jets[1]);
        return (routine, jets.SelectMany(jet => jet).Max(value => value.Roundings));
    }
}
