using Implicit.CompilerServices;

namespace Implicit.Formulas;

/// <summary>Finds the parameters of a point by halving the domain, dropping each cell whose Bernstein hull is out of reach.</summary>
/// <remarks>
/// It needs no inverse formula, so poles, singular points and maps that cover their shape several times are ordinary input.
/// </remarks>
internal struct PreimageSearch
{
    /// <summary>Only a point that is all but exactly at the tolerance from a whole arc of the shape uses these up.</summary>
    private const int MostCells = 40_000;

    private const int LevelsBetweenDescents = 3;

    private readonly int rows, columns;
    private readonly double enough, gain;
    private double reach;
    private int cells;
    private bool isFound, isCutShort;
    private Preimage best;

    /// <summary>The direction to the last nearest point: across it, even a long and skew cell is thin.</summary>
    private Vec3 away;

    private PreimageSearch(scoped in Formula shape, double tolerance, double enough, double gain) =>
        (rows, columns, reach, this.enough, this.gain) = (shape.U.Degree + 1, shape.V.Degree + 1, tolerance, enough, gain);

    /// <summary>A shallow pass comes first, so that a hard corner cannot hold up an easy answer elsewhere.</summary>
    private static ReadOnlySpan<byte> Depths => [7, 25, 110];

    /// <summary>Finds a preimage within the tolerance of a point, and unless that is enough seeks one nearer by the gain.</summary>
    /// <returns>Whether there is one; null if none was found, but not every cell was ruled out.</returns>
    public static bool? Find(scoped in Formula shape, Vec3 point, double tolerance, double enough, double gain, out Preimage preimage)
    {
        var search = new PreimageSearch(shape, tolerance, enough, gain);
        foreach (int depth in Depths)
        {
            search.isCutShort = false;
            search.Pass(shape, point, depth);
            if (search.isFound || !search.isCutShort) break;
        }
        preimage = search.best;
        return search.isFound ? true : search.isCutShort || search.cells > MostCells ? null : false;
    }

    private void Pass(scoped in Formula shape, Vec3 point, int depth)
    {
        Span<Subrange> us = shape.U.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]),
            vs = shape.V.Cover(stackalloc Subrange[FormulaParameter.MostSubranges]);
        int length = rows * columns;
        using var scratch = new Scratch<Lanes>((depth + 2) * length, stackalloc Lanes[256]);
        for (int k = 0; k < us.Length * vs.Length && reach > 0; k++)
        {
            (Subrange u, Subrange v) = shape.Box(k, us, vs);
            var local = new LocalMap(shape, u, v, point, scratch.Span.Slice(0, length));
            local.ToBernstein(scratch.Span.Slice(length));
            Visit(local, u, v, scratch.Span.Slice(length), 0);
        }
    }

    /// <summary>Searches the cell whose net starts the buffer. The rest of the buffer is for the levels below.</summary>
    private void Visit(scoped in LocalMap local, Subrange u, Subrange v, scoped Span<Lanes> buffer, int level)
    {
        Span<Lanes> net = buffer.Slice(0, rows * columns), below = buffer.Slice(net.Length);
        if (reach == 0 || ++cells > MostCells || IsOutOfReach(net)) return;
        if (level % LevelsBetweenDescents == 0)
        {
            Descend(local, u.At(0.5), v.At(0.5));
            if (reach == 0) return;
        }
        if (below.IsEmpty)
        {
            isCutShort = true;
            return;
        }

        bool cutsU = Extent(net, rows, columns, columns, 1) >= Extent(net, columns, 1, rows, columns);
        if (cutsU) Halve(net, below, rows, columns, columns, 1);
        else Halve(net, below, columns, 1, rows, columns);
        Visit(local, cutsU ? u with { High = u.At(0.5) } : u, cutsU ? v : v with { High = v.At(0.5) }, below, level + 1);
        net.CopyTo(below);
        Visit(local, cutsU ? u with { Low = u.At(0.5) } : u, cutsU ? v : v with { Low = v.At(0.5) }, below, level + 1);
    }

    private void Descend(scoped in LocalMap local, double s, double t)
    {
        Vec3 offset = local.Approach(ref s, ref t, default);
        double distance = offset.Length;
        if (distance > 0 && Floats.IsFinite(distance)) away = offset / distance;
        if (!(distance <= reach && local.IsDefined(s, t))) return;
        (isFound, best) = (true, new(local.U, local.V, s, t, distance));
        reach = distance <= enough ? 0 : Math.Min(gain * distance, distance - enough / 2);
    }

    // Comparing numerators with the weight's magnitude holds whatever the weight's sign, and drops cells at infinity too.
    private readonly bool IsOutOfReach(scoped ReadOnlySpan<Lanes> net)
    {
        Lanes low = double.MaxValue, high = double.MinValue, sum = 0;
        foreach (Lanes point in net)
        {
            Lanes margin = reach * Math.Abs(point[3]);
            (low, high, sum) = (Lanes.Min(low, point - margin), Lanes.Max(high, point + margin), sum + point);
        }
        const int Axes = 0b111;
        return ((low < 0) & (high > 0) & Axes) != Axes || IsBeyond(net, away) || IsBeyond(net, Homogeneous.Xyz(sum).Normalized());
    }

    private readonly bool IsBeyond(scoped ReadOnlySpan<Lanes> net, Vec3 direction)
    {
        double side = Vec3.Dot(Homogeneous.Xyz(net[0]), direction) < 0 ? -1 : 1;
        foreach (Lanes point in net)
            if (side * Vec3.Dot(Homogeneous.Xyz(point), direction) < reach * Math.Abs(point[3])) return false;
        return true;
    }

    private static double Extent(ReadOnlySpan<Lanes> net, int count, int stride, int lines, int lineStride)
    {
        Lanes longest = 0;
        for (int line = 0; line < lines; line++)
        {
            for (int i = 1, k = line * lineStride; i < count; i++, k += stride)
                longest = Lanes.Max(longest, Lanes.Abs(net[k + stride] - net[k]));
        }
        return (count - 1) * (longest[0] + longest[1] + longest[2]);
    }

    /// <summary>De Casteljau's cut of every line of a net: the lower halves go to <paramref name="lower"/>, the upper ones stay.</summary>
    private static void Halve(Span<Lanes> net, Span<Lanes> lower, int count, int stride, int lines, int lineStride)
    {
        for (int line = 0; line < lines; line++)
        {
            for (int i = 0, first = line * lineStride; i < count; i++)
            {
                lower[first + i * stride] = net[first];
                for (int k = first; k < first + (count - 1 - i) * stride; k += stride) net[k] = (net[k] + net[k + stride]) * 0.5;
            }
        }
    }
}
