namespace Implicit.Generator;

/// <summary>A plane curve as Bernstein coefficients of (x w, y w, w). On a polynomial curve every weight is the constant one.</summary>
internal sealed record WeightedCurve(Node[] X, Node[] Y, Node[] W)
{
    public int Degree => X.Length - 1;

    public bool IsRational => !W[0].Is(1);

    private ExpressionGraph Graph => X[0].Graph;

    /// <summary>The Bezout matrix of x(t) W - X w(t) and y(t) W - Y w(t), whose entries are linear in the point (X, Y, W).</summary>
    /// <param name="substitute">Turns the coefficients of X, Y and W into an entry.</param>
    public Bezout Implicitize(Func<Node, Node, Node, Form> substitute) => new(Graph, Degree, pairs =>
    {
        Node Sum(Node[] a, Node[] b) => Bezout.SumWithBinomials(Degree, pairs, (i, j) => a[i] * b[j] - a[j] * b[i]);
        string entry = $"{pairs[^1].I}{pairs[^1].J - 1}";
        return substitute(Sum(Y, W).Named("perX" + entry), Sum(W, X).Named("perY" + entry), Sum(X, Y).Named("perW" + entry));
    });

    /// <summary>The ascending powers of x(t) W - X w(t) and of y(t) W - Y w(t).</summary>
    public (Node[] F, Node[] G) EquationsAt(Node x, Node y, Node w)
    {
        Graph.Begin("difference", "The equations x(t) - X w(t) and y(t) - Y w(t), in powers of t.");
        Node[] weight = BernsteinBasis.ToPowers(W);
        Node[] Equation(Node[] coordinate, Node at, string name) =>
            [.. BernsteinBasis.ToPowers(coordinate).Select((c, k) => (c * w - weight[k] * at).Named($"{name}{k}"))];
        return (Equation(X, x, "f"), Equation(Y, y, "g"));
    }

    /// <summary>The parameter at which the curve passes through a weighted point that lies on it.</summary>
    public Node Invert(Node x, Node y, Node w)
    {
        (Node[] f, Node[] g) = EquationsAt(x, y, w);
        return Bezout.CommonRoot(f, g);
    }

    public Node WeightAt(BernsteinBasis basis) => IsRational ? basis.Value(W) : Graph.One;

    public (Node Value, Node Slope) WeightJet(BernsteinBasis basis) => IsRational ? basis.Jet(W) : (Graph.One, Graph.Zero);
}
