using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>Builds the patch that a generated type holds. Its kernels are null where the degree is not unrolled.</summary>
/// <remarks>The caller has checked each count. A polynomial patch passes no weights.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Patches
{
    /// <summary>A patch over the unit square.</summary>
    public static PatchCore Tensor(
        int degreeU, int degreeV, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel? steps, ResultantKernel? resultant)
    {
        TensorPatch.Checked(degreeU, degreeV, points);
        Require.Weights(weights, weights.Length, nameof(weights));
        return new TensorPatch(points, weights, NetKernel.Fastest(steps, degreeU, degreeV), resultant);
    }

    /// <summary>A triangle.</summary>
    public static PatchCore Triangle(
        int degree, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> weights, NetKernel? steps, ResultantKernel? resultant)
    {
        TrianglePatch.Checked(degree, points);
        Require.Weights(weights, weights.Length, nameof(weights));
        return new TrianglePatch(points, weights, NetKernel.Fastest(steps, degree, degree), resultant);
    }

    /// <summary>The surface (1 - v) first(u) + v second(u).</summary>
    public static PatchCore Ruled(
        ReadOnlySpan<Vec3> first, ReadOnlySpan<double> firstWeights, ReadOnlySpan<Vec3> second, ReadOnlySpan<double> secondWeights,
        NetKernel? steps, ResultantKernel? resultant) =>
        new Loft(Checked(first, firstWeights, second, secondWeights), steps, resultant);

    /// <summary>The surface (first(u) + second(v)) / 2.</summary>
    public static PatchCore Translational(
        ReadOnlySpan<Vec3> first, ReadOnlySpan<double> firstWeights, ReadOnlySpan<Vec3> second, ReadOnlySpan<double> secondWeights,
        NetKernel? steps, ResultantKernel? resultant) =>
        new Sweep(Checked(first, firstWeights, second, secondWeights), steps, resultant);

    /// <summary>The surface profile(u) + path(v) - path(0).</summary>
    public static PatchCore Sweep(
        ReadOnlySpan<Vec3> profile, ReadOnlySpan<double> profileWeights, ReadOnlySpan<Vec3> path, ReadOnlySpan<double> pathWeights,
        NetKernel? steps, ResultantKernel? resultant)
    {
        Require.Points(profile, profile.Length, nameof(profile));
        Require.Points(path, path.Length, nameof(path));
        Require.Weights(profileWeights, profileWeights.Length, nameof(profileWeights));
        Require.Weights(pathWeights, pathWeights.Length, nameof(pathWeights));
        Vec3 start = path[0];
        Vec3[] first = Array.ConvertAll(profile.ToArray(), p => 2 * p), second = Array.ConvertAll(path.ToArray(), p => 2 * (p - start));
        return Translational(first, profileWeights, second, pathWeights, steps, resultant);
    }

    /// <summary>Evaluates the irreducible equation of the whole surface: the resultant of its mu-basis.</summary>
    /// <remarks>
    /// The first call works the equation out exactly. Its scale follows the patch's size, and the value is right to about 1e-15 near it.
    /// A cone, a cylinder or a plane has its own lower degree; a patch that is only nearly flat has a gradient that is nearly zero.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The patch is only a curve or a point.</exception>
    public static double Evaluate(PatchCore ruled, Vec3 p) => At(ruled, p).Equation.Evaluate(p, out _);

    /// <summary>The gradient of the surface's equation: normal to it, and zero where it meets itself or at the tip of a cone.</summary>
    /// <exception cref="InvalidOperationException">The patch is only a curve or a point.</exception>
    public static Vec3 Gradient(PatchCore ruled, Vec3 p)
    {
        At(ruled, p).Equation.Evaluate(p, out Vec3 gradient);
        return gradient;
    }

    /// <summary>Writes the Sylvester matrix of the mu-basis at a point, row by row, and returns its number of rows.</summary>
    /// <remarks>
    /// That is at most the sum of the curves' degrees. Each row shifts a moving plane's coefficients, from the highest power of u down.
    /// The determinant is a fixed multiple of the equation, raised to the number of times that the map covers the surface.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The patch is only a curve or a point.</exception>
    public static int Sylvester(PatchCore ruled, Vec3 p, Span<double> matrix) => At(ruled, p).Sylvester(p, matrix);

    private static Loft At(PatchCore ruled, Vec3 p)
    {
        Require.Finite(p, nameof(p));
        return (Loft)ruled;
    }

    private static CurvePair Checked(
        ReadOnlySpan<Vec3> first, ReadOnlySpan<double> firstWeights, ReadOnlySpan<Vec3> second, ReadOnlySpan<double> secondWeights)
    {
        Require.Points(first, first.Length, nameof(first));
        Require.Points(second, second.Length, nameof(second));
        Require.Weights(firstWeights, firstWeights.Length, nameof(firstWeights));
        Require.Weights(secondWeights, secondWeights.Length, nameof(secondWeights));
        return new(first, firstWeights, second, secondWeights);
    }
}
