using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Where a space curve meets a plane: the roots of its height above that plane.</summary>
internal readonly unsafe struct PlaneQuery(SpacePolygon* curve, Vec3 origin, Vec3 normal) : IQuery
{
    public bool SubdividesFirst => false;

    public static int Intersect<TCurve>(in TCurve curve, Vec3 origin, Vec3 normal, Span<PlaneHit> hits) where TCurve : ISpaceCurve
    {
        var polygon = SpacePolygon.Of(curve, stackalloc Vec3[Polygon.Capacity], stackalloc double[Polygon.Capacity]);
        Require.Finite(origin, nameof(origin));
        Require.Finite(normal, nameof(normal));
        if (normal.MaxNorm == 0) throw new ArgumentException("The normal is zero. Pass a vector of any other length.", nameof(normal));

        var roots = new RootList(stackalloc Root[Polygon.Capacity]);
        var query = new PlaneQuery(&polygon, origin, normal);
        Ladder.Climb(ref query, ref roots);
        roots.Sort();

        Require.Room(hits.Length, roots.Count, polygon.Degree + 1, nameof(hits));
        for (int i = 0; i < roots.Count; i++)
            hits[i] = new(roots.Items[i].U, InPlace.Call(curve).PointAt(roots.Items[i].U), roots.Items[i].Kind);
        return roots.Count;
    }

    public static PlaneHit[] Intersect<TCurve>(in TCurve curve, Vec3 origin, Vec3 normal) where TCurve : ISpaceCurve
    {
        Span<PlaneHit> hits = stackalloc PlaneHit[Polygon.Capacity];
        return hits.Slice(0, Intersect(curve, origin, normal, hits)).ToArray();
    }

    public bool TryShortcut(ref RootList roots) => false;

    public bool TryEliminate(ref RootList roots) => false;

    public bool TrySubdivide(ref RootList roots) => TrySubdivide(*curve, origin, normal * Floats.UnitScale(normal.MaxNorm), ref roots);

    public bool TryRefine(ref RootList roots) => false;

    public bool TrySolvePrecisely(ref RootList roots)
    {
        Span<DoubleDouble> height = stackalloc DoubleDouble[curve->Points.Length];
        Box3 bounds = Box3.Around(curve->Points);
        double scale = Floats.UnitScale((bounds.Max - bounds.Min).MaxNorm), unit = Floats.UnitScale(normal.MaxNorm);
        double weightScale = Floats.UnitScale(Floats.MaxAbs(curve->Weights));
        for (int i = 0; i < height.Length; i++)
        {
            height[i] = 0;
            for (int axis = 0; axis < 3; axis++)
                height[i] += DoubleDouble.Difference(curve->Points[i][axis], origin[axis]) * scale * ((DoubleDouble)normal[axis] * unit);
            if (!curve->Weights.IsEmpty) height[i] *= (DoubleDouble)curve->Weights[i] * weightScale;
        }
        BinaryForm.FromBernstein(height);

        Span<FormRoot> found = stackalloc FormRoot[curve->Degree];
        if (!FormRoots.TryFind(height, found, out int count)) return false;
        foreach (FormRoot root in found.Slice(0, count))
            if (!roots.TryAddDistinct(new(root.T, 0, root.Radius, root.Kind))) return false;
        return true;
    }

    public bool TryConclude(ref RootList roots) => true;

    public void SolveExactly(ref RootList roots) => SolveExactly(*curve, origin, normal, ref roots);

    /// <summary>Poses height(u) = 0 and v = 1/4, for the solver of two equations.</summary>
    private static bool TrySubdivide(scoped in SpacePolygon curve, Vec3 origin, Vec3 normal, ref RootList roots)
    {
        int count = curve.Points.Length;
        Span<Lanes> offsets = stackalloc Lanes[count];
        Span<double> heights = stackalloc double[2 * count], level = stackalloc double[2 * count];
        curve.ToHomogeneous(origin, offsets);
        double size = 0, lowest = double.MaxValue, highest = double.MinValue;
        for (int i = 0; i < count; i++)
        {
            double x = offsets[i][0] * normal.X, y = offsets[i][1] * normal.Y, z = offsets[i][2] * normal.Z, height = x + y + z;
            (heights[2 * i], heights[2 * i + 1], level[2 * i], level[2 * i + 1]) = (height, height, -0.25, 0.75);
            size = Floats.Max(size, Math.Abs(x) + Math.Abs(y) + Math.Abs(z));
            (lowest, highest) = (Floats.Min(lowest, height), Floats.Max(highest, height));
        }

        // An offset, its weight, the product and two sums each round once. The constant covers underflow.
        double error = 5 * Floats.Roundoff * size + 1e-280;
        if (lowest > error || highest < -error) return true;
        var net = new Net(heights, Floats.Max(highest, -lowest), error);
        return net.Magnitude > error && Subdivision.TrySolve(NetKernel.For(curve.Degree, 1), net, new(level, 1, 0), default, ref roots);
    }

    private static void SolveExactly(scoped in SpacePolygon curve, Vec3 origin, Vec3 normal, ref RootList roots)
    {
        ExactCoordinate[] offsets = [.. ExactCoordinate.Of(curve).Select((coordinate, axis) => coordinate.Less(origin[axis]))];
        BigInteger[] across = Dyadics.Of([normal.X, normal.Y, normal.Z]).Integers;
        int unit = offsets.Min(offset => offset.Exponent);
        IntegerPolynomial height =
            offsets.Select((offset, axis) => across[axis] * offset.InUnit(unit)).Aggregate((sum, term) => sum + term);
        if (!height.IsZero)
        {
            IntegerPolynomial slope = height.Derivative();
            foreach (RealRoot<BigInteger> root in height.RootsInUnitInterval())
                roots.Add(new(root.ToDouble(), 0, 0, root.SignOf(slope) == 0 ? HitKind.Tangent : HitKind.Crossing));
        }
        else if (Box3.Around(curve.Points) is var bounds && bounds.Min == bounds.Max)
        {
            roots.Add(new(0, 0, 0, HitKind.Tangent));
        }
        else
        {
            roots.Add(new(0, 0, 0, HitKind.OverlapStart));
            roots.Add(new(1, 0, 0, HitKind.OverlapEnd));
        }
    }
}
