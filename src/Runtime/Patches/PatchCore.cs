using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using Implicit.Algebra;

namespace Implicit.CompilerServices;

/// <summary>What all kinds of patch have in common. A generated type holds one, together with its kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PatchCore : IPatch
{
    /// <summary>The highest degree of a patch, or of one of the curves that it is made from.</summary>
    internal const int MaxDegree = 16;

    private ExactPatch? exact;

    private protected PatchCore(ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, Box3 bounds, PatchNet net) =>
        (GivenPoints, GivenWeights, Bounds, Net) = (points.ToArray(), weights.ToArray(), bounds, net);

    /// <inheritdoc/>
    public int DegreeU => Net.Kernel.DegreeU;

    /// <inheritdoc/>
    public int DegreeV => Net.Kernel.DegreeV;

    /// <inheritdoc/>
    public bool IsTriangle => this is TrianglePatch;

    /// <inheritdoc/>
    public Box3 Bounds { get; }

    internal PatchNet Net { get; }

    /// <summary>Whether the resultant is the slower of the two floating-point rungs, and so only a second chance.</summary>
    internal bool SubdividesFirst { get; private protected init; }

    /// <summary>The surface that the given doubles define, over the unit square.</summary>
    internal ExactPatch Exact => exact ??= ExactPatch.Of(GivenPoints, GivenWeights, Blend);

    /// <summary>The generated resultant, if there is one that reads rows of control points.</summary>
    private protected RowSystem? Rows { get; init; }

    /// <summary>The edges that are collapsed to one point.</summary>
    internal Pole[] Poles { get; private protected init; } = [];

    internal Vec3[] GivenPoints { get; }

    /// <summary>Empty for a polynomial patch.</summary>
    internal double[] GivenWeights { get; }

    /// <inheritdoc/>
    public virtual Vec3 ControlPoint(int index) => GivenPoints[Require.Index(index, GivenPoints.Length)];

    /// <inheritdoc/>
    public virtual double Weight(int index) => Require.Index(index, GivenPoints.Length) < GivenWeights.Length ? GivenWeights[index] : 1;

    /// <inheritdoc/>
    public Vec3 PointAt(double u, double v)
    {
        Require.Finite(u, nameof(u));
        Require.Finite(v, nameof(v));
        Vec3 point = PointOf(JetAt(u, v), u, v);
        return point.IsFinite ? point : throw BeyondDoubles(u, v);
    }

    /// <inheritdoc/>
    public Vec3 NormalAt(double u, double v)
    {
        Require.Finite(u, nameof(u));
        Require.Finite(v, nameof(v));
        SurfaceJet jet = JetAt(u, v);
        return jet.Point.IsFinite ? NormalOf(jet, u, v) : throw BeyondDoubles(u, v);
    }

    /// <inheritdoc/>
    public int Intersect(Ray3 ray, Span<RayHit> hits)
    {
        RequireSet(ray, nameof(ray));
        int count = RayQuery.Find(this, ray, hits, out _);
        Require.Room(hits.Length, count, RayQuery.MaxHits(this), nameof(hits));
        return count;
    }

    /// <inheritdoc/>
    public RayHit[] Intersect(Ray3 ray)
    {
        using var scratch = new Scratch<RayHit>(RayQuery.MaxHits(this), stackalloc RayHit[128]);
        return scratch.Span.Slice(0, Intersect(ray, scratch.Span)).ToArray();
    }

    /// <inheritdoc/>
    public bool Raycast(Ray3 ray, out RayHit hit)
    {
        RequireSet(ray, nameof(ray));
        Span<RayHit> first = stackalloc RayHit[1];
        bool isHit = RayQuery.Find(this, ray, first, out _) > 0;
        hit = isHit ? first[0] : default;
        return isHit;
    }

    /// <inheritdoc/>
    public bool Raycast(Vec3 origin, Vec3 direction, out RayHit hit) => Raycast(new Ray3(origin, direction), out hit);

    /// <inheritdoc/>
    public int Raycast(ReadOnlySpan<Ray3> rays, Span<RayHit?> hits)
    {
        Require.Room(hits.Length, rays.Length, rays.Length, nameof(hits));
        foreach (ref readonly Ray3 ray in rays) RequireSet(ray, nameof(rays));
        return RayPackets.Cast(this, rays, hits);
    }

    /// <inheritdoc/>
    public bool TryInvert(Vec3 p, double tolerance, out double u, out double v)
    {
        Require.Finite(p, nameof(p));
        Require.Tolerance(tolerance);
        return PatchInversion.TryFind(this, p, tolerance, out u, out v);
    }

    /// <inheritdoc/>
    public virtual Parametrization ToParametrization() => Exact.ToParametrization();

    /// <summary>Whether the other is a patch of the same kind and degrees, made from the same points and weights.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) =>
        obj is PatchCore other && GetType() == other.GetType() && (DegreeU, DegreeV) == (other.DegreeU, other.DegreeV)
        && GivenPoints.AsSpan().SequenceEqual(other.GivenPoints) && GivenWeights.AsSpan().SequenceEqual(other.GivenWeights);

    /// <inheritdoc/>
    public override int GetHashCode() => Hashing.Of(GivenPoints) ^ Hashing.Of(GivenWeights);

    /// <summary>The first rung, if the patch has a generated resultant. The roots are on the unit square.</summary>
    internal virtual bool TryEliminate(scoped in RayPlanes planes, ref RootList roots) =>
        Rows is not null && Rows.TrySolve(planes, ref roots);

    /// <summary>The patch's own parameters for a place on the unit square.</summary>
    internal virtual Root FromSquare(Root root) => root;

    internal virtual SurfaceJet JetAt(double u, double v)
    {
        Net.Kernel.Evaluate(Net.Points, u, v, out Jet jet);
        return SurfaceJet.Of(jet);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RayHit HitAt(double t, double u, double v, in SurfaceJet jet) => new(t, u, v, PointOf(jet, u, v), NormalOf(jet, u, v));

    /// <summary>The same as the exact blend, in double-double and for the degrees of <see cref="Net"/>. It may change its input.</summary>
    internal abstract void Blend(Span<DoubleDouble> weighted, ReadOnlySpan<DoubleDouble> weights, PreciseNet net);

    /// <summary>One weighted coordinate of the surface over the unit square, from that of each given point.</summary>
    private protected abstract BivariatePolynomial Blend(BigInteger[] weighted, BigInteger[] weights);

    /// <summary>The point where u and v are each 0 or 1, if that is one of the patch's corners.</summary>
    private protected abstract Vec3? Corner(bool atEndOfU, bool atEndOfV);

    private protected static ReadOnlySpan<double> Checked(ReadOnlySpan<double> weights, int count)
    {
        Require.Weights(weights, count, nameof(weights));
        return weights;
    }

    private static void RequireSet(in Ray3 ray, string name)
    {
        if (ray.Direction.MaxNorm == 0) throw Unset(name);

        static ArgumentException Unset(string name) =>
            new("The ray is the default value of its struct and has no direction. Create it with its constructor.", name);
    }

    private static ArgumentOutOfRangeException BeyondDoubles(double u, double v) =>
        new(nameof(u), new Vec2(u, v), "The result at these parameters is too large for a double. Pass parameters nearer to [0, 1].");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 PointOf(in SurfaceJet jet, double u, double v) =>
        u is 0 or 1 && v is 0 or 1 && Corner(u == 1, v == 1) is { } corner ? corner : Net.Frame.ToWorld(jet.Point);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 NormalOf(in SurfaceJet jet, double u, double v) => jet.TryNormal(out Vec3 normal) ? normal : NormalNear(u, v);

    private Vec3 NormalNear(double u, double v)
    {
        // Towards a point that lies in both kinds of domain, and on no line of symmetry.
        const double InnerU = 0.37, InnerV = 0.41;
        for (double share = 1e-8; share < 0.1; share *= 10)
            if (JetAt(u + share * (InnerU - u), v + share * (InnerV - v)).TryNormal(out Vec3 near)) return near;

        SurfaceJet jet = JetAt(u, v);
        Vec3 normal = Vec3.Cross(jet.ByU.Normalized(), jet.ByV.Normalized()).Normalized();
        return normal.IsFinite && normal != default ? normal : new(0, 0, 1);
    }
}
