using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The equations of a smooth part of a section, as the <see cref="Tracer"/> needs them.</summary>
internal abstract class Branch(Placement placement, PatchFrame frame)
{
    public Placement Placement => placement;

    /// <summary>The frame of its stations.</summary>
    public PatchFrame Frame => frame;

    /// <summary>Whether tangents keep their sense along it. They are then opposite on the next branch, which shows a jump there.</summary>
    public virtual bool IsOriented => true;

    /// <summary>The corner with the least parameters of a cell that the part being traced does not leave.</summary>
    public Lanes Low { get; set; } = -0.25;

    /// <summary>The opposite corner.</summary>
    public Lanes High { get; set; } = 1.25;

    public bool Holds(Lanes at) => at.IsWithin(Low, High, 1e-10);

    /// <summary>Moves a guess onto the branch, with one parameter held.</summary>
    public abstract bool TryCorrect(Lanes guess, int held, out Station station);

    /// <summary>The same for several good guesses, of which only the places and points are wanted.</summary>
    /// <param name="places">The guesses, which are corrected.</param>
    /// <param name="held">The parameter that stays.</param>
    /// <param name="sense">A number with the sign that the tangent has in that parameter.</param>
    /// <param name="points">Receives the points.</param>
    public virtual bool TryCorrect(Span<Lanes> places, int held, double sense, Span<Vec3> points)
    {
        for (int i = 0; i < places.Length; i++)
        {
            if (!TryCorrect(places[i], held, out Station station) || (IsOriented && !(station.Tangent[held] * sense > 0))) return false;
            (places[i], points[i]) = (station.At, station.Point);
        }
        return true;
    }

    /// <summary>Finds a station about halfway between two, given a guess.</summary>
    public virtual bool TryBisect(in Station from, in Station to, Lanes guess, out Station middle)
    {
        Lanes chord = to.At - from.At;
        return TryCorrect(guess, chord.Dominant(), out middle) && (middle.At - guess).IsBelow(0.5 * chord.MaxNorm()) && Holds(middle.At);
    }

    /// <summary>Turns places and points into the user's terms.</summary>
    public virtual void Report(ReadOnlySpan<Lanes> places, ReadOnlySpan<Vec3> points, Span<SectionPoint> reported) =>
        placement.Report(frame, places, points, reported);
}
