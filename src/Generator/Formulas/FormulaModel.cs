using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>All that is needed of one annotated method. It compares by content, so only a change of the formula derives it again.</summary>
/// <param name="Type">The type that contains it.</param>
/// <param name="Name">Its name.</param>
/// <param name="IsStatic">Whether the generated members are static.</param>
/// <param name="Vector">The type that it returns, if that is neither a tuple nor a vector of the runtime's.</param>
/// <param name="VectorAccess">The accessibility of the members that mention that type.</param>
/// <param name="Parameters">Its one or two parameters.</param>
/// <param name="Coordinates">The point, in the constants and in the <see cref="Variables"/> of the parameters.</param>
/// <param name="Constants">What stays symbolic.</param>
/// <param name="Definitions">The private members that the code of the constants reads.</param>
/// <param name="Usings">The namespaces of the extension methods that those call.</param>
internal sealed record FormulaModel(
    PartialType Type, string Name, bool IsStatic, VectorType? Vector, string VectorAccess, EquatableArray<ParameterModel> Parameters,
    EquatableArray<Quotient> Coordinates, EquatableArray<Constant> Constants,
    EquatableArray<Definition> Definitions, EquatableArray<string> Usings)
{
    /// <summary>The method's arguments that are constants. Every generated member takes them first.</summary>
    public EquatableArray<Argument> Arguments { get; init; } = new([]);

    /// <summary>The accessibility of the members that take those arguments.</summary>
    public string Access { get; init; } = "public";

    /// <summary>The conditions under which the method does not follow its formula, in the order in which it tests them.</summary>
    public EquatableArray<Guard> Guards { get; init; } = new([]);

    public int Dimension => Coordinates.Count;

    public bool IsSurface => Parameters.Count == 2;

    public bool IsSpaceCurve => Dimension == 3 && !IsSurface;

    /// <summary>The homogeneous coordinates, weight last, with the cosines and sines still in them.</summary>
    public Polynomial[] OverCommonDenominator(Work work) =>
        RationalFunction.OverCommonDenominator([.. Coordinates.Select(c => RationalFunction.Of(c.Numerator, c.Denominator, work))], work);
}

/// <summary>How a parameter enters a formula. The names are those of the runtime's factory methods.</summary>
internal enum ParameterKind
{
    Linear,
    Circular,
    Hyperbolic,
}

/// <summary>
/// A parameter t with its range. Unless it is linear, the formula sees only the angle <c>Rate * t + Phase</c>, given as code.
/// </summary>
internal sealed record ParameterModel(
    string Name, double Min, double Max, ParameterKind Kind = ParameterKind.Linear, string Rate = "", string Phase = "")
{
    /// <summary>The code of a tighter lower end that depends on constants, if a clamp gives one.</summary>
    public string? MinCode { get; init; }

    /// <summary>The same for the upper end.</summary>
    public string? MaxCode { get; init; }

    public bool HasKnownEnds => MinCode is null && MaxCode is null && !double.IsInfinity(Max - Min);
}

internal sealed record Quotient(Polynomial Numerator, Polynomial Denominator);

/// <summary>A number that does not depend on the parameters, and stays a variable of the equation.</summary>
/// <param name="Name">Its name in the equation.</param>
/// <param name="Code">The C# that reads it as a double.</param>
/// <param name="Meaning">What it stands for, as the user would write it.</param>
/// <param name="Value">Its value if that is known, as that of the square root of two is.</param>
internal sealed record Constant(string Name, string Code, string Meaning, double? Value);

internal sealed record Definition(string Type, string Name, string Code);

internal sealed record Argument(string Type, string Name);

/// <summary>A condition on the constants.</summary>
/// <param name="Code">The C# that tests it.</param>
/// <param name="Meaning">The same as the user wrote it.</param>
/// <param name="LeavesNoShape">Whether the method then returns early. If not, it traces a shape that is not the formula's.</param>
internal sealed record Guard(string Code, string Meaning, bool LeavesNoShape);
