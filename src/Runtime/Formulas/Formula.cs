using System.ComponentModel;
using System.Runtime.InteropServices;
using Implicit.Formulas;

namespace Implicit.CompilerServices;

/// <summary>The shape of a method marked <see cref="ImplicitizeAttribute"/>, for the present values of its symbolic constants.</summary>
/// <remarks>The shape is its rational map. An equation, where there is one, only gets to the same hits sooner.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Formula
{
    /// <summary>The distance, as a share of the size, within which a point counts as lying on the shape.</summary>
    internal const double Closeness = 1e-12;

    private const int StackHits = 24;

    /// <summary>How nearly the nearest point is sought: no other is nearer than this share of its distance.</summary>
    private const double InversionGain = 0.99;

    /// <summary>Describes a shape. A curve has the default second parameter, and a plane curve lies in z = 0.</summary>
    /// <param name="origin">The point that the map measures from.</param>
    /// <param name="u">The first parameter.</param>
    /// <param name="v">The second parameter.</param>
    /// <param name="prefersU">Whether, of several answers, to give that with the least first parameter and not the least second.</param>
    /// <param name="map">The four homogeneous coordinates for each pair of powers, ascending, with those of v running fastest.</param>
    /// <param name="degree">Bounds the degree of the shape, and so the hits of a line.</param>
    public Formula(Vec3 origin, FormulaParameter u, FormulaParameter v, bool prefersU, ReadOnlySpan<double> map, int degree)
    {
        (Origin, U, V, PrefersU, Degree) = (origin, u, v, prefersU, degree);
        Map = MemoryMarshal.Cast<double, Lanes>(map);

        Lanes sums = 0;
        foreach (Lanes coefficient in Map) sums += Lanes.Abs(coefficient);
        (Magnitudes, Size) = (sums, (sums[0] + sums[1] + sums[2]) / sums[3]);
        if (!(Floats.IsFinite(Size + sums[3]) && origin.IsFinite && u.IsFinite && v.IsFinite)) throw HasNoValue();
    }

    /// <summary>The same, as code of release 0.1.0 calls it. Its equation has no bound on its error, and so goes unused.</summary>
    public Formula(Vec3 origin, FormulaParameter u, FormulaParameter v, bool prefersU,
        ReadOnlySpan<double> map, int degree, ReadOnlySpan<double> equation)
        : this(origin, u, v, prefersU, map, degree)
    {
    }

    internal Vec3 Origin { get; }

    internal FormulaParameter U { get; }

    internal FormulaParameter V { get; }

    internal bool PrefersU { get; }

    internal ReadOnlySpan<Lanes> Map { get; }

    internal int Degree { get; }

    /// <summary>The sums of the absolute coefficients of each homogeneous coordinate.</summary>
    internal Lanes Magnitudes { get; }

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
        bool isFound = PreimageSearch.Find(this, local, Math.Max(tolerance, noise), noise, InversionGain, out Preimage preimage) == true;
        (u, v) = isFound ? (U.ParameterAt(preimage.U, preimage.S), V.ParameterAt(preimage.V, preimage.T)) : (0, 0);
        return isFound;
    }

    /// <summary>Finds the nearest hit of a ray on a surface.</summary>
    public bool Raycast(Ray3 ray, out RayHit hit) => Raycast(default, ray, out hit);

    /// <summary>Finds the hits of a ray on a surface, by ascending T.</summary>
    public int Intersect(Ray3 ray, Span<RayHit> hits) => Intersect(default, ray, hits);

    /// <summary>Finds the hits of a ray on a surface, by ascending T, as a new array.</summary>
    public RayHit[] Intersect(Ray3 ray)
    {
        using var all = new Scratch<RayHit>(Degree, stackalloc RayHit[StackHits]);
        return all.Span.Slice(0, Intersect(ray, all.Span)).ToArray();
    }

    /// <summary>Finds the nearest hit of a ray on a surface, by its equation where that is certain.</summary>
    public bool Raycast(scoped in FormulaEquation equation, Ray3 ray, out RayHit hit)
    {
        using var all = new Scratch<RayHit>(Degree, stackalloc RayHit[StackHits]);
        bool isHit = FormulaRays.Intersect(this, equation, ray, all.Span, wantsOnlyFirst: true) > 0;
        hit = isHit ? all.Span[0] : default;
        return isHit;
    }

    /// <summary>Finds the hits of a ray on a surface, by ascending T, and by its equation where that is certain.</summary>
    public int Intersect(scoped in FormulaEquation equation, Ray3 ray, Span<RayHit> hits)
    {
        using var all = new Scratch<RayHit>(Degree, stackalloc RayHit[StackHits]);
        int count = FormulaRays.Intersect(this, equation, ray, all.Span, wantsOnlyFirst: false);
        Require.Room(hits.Length, count, Degree, nameof(hits));
        all.Span.Slice(0, count).CopyTo(hits);
        return count;
    }

    /// <summary>Finds where a plane curve meets a Bezier curve.</summary>
    public int Intersect<T>(in T other, Span<CurveHit> hits) where T : IPlaneCurve
    {
        CurveHit[] all = Intersect(other);
        Require.Room(hits.Length, all.Length, 2 * Degree * other.Degree, nameof(hits));
        all.CopyTo(hits);
        return all.Length;
    }

    /// <summary>Finds where a plane curve meets a Bezier curve, as a new array.</summary>
    public CurveHit[] Intersect<T>(in T other) where T : IPlaneCurve
    {
        Require.Given(other, nameof(other));
        return FormulaCrossings.Intersect(this, other);
    }

    /// <summary>Finds the curves in which a surface meets a patch.</summary>
    public Section[] Intersect(IPatch patch, double tolerance, CancellationToken cancellation)
    {
        PatchPiece[] whole = [new(Cores.Of(patch, nameof(patch)))];
        return FormulaPieces.Intersect(this, patch.Bounds, _ => whole, tolerance, cancellation);
    }

    /// <summary>Finds the curves in which a surface meets a NURBS surface.</summary>
    public Section[] Intersect(TensorNurbs patch, double tolerance, CancellationToken cancellation)
    {
        Require.Given(patch, nameof(patch));
        return FormulaPieces.Intersect(this, patch.Bounds, patch.PiecesNear, tolerance, cancellation);
    }

    /// <summary>The refusal of a query while the method takes a way out that the formula does not describe.</summary>
    public static Exception Guarded(string condition) => new InvalidOperationException(
        $"The method does not follow its formula while '{condition}' holds. Set what it tests before you ask.");

    internal static InvalidOperationException HasNoValue() =>
        new("The shape's formula has no finite value. Check that its fields are neither NaN nor huge, and that none divides by zero.");

    /// <summary>The subranges of both parameters for one of the boxes that cover the domain, in the order of preference.</summary>
    internal (Subrange U, Subrange V) Box(int index, scoped ReadOnlySpan<Subrange> us, scoped ReadOnlySpan<Subrange> vs) =>
        PrefersU ? (us[index / vs.Length], vs[index % vs.Length]) : (us[index % us.Length], vs[index / us.Length]);
}
