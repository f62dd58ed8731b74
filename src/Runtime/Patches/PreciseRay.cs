using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Poses a ray against a patch in double-double: two planes through it, and one across each end of its range.</summary>
internal readonly struct PreciseRay
{
    private readonly PatchCore patch;
    private readonly Ray3 ray;
    private readonly RayPlanes planes;

    /// <summary>Whether an end of the range may lie within the patch's box.</summary>
    private readonly bool hasStart, hasEnd;

    /// <summary>The axis along which the range is measured.</summary>
    private readonly int rangeAxis;

    public PreciseRay(PatchCore patch, in Ray3 ray, in RayPlanes planes)
    {
        (this.patch, this.ray, this.planes, rangeAxis) = (patch, ray, planes, planes.Axis);

        // On an axis across which the patch is flat, an origin on the patch gives exact zeros.
        for (int axis = 0; axis < 3; axis++)
            if (patch.Bounds.Min[axis] == patch.Bounds.Max[axis] && ray.Direction[axis] != 0) rangeAxis = axis;
        (double least, double greatest) = RayQuery.RangeInBox(patch, ray, planes.Axis);
        (hasStart, hasEnd) = (Floats.IsFinite(ray.MinT) && !(least > ray.MinT), Floats.IsFinite(ray.MaxT) && !(greatest < ray.MaxT));
    }

    private int Conditions => (hasStart ? 1 : 0) + (hasEnd ? 1 : 0);

    /// <summary>T comes from the rounded net. That is too coarse for a subnormal sweep, whose frame is far too large.</summary>
    private bool FillsFrame => (patch.Bounds.Max - patch.Bounds.Min).MaxNorm * patch.Net.Frame.Scale >= patch.Net.Frame.Reach.MaxNorm;

    public bool TryRefine(ref RootList roots)
    {
        if (!FillsFrame) return false;
        using PreciseSystem system = Pose();
        return Refinement.TryAll(system, ref roots);
    }

    /// <summary>Adds the places of all hits in range.</summary>
    public bool TrySolve(ref RootList roots)
    {
        if (!FillsFrame) return false;
        using PreciseSystem system = Pose();
        int product = patch.DegreeU * patch.DegreeV, exactCost = product < 4 ? 0 : 2 * product * product;
        if (PreciseSystem.AreDependent(system.F.Coefficients, system.G.Coefficients)) return RayInPlane.TrySolve(patch, system, ref roots);
        return TryDivideOutPoles(system, ref roots, out Sides border) && PreciseSubdivision.TrySolve(system, exactCost, ref roots, border);
    }

    private PreciseSystem Pose()
    {
        var system = new PreciseSystem(patch.Net.Kernel, Conditions);
        Vec3[] points = patch.GivenPoints;
        double[] given = patch.GivenWeights;
        using var scratch = new Scratch<DoubleDouble>(2 * points.Length, default);
        Span<DoubleDouble> values = scratch.Span.Slice(0, points.Length), weights = scratch.Span.Slice(points.Length);
        double weightScale = Floats.UnitScale(Floats.MaxAbs(given));
        for (int i = 0; i < points.Length; i++) weights[i] = given.Length == 0 ? 1 : (DoubleDouble)given[i] * weightScale;
        for (int k = 0; k < system.Count; k++)
        {
            Measure(k, points, values);
            for (int i = 0; i < given.Length; i++) values[i] *= weights[i];
            patch.Blend(values, weights, system[k]);
        }
        return system;
    }

    /// <summary>Writes the values at some points of the plane that belongs to one net of the system.</summary>
    private void Measure(int net, ReadOnlySpan<Vec3> points, Span<DoubleDouble> values)
    {
        double scale = patch.Net.Frame.Scale;
        if (net < PreciseSystem.Equations)
        {
            int axis = net == 0 ? planes.F.Axis : planes.G.Axis, depthAxis = planes.Axis;
            double unit = Floats.UnitScale(Math.Abs(ray.Direction[depthAxis])), x = ray.Origin[axis], z = ray.Origin[depthAxis];
            DoubleDouble along = (DoubleDouble)ray.Direction[depthAxis] * unit * scale;
            DoubleDouble across = (DoubleDouble)ray.Direction[axis] * unit * scale;
            for (int i = 0; i < points.Length; i++)
                values[i] = along * DoubleDouble.Difference(points[i][axis], x) - across * DoubleDouble.Difference(points[i][depthAxis], z);
            return;
        }

        bool isStart = net == PreciseSystem.Equations && hasStart;
        double speed = ray.Direction[rangeAxis], origin = ray.Origin[rangeAxis], inwards = speed > 0 == isStart ? scale : -scale;
        DoubleDouble limit = (DoubleDouble)speed * inwards * (isStart ? ray.MinT : ray.MaxT);
        for (int i = 0; i < points.Length; i++) values[i] = DoubleDouble.Difference(points[i][rangeAxis], origin) * inwards - limit;
    }

    private DoubleDouble Measure(int net, Vec3 point)
    {
        Span<DoubleDouble> value = stackalloc DoubleDouble[1];
        Measure(net, stackalloc Vec3[] { point }, value);
        return value[0];
    }

    /// <summary>A plane through a pole vanishes on the pole's whole side, and without that factor the system is regular there.</summary>
    /// <param name="system">The system to change.</param>
    /// <param name="roots">Receives the poles that are hits.</param>
    /// <param name="border">The sides that are no such pole.</param>
    private bool TryDivideOutPoles(PreciseSystem system, ref RootList roots, out Sides border)
    {
        border = Sides.All;
        Pole? beside = null;
        foreach (Pole pole in patch.Poles)
        {
            if (!Measure(0, pole.Point).IsZero || !Measure(1, pole.Point).IsZero)
            {
                if (pole.DistanceTo(planes, patch.Net.Frame) < (beside?.DistanceTo(planes, patch.Net.Frame) ?? Pole.Near)) beside = pole;
                continue;
            }

            // Two sides that are one point are one hit, which is left to the exact rung.
            foreach (Pole other in patch.Poles)
                if (other.Side != pole.Side && other.Point == pole.Point) return false;
            bool? isInRange = true;
            for (int k = PreciseSystem.Equations; k < system.Count; k++) isInRange &= Measure(k, pole.Point).IsNotNegative;
            if (isInRange is null) return false;
            if (isInRange == true) roots.Add(pole.Place);
            system.F.DivideOut(pole.Side);
            system.G.DivideOut(pole.Side);
            border &= ~pole.Side;
        }
        if (beside is { } near) TurnTowards(near, system);
        return true;
    }

    /// <summary>Replaces one plane by that through both the ray and a pole beside it, and divides the pole out of that.</summary>
    private void TurnTowards(Pole pole, PreciseSystem system)
    {
        DoubleDouble f = Measure(0, pole.Point), g = Measure(1, pole.Point);
        bool keepsF = Math.Abs(f.High) > Math.Abs(g.High);
        if ((keepsF ? f : g).Sign is null) return;

        PreciseNet turned = keepsF ? system.G : system.F;
        Span<DoubleDouble> fs = system.F.Coefficients, gs = system.G.Coefficients;
        for (int i = 0; i < fs.Length; i++) turned.Coefficients[i] = DoubleDouble.Cross(f, g, fs[i], gs[i]);
        turned.DivideOut(pole.Side);
    }
}
