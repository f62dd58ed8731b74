namespace Implicit.Modeling;

/// <summary>The knot lines along which a face is folded. A ray meets those as it does a joint between two faces.</summary>
internal static class Creases
{
    /// <summary>Unit normals that differ by less are those of a smooth surface.</summary>
    private const double LeastFold = 1e-9;

    /// <summary>A share of a piece's parameters, at which the trim is asked on both sides of a knot line.</summary>
    private const double Beside = 1e-6;

    private static readonly double[] Samples = [0.13, 0.47, 0.89];

    /// <summary>The parts of them that have the face on both sides, in its parameters.</summary>
    public static IEnumerable<IPlaneCurve> Of(Face face, Trim trim)
    {
        int columns = face.BreaksV.Length - 1;
        for (int i = 0; i < face.Patches.Length; i++)
        {
            (Vec2 low, Vec2 high) = face.CellOf(i);
            (PatchCore patch, Vec2 aside) = (face.Patches[i], Beside * (high - low));
            if (i >= columns && IsFolded(face.Patches[i - columns], patch, isAcrossU: true))
                foreach (Line part in trim.PartsInside(new(low, new(low.X, high.Y)), new(aside.X, 0))) yield return part;
            if (i % columns > 0 && IsFolded(face.Patches[i - 1], patch, isAcrossU: false))
                foreach (Line part in trim.PartsInside(new(low, new(high.X, low.Y)), new(0, aside.Y))) yield return part;
        }
    }

    private static bool IsFolded(PatchCore before, PatchCore after, bool isAcrossU)
    {
        foreach (double t in Samples)
        {
            Vec3 fold = isAcrossU ? before.NormalAt(1, t) - after.NormalAt(0, t) : before.NormalAt(t, 1) - after.NormalAt(t, 0);
            if (!(fold.MaxNorm < LeastFold)) return true;
        }
        return false;
    }
}
