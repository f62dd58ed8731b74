namespace Implicit;

/// <summary>The way from a point of one arc to the nearest point of another.</summary>
/// <param name="S">The parameter on the first arc.</param>
/// <param name="T">The parameter on the second.</param>
/// <param name="Offset">The first point less the second.</param>
/// <param name="Slope">The derivative of half the squared distance by the length along the first arc.</param>
/// <param name="Sine">The sine of the angle between the two tangents.</param>
internal readonly record struct Gap(double S, double T, Vec3 Offset, double Slope, double Sine)
{
    public double Distance { get; } = Offset.Length;
}

/// <summary>
/// Follows the distance from one arc to another, and stops wherever it may turn: between two stops it only rises or
/// falls.
/// </summary>
/// <remarks>
/// It samples the offset and not the curves, so two curves that nearly coincide cost no more than two that cross,
/// however small the tolerance and however differently they are parametrized.
/// </remarks>
internal sealed class GapProfile(double tolerance, double noise)
{
    /// <summary>A ripple of the distance by less than this share of it may be passed over.</summary>
    private const double Resolution = 1e-3;

    private const int MaxDepth = 40, MaxSamples = 4000;

    private readonly List<Gap> stops = [];
    private Arc a = null!, b = null!;

    /// <summary>The stops by ascending S, from 0 to 1, in a list that the next call reuses.</summary>
    /// <param name="first">The arc to walk along.</param>
    /// <param name="second">The arc to measure the distance from.</param>
    /// <param name="toStart">The shortest way to the start of the second arc. There is a stop at its S.</param>
    /// <param name="toEnd">The same for its end.</param>
    public List<Gap> Between(Arc first, Arc second, out Gap toStart, out Gap toEnd)
    {
        (a, b) = (first, second);
        (toStart, toEnd) = (To(0), To(1));
        double low = Floats.Min(toStart.S, toEnd.S), high = Floats.Max(toStart.S, toEnd.S);

        // Before and after the stretch that faces the second arc, the distance is that from one point, and turns once at most.
        stops.Clear();
        stops.Add(At(0));
        if (low > 0) Advance(At(low));
        if (high > low) Explore(stops[stops.Count - 1], At(0.5 * (low + high)), At(high), 0);
        if (high < 1) Advance(At(1));
        return stops;
    }

    /// <summary>
    /// Whether the angle at a zero of the distance holds while the arcs part by well over the noise, as it does at no
    /// tangency.
    /// </summary>
    public bool KeepsAngle(in Gap zero)
    {
        double step = 8 * noise / (zero.Sine * a.SpeedAt(zero.S));
        return step < 0.01
            && Math.Abs(At(Floats.Max(zero.S - step, 0)).Sine - zero.Sine) < zero.Sine / 4
            && Math.Abs(At(Floats.Min(zero.S + step, 1)).Sine - zero.Sine) < zero.Sine / 4;
    }

    private Gap At(double s)
    {
        double t = b.Foot(a.PointAt(s, out Vec3 alongA), out Vec3 offset, out Vec3 alongB);
        return new(s, t, offset, Vec3.Dot(offset, alongA), Vec3.Cross(alongA, alongB).Length);
    }

    private Gap To(double t)
    {
        double s = a.Foot(b.PointAt(t, out Vec3 alongB), out Vec3 offset, out Vec3 alongA);
        return new(s, t, -offset, -Vec3.Dot(offset, alongA), Vec3.Cross(alongA, alongB).Length);
    }

    /// <summary>Halves a stretch until the offset is close to linear on it, which leaves the distance one turn at most.</summary>
    private void Explore(in Gap left, in Gap middle, in Gap right, int depth)
    {
        Gap early = At(0.5 * (left.S + middle.S)), late = At(0.5 * (middle.S + right.S));
        double bend = Floats.Max(Bend(left, middle, right), 4 * Floats.Max(Bend(left, early, middle), Bend(middle, late, right)));
        double least =
            Floats.Min(Floats.Min(left.Distance, right.Distance), Floats.Min(middle.Distance, Floats.Min(early.Distance, late.Distance)));
        double change = (right.Offset - left.Offset).Length;
        bool isLinear = bend <= Floats.Max(noise, change > least ? change / 8 : Resolution * least);
        bool isFar = least > tolerance + change + 4 * bend;
        if (isLinear || isFar || depth == MaxDepth || stops.Count > MaxSamples)
        {
            foreach (Gap gap in (ReadOnlySpan<Gap>)[early, middle, late, right]) Advance(gap);
            return;
        }
        Explore(left, early, middle, depth + 1);
        Explore(middle, late, right, depth + 1);
    }

    private static double Bend(in Gap left, in Gap middle, in Gap right) => (0.5 * (left.Offset + right.Offset) - middle.Offset).Length;

    /// <summary>Adds a stop, after the turn that lies between it and the last one, if there is one.</summary>
    private void Advance(in Gap next)
    {
        Gap last = stops[stops.Count - 1];
        bool isAboveNoise = last.Distance > noise || next.Distance > noise;
        if (isAboveNoise && ((last.Slope < 0 && next.Slope > 0) || (last.Slope > 0 && next.Slope < 0)))
        {
            var search = new Bracket(last.S, next.S, rises: last.Slope < 0);
            Gap turn;
            do turn = At(search.T);
            while (turn.Distance > Floats.Roundoff && search.Advance(turn.Slope));
            stops.Add(turn);
        }
        stops.Add(next);
    }
}
