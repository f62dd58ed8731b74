using System.ComponentModel;
using System.Runtime.InteropServices;
using Implicit.Formulas;

namespace Implicit.CompilerServices;

/// <summary>The shape of a method marked <see cref="ImplicitizeAttribute"/>, for the present values of its symbolic constants.</summary>
/// <remarks>Its equation proposes hits, and its rational map confirms and refines them.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Formula
{
    /// <summary>The distance, as a share of the size, within which a point counts as lying on the shape.</summary>
    internal const double Closeness = 1e-12;

    /// <summary>
    /// How far a root may be off beyond its error bound, which knows nothing of the errors in the equation's coefficients.
    /// </summary>
    internal const double Leeway = 1e-6;

    /// <summary>How nearly the nearest point is sought: no other is nearer than this share of its distance.</summary>
    internal const double InversionGain = 0.99, ProbeGain = 0.7;

    /// <summary>Describes a shape. A curve has the default second parameter, and a plane curve lies in z = 0.</summary>
    /// <param name="origin">The point that the map and the equation measure from.</param>
    /// <param name="u">The first parameter.</param>
    /// <param name="v">The second parameter.</param>
    /// <param name="prefersU">Whether, of several answers, to give that with the least first parameter and not the least second.</param>
    /// <param name="map">The four homogeneous coordinates for each pair of powers, ascending, with those of v running fastest.</param>
    /// <param name="degree">The degree of the equation.</param>
    /// <param name="equation">Its coefficients, zeros included, by descending power of x, then of y, then of z.</param>
    public Formula(Vec3 origin, FormulaParameter u, FormulaParameter v, bool prefersU,
        ReadOnlySpan<double> map, int degree, ReadOnlySpan<double> equation)
    {
        (Origin, U, V, PrefersU, Degree) = (origin, u, v, prefersU, degree);
        Map = MemoryMarshal.Cast<double, Lanes>(map);
        Equation = equation;

        Lanes sums = 0;
        foreach (Lanes coefficient in Map) sums += Lanes.Abs(coefficient);
        double total = 0;
        foreach (double coefficient in equation) total += coefficient;
        Size = (sums[0] + sums[1] + sums[2]) / sums[3];
        if (!(Floats.IsFinite(Size + sums[3] + total) && origin.IsFinite && u.IsFinite && v.IsFinite))
        {
            throw new InvalidOperationException(
                "The shape's formula has no finite value. Check that its fields are neither NaN nor huge, and that none divides by zero.");
        }
    }

    internal Vec3 Origin { get; }

    internal FormulaParameter U { get; }

    internal FormulaParameter V { get; }

    internal bool PrefersU { get; }

    internal ReadOnlySpan<Lanes> Map { get; }

    internal int Degree { get; }

    internal ReadOnlySpan<double> Equation { get; }

    /// <summary>The length to which the map's rounding errors are in proportion: a few radii, for a closed shape.</summary>
    internal double Size { get; }

    /// <summary>The refusal of a value of the equation that is NaN or infinite.</summary>
    public static Exception NotFinite() =>
        new ArgumentException(
            "The equation has no finite value here. Check that the point and the shape's fields are neither NaN nor huge.");

    /// <summary>Finds parameters in range whose point is within a distance of <paramref name="p"/>.</summary>
    public bool TryInvert(Vec3 p, double tolerance, out double u, out double v)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        Vec3 local = p - Origin;
        double noise = 32 * Floats.Roundoff * (Size + local.MaxNorm) + 4 * Floats.Roundoff * Origin.MaxNorm + 1e-300;
        bool isFound = PreimageSearch.TryFind(this, local, Math.Max(tolerance, noise), noise, InversionGain, out Preimage preimage);
        (u, v) = isFound ? (U.ParameterAt(preimage.U, preimage.S), V.ParameterAt(preimage.V, preimage.T)) : (0, 0);
        return isFound;
    }

    /// <summary>Finds the nearest hit of a ray on a surface.</summary>
    public bool Raycast(Ray3 ray, out RayHit hit)
    {
        Span<RayHit> all = stackalloc RayHit[Degree];
        bool isHit = FormulaRays.Intersect(this, ray, all, wantsOnlyFirst: true) > 0;
        hit = isHit ? all[0] : default;
        return isHit;
    }

    /// <summary>Finds the hits of a ray on a surface, by ascending T.</summary>
    public int Intersect(Ray3 ray, Span<RayHit> hits)
    {
        Span<RayHit> all = stackalloc RayHit[Degree];
        int count = FormulaRays.Intersect(this, ray, all, wantsOnlyFirst: false);
        Require.Room(hits.Length, count, Degree, nameof(hits));
        all.Slice(0, count).CopyTo(hits);
        return count;
    }

    /// <summary>Finds the hits of a ray on a surface, by ascending T, as a new array.</summary>
    public RayHit[] Intersect(Ray3 ray)
    {
        Span<RayHit> all = stackalloc RayHit[Degree];
        return all.Slice(0, FormulaRays.Intersect(this, ray, all, wantsOnlyFirst: false)).ToArray();
    }

    /// <summary>Finds where a plane curve meets a Bezier curve.</summary>
    public int Intersect<T>(in T other, Span<CurveHit> hits) where T : IPlaneCurve
    {
        using var all = new Scratch<CurveHit>(MostHits(other), stackalloc CurveHit[32]);
        int count = FormulaCrossings.Intersect(this, other, all.Span);
        Require.Room(hits.Length, count, all.Span.Length, nameof(hits));
        all.Span.Slice(0, count).CopyTo(hits);
        return count;
    }

    /// <summary>Finds where a plane curve meets a Bezier curve, as a new array.</summary>
    public CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve
    {
        using var all = new Scratch<CurveHit>(MostHits(other), stackalloc CurveHit[32]);
        return all.Span.Slice(0, FormulaCrossings.Intersect(this, other, all.Span)).ToArray();
    }

    private int MostHits<T>(in T other) where T : IPlaneCurve =>
        other is null ? throw new ArgumentNullException(nameof(other)) : 2 * Degree * other.Degree;
}
