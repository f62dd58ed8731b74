using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The lengths along a spline at which its pieces end.</summary>
internal sealed class Stations
{
    private readonly double[] ends;

    public Stations(IEnumerable<double> pieceLengths)
    {
        ends = [.. pieceLengths];
        for (int i = 1; i < ends.Length; i++) ends[i] += ends[i - 1];
    }

    public double Length => ends[ends.Length - 1];

    /// <summary>The piece that a length lies on, or the nearest one, and the length from that piece's start.</summary>
    public (int Piece, double Length) Locate(double length)
    {
        Require.Finite(length, nameof(length));
        if (length <= 0) return (0, 0);
        if (length >= Length) return (ends.Length - 1, double.MaxValue);
        int found = Array.BinarySearch(ends, length), piece = found >= 0 ? found : ~found;
        return (piece, piece == 0 ? length : length - ends[piece - 1]);
    }
}
