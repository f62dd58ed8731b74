namespace Implicit.Generator;

/// <summary>A parameter of a generated member. Its type may mention <see cref="Names.Vec2"/> or <see cref="Names.Vec3"/>.</summary>
internal sealed record Parameter(string Type, string Name, string Modifier = "")
{
    public bool IsPoint => Type is Names.Vec2 or Names.Vec3;

    public bool IsPoints => Type == Names.ReadOnlySpan(Names.Vec2) || Type == Names.ReadOnlySpan(Names.Vec3);

    /// <summary>The type as the user sees it.</summary>
    public string TypeFor(VectorType? vector) =>
        vector is null ? Type : IsPoint ? vector.Name : IsPoints ? Names.ReadOnlySpan(vector.Name) : Type;

    public string Declaration(VectorType? vector) => $"{Modifier}{TypeFor(vector)} {Name}";
}

/// <summary>A member that an annotated type gains, and forwards to the shape that it holds.</summary>
/// <param name="Owner">The runtime type that declares and documents it.</param>
/// <param name="Type">What it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">Null for a property.</param>
internal sealed record Member(string Owner, string Type, string Name, Parameter[]? Parameters)
{
    /// <summary>The name of the type parameter for another curve.</summary>
    public const string Other = "TOther";

    /// <summary>The interface that <see cref="Other"/> implements, if the member is generic.</summary>
    public string? OtherIs { get; init; }

    public string Constraint => OtherIs is null ? "" : $" where {Other} : {OtherIs}";

    /// <summary>The member that documents it.</summary>
    public string Cref =>
        (Owner + "." + Name + (OtherIs is null ? "" : $"<{Other}>") + List(p => p.Modifier + p.Type)).Replace('<', '{').Replace('>', '}');

    private bool ReturnsPoint => Type is Names.Vec2 or Names.Vec3;

    /// <summary>What it returns, as the user sees it.</summary>
    public string TypeFor(VectorType? vector) => ReturnsPoint && vector is not null ? vector.Name : Type;

    public bool MentionsPoints => ReturnsPoint || (Parameters ?? []).Any(p => p.IsPoint);

    /// <summary>
    /// The declaration without its access and constraint. A <paramref name="qualifier"/> makes it an explicit implementation.
    /// </summary>
    public string Signature(VectorType? vector, string qualifier = "") =>
        $"{TypeFor(vector)} {qualifier}{Name}{(OtherIs is null ? "" : $"<{Other}>")}{List(p => p.Declaration(vector))}";

    public IEnumerable<string> Arguments(VectorType? vector) =>
        (Parameters ?? []).Select(p => p.IsPoint && vector is not null ? $"FromVector({p.Name})" : p.Modifier + p.Name);

    /// <summary>The expression that asks <paramref name="target"/>, converting points both ways.</summary>
    public string Call(string target, VectorType? vector)
    {
        string call = $"{target}.{Name}{(Parameters is null ? "" : $"({string.Join(", ", Arguments(vector))})")}";
        return ReturnsPoint && vector is not null ? $"ToVector({call})" : call;
    }

    private string List(Func<Parameter, string> item) => Parameters is null ? "" : $"({string.Join(", ", Parameters.Select(item))})";
}
