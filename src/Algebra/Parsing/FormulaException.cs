using static System.FormattableString;

namespace Implicit.Algebra;

/// <summary>A formula could not be read. The message gives the place, the cause and the remedy.</summary>
public sealed class FormulaException : FormatException
{
    internal FormulaException(string cause, int column, int? formulaIndex = null)
        : base((formulaIndex is { } index ? Invariant($"Formula {index + 1}, column") : "Column") + Invariant($" {column}: {cause}"))
    {
        (Cause, Column, FormulaIndex) = (cause, column, formulaIndex ?? 0);
    }

    /// <summary>Where the trouble starts, counting the formula's UTF-16 characters from 1.</summary>
    public int Column { get; }

    /// <summary>Which of the formulas it is in, counting from 0.</summary>
    public int FormulaIndex { get; }

    internal string Cause { get; }
}
