#if !NET
namespace Implicit.CompilerServices;

// The loops without hardware vectors: one lane at a time, and only those that are asked for. Mono copies each Lanes through memory,
// which takes ten times as long as its arithmetic. So these read a net as doubles, of which every fourth belongs to one lane.
public unsafe partial class NetKernel
{
    /// <summary>Narrows each lane's net to the rectangle from (0, 0) to (u, v), by de Casteljau's algorithm.</summary>
    public virtual void Clip(Span<Lanes> net, in Lanes u, in Lanes v, out Hull hull)
    {
        int row = 4 * (DegreeV + 1), end = 4 * Size;
        fixed (Hull* bounds = &hull)
        fixed (Lanes* lanes = net.Slice(0, Size))
        {
            for (int lane = 0; lane < 4; lane++)
            {
                double* c = (double*)lanes + lane;
                double cutU = u[lane], cutV = v[lane];
                for (int done = row; done < end; done += row)
                    for (int k = end - 4; k >= done; k -= 4) c[k] = cutU * (c[k] - c[k - row]) + c[k - row];
                for (int start = 0; start < end; start += row)
                    for (int done = start + 4; done < start + row; done += 4)
                        for (int k = start + row - 4; k >= done; k -= 4) c[k] = cutV * (c[k] - c[k - 4]) + c[k - 4];
                Bound(c, end, (double*)bounds + lane);
            }
        }
    }

    /// <summary>Writes the net of a f + b g.</summary>
    public virtual void Combine(in Lanes a, ReadOnlySpan<Lanes> f, in Lanes b, ReadOnlySpan<Lanes> g, Span<Lanes> net, out Hull hull) =>
        Combine(Lanes.All, a, f, b, g, net, out hull);

    /// <summary>Bounds the differences between neighbouring coefficients: the derivatives, over the degree.</summary>
    public virtual void Differences(ReadOnlySpan<Lanes> net, out Hull alongU, out Hull alongV) =>
        Differences(Lanes.All, net, out alongU, out alongV);

    /// <summary>Evaluates the polynomial and its derivatives.</summary>
    public virtual void Evaluate(ReadOnlySpan<Lanes> net, in Lanes u, in Lanes v, out Jet jet) => Evaluate(Lanes.All, net, u, v, out jet);

    internal void Combine(int lanes, in Lanes a, ReadOnlySpan<Lanes> f, in Lanes b, ReadOnlySpan<Lanes> g, Span<Lanes> net, out Hull hull)
    {
        if (Math.Min(f.Length, g.Length) < net.Length) throw new ArgumentException("The nets differ in length.", nameof(net));
        int end = 4 * net.Length;
        fixed (Hull* bounds = &hull)
        fixed (Lanes* fs = f, gs = g, sums = net)
        {
            for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            {
                if ((lanes & 1) == 0) continue;
                double ofF = a[lane], ofG = b[lane];
                for (int k = lane; k < end; k += 4) ((double*)sums)[k] = ofF * ((double*)fs)[k] + ofG * ((double*)gs)[k];
                Bound((double*)sums + lane, end, (double*)bounds + lane);
            }
        }
    }

    internal void Differences(int lanes, ReadOnlySpan<Lanes> net, out Hull alongU, out Hull alongV)
    {
        if (net.Length != Size) throw new ArgumentException("The net has another bidegree.", nameof(net));
        int row = 4 * (DegreeV + 1), end = 4 * Size;
        fixed (Hull* inU = &alongU, inV = &alongV)
        fixed (Lanes* coefficients = net)
        {
            for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            {
                if ((lanes & 1) == 0) continue;
                double* c = (double*)coefficients + lane;
                double low = double.MaxValue, high = double.MinValue;
                for (int k = row; k < end; k += 4)
                {
                    double difference = c[k] - c[k - row];
                    if (difference < low) low = difference;
                    if (difference > high) high = difference;
                }
                Store(low, high, (double*)inU + lane);

                (low, high) = (double.MaxValue, double.MinValue);
                for (int start = 0; start < end; start += row)
                {
                    for (int k = start + 4; k < start + row; k += 4)
                    {
                        double difference = c[k] - c[k - 4];
                        if (difference < low) low = difference;
                        if (difference > high) high = difference;
                    }
                }
                Store(low, high, (double*)inV + lane);
            }
        }
    }

    internal void Evaluate(int lanes, ReadOnlySpan<Lanes> net, in Lanes u, in Lanes v, out Jet jet)
    {
        if (net.Length < Size) throw new ArgumentException("The net has another bidegree.", nameof(net));
        int width = DegreeV + 1;
        double* rows = stackalloc double[2 * (DegreeU + 1)];
        fixed (Jet* result = &jet)
        fixed (Lanes* coefficients = net)
        fixed (double* inU = Bernstein.Binomials(DegreeU - 1), inV = Bernstein.Binomials(DegreeV - 1))
        {
            for (int lane = 0; lanes != 0; lane++, lanes >>= 1)
            {
                if ((lanes & 1) == 0) continue;
                double atU = u[lane], atV = v[lane];
                for (int i = 0; i <= DegreeU; i++)
                    rows[2 * i] = Bernstein.Evaluate((double*)(coefficients + i * width) + lane, 4, inV, DegreeV, atV, out rows[2 * i + 1]);
                ((double*)&result->Value)[lane] = Bernstein.Evaluate(rows, 2, inU, DegreeU, atU, out ((double*)&result->ByU)[lane]);
                ((double*)&result->ByV)[lane] = Bernstein.Evaluate(rows + 1, 2, inU, DegreeU, atU, out _);
            }
        }
    }

    /// <summary>Writes the least and the greatest of one lane's coefficients to that lane of a hull.</summary>
    internal static void Bound(double* coefficients, int end, double* hull)
    {
        double low = double.MaxValue, high = double.MinValue;
        for (int k = 0; k < end; k += 4)
        {
            double coefficient = coefficients[k];
            if (coefficient < low) low = coefficient;
            if (coefficient > high) high = coefficient;
        }
        Store(low, high, hull);
    }

    private static void Store(double low, double high, double* hull)
    {
        hull[0] = low;
        hull[4] = high;
    }
}
#endif
