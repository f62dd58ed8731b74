namespace Implicit.Generator;

/// <summary>
/// The Bezout matrix of two polynomials f and g of degree n: the Sylvester matrix folded to n by n, with the same determinant.
/// </summary>
/// <remarks>Its entries are polynomials, in whatever the coefficients of f and g depend on.</remarks>
internal sealed class Bezout
{
    private readonly ExpressionGraph graph;
    private readonly Form[,] entries;
    private readonly Dictionary<(int Row, int Columns), Form> minors = [];

    /// <summary>Builds the symmetric matrix from a function that gives each entry for its list of brackets.</summary>
    /// <param name="graph">The graph that the entries belong to.</param>
    /// <param name="size">The degree n.</param>
    /// <param name="sumOfBrackets">The sum of f_i g_j - f_j g_i over some pairs (i, j).</param>
    public Bezout(ExpressionGraph graph, int size, Func<(int I, int J)[], Form> sumOfBrackets)
    {
        this.graph = graph;
        Size = size;
        entries = new Form[size, size];
        graph.Begin("bracket", "The Bezout matrix: the Sylvester matrix folded to half its size. It is symmetric.");
        for (int row = 0; row < size; row++)
        {
            for (int column = row; column < size; column++)
            {
                int total = row + column + 1;
                (int, int)[] pairs = [.. Enumerable.Range(0, row + 1).Where(i => total - i <= size).Select(i => (i, total - i))];
                entries[row, column] = entries[column, row] = sumOfBrackets(pairs).Named($"bezout{row}{column}");
            }
        }
    }

    public int Size { get; }

    /// <summary>The entries that <see cref="Minor(int)"/> is made of.</summary>
    public IEnumerable<Form> BelowFirstRow => entries.Cast<Form>().Skip(Size);

    /// <summary>
    /// The matrix of two polynomials given by their coefficients, in the power basis or with the binomials multiplied in.
    /// </summary>
    public static Bezout Of(IReadOnlyList<Form> f, IReadOnlyList<Form> g) => new(
        f[0][0].Graph, f.Count - 1, pairs => Form.SumOfProducts([.. pairs.SelectMany(p => new[] { (f[p.I], g[p.J]), (-f[p.J], g[p.I]) })]));

    /// <summary>The matrix of two polynomials in the Bernstein basis, given the bracket of their plain coefficients.</summary>
    public static Bezout OfBrackets(ExpressionGraph graph, int degree, Func<int, int, Node> bracket) =>
        new(graph, degree, pairs => new(SumWithBinomials(degree, pairs, bracket)));

    public static Node SumWithBinomials(int degree, (int I, int J)[] pairs, Func<int, int, Node> bracket) =>
        pairs.Select(p => BernsteinBasis.Binomial(degree, p.I) * BernsteinBasis.Binomial(degree, p.J) * bracket(p.I, p.J))
            .Aggregate((sum, term) => sum + term);

    /// <summary>The common root of two polynomials that have just one, given by their ascending powers.</summary>
    public static Node CommonRoot(IReadOnlyList<Node> f, IReadOnlyList<Node> g)
    {
        if (f.Count == 2) return -(f[0] * f[1] + g[0] * g[1]) / (f[1] * f[1] + g[1] * g[1]);
        Bezout matrix = Of([.. f.Select(c => new Form(c))], [.. g.Select(c => new Form(c))]);
        matrix.graph.Begin("minor", "Its kernel is (1, t, t^2, ...), so t is the ratio of two cofactors of its first row.");
        return -matrix.Minor(without: 1)[0] / matrix.Minor(without: 0)[0];
    }

    /// <summary>The resultant.</summary>
    public Form Determinant()
    {
        graph.Begin("minor", "Its determinant, by cofactors from the last row up.");
        return Minor(0, (1 << Size) - 1);
    }

    /// <summary>The determinant without the first row and one column.</summary>
    public Form Minor(int without) => Minor(1, (1 << Size) - 1 - (1 << without));

    /// <summary>The minor of the rows from <paramref name="row"/> on and a set of as many columns.</summary>
    private Form Minor(int row, int columns)
    {
        if (row == Size) return new(graph.One);
        if (minors.TryGetValue((row, columns), out Form known)) return known;
        int[] kept = [.. Enumerable.Range(0, Size).Where(column => (columns >> column & 1) != 0)];
        Form Signed(int column, int i) => i % 2 == 0 ? entries[row, column] : -entries[row, column];
        Form minor = Form.SumOfProducts([.. kept.Select((column, i) => (Signed(column, i), Minor(row + 1, columns - (1 << column))))]);
        return minors[(row, columns)] = row == 0 ? minor : minor.Named("minor" + string.Concat(kept));
    }
}
