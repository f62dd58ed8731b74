using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>
/// The steps of subdivision on the net of Bernstein coefficients of a polynomial in (u, v), stored in rows of constant u.
/// </summary>
/// <remarks>Loops serve any bidegree; generated code overrides them unrolled, with no more roundings.</remarks>
/// <param name="degreeU">The degree in u, at least one.</param>
/// <param name="degreeV">The degree in v, at least one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial class NetKernel(int degreeU, int degreeV)
{
    /// <summary>A degree may be that of a product of two curves, or of a formula.</summary>
    private const int MaxLine = 2 * Bernstein.MaxCurveDegree + 2;

    private static readonly NetKernel?[] Shared = new NetKernel?[MaxLine * MaxLine];

    private bool? paysHere;

    internal int DegreeU { get; } = degreeU;

    internal int DegreeV { get; } = degreeV;

    internal int Size { get; } = (degreeU + 1) * (degreeV + 1);

    private bool PaysHere => paysHere ??= Host.HasFastLanes(GetType()) && Host.HasWideVectors;

    internal static NetKernel For(int degreeU, int degreeV) => Shared[degreeU * MaxLine + degreeV] ??= new NetKernel(degreeU, degreeV);

    /// <summary>The generated steps, if there are any and they beat the loops on this host.</summary>
    internal static NetKernel Fastest(NetKernel? generated, int degreeU, int degreeV) =>
        generated is { PaysHere: true } ? generated : For(degreeU, degreeV);
}
