using Implicit;

namespace Shapes;

internal delegate bool Raycast(Ray3 ray, out RayHit hit);

internal delegate bool TryInvert(Vec2 p, double tolerance, out double t);

/// <summary>One tile of the gallery.</summary>
/// <param name="Name">The shape's name.</param>
/// <param name="Equation">Its implicit equation.</param>
/// <param name="Glsl">That equation in GLSL.</param>
/// <param name="Hlsl">And in HLSL.</param>
/// <param name="Paint">The colour, in linear light, at a place from (-1, -1) to (1, 1).</param>
internal sealed record Exhibit(string Name, string Equation, string Glsl, string Hlsl, Func<Vec2, Vec3> Paint)
{
    private static readonly Vec3 Paper = (0.9, 0.9, 0.88), Warm = (0.85, 0.3, 0.1), Cool = (0.08, 0.35, 0.7);
    private static readonly Vec3 Eye = new Vec3(3, -4, 3.2).Normalized(), Light = new Vec3(1, -3, 4).Normalized();
    private static readonly Vec3 Right = Vec3.Cross((0, 0, 1), Eye).Normalized(), Up = Vec3.Cross(Eye, Right);

    public static IReadOnlyList<Exhibit> All { get; } =
    [
        new(nameof(Torus), Torus.Equation, Torus.Glsl, Torus.Hlsl, Traced(new Torus(2, 0.8).Raycast, 3.2)),
        new(nameof(Ellipsoid), Ellipsoid.Equation, Ellipsoid.Glsl, Ellipsoid.Hlsl, Traced(new Ellipsoid(3, 2, 1.5).Raycast, 3.2)),
        new(nameof(Hyperboloid), Hyperboloid.Equation, Hyperboloid.Glsl, Hyperboloid.Hlsl, Traced(new Hyperboloid(1).Raycast, 3)),
        new(nameof(Cyclide), Cyclide.Equation, Cyclide.Glsl, Cyclide.Hlsl, Traced(new Cyclide(0.6).Raycast, 2.6)),
        new(nameof(MoebiusStrip), MoebiusStrip.Equation, MoebiusStrip.Glsl, MoebiusStrip.Hlsl, Traced(new MoebiusStrip(1).Raycast, 1.6)),
        new(nameof(KleinBottle), KleinBottle.Equation, KleinBottle.Glsl, KleinBottle.Hlsl, Traced(new KleinBottle(2.5).Raycast, 4.2)),
        new(nameof(RomanSurface), RomanSurface.Equation, RomanSurface.Glsl, RomanSurface.Hlsl, Traced(RomanSurface.Raycast, 1.35)),
        new(nameof(Enneper), Enneper.Equation, Enneper.Glsl, Enneper.Hlsl, Traced(Enneper.Raycast, 7.6)),
        new(nameof(MonkeySaddle), MonkeySaddle.Equation, MonkeySaddle.Glsl, MonkeySaddle.Hlsl, Traced(MonkeySaddle.Raycast, 1.25)),
        new(nameof(WhitneyUmbrella), WhitneyUmbrella.Equation, WhitneyUmbrella.Glsl,
        WhitneyUmbrella.Hlsl, Traced(WhitneyUmbrella.Raycast, 1.7)),
        new(nameof(Rose), Rose.Equation, Rose.Glsl, Rose.Hlsl, Stroked(Rose.TryInvert, 1.2)),
        new(nameof(Lissajous), Lissajous.Equation, Lissajous.Glsl, Lissajous.Hlsl, Stroked(new Lissajous(0.4).TryInvert, 1.25)),
    ];

    /// <summary>Casts a ray for each place, and one more for its shadow. The surface's two sides differ in colour.</summary>
    private static Func<Vec2, Vec3> Traced(Raycast raycast, double radius) => place =>
    {
        Vec3 direction = radius * (place.X * Right + place.Y * Up - 8 * Eye);
        if (!raycast(new Ray3(8 * radius * Eye, direction), out RayHit hit)) return Paper;

        bool isFront = Vec3.Dot(hit.Normal, direction) < 0;
        Vec3 normal = isFront ? hit.Normal : -hit.Normal;
        double facing = Vec3.Dot(normal, Light);
        bool isLit = facing > 0 && !raycast(new Ray3(hit.Point, Light, minT: 1e-7 * radius), out _);
        double gloss = isLit ? 0.4 * Math.Pow(Math.Max(0, Vec3.Dot(normal, (Light + Eye).Normalized())), 60) : 0;
        return (isFront ? Warm : Cool) * (0.12 + 0.25 * Math.Abs(Vec3.Dot(normal, Eye)) + (isLit ? 0.7 * facing : 0))
            + (gloss, gloss, gloss);
    };

    /// <summary>Inks each place that is near the curve, in a colour that follows the parameter.</summary>
    private static Func<Vec2, Vec3> Stroked(TryInvert invert, double radius) => place =>
        invert(radius * place, 0.025 * radius, out double t) ? Warm + (Cool - Warm) * Math.Pow(Math.Sin(t), 2) : Paper;
}
