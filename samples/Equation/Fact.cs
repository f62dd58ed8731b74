using Implicit.Algebra;

namespace Equation;

/// <summary>One answer, before it is printed.</summary>
/// <param name="Label">What it is, in a few words.</param>
/// <param name="Value">
/// A number, truth value or text; <see cref="Letters"/>, a <see cref="Zero"/>, <see cref="Definition"/>, polynomial or matrix;
/// or an array of one of these.
/// </param>
/// <param name="IsDetail">Whether only a program would want it.</param>
internal sealed record Fact(string Label, object Value, bool IsDetail = false)
{
    public static Fact List<T>(string label, IEnumerable<T> values) where T : notnull => new(label, values.Cast<object>().ToArray());
}

/// <summary>Some variables, which a reader wants on one line.</summary>
internal sealed record Letters(IReadOnlyList<string> Names)
{
    public override string ToString() => string.Join(", ", Names);
}

/// <summary>The equation that sets a polynomial to zero.</summary>
internal sealed record Zero(Polynomial Polynomial)
{
    public override string ToString() => $"{Polynomial} = 0";
}

/// <summary>The equation that gives a variable its value.</summary>
internal sealed record Definition(string Variable, RationalFunction Value)
{
    public override string ToString() => $"{Variable} = {Value}";
}
