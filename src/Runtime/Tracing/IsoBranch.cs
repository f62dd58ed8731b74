using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A part of a section along which one parameter is constant, as on a border. Its places are those on that one patch.</summary>
internal sealed class IsoBranch(Placement placement, int heldAxis, double level) : Branch(placement, placement.PatchOf(heldAxis).Net.Frame)
{
    private readonly int along = 1 - heldAxis % 2;

    public Station StationAt(double t)
    {
        var at = along == 0 ? new Lanes(t, level, 0, 0) : new(level, t, 0, 0);
        SurfaceJet jet = Placement.PatchOf(heldAxis).JetOnSquare(at[0], at[1]);
        return new() { At = at, Tangent = Places.Unit(along), Point = jet.Point, Velocity = along == 0 ? jet.ByU : jet.ByV, Noise = 1e-15 };
    }

    public override bool TryCorrect(Lanes guess, int held, out Station station)
    {
        station = StationAt(guess[along]);
        return true;
    }

    public override void Report(ReadOnlySpan<Lanes> places, ReadOnlySpan<Vec3> points, Span<SectionPoint> reported)
    {
        for (int i = 0; i < places.Length; i++) reported[i] = Placement.PointAt(Placement.PlaceOnLine(heldAxis, level, places[i][along]));
    }
}
