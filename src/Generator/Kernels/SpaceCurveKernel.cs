namespace Implicit.Generator;

/// <summary>A space curve of one degree, with its points, its tangents and its inversion unrolled.</summary>
internal sealed record SpaceCurveKernel(int Degree, bool IsRational) : CurveKernel(Degree, IsRational, 3)
{
    public override string Name => $"{(IsRational ? "Rational" : "")}SpaceCurve{Degree}";

    protected override void Write(SourceWriter writer)
    {
        writer.Doc($"A {Describe(Degree, IsRational)} in space. It is inverted through its shadows on the three coordinate planes.");
        writer.Block($"internal readonly struct {Name} : {CurveMembers.ISpaceCurve}, {Names.Equatable(Name)}", () =>
        {
            WriteStorage(writer);
            WritePointAndTangent(writer);
            new CurveInversion(this).Write(writer);
            WriteForwarders(writer, CurveMembers.Space);
        });
    }
}
