namespace Implicit.Algebra;

/// <summary>The monomials of a map as a straight-line program: 1, the parameters, and then products of two earlier ones.</summary>
internal sealed class MonomialProgram
{
    private readonly Chart chart;
    private readonly Dictionary<Monomial, int> indices = [];
    private readonly List<(int Left, int Right)> factors = [];

    public MonomialProgram(Chart chart)
    {
        this.chart = chart;
        Parameters = chart.Variables.Length;
        Monomial one = Monomial.One(Parameters);
        Append(one, default);
        for (int i = 0; i < Parameters; i++) Append(one.With(i, 1), default);
        foreach (Monomial monomial in chart.Support) IndexOf(monomial);
    }

    public int Parameters { get; }

    public int Count => factors.Count;

    /// <summary>The position of the first product.</summary>
    public int FirstProduct => Parameters + 1;

    public (int Left, int Right) this[int product] => factors[product];

    /// <summary>Each coordinate as its coefficients of these monomials.</summary>
    public ulong[][] Reduce(PrimeField field) => Array.ConvertAll(chart.Terms, terms =>
    {
        var form = new ulong[Count];
        foreach (Term term in terms) form[indices[term.Monomial]] = field.Reduce(term.Coefficient.Numerator);
        return form;
    });

    /// <summary>The monomials' values at a point, and their derivatives there by each parameter.</summary>
    public (ulong[] Values, ulong[][] Slopes) Jet(PrimeField field, ulong[] point)
    {
        ulong[] values = [1, .. point, .. new ulong[Count - FirstProduct]];
        for (int i = FirstProduct; i < Count; i++) values[i] = field.Multiply(values[this[i].Left], values[this[i].Right]);

        var slopes = new ulong[Parameters][];
        for (int parameter = 0; parameter < Parameters; parameter++)
        {
            slopes[parameter] = new ulong[Count];
            slopes[parameter][1 + parameter] = 1;
            AddProductRule(field, values, slopes[parameter]);
        }
        return (values, slopes);
    }

    /// <summary>Adds to the change of each product what the changes of its factors make to first order.</summary>
    public void AddProductRule(PrimeField field, ulong[] values, ulong[] changes)
    {
        for (int i = FirstProduct; i < changes.Length; i++)
        {
            (int left, int right) = factors[i];
            ulong change = field.Add(field.Multiply(changes[left], values[right]), field.Multiply(values[left], changes[right]));
            changes[i] = field.Add(changes[i], change);
        }
    }

    private int IndexOf(Monomial monomial)
    {
        if (indices.TryGetValue(monomial, out int index)) return index;

        // Split off one variable's power, or halve it if it is alone.
        int variable = Array.FindIndex(monomial.Exponents, exponent => exponent > 0);
        Monomial left = monomial.With(variable, monomial[variable] == monomial.Degree ? monomial.Degree / 2 : 0);
        return Append(monomial, (IndexOf(left), IndexOf(monomial / left)));
    }

    private int Append(Monomial monomial, (int, int) pair)
    {
        factors.Add(pair);
        return indices[monomial] = Count - 1;
    }
}
