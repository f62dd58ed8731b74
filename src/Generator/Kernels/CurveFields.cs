namespace Implicit.Generator;

/// <summary>The control points that a generated curve holds in its fields p0, p1, ... and w0, w1, ..., as inputs of one routine.</summary>
internal sealed class CurveFields
{
    private static readonly string[] Axes = ["X", "Y", "Z"];

    /// <param name="degree">One less than the number of control points.</param>
    /// <param name="dimension">2 or 3.</param>
    /// <param name="weightScale">The code for the factor on each weight: null on a polynomial curve, "1" for none.</param>
    public CurveFields(int degree, int dimension, string? weightScale)
    {
        Points = [.. Enumerable.Range(0, degree + 1).Select(i => Point($"p{i}", dimension))];
        Node? factor = weightScale is null ? null : weightScale == "1" ? Graph.One : Graph.Input(weightScale);
        Weights = [.. Points.Select((_, i) => factor is null ? Graph.One : (Graph.Input($"w{i}") * factor).Named($"weight{i}"))];
    }

    public Routine Routine { get; } = new();

    public ExpressionGraph Graph => Routine.Graph;

    /// <summary>The coordinates of each control point.</summary>
    public Node[][] Points { get; }

    public Node[] Weights { get; }

    public int Degree => Points.Length - 1;

    public bool IsRational => !Weights[0].Is(1);

    public Node[] Point(string source, int dimension) => [.. Axes.Take(dimension).Select(axis => Graph.Input($"{source}.{axis}"))];

    /// <summary>The weighted and scaled offsets of the control points from an origin, along one axis.</summary>
    public Node[] Offsets(int axis, Node[] origin, Node scale) =>
        [.. Points.Select((point, i) => ((point[axis] - origin[axis]) * scale * Weights[i]).Named($"{"xyz"[axis]}{i}"))];

    /// <summary>The curve as seen along two axes, moved to start at the origin and scaled.</summary>
    public WeightedCurve FromStart(Node scale, int firstAxis = 0, int secondAxis = 1)
    {
        Graph.Begin("offset", "Move the start to the origin, so that rounding error follows size, not position.");
        return new(Offsets(firstAxis, Points[0], scale), Offsets(secondAxis, Points[0], scale), Weights);
    }

    /// <summary>The point at a parameter, from offsets to an origin that should be the nearer end.</summary>
    public Node[] PointAt(Node t, Node[] origin)
    {
        var basis = new BernsteinBasis(t, "t");
        Node weight = IsRational ? basis.Value(Weights).Named("weight") : Graph.One;
        return [.. origin.Select((start, axis) => start + basis.Value(Offsets(axis, origin, Graph.One)) / weight)];
    }

    /// <summary>The derivative at a parameter, likewise.</summary>
    public Node[] TangentAt(Node t, Node[] origin)
    {
        var basis = new BernsteinBasis(t, "t");
        Graph.Begin("stage");
        (Node weight, Node weightSlope) = IsRational ? basis.Jet(Weights) : (Graph.One, Graph.Zero);
        return
        [
            .. origin.Select((_, axis) => basis.Jet(Offsets(axis, origin, Graph.One)))
                .Select(jet => (jet.Slope - jet.Value / weight * weightSlope) / weight),
        ];
    }
}
