using Implicit.CompilerServices;
using static System.FormattableString;

namespace Implicit;

/// <summary>The limit on a patch's degrees, above which a degenerate ray would take exact arithmetic minutes.</summary>
internal static class PatchDegree
{
    public static void Require(int degree, string name)
    {
        if (degree is < 1 or > PatchCore.MaxDegree)
        {
            throw new ArgumentOutOfRangeException(
                name, degree,
                Invariant($"Pass a degree from 1 to {PatchCore.MaxDegree}. Make a more detailed surface of several patches."));
        }
    }
}
