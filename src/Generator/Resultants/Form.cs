namespace Implicit.Generator;

/// <summary>A polynomial in one variable whose coefficients are nodes of a graph.</summary>
/// <remarks>
/// Products are convolutions, so it serves the power basis, the Bernstein basis with its binomials multiplied in,
/// and two variables packed into one.
/// </remarks>
internal sealed class Form(params Node[] coefficients)
{
    public int Degree => coefficients.Length - 1;

    public IReadOnlyList<Node> Coefficients => coefficients;

    private ExpressionGraph Graph => coefficients[0].Graph;

    public Node this[int power] => (uint)power < (uint)coefficients.Length ? coefficients[power] : Graph.Zero;

    public static Form operator -(Form a) => new([.. a.Coefficients.Select(c => -c)]);

    /// <summary>The polynomial with these Bernstein coefficients.</summary>
    public static Form OfBernstein(IReadOnlyList<Node> bernstein) =>
        new([.. bernstein.Select((c, i) => BernsteinBasis.Binomial(bernstein.Count - 1, i) * c)]);

    /// <summary>Adds up products, each coefficient in one chain of multiply-adds.</summary>
    public static Form SumOfProducts(IReadOnlyList<(Form A, Form B)> products) => new(
    [
        .. Enumerable.Range(0, products.Max(p => p.A.Degree + p.B.Degree) + 1)
            .Select(k => products[0].A.Graph.Sum(products.SelectMany(p => Terms(p.A, p.B, k)))),
    ]);

    /// <summary>The inverse of <see cref="OfBernstein"/>.</summary>
    public Node[] ToBernstein() => [.. coefficients.Select((c, i) => 1 / BernsteinBasis.Binomial(Degree, i) * c)];

    public Form Named(string name)
    {
        for (int i = 0; i <= Degree; i++) coefficients[i].Named(Degree == 0 ? name : $"{name}_{i}");
        return this;
    }

    /// <summary>The terms of one coefficient of a product. In a square they pair up.</summary>
    private static IEnumerable<Node> Terms(Form a, Form b, int power)
    {
        bool isSquare = a.Coefficients.SequenceEqual(b.Coefficients) || (-a).Coefficients.SequenceEqual(b.Coefficients);
        return Enumerable.Range(0, Math.Min(isSquare ? power / 2 : power, a.Degree) + 1)
            .Select(i => (isSquare && 2 * i < power ? a[i] + a[i] : a[i]) * b[power - i]);
    }
}
