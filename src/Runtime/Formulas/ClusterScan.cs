namespace Implicit.Formulas;

/// <summary>Steps along a path through a cluster of roots, where the equation is noise and only the map can tell the hits apart.</summary>
/// <remarks>A step is as long as the path is clear of the shape. The least step keeps growing, so that a grazing path ends too.</remarks>
internal struct ClusterScan(double from, double to)
{
    private double leastStep = 1e-7 * (to - from) + 1e-15 * Math.Abs(to) + double.Epsilon;

    public double At { get; private set; } = from;

    public readonly bool GoesOn => At < to;

    public void Advance(double clear)
    {
        At += Math.Max(clear, leastStep);
        leastStep *= clear < leastStep / 100 ? 1.3 : 1.03;
    }
}
