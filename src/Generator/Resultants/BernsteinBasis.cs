namespace Implicit.Generator;

/// <summary>The Bernstein basis of one degree at one parameter.</summary>
internal sealed class BernsteinBasis
{
    private readonly Node t, complement;
    private readonly string name;
    private readonly Dictionary<int, Node[]> bases = [];

    /// <summary>The basis at <paramref name="t"/>, whose locals are named after <paramref name="name"/>.</summary>
    public BernsteinBasis(Node t, string name)
    {
        (this.t, this.name) = (t, name);
        complement = (1 - t).Named("not" + name.ToUpperInvariant());
    }

    public static double Binomial(int n, int k) => Enumerable.Range(0, k).Aggregate(1.0, (product, i) => product * (n - i) / (i + 1));

    /// <summary>The ascending coefficients in the power basis: binomials times forward differences.</summary>
    public static Node[] ToPowers(IReadOnlyList<Node> bernstein)
    {
        Node[] differences = [.. bernstein];
        for (int k = 1; k < differences.Length; k++)
            for (int i = differences.Length - 1; i >= k; i--) differences[i] -= differences[i - 1];
        return [.. differences.Select((difference, k) => Binomial(differences.Length - 1, k) * difference)];
    }

    public Node Value(IReadOnlyList<Node> coefficients) => t.Graph.Dot(Basis(coefficients.Count - 1), coefficients);

    /// <summary>The two points of de Casteljau's last step, as locals named after <paramref name="stem"/>.</summary>
    public Node[] LastPair(IReadOnlyList<Node> coefficients, string stem) =>
        [Value([.. coefficients.Take(coefficients.Count - 1)]).Named(stem + "Start"), Value([.. coefficients.Skip(1)]).Named(stem + "End")];

    /// <summary>The value and the derivative, from the two points of de Casteljau's last step.</summary>
    public (Node Value, Node Slope) Jet(IReadOnlyList<Node> coefficients)
    {
        int degree = coefficients.Count - 1;
        Node left = Value([.. coefficients.Take(degree)]), right = Value([.. coefficients.Skip(1)]);
        return (complement * left + t * right, degree * (right - left));
    }

    private static Node Power(Node x, int exponent) => exponent == 0 ? x.Graph.One : Power(x, exponent - 1) * x;

    private Node[] Basis(int degree) => bases.TryGetValue(degree, out Node[] basis) ? basis : bases[degree] =
    [
        .. Enumerable.Range(0, degree + 1)
            .Select(i => Binomial(degree, i) * Power(t, i) * Power(complement, degree - i))
            .Select((value, i) => degree < 2 ? value : value.Named($"{name}Basis{degree}{i}")),
    ];
}
