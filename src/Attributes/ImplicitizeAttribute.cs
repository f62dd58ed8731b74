namespace Implicit;

/// <summary>Derives the exact implicit equation of the curve or surface that a method traces, and adds its members to the type.</summary>
/// <remarks>
/// The method takes one or two <see langword="double"/> or <see langword="float"/> parameters and returns a point. It may use
/// arithmetic, whole powers, and circular or hyperbolic functions of its parameters. Whatever does not depend on them, such as a
/// field, stays symbolic. The type must be partial, and has one such method.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ImplicitizeAttribute : Attribute;
