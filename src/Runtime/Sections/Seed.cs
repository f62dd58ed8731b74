using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A known point of a section, from which the <see cref="Marcher"/> starts and at which it stops.</summary>
internal sealed class Seed(Station station, Junction junction)
{
    private bool hasLeftForward, hasLeftBackward;

    public Station Station = station;

    public Junction Junction => junction;

    /// <summary>At a pole, one in the lane of the parameter that is free there.</summary>
    public Lanes FreeAxes { get; init; }

    /// <summary>Its place as seen from another nearby: at a pole, with that one's free parameter.</summary>
    public Lanes PlaceFrom(Lanes near) => Station.At + FreeAxes * (near - Station.At);

    /// <summary>Claims the arc on one side, in the sense of the tangent; false if that has been done.</summary>
    public bool TryLeave(double sense)
    {
        ref bool hasLeft = ref sense > 0 ? ref hasLeftForward : ref hasLeftBackward;
        return !hasLeft && (hasLeft = true);
    }
}
