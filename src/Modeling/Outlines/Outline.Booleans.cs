namespace Implicit.Modeling;

public sealed partial class Outline
{
    private Outline? simplified;

    private Operand Operand => new(contours, (Fill)Rule);

    /// <summary>What any of some outlines fills. Much faster than one union after another.</summary>
    /// <param name="outlines">Any outlines, each with its own fill rule.</param>
    /// <param name="tolerance">A distance. Gaps and slivers that are thinner go, and the boundary may move by about as much.</param>
    /// <param name="cancellation">Stops long work.</param>
    /// <inheritdoc cref="Union" path="/remarks"/>
    public static Outline UnionOf(IEnumerable<Outline> outlines, double tolerance = 0, CancellationToken cancellation = default)
    {
        Require.Given(outlines, nameof(outlines));
        Operand[] operands =
            [.. outlines.Select(o => o?.Operand ?? throw new ArgumentException("An outline is null. Leave it out.", nameof(outlines)))];
        return Combine(operands, Operation.Union, tolerance, cancellation);
    }

    /// <summary>What either outline fills.</summary>
    /// <param name="other">Any outline. Each has its own fill rule.</param>
    /// <param name="tolerance">A distance. Gaps and slivers that are thinner go, and the boundary may move by about as much.</param>
    /// <param name="cancellation">Stops long work.</param>
    /// <remarks>
    /// The result has closed contours with the filled side on their left (y up), so its winding number is 0 or 1. Its segments are parts of
    /// the given ones. Which parts is decided exactly; only their control points are rounded, to within 1e-9 of the operands' size.
    /// </remarks>
    public Outline Union(Outline other, double tolerance = 0, CancellationToken cancellation = default) =>
        With(other, Operation.Union, tolerance, cancellation);

    /// <summary>What both outlines fill.</summary>
    /// <inheritdoc cref="Union"/>
    public Outline Intersection(Outline other, double tolerance = 0, CancellationToken cancellation = default) =>
        With(other, Operation.Intersection, tolerance, cancellation);

    /// <summary>What this outline fills and the other does not.</summary>
    /// <inheritdoc cref="Union"/>
    public Outline Difference(Outline other, double tolerance = 0, CancellationToken cancellation = default) =>
        With(other, Operation.Difference, tolerance, cancellation);

    /// <summary>What just one of the outlines fills.</summary>
    /// <inheritdoc cref="Union"/>
    public Outline Xor(Outline other, double tolerance = 0, CancellationToken cancellation = default) =>
        With(other, Operation.Xor, tolerance, cancellation);

    /// <summary>The same region without overlaps and crossings.</summary>
    /// <inheritdoc cref="Union"/>
    public Outline Simplify(double tolerance = 0, CancellationToken cancellation = default) => tolerance == 0
        ? simplified ??= Combine([Operand], Operation.Union, tolerance, cancellation)
        : Combine([Operand], Operation.Union, tolerance, cancellation);

    private static Outline Combine(ReadOnlySpan<Operand> operands, Operation operation, double tolerance, CancellationToken cancellation)
    {
        Require.Tolerance(tolerance);
        cancellation.ThrowIfCancellationRequested();
        List<IPlaneCurve[]> boundary = Arrangement.Boundary(operands, operation, cancellation);
        return new(tolerance > 0 ? Snapping.Clean(boundary, tolerance, cancellation) : boundary);
    }

    private Outline With(Outline other, Operation operation, double tolerance, CancellationToken cancellation)
    {
        Require.Given(other, nameof(other));
        return Combine([Operand, other.Operand], operation, tolerance, cancellation);
    }
}
