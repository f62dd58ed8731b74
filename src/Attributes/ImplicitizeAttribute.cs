namespace Implicit;

/// <summary>Derives the exact implicit equation of the curve or surface that a method traces, and adds its members to the type.</summary>
/// <remarks>
/// The method has one or two <see langword="double"/> or <see langword="float"/> parameters and returns a point. It may use
/// arithmetic, whole powers, and circular or hyperbolic functions of them. Whatever does not depend on them, such as a field or
/// another argument, stays symbolic. The type must be partial, and has one such method.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ImplicitizeAttribute : Attribute
{
    /// <summary>Takes the method's <see langword="double"/> and <see langword="float"/> arguments as the shape's parameters.</summary>
    public ImplicitizeAttribute() => Parameters = [];

    /// <summary>Names the one parameter of a curve. All other arguments are constants.</summary>
    public ImplicitizeAttribute(string t) => Parameters = [t];

    /// <summary>Names the two parameters of a surface. All other arguments are constants.</summary>
    public ImplicitizeAttribute(string u, string v) => Parameters = [u, v];

    /// <summary>The names that were given, if any.</summary>
    public IReadOnlyList<string> Parameters { get; }
}
