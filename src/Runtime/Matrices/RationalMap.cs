using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>
/// A curve or surface as four polynomials in a local frame, with what its matrix cannot tell: its domain and its
/// own inversion.
/// </summary>
internal sealed class RationalMap
{
    private const int MaxSteps = 60;

    private RationalMap(PolynomialBasis basis, PatchFrame frame, Lanes[] coefficients) =>
        (Basis, Frame, Coefficients) = (basis, frame, coefficients);

    /// <summary>The frame that changes nothing.</summary>
    public static PatchFrame World { get; } = new(default, new(0.5, 0.5, 0.5));

    public PolynomialBasis Basis { get; }

    public PatchFrame Frame { get; }

    /// <summary>The local (x w, y w, z w, w) of each element of the basis.</summary>
    public Lanes[] Coefficients { get; }

    public IPatch? Patch { get; private init; }

    public ISpaceCurve? Curve { get; private init; }

    public static RationalMap Of(IPatch patch)
    {
        PolynomialBasis basis =
            patch.IsTriangle ? PolynomialBasis.Triangle(patch.DegreeU) : PolynomialBasis.Tensor(patch.DegreeU, patch.DegreeV);
        var frame = PatchFrame.Around(patch.Bounds);
        return new(basis, frame, Weigh(frame, basis.Count, patch.ControlPoint, patch.Weight)) { Patch = patch };
    }

    public static RationalMap Of(ISpaceCurve curve)
    {
        var frame = PatchFrame.Around(curve.Bounds);
        return new(PolynomialBasis.Tensor(curve.Degree), frame, Weigh(frame, curve)) { Curve = curve };
    }

    /// <summary>An exact surface, rounded. All of the plane of parameters is its domain.</summary>
    public static RationalMap Of(Chart chart)
    {
        Term[][] coordinates = chart.Terms;
        Term[] terms = [.. coordinates.SelectMany(coordinate => coordinate)];
        var basis = PolynomialBasis.Powers(terms.Max(term => term.Monomial[0]), terms.Max(term => term.Monomial[1]));
        Rational greatest = terms.Max(term => Rational.Abs(term.Coefficient));
        var coefficients = new Lanes[basis.Count];
        for (int k = 0; k < 4; k++)
        {
            var lane = new Lanes(k == 0 ? 1 : 0, k == 1 ? 1 : 0, k == 2 ? 1 : 0, k == 3 ? 1 : 0);
            foreach (Term term in coordinates[k])
                coefficients[basis.IndexOf(term.Monomial[0], term.Monomial[1])] += lane * (term.Coefficient / greatest).ToDouble();
        }
        return new(basis, World, coefficients);
    }

    public static Lanes[] Weigh(in PatchFrame frame, ISpaceCurve curve) => Weigh(frame, curve.Degree + 1, curve.ControlPoint, curve.Weight);

    public static Lanes[] Weigh(in PatchFrame frame, int count, Func<int, Vec3> point, Func<int, double> weight) =>
        frame.Weigh([.. Enumerable.Range(0, count).Select(point)], [.. Enumerable.Range(0, count).Select(weight)]);

    public SurfaceJet JetAt(Vec2 at)
    {
        var sum = default(Jet);
        for (int k = 0; k < Coefficients.Length; k++)
        {
            Vec3 element = Basis.JetAt(k, at.X, at.Y);
            sum.Value += Coefficients[k] * element.X;
            sum.ByU += Coefficients[k] * element.Y;
            sum.ByV += Coefficients[k] * element.Z;
        }
        return SurfaceJet.Of(sum);
    }

    /// <summary>Parameters of the domain near some that may lie outside it.</summary>
    public Vec2 Clamp(Vec2 at)
    {
        if (!Basis.IsBernstein) return at;
        double u = Floats.ClampToUnit(at.X), v = Floats.ClampToUnit(at.Y);
        return new(u, Basis.IsTriangle ? Floats.Min(v, 1 - u) : v);
    }

    /// <summary>Asks the shape itself for parameters in its domain within a local distance of a local point.</summary>
    public Vec2[] Search(Vec3 point, double distance)
    {
        (Vec3 p, double tolerance) = (Frame.ToWorld(point), Floats.Min(distance / Frame.Scale, double.MaxValue));
        if (!p.IsFinite) return [];
        if (Curve is null) return Patch is not null && Patch.TryInvert(p, tolerance, out double u, out double v) ? [new(u, v)] : [];
        var ts = new double[Curve.Degree + 1];
        return [.. ts.Take(Curve.Invert(p, tolerance, ts)).Select(t => new Vec2(t, 0))];
    }

    /// <summary>Moves parameters downhill in their distance from a point, in or out of the domain.</summary>
    public Vec2 Polish(Vec2 at, Vec3 point) => Polish(at, 0, [Homogeneous.Of(point, 1), Homogeneous.Of(point, 1)]).At;

    /// <summary>Moves these parameters and those of a curve downhill in the distance between their points, by Gauss and Newton.</summary>
    public (Vec2 At, double T) Polish(Vec2 at, double t, Lanes[] curve)
    {
        Vec3 best = new(at.X, at.Y, t), step = default;
        double least = double.PositiveInfinity;
        for (int i = 0, failures = 0; i < MaxSteps && failures < 6; i++)
        {
            Vec3 trial = best + step;
            SurfaceJet jet = JetAt(new(trial.X, trial.Y));
            Vec3 offset = Homogeneous.PointAt(curve, trial.Z, out Vec3 velocity) - jet.Point;
            failures = offset.Length < least ? 0 : failures + 1;
            if (failures == 0) (best, least, step) = (trial, offset.Length, Solve(jet.ByU, jet.ByV, -velocity, offset));
            else step *= 0.25;
            if (least < 2 * Floats.Roundoff || !(step.MaxNorm > 1e-16)) break;
        }
        return (new(best.X, best.Y), best.Z);
    }

    /// <summary>The least-squares factors of three vectors. One that adds nothing, as at a pole or a tangency, gets none.</summary>
    private static Vec3 Solve(Vec3 a, Vec3 b, Vec3 c, Vec3 target)
    {
        double negligible = 1e-26 * (Vec3.Dot(a, a) + Vec3.Dot(b, b));
        double ab = Remove(ref b, a), ac = Remove(ref c, a), bc = Remove(ref c, b);
        double x = Remove(ref target, a), y = Remove(ref target, b), z = Remove(ref target, c);
        y -= bc * z;
        return new(x - ab * y - ac * z, y, z);

        double Remove(ref Vec3 vector, Vec3 axis)
        {
            double squared = Vec3.Dot(axis, axis), share = squared > negligible ? Vec3.Dot(vector, axis) / squared : 0;
            vector -= share * axis;
            return share;
        }
    }
}
