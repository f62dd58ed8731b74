namespace Implicit.Algebra;

/// <summary>A point of a hypersurface modulo a prime, near which the other coordinates determine the parameters and the height.</summary>
internal sealed class SmoothPoint
{
    private readonly PrimeField field;
    private readonly MonomialProgram program;
    private readonly ulong[] values;
    private readonly ulong[] weight;
    private readonly ulong inverseWeight;

    // The numerators of the coordinates measured from this point, and the inverse of the Jacobian of all but the height.
    private readonly ulong[][] offsets;
    private readonly ulong[][] inverseColumns;

    private SmoothPoint(PrimeField field, MonomialProgram program, ulong[] values, ulong[][] forms)
    {
        (this.field, this.program, this.values, weight) = (field, program, values, forms[^1]);
        inverseWeight = field.Inverse(field.Dot(weight, values));
        offsets = [.. forms.Take(forms.Length - 1)];
        Position = Array.ConvertAll(offsets, form => field.Multiply(field.Dot(form, values), inverseWeight));
        for (int i = 0; i < offsets.Length; i++) field.AddMultiple(offsets[i], weight, field.Negate(Position[i]));
        inverseColumns = new ulong[program.Parameters][];
    }

    /// <summary>The affine coordinates, height last.</summary>
    public ulong[] Position { get; }

    /// <summary>The point at pseudo-random parameters; null if it is special, as all are for an unlucky prime.</summary>
    public static SmoothPoint? Find(PrimeField field, MonomialProgram program, SeededRandom random, Work work)
    {
        (ulong[] values, ulong[][] slopes) = program.Jet(field, random.Point(program.Parameters));
        ulong[][] forms = program.Reduce(field);
        if (field.Dot(forms[^1], values) == 0) return null;

        var point = new SmoothPoint(field, program, values, forms);
        var jacobian = new Echelon(field, program.Parameters, work);
        if (!slopes.All(slope => jacobian.Add([.. point.offsets.Take(program.Parameters).Select(form => field.Dot(form, slope))])))
            return null;
        for (int i = 0; i < program.Parameters; i++)
        {
            var target = new ulong[program.Parameters];
            target[i] = field.Negate(1);
            jacobian.Add(target);
            point.inverseColumns[i] = [.. jacobian.Relation().Take(program.Parameters)];
        }
        return point;
    }

    /// <summary>The power series over the line position + τ direction, from order 1: of the height, and of the parameters.</summary>
    /// <remarks>The parameters' array is overwritten at each step.</remarks>
    public IEnumerable<(ulong Height, ulong[] Parameters)> Expand(ulong[] direction, Work work)
    {
        Series[] monomials = Array.ConvertAll(values, value => new Series(value));
        Series weights = new(field.Dot(weight, values)), heights = new(0);
        ulong[] inner = new ulong[values.Length], next = new ulong[values.Length], step = new ulong[program.Parameters];
        for (int order = 1; ; order++)
        {
            work.Spend((20 + order / 2.0) * values.Length);
            for (int i = program.FirstProduct; i < inner.Length; i++)
                inner[i] = Series.InnerProduct(field, monomials[program[i].Left], monomials[program[i].Right], order);

            // The parameters' new coefficients enter linearly, so see what is missed without them, and solve.
            Array.Clear(step, 0, step.Length);
            Complete();
            for (int i = 0; i < step.Length; i++)
                field.AddMultiple(
                    step, inverseColumns[i], field.Subtract(field.Multiply(direction[i], weights[order - 1]), field.Dot(offsets[i], next)));
            Complete();

            for (int i = 1; i < next.Length; i++) monomials[i].Append(next[i]);
            weights.Append(field.Dot(weight, next));
            ulong numerator = field.Subtract(field.Dot(offsets[^1], next), Series.InnerProduct(field, heights, weights, order));
            heights.Append(field.Multiply(numerator, inverseWeight));
            yield return (heights[order], step);
        }

        void Complete()
        {
            inner.CopyTo(next, 0);
            step.CopyTo(next, 1);
            program.AddProductRule(field, values, next);
        }
    }
}
