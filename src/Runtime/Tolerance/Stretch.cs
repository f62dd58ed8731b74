namespace Implicit;

/// <summary>A pair of parameters at which two curves are within the tolerance.</summary>
/// <param name="S">The parameter on the first curve.</param>
/// <param name="T">That on the second.</param>
/// <param name="Distance">The distance between the two points.</param>
/// <param name="Sine">The sine of the angle between the tangents.</param>
/// <param name="IsAtAngle">Whether that angle is more than curves that touch could show at this distance.</param>
internal readonly record struct Approach(double S, double T, double Distance, double Sine, bool IsAtAngle)
{
    /// <summary>Whether this pairs an end point of one curve with a point of the other that is nearest to it.</summary>
    public bool IsFootOfEnd { get; init; }

    /// <summary>How many of the two curves end here.</summary>
    public int Ends => (S is 0 or 1 ? 1 : 0) + (T is 0 or 1 ? 1 : 0);
}

/// <summary>A connected set of contacts. Stretches that turn out to touch are joined, as in a union-find.</summary>
internal sealed class Stretch
{
    private Stretch? joinedTo;

    /// <summary>Every turn of the distance, every end of a curve, and some places between; empty once joined to another.</summary>
    public List<Approach> Contacts { get; } = [];

    public void Join(Stretch other)
    {
        Stretch mine = Whole(), theirs = other.Whole();
        if (mine == theirs) return;
        if (mine.Contacts.Count < theirs.Contacts.Count) (mine, theirs) = (theirs, mine);
        mine.Contacts.AddRange(theirs.Contacts);
        theirs.Contacts.Clear();
        theirs.joinedTo = mine;
    }

    private Stretch Whole() => joinedTo is null ? this : joinedTo = joinedTo.Whole();
}
