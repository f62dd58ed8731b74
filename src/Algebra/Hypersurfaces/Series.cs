namespace Implicit.Algebra;

/// <summary>The known coefficients of a power series modulo a prime, stored both ways so that a product is a dot product.</summary>
internal sealed class Series
{
    private ulong[] ascending = new ulong[32];
    private ulong[] descending = new ulong[32];

    public Series(ulong constant) => Append(constant);

    public int Length { get; private set; }

    public ulong this[int order] => ascending[order];

    /// <summary>The coefficient of this order in a product, leaving out the two terms that have a constant as a factor.</summary>
    public static ulong InnerProduct(PrimeField field, Series a, Series b, int order) =>
        field.Dot(a.ascending.AsSpan(1, order - 1), b.descending.AsSpan(b.descending.Length - order));

    public void Append(ulong coefficient)
    {
        if (Length == ascending.Length)
        {
            Array.Resize(ref ascending, 2 * Length);
            descending = [.. new ulong[Length], .. descending];
        }
        ascending[Length] = descending[descending.Length - 1 - Length] = coefficient;
        Length++;
    }
}
