namespace Implicit.Modeling;

/// <summary>A ray with its origin moved up to a body, if it started so far away that its points there would be off by a gap.</summary>
internal readonly struct NearRay
{
    public readonly Ray3 Ray;

    private readonly double shift, minT, maxT;

    public NearRay(Shell shell, in Ray3 given)
    {
        (Ray, minT, maxT) = (given, given.MinT, given.MaxT);
        if (Shell.Rounding * given.Origin.MaxNorm <= 2 * shell.Gap) return;

        (Vec3 from, Vec3 way) = (given.Origin, given.Direction);
        double t = Vec3.Dot(shell.PieceTree.Bounds.Min - from, way.Normalized()) / way.Length;
        var origin = new Vec3(Along(from.X, way.X), Along(from.Y, way.Y), Along(from.Z, way.Z));
        if (origin.IsFinite && minT - t <= double.MaxValue && maxT - t >= double.MinValue)
            (Ray, shift) = (new(origin, way, minT - t, maxT - t), t);

        double Along(double start, double step) => (start + (DoubleDouble)step * t).High;
    }

    /// <summary>The given ray's T for one of this.</summary>
    public double GivenT(double t) => shift == 0 ? t : Floats.Min(Floats.Max(shift + t, minT), maxT);
}
