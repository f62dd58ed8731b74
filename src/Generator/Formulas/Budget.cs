namespace Implicit.Generator.Formulas;

/// <summary>The limits on one method. Work is counted, not timed, so a method that compiles on one machine compiles on all.</summary>
internal static class Budget
{
    /// <summary>Reading is repeated on every edit, so it gets the least.</summary>
    public const double ReadingSteps = 1e8;

    /// <summary>Finding the map, and deriving its equation, are repeated only when the formula changes.</summary>
    public const double MappingSteps = 2e8, DerivingSteps = 2e9;

    /// <summary>What visiting one operation of the compiler's costs.</summary>
    public const double OperationSteps = 2000;

    public const int Nesting = 400;

    /// <summary>The degree of a curve's equation, and of any map in one variable.</summary>
    public const int CurveDegree = 64;

    public const int SurfaceDegree = 24;

    /// <summary>The map's coefficients are put on the stack.</summary>
    public const int MapTerms = 1024;

    public const int EquationTerms = 20_000;

    /// <summary>A frame stays in brackets if multiplying it out takes more terms or steps than these.</summary>
    public const int TermsWithFrame = 1000, StepsWithFrame = 30_000_000;

    public const int EquationCharacters = 200_000;

    /// <summary>The length of an array or a list that the method builds.</summary>
    public const int Elements = 4096;
}
