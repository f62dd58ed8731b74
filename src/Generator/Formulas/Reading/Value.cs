using System.Collections.Immutable;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>What an expression is worth while a method is being run on symbols.</summary>
internal abstract record Value
{
    /// <summary>Whether it depends on the parameters.</summary>
    public virtual bool Varies => false;
}

/// <summary>A number of any type.</summary>
internal sealed record Number(RationalFunction Function) : Value
{
    public static Number Zero { get; } = Of(Polynomial.Zero);

    /// <summary>What is known of how the parameters have been clamped on their way into it.</summary>
    public ImmutableHashSet<Clamping> Clampings { get; init; } = ImmutableHashSet<Clamping>.Empty;

    public override bool Varies => Function.Varies();

    public Rational? Known => Function.Known();

    public static Number Of(Polynomial polynomial) => new(RationalFunction.Of(polynomial));
}

/// <summary>A condition whose outcome is known.</summary>
internal sealed record Truth(bool Holds) : Value;

/// <summary>A tuple or an object that the method has built. A member that was never set is zero.</summary>
internal sealed record Composite(ImmutableDictionary<string, Value> Members) : Value
{
    public static Composite Empty { get; } = new(ImmutableDictionary<string, Value>.Empty);

    public override bool Varies => Members.Values.Any(member => member.Varies);

    public static Composite Of(IEnumerable<string> names, IEnumerable<Value> values) =>
        new(names.Zip(values, (name, value) => new KeyValuePair<string, Value>(name, value)).ToImmutableDictionary());
}

/// <summary>Anything but a number that is known only at run time, and does not depend on the parameters.</summary>
/// <param name="Code">The C# that reads it, as a primary expression.</param>
/// <param name="Meaning">The same as the user would write it; empty for <c>this</c>.</param>
internal sealed record Opaque(string Code, string Meaning) : Value;

/// <summary>An array, span or list that the method has built. It may have several names, so its elements are kept elsewhere.</summary>
/// <param name="Address">Where they are.</param>
/// <param name="Columns">The length of a row, if it has two dimensions.</param>
internal sealed record Sequence(int Address, int Columns = 0) : Value
{
    public override bool Varies => true;
}

/// <summary>An engine's quaternion or matrix for a turn by an angle that depends on a parameter.</summary>
/// <param name="Apply">Turns a vector of a type.</param>
internal sealed record Rotation(Func<Value, Microsoft.CodeAnalysis.ITypeSymbol, Value> Apply) : Value
{
    public override bool Varies => true;
}

/// <summary>What could not be read. That is a fault only if the point depends on it, as it does not on a normal or a texture.</summary>
internal sealed record Unread(Refusal Refusal) : Value
{
    public override bool Varies => true;
}
