namespace Implicit.Differential;

/// <summary>The random choices of one case, which its number alone decides.</summary>
internal sealed class Dice(long number)
{
    private ulong state = (ulong)number * 0xD1342543DE82EF95;

    /// <summary>From 0 up to 1, by Steele, Lea and Flood's SplitMix.</summary>
    public double Unit()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return (z >> 11) / (double)(1L << 53);
    }

    public double Signed() => 2 * Unit() - 1;

    public int Below(int count) => (int)(count * Unit());

    public bool OneIn(int count) => Below(count) == 0;

    public T Pick<T>(params ReadOnlySpan<T> items) => items[Below(items.Length)];

    /// <summary>A gap of either sign and of any order from 0.1 to below rounding error; now and then none at all.</summary>
    public double Gap() => OneIn(32) ? 0 : Signed() * Math.Pow(10, -1 - 16 * Unit());

    public Vec3 Point() => new(Signed(), Signed(), Signed());

    public Vec3 GridPoint() => new(Below(5) - 2, Below(5) - 2, Below(5) - 2);

    /// <summary>Mostly mild weights, and now and then ones that span up to 24 orders of magnitude.</summary>
    public double[] Weights(int count, out bool areMild)
    {
        double spread = (areMild = !OneIn(4)) ? 0.5 : 12 * Unit();
        return [.. Enumerable.Range(0, count).Select(_ => Math.Pow(10, spread * Signed()))];
    }

    /// <summary>A change to make to every point of a case: none, or a rounding, a scale, an offset or a squeeze.</summary>
    public Pose Pose() => Below(12) switch
    {
        0 or 1 => new("rounded to float", true, p => new((float)p.X, (float)p.Y, (float)p.Z)),
        2 when Math.Pow(10, 290 * Signed()) is var scale => new("scaled", false, p => p * scale),
        3 when Math.ScaleB(1, -1010 - Below(60)) is var scale => new("subnormal", false, p => p * scale),
        4 when Point() * Math.Pow(10, 15 * Unit()) is var offset => new("offset", false, p => p + offset),
        5 when Math.Pow(10, -30 * Unit()) is var squeeze => new("squeezed", false, p => p with { Y = p.Y * squeeze }),
        _ => new("in place", true, p => p),
    };
}

internal sealed record Pose(string Name, bool IsOrdinary, Func<Vec3, Vec3> Move);
