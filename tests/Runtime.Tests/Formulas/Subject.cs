using System.Reflection;
using Implicit.Algebra;

namespace Implicit.Testing;

/// <summary>Calls the generated members of any shape by name, and measures with the user's own method.</summary>
internal sealed class Subject(object shape)
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private readonly MethodInfo pointAt = shape.GetType().GetMethods(Any).Single(method => method.IsDefined(typeof(ImplicitizeAttribute)));

    public bool IsSurface => pointAt.GetParameters().Length == 2;

    public bool IsPlane => Find("TryInvert", typeof(Vec2)) is not null;

    public IReadOnlyList<string> Equations => shape.GetType().GetField("Equation") is { } one
        ? [(string)one.GetValue(null)!]
        : (IReadOnlyList<string>)shape.GetType().GetProperty("Equations")!.GetValue(null)!;

    /// <summary>The value of a printed polynomial over the sum of its terms' sizes.</summary>
    public static double Residual(string equation, Vec3 p, Func<string, double> constant)
    {
        double[] terms =
            [.. equation.Replace(" - ", " + -1*").Split(" + ").Select(term => term.Split('*').Select(Factor).Aggregate((a, b) => a * b))];
        return terms.Sum() / terms.Sum(Math.Abs);

        double Factor(string factor) => factor.Split('^') switch
        {
            [var name, var power] => Math.Pow(Factor(name), Factor(power)),
            ["x"] => p.X,
            ["y"] => p.Y,
            ["z"] => p.Z,
            [[<= '9', ..]] => Polynomial.Parse(factor).Evaluate().ToDouble(),
            _ => constant(factor),
        };
    }

    public static Vec3 Direction(Random random) =>
        new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Normalized();

    public double[] Parameters(Random random) =>
        [.. Ranges().Select(range => double.Lerp(Math.Max(range.Min, -3.2), Math.Min(range.Max, 3.2), random.NextDouble()))];

    public bool AreInRange(params double[] parameters) =>
        Ranges().Zip(parameters, (range, t) => t >= range.Min && t <= range.Max).All(holds => holds);

    public Vec3 PointAt(params double[] parameters)
    {
        object point =
            Call(pointAt, [.. pointAt.GetParameters().Zip(parameters, (p, t) => p.ParameterType == typeof(float) ? (float)t : (object)t)])!;
        return new(Coordinate("X", "Item1"), Coordinate("Y", "Item2"), Coordinate("Z", "Item3"));

        double Coordinate(params string[] names) => Convert.ToDouble(
            names.SelectMany(name => point.GetType().GetMember(name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase))
                .Select(member => member is FieldInfo field ? field.GetValue(point) : ((PropertyInfo)member).GetValue(point))
                    .FirstOrDefault(),
            null);
    }

    public double Evaluate(Vec3 p) => (double)At("Evaluate", p);

    public Vec3 Gradient(Vec3 p) => At("Gradient", p) is Vec2 flat ? new(flat.X, flat.Y, 0) : (Vec3)At("Gradient", p);

    public double[]? Invert(Vec3 p, double tolerance)
    {
        object?[] arguments = [Boxed(p), tolerance, .. pointAt.GetParameters().Select(_ => (object?)null)];
        return (bool)Call(Find("TryInvert", arguments[0]!.GetType())!, arguments)! ? [.. arguments.Skip(2).Cast<double>()] : null;
    }

    public RayHit[] Intersect(Ray3 ray) => (RayHit[])Call(shape.GetType().GetMethod("Intersect", [typeof(Ray3)])!, [ray])!;

    public CurveHit[] Intersect(PlaneBezier other) => (CurveHit[])Call(
        shape.GetType().GetMethods().Single(m => m.Name == "Intersect" && m.GetParameters().Length == 1)
            .MakeGenericMethod(typeof(PlaneBezier)), [other])!;

    private IEnumerable<IntervalAttribute> Ranges() =>
        pointAt.GetParameters()
            .Select(p => p.GetCustomAttribute<IntervalAttribute>() ?? new(double.NegativeInfinity, double.PositiveInfinity));

    private object Boxed(Vec3 p) => IsPlane ? new Vec2(p.X, p.Y) : p;

    private object At(string name, Vec3 p) => Call(Find(name, Boxed(p).GetType())!, [Boxed(p)])!;

    private MethodInfo? Find(string name, Type first) =>
        shape.GetType().GetMethods().SingleOrDefault(method => method.Name == name && method.GetParameters()[0].ParameterType == first);

    private object? Call(MethodInfo method, object?[] arguments) =>
        method.Invoke(shape, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
