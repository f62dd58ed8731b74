using System.Numerics;
using System.Runtime.CompilerServices;
using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>The exact implicit equation of a patch, worked out when a degenerate curve first needs it.</summary>
internal sealed class SurfaceEquation(Polynomial equation)
{
    /// <summary>Some seconds.</summary>
    private const double MaxSteps = 2e10;

    private static readonly string[] Axes = ["x", "y", "z"];
    private static readonly ConditionalWeakTable<PatchCore, SurfaceEquation> Known = new();

    /// <summary>Null for a patch that is only a curve or a point.</summary>
    public static SurfaceEquation? Of(PatchCore patch, CancellationToken cancellation) =>
        HasArea(patch.Exact) ? Known.GetValue(patch, _ => Derive(patch, cancellation)) : null;

    public static Work NewWork(CancellationToken cancellation) => new(MaxSteps, cancellation: cancellation);

    public SurfaceEquation Derivative(int axis) => new(equation.Derivative(Axes[axis]));

    /// <summary>The numerator of the equation's value along a curve, by Horner's rule in each coordinate.</summary>
    public IntegerPolynomial Along(ExactCoordinate[] curve)
    {
        int degree = equation.Degree, unit = Math.Min(0, curve.Min(c => c.Exponent));
        IntegerPolynomial[] coordinates = Array.ConvertAll(curve, c => c.InUnit(unit));
        List<IntegerPolynomial> weights = [IntegerPolynomial.One];
        while (weights.Count <= degree) weights.Add(weights[^1] * ((BigInteger.One << -unit) * curve[0].Denominator));
        return Sum(equation.TermsOver(Axes), axis: 0, degree);

        IntegerPolynomial Sum(IEnumerable<Term> terms, int axis, int rest)
        {
            if (!terms.Any()) return IntegerPolynomial.Zero;
            if (axis == Axes.Length) return terms.Single().Coefficient.Numerator * weights[rest];
            ILookup<int, Term> byPower = terms.ToLookup(term => term.Monomial[axis]);
            IntegerPolynomial sum = IntegerPolynomial.Zero;
            for (int power = rest; power >= 0; power--) sum = sum * coordinates[axis] + Sum(byPower[power], axis + 1, rest - power);
            return sum;
        }
    }

    private static SurfaceEquation Derive(PatchCore patch, CancellationToken cancellation)
    {
        try
        {
            return new(patch.ToParametrization().Implicitize(NewWork(cancellation)).Polynomial);
        }
        catch (WorkLimitException)
        {
            throw new WorkLimitException(
                "The curve touches the patch or lies in it, which takes the patch's exact equation, and that is over the limit. "
                + "Use a patch of a lower degree, move the curve a little, or ask MatrixRepresentation.");
        }
    }

    private static bool HasArea(ExactPatch patch)
    {
        BivariatePolynomial w = patch.Weight;
        (BivariatePolynomial ByU, BivariatePolynomial ByV)[] slopes = Array.ConvertAll(
            patch.Coordinates, c => (c.Numerator.ByU() * w - w.ByU() * c.Numerator, c.Numerator.ByV() * w - w.ByV() * c.Numerator));
        return Enumerable.Range(0, 3).Any(i => !(slopes[i].ByU * slopes[(i + 1) % 3].ByV - slopes[i].ByV * slopes[(i + 1) % 3].ByU).IsZero);
    }
}
