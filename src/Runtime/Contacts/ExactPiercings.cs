using System.Numerics;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The last rungs for a curve and a patch: the exact roots in t of the patch's equation, and their places on the patch.</summary>
/// <remarks>A place is found by Newton's method on exact residuals. One within 2^-256 of the unit square counts as on it.</remarks>
internal sealed class ExactPiercings
{
    private const int Bits = 320, MaxSteps = 40;

    /// <summary>How far off in its parameters inversion may leave a singular point, where Newton's method cannot improve it.</summary>
    private const double GuessError = 1e-3;

    private static readonly Rational Negligible = Dyadics.PowerOfTwo(-256);

    private readonly PatchCore patch;
    private readonly SpaceBezier rounded;
    private readonly ExactCoordinate[] curve;
    private readonly CancellationToken cancellation;

    public ExactPiercings(PatchCore patch, in SpacePolygon curve, CancellationToken cancellation)
    {
        (this.patch, this.curve, this.cancellation) = (patch, ExactCoordinate.Of(curve), cancellation);
        rounded = curve.Weights.IsEmpty ? new(curve.Points) : new(curve.Points, curve.Weights);
    }

    /// <summary>Converges on the simple solution near a place, which is null if it lies beyond a border.</summary>
    public bool TryRefine(Vec3 near, out Vec3? solution)
    {
        Rational[] at = [Rational.FromDouble(near.X), Rational.FromDouble(near.Y), Rational.FromDouble(near.Z)];
        bool converges = Converges(at, PointAt, t => rounded.TangentAt(t) * patch.Net.Frame.Scale);
        solution = at.All(IsInUnitInterval) ? new Vec3(Round(at[0]), Round(at[1]), Round(at[2])) : null;
        return converges;
    }

    /// <summary>The hits as (t, u, v) on the unit cube, by ascending t.</summary>
    public List<(Vec3 At, HitKind Kind)> Solve()
    {
        if (rounded.Bounds.Min == rounded.Bounds.Max) return HitsAt(0);
        List<Rational> marks = BorderMeetings(out bool followsBorder);
        if (!followsBorder && DixonResultant.Along(patch.Exact, curve, SurfaceEquation.NewWork(cancellation)) is { } resultant)
            return [.. RootsOf(resultant).SelectMany(HitsAt)];

        if (!followsBorder && SurfaceEquation.Of(patch, cancellation) is { } equation)
        {
            IntegerPolynomial height = equation.Along(curve);
            if (!height.IsZero) return [.. RootsOf(height).SelectMany(HitsAt)];

            // The curve lies in the whole surface, and can reach another sheet of the patch where that is singular.
            marks.AddRange(RootsOf(IntegerPolynomial.Gcd(Enumerable.Range(0, 3).Select(axis => equation.Derivative(axis).Along(curve)))));
        }
        return Overlaps([0, .. marks.OrderBy(t => t), 1]);
    }

    private static IEnumerable<Rational> RootsOf(IntegerPolynomial p) => p.RootsInUnitInterval().Select(root => root.Approximate(Bits));

    private static bool IsInUnitInterval(Rational t) => t >= -Negligible && t - 1 <= Negligible;

    private static double Round(Rational t) => t <= Negligible ? 0 : Math.Min(t.ToDouble(), 1);

    /// <summary>Between two marks, the curve is on the patch throughout or nowhere.</summary>
    private List<(Vec3 At, HitKind Kind)> Overlaps(Rational[] marks)
    {
        marks = [.. marks.Where((t, i) => i == 0 || t - marks[i - 1] > Negligible)];
        List<(Vec3 At, HitKind Kind)> hits = [];
        bool wasOn = false;
        for (int i = 0; i < marks.Length; i++)
        {
            bool isOn = i + 1 < marks.Length && HitsAt(marks[i] + (marks[i + 1] - marks[i]) * 127 / 256).Count > 0;
            if (!isOn && !wasOn)
            {
                hits.AddRange(HitsAt(marks[i]));
            }
            else if (isOn != wasOn)
            {
                SurfacePoint end = NearestSearch.Find(patch, rounded.PointAt(Round(marks[i])));
                Vec2 place = patch.ToSquare(end.U, end.V);
                hits.Add((new(Round(marks[i]), place.X, place.Y), isOn ? HitKind.OverlapStart : HitKind.OverlapEnd));
            }
            wasOn = isOn;
        }
        return hits;
    }

    /// <summary>Parameters that include all at which the curve meets the patch's border, or starts or stops following it.</summary>
    private List<Rational> BorderMeetings(out bool followsBorder)
    {
        List<Rational> meetings = [];
        followsBorder = false;
        foreach (ExactPatch surface in (ExactPatch[])[patch.Exact, patch.Exact.Select(p => p.Transposed())])
        {
            foreach (IntegerPolynomial side in (IntegerPolynomial[])[IntegerPolynomial.Zero, IntegerPolynomial.One])
            {
                cancellation.ThrowIfCancellationRequested();
                IntegerPolynomial weight = surface.Weight.Along(side);
                BivariatePolynomial[] gaps =
                    [.. surface.Coordinates.Select((c, axis) =>
                        curve[axis].Less(new ExactCoordinate(c.Numerator.Along(side), c.Exponent, weight)))];
                var meeting = SquareSystem.Solve(gaps[0] + 1009 * gaps[2], gaps[1] + 4099 * gaps[2]);
                followsBorder |= meeting.Curve is { DegreeU: > 0, DegreeV: > 0 };
                meetings.AddRange(meeting.Points.Select(point => point.Approximate(Bits).U));
                foreach (IntegerPolynomial end in (IntegerPolynomial[])[IntegerPolynomial.Zero, IntegerPolynomial.One])
                    meetings.AddRange(RootsOf(IntegerPolynomial.Gcd(gaps.Select(gap => gap.Transposed().Along(end)))));
            }
        }
        return meetings;
    }

    /// <summary>A hit for each place at which the patch has the curve's point.</summary>
    private List<(Vec3 At, HitKind Kind)> HitsAt(Rational t)
    {
        cancellation.ThrowIfCancellationRequested();
        Rational[] point = PointAt(t);
        Vec3 p = new(point[0].ToDouble(), point[1].ToDouble(), point[2].ToDouble());
        double size = 1 / patch.Net.Frame.Scale, rounding = 1e-14 * size + 4 * Floats.Roundoff * p.MaxNorm;
        if (!patch.TryInvert(p, 1e3 * rounding, out double u, out double v)) return [];
        Pole[] poles = Array.FindAll(patch.Poles, pole => (pole.Point - p).Length <= rounding);

        // A line through the point finds the other sheets that pass there.
        Vec3 normal = patch.NormalAt(u, v);
        Rational[] step = [.. Enumerable.Range(0, 3).Select(axis => Rational.FromDouble(normal[axis] * size))];
        RayHit[] sheets = patch.Intersect(new Ray3(p, normal + new Vec3(0.0137, 0.0291, 0.0173), -1e4 * rounding, 1e4 * rounding));
        List<(Vec3 At, HitKind Kind)> hits = poles is [{ Place: var one }, ..] ? [(new(Round(t), one.U, one.V), HitKind.Crossing)] : [];
        bool startsWithGuess = false;
        foreach (Vec2 start in sheets.Select(hit => patch.ToSquare(hit.U, hit.V)).Prepend(patch.ToSquare(u, v)))
        {
            Rational[] at = [0, Rational.FromDouble(start.X), Rational.FromDouble(start.Y)];
            bool isSimple = Converges(at, height => [.. point.Select((x, axis) => x + height * step[axis])], _ => normal);
            bool isOn = isSimple
                ? Rational.Abs(at[0]) <= Negligible && at.All(IsInUnitInterval)
                : hits.Count == 0 && patch.TryInvert(p, rounding, out _, out _);
            Vec3 place = isSimple ? new(Round(t), Round(at[1]), Round(at[2])) : new(Round(t), start.X, start.Y);
            if (!isOn || Array.Exists(poles, pole => pole.DistanceTo(place.Y, place.Z) < GuessError)) continue;
            if (startsWithGuess && (hits[0].At - place).MaxNorm < GuessError) (hits[0], startsWithGuess) = ((place, hits[0].Kind), false);
            else if (!hits.Exists(known => (known.At - place).MaxNorm < 1e-14)) hits.Add((place, HitKind.Crossing));
            startsWithGuess |= !isSimple;
        }
        return hits;
    }

    private Rational[] PointAt(Rational t) => Array.ConvertAll(
        curve, c => Dyadics.PowerOfTwo(c.Exponent) * ValueOf(c.Numerator, t) / ValueOf(c.Denominator, t));

    private static Rational ValueOf(IntegerPolynomial p, Rational t) =>
        p.IsZero ? 0 : new Rational(p.Evaluate(t.Numerator, t.Denominator), BigInteger.Pow(t.Denominator, p.Degree));

    /// <summary>Moves (t, u, v) to where a path meets the patch. Its velocity is in the patch's frame.</summary>
    private bool Converges(Rational[] at, Func<Rational, Rational[]> path, Func<double, Vec3> velocity)
    {
        var scale = Rational.FromDouble(patch.Net.Frame.Scale);
        double last = 1e-3;
        for (int i = 0; i < MaxSteps; i++)
        {
            Rational weight = patch.Exact.Weight.Evaluate(at[1], at[2]);
            if (weight.IsZero) return false;
            double[] gap =
            [
                .. patch.Exact.Coordinates.Zip(path(at[0]), (c, x) =>
                    (scale * (Dyadics.PowerOfTwo(c.Exponent) * c.Numerator.Evaluate(at[1], at[2]) / weight - x)).ToDouble()),
            ];
            if (Array.TrueForAll(gap, x => x == 0)) return true;
            SurfaceJet jet = patch.JetOnSquare(at[1].ToDouble(), at[2].ToDouble());
            var newton = new DualBasis(-velocity(at[0].ToDouble()), jet.ByU, jet.ByV);
            Vec3 step = Homogeneous.Xyz(newton.Of(new(gap[0], gap[1], gap[2])) / newton.Volume);
            if (!(step.IsFinite && step.MaxNorm < last)) return false;
            for (int axis = 0; axis < 3; axis++) at[axis] -= Rational.FromDouble(Math.Abs(step[axis]) < 1e-100 ? 0 : step[axis]);
            if (step.MaxNorm < 1e-82) return true;
            last = 0.25 * step.MaxNorm;
        }
        return false;
    }
}
