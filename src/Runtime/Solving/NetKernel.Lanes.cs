#if NET
using System.Runtime.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit.CompilerServices;

// The loops in hardware vectors, where the lanes that nobody asks for cost nothing.
public partial class NetKernel
{
    /// <summary>Narrows each lane's net to the rectangle from (0, 0) to (u, v), by de Casteljau's algorithm.</summary>
    public virtual void Clip(Span<Lanes> net, in Lanes u, in Lanes v, out Hull hull)
    {
        int width = DegreeV + 1;
        Lanes cutU = u, cutV = v, low = double.MaxValue, high = double.MinValue;
        for (int done = width; done < net.Length; done += width)
        {
            for (int k = net.Length - 1; k >= done; k--) net[k] = Fma(cutU, net[k] - net[k - width], net[k - width]);
        }
        for (int start = 0; start < net.Length; start += width)
        {
            Span<Lanes> row = net.Slice(start, width);
            for (int done = 0; done < row.Length; done++)
            {
                Lanes last = row[done];
                low = Lanes.Min(low, last);
                high = Lanes.Max(high, last);
                for (int k = done + 1; k < row.Length; k++)
                {
                    Lanes next = row[k];
                    row[k] = Fma(cutV, next - last, last);
                    last = next;
                }
            }
        }
        (hull.Low, hull.High) = (low, high);
    }

    /// <summary>Writes the net of a f + b g.</summary>
    public virtual void Combine(in Lanes a, ReadOnlySpan<Lanes> f, in Lanes b, ReadOnlySpan<Lanes> g, Span<Lanes> net, out Hull hull)
    {
        Lanes low = double.MaxValue, high = double.MinValue;
        for (int i = 0; i < net.Length; i++)
        {
            Lanes sum = net[i] = Fma(a, f[i], b * g[i]);
            low = Lanes.Min(low, sum);
            high = Lanes.Max(high, sum);
        }
        (hull.Low, hull.High) = (low, high);
    }

    /// <summary>Bounds the differences between neighbouring coefficients: the derivatives, over the degree.</summary>
    public virtual void Differences(ReadOnlySpan<Lanes> net, out Hull alongU, out Hull alongV)
    {
        int width = DegreeV + 1;
        Lanes lowU = double.MaxValue, highU = double.MinValue, lowV = lowU, highV = highU;
        for (int i = width; i < net.Length; i++)
        {
            Lanes difference = net[i] - net[i - width];
            lowU = Lanes.Min(lowU, difference);
            highU = Lanes.Max(highU, difference);
        }
        for (int row = 0; row < net.Length; row += width)
        {
            for (int i = row + 1; i < row + width; i++)
            {
                Lanes difference = net[i] - net[i - 1];
                lowV = Lanes.Min(lowV, difference);
                highV = Lanes.Max(highV, difference);
            }
        }
        (alongU.Low, alongU.High, alongV.Low, alongV.High) = (lowU, highU, lowV, highV);
    }

    /// <summary>Evaluates the polynomial and its derivatives.</summary>
    public virtual void Evaluate(ReadOnlySpan<Lanes> net, in Lanes u, in Lanes v, out Jet jet)
    {
        int width = DegreeV + 1, height = DegreeU + 1;
        Span<Lanes> values = stackalloc Lanes[MaxLine].Slice(0, height), slopes = stackalloc Lanes[MaxLine].Slice(0, height);
        for (int i = 0; i < height; i++) values[i] = Bernstein.Evaluate(net.Slice(i * width, width), v, out slopes[i]);
        jet.Value = Bernstein.Evaluate(values, u, out jet.ByU);
        jet.ByV = Bernstein.Evaluate(slopes, u, out _);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Combine(
        int lanes, in Lanes a, ReadOnlySpan<Lanes> f, in Lanes b, ReadOnlySpan<Lanes> g, Span<Lanes> net, out Hull hull) =>
        Combine(a, f, b, g, net, out hull);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Differences(int lanes, ReadOnlySpan<Lanes> net, out Hull alongU, out Hull alongV) =>
        Differences(net, out alongU, out alongV);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Evaluate(int lanes, ReadOnlySpan<Lanes> net, in Lanes u, in Lanes v, out Jet jet) => Evaluate(net, u, v, out jet);
}
#endif
