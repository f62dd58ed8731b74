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
