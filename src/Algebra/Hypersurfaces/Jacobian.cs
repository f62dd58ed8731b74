namespace Implicit.Algebra;

/// <summary>A map's derivatives at one point modulo a prime, where a rank may be too low but never too high.</summary>
internal sealed class Jacobian
{
    private readonly Chart chart;
    private readonly Work work;

    // For each parameter, the derivatives of the coordinates times the square of the weight.
    private readonly ulong[][] columns;

    /// <summary>The derivatives at a pseudo-random point.</summary>
    public Jacobian(Chart chart, Work work)
    {
        (this.chart, this.work) = (chart, work);
        PrimeField field = chart.GenericField;
        var monomials = new MonomialProgram(chart);
        (ulong[] values, ulong[][] slopes) = monomials.Jet(field, new SeededRandom(field.Prime).Point(monomials.Parameters));
        ulong[][] forms = monomials.Reduce(field);
        ulong[] point = Array.ConvertAll(forms, form => field.Dot(form, values));
        columns = [.. slopes.Take(chart.Parameters.Length).Select(Column)];

        ulong[] Column(ulong[] slope)
        {
            ulong[] column = [.. forms.Take(chart.Dimension).Select(form => field.Multiply(field.Dot(form, slope), point[^1]))];
            field.AddMultiple(column, point.AsSpan(0, column.Length), field.Negate(field.Dot(forms[^1], slope)));
            return column;
        }
    }

    /// <summary>The dimension of the image.</summary>
    public int Rank => IndependentParameters().Length;

    /// <summary>The earliest parameters that alone give the image its dimension.</summary>
    public string[] IndependentParameters()
    {
        var span = new Echelon(chart.GenericField, chart.Dimension, work);
        return [.. chart.Parameters.Where((_, i) => span.Add([.. columns[i]]))];
    }

    /// <summary>The dimension of the image's shadow along one axis.</summary>
    public int RankWithout(int axis) => columns.Select(column => column.Where((_, i) => i != axis).ToArray())
        .Count(new Echelon(chart.GenericField, chart.Dimension - 1, work).Add);
}
