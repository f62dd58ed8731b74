using Implicit.Modeling;

namespace Crossings;

/// <summary>The boolean operations on all shapes of a drawing.</summary>
internal static class Combination
{
    public static string[] Names => ["union", "intersection", "difference", "xor"];

    /// <summary>A difference is the first shape less all others. The union of one shape removes its overlaps.</summary>
    public static Outline Of(string name, Outline[] outlines, double tolerance) => name switch
    {
        "union" => Outline.UnionOf(outlines, tolerance),
        "intersection" => outlines.Aggregate((a, b) => a.Intersection(b)).Simplify(tolerance),
        "difference" => outlines[0].Difference(Outline.UnionOf(outlines[1..]), tolerance),
        _ => Xor(outlines).Simplify(tolerance),
    };

    /// <summary>By halves, so that no segment goes through more than a few operations.</summary>
    private static Outline Xor(ReadOnlySpan<Outline> outlines) =>
        outlines is [var only] ? only : Xor(outlines[..(outlines.Length / 2)]).Xor(Xor(outlines[(outlines.Length / 2)..]));
}
