using System.Numerics;

namespace Implicit.Algebra;

/// <summary>The two moving planes of degree one of a curve of type (1, 1, d - 2), in normal form.</summary>
/// <remarks>
/// If their axes are skew, the planes are Y t - X and W t - Z. If the axes meet, they are Y t - X and Z t - Y. The paper changes
/// coordinates to X, Y, Z, W; here those stay linear forms in the user's coordinates, so a singular curve needs no W at all.
/// </remarks>
internal sealed class AxialPlanes
{
    public AxialPlanes(PolynomialVector p, PolynomialVector q, Work work)
    {
        BigInteger[][] forms = [p.Coefficient(1), q.Coefficient(1), p.Coefficient(0), q.Coefficient(0)];
        if (IntegerMatrix.FromColumns(4, forms).Kernel(work) is not [SparseVector relation])
        {
            Chains = [[Combine(0, -1, 0), Combine(1, 1, 0)], [Combine(0, 0, -1), Combine(1, 0, 1)]];
            return;
        }

        // The relation says that one combination of the planes leads with the form that another ends on, negated: that is Y.
        Chains = [[Combine(0, -relation[0], -relation[1]), Combine(1, relation[0], relation[1]), Combine(1, relation[2], relation[3])]];
        Vertex = Syzygies.CommonPoint([p, q], work);

        BigInteger[] Combine(int power, BigInteger ofP, BigInteger ofQ) =>
            [.. p.Coefficient(power).Zip(q.Coefficient(power), (first, second) => ofP * first + ofQ * second)];
    }

    /// <summary>Linear forms that on the curve are each t times the next: [X, Y] and [Z, W], or else [X, Y, Z].</summary>
    public BigInteger[][][] Chains { get; }

    /// <summary>Where the axes meet, which is a point of order d - 2 on the curve; null if they are skew.</summary>
    public BigInteger[]? Vertex { get; }
}
