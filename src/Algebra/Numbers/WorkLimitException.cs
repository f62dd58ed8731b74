namespace Implicit.Algebra;

/// <summary>A computation was refused because its estimated time or memory is over the limit.</summary>
/// <remarks>The limit is raised with <see cref="Parametrization.WithWorkLimit"/>.</remarks>
public sealed class WorkLimitException : NotSupportedException
{
    internal WorkLimitException(string message) : base(message)
    {
    }
}
