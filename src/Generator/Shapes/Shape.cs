namespace Implicit.Generator;

/// <summary>What an attribute asks for: one kind of curve or patch, of fixed degree. To add a kind, derive from this.</summary>
internal abstract record Shape(bool IsRational, int Dimension)
{
    /// <summary>The runtime interface that the annotated type implements.</summary>
    public abstract string Interface { get; }

    /// <summary>The type of the one field that the annotated type holds, and forwards its members to.</summary>
    public abstract string Storage { get; }

    /// <summary>Whether that type is a class, and so null in the default value of a struct.</summary>
    public abstract bool IsStoredByReference { get; }

    /// <summary>The generated types that it needs; none if its degree is too high for unrolling to pay.</summary>
    public abstract IEnumerable<Kernel> Kernels { get; }

    public abstract IEnumerable<Member> Members { get; }

    /// <summary>Members of hidden interfaces, which are implemented explicitly.</summary>
    public virtual IEnumerable<Member> HiddenMembers => [];

    public abstract IEnumerable<Constructor> Constructors { get; }

    /// <summary>How many points it is built from.</summary>
    public abstract int PointCount { get; }

    /// <summary>The properties that hold its degrees, with their values.</summary>
    public abstract IEnumerable<(string Name, int Value)> StoredDegrees { get; }

    /// <summary>The expression for the stored shape, given those for spans of all its points and, if it is rational, its weights.</summary>
    public abstract string Recreate(string points, string weights);

    /// <summary>Members that are not mere forwarders, for a type of this name.</summary>
    public virtual IEnumerable<Extra> Extras(string typeName, VectorType? vector) => [];

    /// <summary>The kinds of result that have a <c>Point</c>, which <c>ToVector</c> takes too.</summary>
    public abstract IEnumerable<string> HitTypes { get; }

    /// <summary>The degrees as the user wrote them, for a message.</summary>
    public abstract string DegreeText { get; }

    /// <summary>The degrees that are allowed, in words, if these are not; otherwise null.</summary>
    public abstract string? ExceededRange { get; }

    /// <summary>The degrees that are unrolled, in words.</summary>
    public abstract string UnrolledRange { get; }

    protected string Vec => Names.Vec(Dimension);

    protected static string Ones(int count) => $"stackalloc double[] {{ {string.Join(", ", Enumerable.Repeat("1", count))} }}";
}

/// <summary>A public constructor of an annotated type.</summary>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Parameters">Each with the length that it must have, if it is a span.</param>
/// <param name="Creation">The expression for the stored shape, given the expression for each argument in runtime types.</param>
internal sealed record Constructor(string Summary, (Parameter Parameter, int Length)[] Parameters, Func<string[], string> Creation)
{
    /// <summary>The name of a static method that stands in for a constructor; empty for a real one.</summary>
    public string Name { get; init; } = "";

    /// <summary>C# forbids a member with the name of its type, so there it is <c>Of</c>, as in <c>Sweep.Of(profile, path)</c>.</summary>
    public string NameIn(string typeName) => Name == typeName ? "Of" : Name;
}

/// <summary>A member with its own code, in which <c>{shape}</c> stands for the stored shape.</summary>
internal sealed record Extra(Declaration Declaration, string Code);
