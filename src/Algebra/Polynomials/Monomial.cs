namespace Implicit.Algebra;

/// <summary>A vector of exponents, compared by degree and then lexicographically. The variables are named elsewhere.</summary>
internal readonly struct Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    /// <summary>Takes over the array, which must not change afterwards.</summary>
    public Monomial(params int[] exponents)
    {
        Exponents = exponents;
        foreach (int exponent in exponents) Degree = checked(Degree + exponent);
    }

    public int[] Exponents { get; }

    public int Degree { get; }

    public int this[int variable] => Exponents[variable];

    public static Monomial operator *(Monomial a, Monomial b) => a.Combine(b, 1);

    public static Monomial operator /(Monomial a, Monomial b) => a.Combine(b, -1);

    public static Monomial One(int variables) => new(new int[variables]);

    public bool Divides(Monomial other)
    {
        for (int i = 0; i < Exponents.Length; i++)
            if (this[i] > other[i]) return false;
        return true;
    }

    public Monomial With(int variable, int exponent)
    {
        int[] exponents = [.. Exponents];
        exponents[variable] = exponent;
        return new(exponents);
    }

    public int CompareTo(Monomial other)
    {
        if (Degree != other.Degree) return Degree - other.Degree;
        for (int i = 0; i < Exponents.Length; i++)
            if (this[i] != other[i]) return this[i] - other[i];
        return 0;
    }

    public bool Equals(Monomial other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (int exponent in Exponents) hash = hash * 1000003 + exponent;
        return hash;
    }

    private Monomial Combine(Monomial other, int sign)
    {
        var exponents = new int[Exponents.Length];
        for (int i = 0; i < exponents.Length; i++) exponents[i] = checked(this[i] + sign * other[i]);
        return new(exponents);
    }
}
