using System.Runtime.CompilerServices;
using Implicit.CompilerServices;
using static Implicit.CompilerServices.Fused;

namespace Implicit;

/// <summary>Bounds on the points of a part of a curve or patch, and on its derivatives by that part's own parameters.</summary>
internal struct NetBounds
{
    public Hull Points, ByU, ByV;
}

/// <summary>The steps of subdivision on nets of weighted points in space. A curve is a net of degree zero in v.</summary>
internal readonly unsafe struct NetShape(NetKernel kernel, bool isRational)
{
    public readonly NetKernel Kernel = kernel;
    public readonly bool IsRational = isRational;
    public readonly int Size = kernel.Size;

    public int Degree(int axis) => axis == 0 ? Kernel.DegreeU : Kernel.DegreeV;

    /// <summary>What a cut adds to the error of a point whose coordinates are below one.</summary>
    public double CutError(int axis) => (IsRational ? 6 : 3) * Degree(axis) * Floats.Roundoff;

    /// <summary>The shape of the curve on which one parameter is constant.</summary>
    public NetShape Line(int heldAxis) => new(NetKernel.For(Degree(1 - heldAxis), 0), IsRational);

    /// <summary>Cuts a net in two by de Casteljau's algorithm.</summary>
    public void Split(Lanes* net, int axis, double at, Lanes* before, Lanes* after)
    {
        int width = Kernel.DegreeV + 1, degree = Degree(axis), lines = Degree(1 - axis) + 1;
        (int stride, int next) = axis == 0 ? (width, 1) : (1, width);
        Lanes t = at;
        for (int line = 0; line < lines; line++, net += next, before += next, after += next)
        {
            Lanes* from = net;
            before[0] = net[0];
            after[degree * stride] = net[degree * stride];
            for (int end = degree * stride, done = stride; end > 0; end -= stride, done += stride, from = after)
            {
                Lanes left = from[0];
                for (int k = 0; k < end; k += stride)
                {
                    Lanes right = from[k + stride];
                    after[k] = Fma(t, right - left, left);
                    left = right;
                }
                before[done] = after[0];
            }
        }
    }

    /// <summary>Copies the curve on a side of a net.</summary>
    public void CopySide(ReadOnlySpan<Lanes> net, int heldAxis, bool isAtEnd, Span<Lanes> curve)
    {
        int width = Kernel.DegreeV + 1, start = !isAtEnd ? 0 : heldAxis == 0 ? Size - width : width - 1;
        for (int k = 0; k <= Degree(1 - heldAxis); k++) curve[k] = net[start + k * (heldAxis == 0 ? 1 : width)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BoundPoints(Lanes* net, out Hull points)
    {
        Lanes low = double.MaxValue, high = double.MinValue;
        for (int i = 0; i < Size; i++)
        {
            Lanes point = IsRational ? net[i] / net[i][3] : net[i];
            (low, high) = (Lanes.Min(low, point), Lanes.Max(high, point));
        }
        (points.Low, points.High) = (low, high);
    }

    /// <summary>Writes the net in another basis, and bounds its points there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Transform(Lanes* net, in DualBasis basis, Lanes* image, out Hull points)
    {
        Lanes x = basis.X, y = basis.Y, z = basis.Z, low = double.MaxValue, high = double.MinValue;
        double* from = (double*)net;
        for (int i = 0; i < Size; i++, from += 4)
        {
            Lanes point = image[i] = Fma(x, from[0], Fma(y, from[1], z * from[2]));
            if (IsRational) (image[i], point) = (point + new Lanes(0, 0, 0, from[3]), point / from[3]);
            (low, high) = (Lanes.Min(low, point), Lanes.Max(high, point));
        }
        (points.Low, points.High) = (low, high);
    }

    /// <summary>Bounds the derivatives, given the bounds on the points. The spare net may be the net itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BoundDerivatives(Lanes* net, Lanes* spare, ref NetBounds bounds)
    {
        if (IsRational) BoundQuotients(net, spare, ref bounds);
        else Kernel.Differences(new(net, Size), out bounds.ByU, out bounds.ByV);
        Lanes m = Kernel.DegreeU, n = Kernel.DegreeV;
        (bounds.ByU.Low, bounds.ByU.High) = (bounds.ByU.Low * m, bounds.ByU.High * m);
        (bounds.ByV.Low, bounds.ByV.High) = (bounds.ByV.Low * n, bounds.ByV.High * n);
    }

    public SurfaceJet JetAt(ReadOnlySpan<Lanes> net, double u, double v)
    {
        Kernel.Evaluate(net, u, v, out Jet jet);
        return IsRational ? SurfaceJet.Of(jet) : new(Homogeneous.Xyz(jet.Value), Homogeneous.Xyz(jet.ByU), Homogeneous.Xyz(jet.ByV));
    }

    /// <summary>Measured from the net's middle, the derivative of X / W is (X' - x W') / W with a small x.</summary>
    private void BoundQuotients(Lanes* net, Lanes* spare, ref NetBounds bounds)
    {
        Lanes middle = (bounds.Points.Low + bounds.Points.High) * new Lanes(0.5, 0.5, 0.5, 0);
        Lanes reach = (bounds.Points.High - bounds.Points.Low) * 0.5;
        double lightest = double.MaxValue, heaviest = 0;
        for (int i = 0; i < Size; i++)
        {
            double weight = net[i][3];
            (lightest, heaviest, spare[i]) = (Floats.Min(lightest, weight), Floats.Max(heaviest, weight), Fnma(middle, weight, net[i]));
        }
        Kernel.Differences(new(spare, Size), out bounds.ByU, out bounds.ByV);
        Divide(ref bounds.ByU);
        if (Kernel.DegreeV > 0) Divide(ref bounds.ByV);

        void Divide(ref Hull hull)
        {
            Lanes drift = reach * hull.Magnitude[3], low = hull.Low - drift, high = hull.High + drift;
            (hull.Low, hull.High) = (Lanes.Min(low / lightest, low / heaviest), Lanes.Max(high / lightest, high / heaviest));
        }
    }
}
