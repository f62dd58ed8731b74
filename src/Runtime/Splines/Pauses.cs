namespace Implicit;

/// <summary>The pieces of a spline that are one point, as between repeated control points. They only make a longer joint.</summary>
internal sealed class Pauses
{
    private readonly int[] ranks;

    /// <summary>A spline that is one point altogether keeps its first piece.</summary>
    public Pauses(bool[] arePoints)
    {
        bool moves = Array.IndexOf(arePoints, false) >= 0;
        ranks = new int[arePoints.Length + 1];
        for (int i = 0; i < arePoints.Length; i++) ranks[i + 1] = ranks[i] + ((moves ? arePoints[i] : i > 0) ? 0 : 1);
    }

    public bool Skips(int piece) => ranks[piece + 1] == ranks[piece];

    /// <summary>How many pieces before this one are not skipped. One past the last gives their number.</summary>
    public int Rank(int piece) => ranks[piece];
}
