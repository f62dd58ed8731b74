using System.Buffers;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Equations f = g = 0 in double-double, and up to two conditions h ≥ 0 that a solution has to meet.</summary>
/// <remarks>Its nets are borrowed from the pool, and hold nothing until they are written.</remarks>
internal readonly struct PreciseSystem(NetKernel kernel, int conditions = 0) : IDisposable
{
    public const int Equations = 2;

    private readonly DoubleDouble[] nets = ArrayPool<DoubleDouble>.Shared.Rent((Equations + conditions) * kernel.Size);

    public NetKernel Kernel => kernel;

    /// <summary>The number of nets.</summary>
    public int Count => Equations + conditions;

    public PreciseNet F => this[0];

    public PreciseNet G => this[1];

    /// <summary>f, g, and then the conditions.</summary>
    public PreciseNet this[int index] => new(nets.AsSpan(index * kernel.Size), kernel.DegreeU, kernel.DegreeV);

    /// <summary>Whether some combination of two lists, other than the trivial one, is certainly zero throughout.</summary>
    public static bool AreDependent(ReadOnlySpan<DoubleDouble> f, ReadOnlySpan<DoubleDouble> g)
    {
        int pivot = 0;
        while (pivot < f.Length - 1 && f[pivot].Sign is not (1 or -1) && g[pivot].Sign is not (1 or -1)) pivot++;
        bool isPivotKnown = f[pivot].Sign is 1 or -1 || g[pivot].Sign is 1 or -1;
        for (int i = 0; i < f.Length; i++)
        {
            bool isInLine = isPivotKnown
                ? i == pivot || DoubleDouble.Cross(f[pivot], g[pivot], f[i], g[i]).IsZero
                : f[i].IsZero && g[i].IsZero;
            if (!isInLine) return false;
        }
        return true;
    }

    /// <summary>Whether a combination of f and g certainly vanishes all along a side.</summary>
    public bool AreDependentOn(Sides side)
    {
        int length = Math.Max(kernel.DegreeU, kernel.DegreeV) + 1;
        return AreDependent(F.Read(side, 0, stackalloc DoubleDouble[length]), G.Read(side, 0, stackalloc DoubleDouble[length]));
    }

    public void Dispose() => ArrayPool<DoubleDouble>.Shared.Return(nets);
}
