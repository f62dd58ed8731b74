using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A patch of any kind as a rational tensor patch over the unit square, in its own frame. It is rounded.</summary>
internal sealed class PatchNet
{
    public readonly PatchFrame Frame;

    /// <summary>The control points of its four quarters, which every ray would otherwise work out again.</summary>
    public readonly PointColumns Quarters;

    /// <param name="frame">The frame.</param>
    /// <param name="points">The local (x w, y w, z w, w), in rows of constant u, with no weight above one.</param>
    /// <param name="roundings">Each is off by at most so many roundoffs times its weight and the frame's reach.</param>
    /// <param name="kernel">The steps of subdivision for its bidegree.</param>
    public PatchNet(in PatchFrame frame, Lanes[] points, int roundings, NetKernel kernel)
    {
        (Frame, Points, Roundings, Kernel, Quarters) = (frame, points, roundings, kernel, new(points, kernel));
        double leastWeight = 1;
        foreach (Lanes point in points) leastWeight = Floats.Min(leastWeight, point[3]);
        Curvature = CurvatureBound(kernel, leastWeight);
    }

    public Lanes[] Points { get; }

    public int Roundings { get; }

    public NetKernel Kernel { get; }

    /// <summary>Bounds the sum of the second derivatives of a local coordinate.</summary>
    public double Curvature { get; }

    /// <summary>The same bound from the least weight, or at one place from its distance to the border.</summary>
    public static double CurvatureBound(NetKernel kernel, double least) => 64 * Floats.Power((kernel.DegreeU + kernel.DegreeV) / least, 2);

    /// <summary>Bernstein coefficients times another polynomial's, with at most its degree plus 5 roundings.</summary>
    public static Lanes[] Multiply(ReadOnlySpan<Lanes> curve, ReadOnlySpan<double> factor)
    {
        var product = new Lanes[curve.Length + factor.Length - 1];
        double[] ofCurve = Bernstein.Binomials(curve.Length - 1), ofFactor = Bernstein.Binomials(factor.Length - 1);
        double[] ofProduct = Bernstein.Binomials(product.Length - 1);
        for (int i = 0; i < curve.Length; i++)
            for (int j = 0; j < factor.Length; j++) product[i + j] += curve[i] * (ofCurve[i] * ofFactor[j] / ofProduct[i + j] * factor[j]);
        return product;
    }

    /// <summary>The same curve with more control points.</summary>
    public static Lanes[] Elevate(ReadOnlySpan<Lanes> curve, int degree) =>
        Multiply(curve, PatchFrame.Normalize(default, degree + 2 - curve.Length));
}
