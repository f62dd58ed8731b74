using static System.FormattableString;

namespace Implicit.Modeling;

/// <summary>Contours of plane curves, and the region that they fill. Immutable, and safe to share between threads.</summary>
/// <remarks>
/// A contour is closed if it ends exactly where it starts. An open one fills as if a line closed it, but that line is no part of the path:
/// nothing meets it, and it has no length.
/// </remarks>
public sealed partial class Outline
{
    private readonly IPlaneCurve[][] contours;
    private PathSet? paths;

    /// <summary>Creates an outline. Segments that are one point are left out, and so are contours that have no others.</summary>
    /// <param name="contours">Chains of curves, each of which starts exactly where the one before it ends.</param>
    /// <param name="rule">Which winding numbers are filled.</param>
    /// <exception cref="ArgumentException">A contour has a gap or a null, or a coordinate is beyond 1e300.</exception>
    public Outline(IEnumerable<IEnumerable<IPlaneCurve>> contours, FillRule rule = FillRule.NonZero)
    {
        Require.Given(contours, nameof(contours));
        if (rule is not (FillRule.NonZero or FillRule.EvenOdd))
            throw new ArgumentOutOfRangeException(nameof(rule), rule, "Pass FillRule.NonZero or FillRule.EvenOdd.");
        this.contours = [.. contours.Select(Chain).Where(contour => contour.Length > 0)];
        Rule = rule;
    }

    /// <summary>Takes over the result of an operation.</summary>
    private Outline(List<IPlaneCurve[]> boundary) => (contours, simplified) = ([.. boundary], this);

    /// <summary>The outline without contours.</summary>
    public static Outline Empty { get; } = new(boundary: []);

    /// <summary>The contours. Their curves equal the given ones in every point, but may be of other types.</summary>
    public IReadOnlyList<IReadOnlyList<IPlaneCurve>> Contours => field ??= Array.AsReadOnly(Array.ConvertAll(contours, Array.AsReadOnly));

    /// <summary>Which winding numbers are filled.</summary>
    public FillRule Rule { get; }

    private PathSet Paths => paths ??= new(contours);

    /// <summary>Reads SVG path data, the <c>d</c> of a <c>path</c> element. Arcs become conics.</summary>
    /// <remarks>
    /// Relative commands are summed exactly, and each point is rounded once. The data may have 100 million characters, a number 400 digits
    /// and an exponent up to 400, and a coordinate may reach 1e300.
    /// </remarks>
    /// <exception cref="FormatException">The data is malformed or over a limit. The message names the position, counted from 0.</exception>
    public static Outline Parse(string svgPathData, FillRule rule = FillRule.NonZero)
    {
        Require.Given(svgPathData, nameof(svgPathData));
        return new(PathReader.Read(svgPathData), rule);
    }

    /// <summary>Writes SVG path data, which has no place for the fill rule.</summary>
    /// <remarks>
    /// Lines, quadratics and cubics read back bit for bit. A conic that is part of an ellipse becomes an arc, within 1e-10 of its size.
    /// SVG has no other curves, so those become cubics, within about 1e-9 of their size.
    /// </remarks>
    public string ToSvgPath() => PathWriter.Write(contours);

    /// <summary>Finds each place where the paths of two outlines meet, once, in order along this one.</summary>
    /// <param name="other">Any outline.</param>
    /// <param name="tolerance">A distance within which paths count as meeting. With zero, the hits are those of exact arithmetic.</param>
    /// <param name="cancellation">Stops long work.</param>
    /// <remarks>
    /// A shared stretch gives two hits in a row, however many segments it spans. A path that passes a point twice meets there twice.
    /// Hits whose parameters differ by less than their errors, mostly about 1e-14, are one.
    /// </remarks>
    public OutlineHit[] Intersect(Outline other, double tolerance = 0, CancellationToken cancellation = default)
    {
        Require.Given(other, nameof(other));
        Require.Tolerance(tolerance);
        return PathContacts.Of(Paths, other.Paths, tolerance, cancellation);
    }

    /// <summary>Finds each place where the contours meet each other or themselves, once. A plain joint is none.</summary>
    /// <inheritdoc cref="Intersect"/>
    public OutlineHit[] SelfIntersect(double tolerance = 0, CancellationToken cancellation = default)
    {
        Require.Tolerance(tolerance);
        return PathContacts.Of(Paths, other: null, tolerance, cancellation);
    }

    private static IPlaneCurve[] Chain(IEnumerable<IPlaneCurve>? curves, int index)
    {
        List<IPlaneCurve> chain = [];
        (Vec2 end, int count) = (default, 0);
        foreach (IPlaneCurve? given in curves ?? throw Refusal("It is null. Pass its curves."))
        {
            IPlaneCurve curve = Segment.Of(given ?? throw Refusal($"Segment {count} is null. Pass a curve."));
            if (!Segment.IsInRange(curve.Bounds.Min) || !Segment.IsInRange(curve.Bounds.Max))
                throw Refusal($"Segment {count} has a coordinate beyond 1e300. Scale the drawing down.");
            if (count > 0 && curve.Start() != end)
                throw Refusal($"Segment {count} starts at {curve.Start()}, but the one before ends at {end}. Give both the same point.");
            if (!curve.IsPoint()) chain.Add(curve);
            (end, count) = (curve.End(), count + 1);
        }
        return [.. chain];

        ArgumentException Refusal(string problem) => new(Invariant($"Contour {index}: {problem}"));
    }
}
