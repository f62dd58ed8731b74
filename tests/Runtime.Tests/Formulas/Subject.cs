using System.Reflection;
using Implicit.Algebra;

namespace Implicit.Testing;

/// <summary>Calls the generated members of any shape by name, and measures with the user's own method.</summary>
/// <remarks>If the method has constant arguments, the shape gives their values in a member <c>object[] Arguments</c>.</remarks>
internal sealed class Subject
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private readonly object shape;
    private readonly MethodInfo pointAt;
    private readonly ParameterInfo[] parameters;
    private readonly object?[] constants;

    public Subject(object shape)
    {
        this.shape = shape;
        pointAt = shape.GetType().GetMethods(Any).Single(method => method.IsDefined(typeof(ImplicitizeAttribute)));
        IReadOnlyList<string> named = pointAt.GetCustomAttribute<ImplicitizeAttribute>()!.Parameters;
        parameters = named.Count > 0
            ? [.. named.Select(name => pointAt.GetParameters().Single(p => p.Name == name))]
            : [.. pointAt.GetParameters().Where(p => !p.IsOut && p.ParameterType.Name.TrimEnd('&') is "Single" or "Double")];
        constants = (object?[]?)shape.GetType().GetProperty("Arguments", Any)?.GetValue(shape) ?? [];
    }

    public bool IsSurface => parameters.Length == 2;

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

    public bool AreInRange(params double[] at) =>
        Ranges().Zip(at, (range, t) => t >= range.Min && t <= range.Max).All(holds => holds);

    public Vec3 PointAt(params double[] at)
    {
        var rest = new Queue<object?>(constants);
        object? ValueOf(ParameterInfo p) => Array.IndexOf(parameters, p) is >= 0 and var i
            ? p.ParameterType.Name.StartsWith(nameof(Single), StringComparison.Ordinal) ? (float)at[i] : (object)at[i]
            : p.IsOut ? null : rest.Dequeue();
        object point = pointAt.Invoke(shape, BindingFlags.DoNotWrapExceptions, null, [.. pointAt.GetParameters().Select(ValueOf)], null)!;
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
        object?[] arguments = [.. constants, Boxed(p), tolerance, .. parameters.Select(_ => (object?)null)];
        return (bool)Call(Find("TryInvert", Boxed(p).GetType())!, arguments)! ? [.. arguments[^parameters.Length..].Cast<double>()] : null;
    }

    public RayHit[] Intersect(Ray3 ray) => (RayHit[])Call(ArrayIntersect(), [.. constants, ray])!;

    public CurveHit[] Intersect(PlaneBezier other) =>
        (CurveHit[])Call(ArrayIntersect().MakeGenericMethod(typeof(PlaneBezier)), [.. constants, other])!;

    /// <summary>
    /// Fails unless the queries find the points that the method makes for parameters in (0, 1), to the accuracy of floats.
    /// </summary>
    public void AssertFindsItsOwnPoints()
    {
        var random = new Random(1);
        for (int i = 0; i < 25; i++)
        {
            Vec3 on = PointAt(0.05 + 0.9 * random.NextDouble(), 0.05 + 0.9 * random.NextDouble()), direction = Direction(random);
            double tolerance = 1e-5 * (1 + on.Length);
            double[]? found = Invert(on, tolerance);
            Assert.True(found is not null, $"{on} was not found");
            Assert.InRange((PointAt(found) - on).Length, 0, 3 * tolerance);

            (Vec3 Found, Vec3 Made)[] hits = IsSurface
                ? [.. Intersect(new Ray3(on - 5 * direction, direction)).Select(hit => (hit.Point, PointAt(hit.U, hit.V)))]
                : !IsPlane ? [(on, on)]
                : [.. Intersect(new PlaneBezier([(on.X - direction.X, on.Y - direction.Y), (on.X + direction.X, on.Y + direction.Y)]))
                    .Select(hit => (new Vec3(hit.Point.X, hit.Point.Y, 0), PointAt(hit.T)))];
            Assert.Contains(hits, hit => (hit.Found - on).Length < 300 * tolerance);
            Assert.All(hits, hit => Assert.InRange((hit.Found - hit.Made).Length, 0, 1e-4 * (1 + hit.Found.Length)));
        }
    }

    private MethodInfo ArrayIntersect() =>
        shape.GetType().GetMethods(Any).Single(m => m.Name == "Intersect" && m.ReturnType.IsArray && m.ReturnType != typeof(Section[]));

    private IEnumerable<IntervalAttribute> Ranges() =>
        parameters.Select(p => p.GetCustomAttribute<IntervalAttribute>() ?? new(double.NegativeInfinity, double.PositiveInfinity));

    private object Boxed(Vec3 p) => IsPlane ? new Vec2(p.X, p.Y) : p;

    private object At(string name, Vec3 p) => Call(Find(name, Boxed(p).GetType())!, [.. constants, Boxed(p)])!;

    private MethodInfo? Find(string name, Type first) =>
        shape.GetType().GetMethods(Any)
            .SingleOrDefault(method => method.Name == name && method.GetParameters()[constants.Length].ParameterType == first);

    private object? Call(MethodInfo method, object?[] arguments) =>
        method.Invoke(shape, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
