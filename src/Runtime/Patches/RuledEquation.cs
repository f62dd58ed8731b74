using Implicit.Algebra;
using Implicit.CompilerServices;

namespace Implicit;

/// <summary>A ruled patch's mu-basis and its irreducible resultant, worked out exactly in the patch's frame and then rounded.</summary>
internal sealed class RuledEquation
{
    private readonly PatchFrame frame;

    /// <summary>The coefficient of x^i y^j z^k.</summary>
    private readonly double[][][] equation;

    /// <summary>For each of the two moving planes and each power of u, the coefficients of x, y, z and 1.</summary>
    private readonly Lanes[][] planes;

    public RuledEquation(ExactPatch patch, in PatchFrame frame)
    {
        this.frame = frame;
        (BivariatePolynomial[] offsets, int exponent) = patch.RelativeTo(frame.Centre);
        exponent += Dyadics.Of([frame.Scale]).Exponent;
        RuledSurface surface = Read(patch with { Coordinates = Array.ConvertAll(offsets, offset => (offset, exponent)) });

        Polynomial resultant = surface.Implicitize().Polynomial;
        int count = resultant.Degree + 1;
        equation =
            [.. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count - i).Select(j => new double[count - i - j]).ToArray())];
        foreach ((Monomial powers, double coefficient) in Rounded(resultant, "x", "y", "z"))
            equation[powers[0]][powers[1]][powers[2]] = coefficient;

        planes = [.. surface.MuBasis.Select(plane => new Lanes[plane.ParameterDegree + 1])];
        for (int i = 0; i < planes.Length; i++)
        {
            foreach ((Monomial powers, double coefficient) in Rounded(surface.MuBasis[i].Polynomial, "x", "y", "z", "w", "u"))
                planes[i][powers[4]] += new Lanes(powers[0], powers[1], powers[2], powers[3]) * coefficient;
        }
    }

    public double Evaluate(Vec3 p, out Vec3 gradient)
    {
        // Horner's rule in each coordinate, carrying the derivatives along.
        Vec3 local = frame.ToLocal(p);
        double value = 0, byX = 0, byY = 0, byZ = 0;
        for (int i = equation.Length - 1; i >= 0; i--)
        {
            double sheet = 0, sheetByY = 0, sheetByZ = 0;
            for (int j = equation[i].Length - 1; j >= 0; j--)
            {
                double row = 0, rowByZ = 0;
                for (int k = equation[i][j].Length - 1; k >= 0; k--)
                    (row, rowByZ) = (row * local.Z + equation[i][j][k], rowByZ * local.Z + row);
                (sheet, sheetByY, sheetByZ) = (sheet * local.Y + row, sheetByY * local.Y + sheet, sheetByZ * local.Y + rowByZ);
            }
            (value, byX, byY, byZ) = (value * local.X + sheet, byX * local.X + value, byY * local.X + sheetByY, byZ * local.X + sheetByZ);
        }
        gradient = new Vec3(byX, byY, byZ) * frame.Scale;
        return Floats.IsFinite(value + byX + byY + byZ) ? value : throw TooFar(p);
    }

    public int Sylvester(Vec3 p, Span<double> matrix, int greatestSize)
    {
        int size = planes[0].Length + planes[1].Length - 2;
        Require.Room(matrix.Length, size * size, greatestSize * greatestSize, nameof(matrix));
        Vec3 local = frame.ToLocal(p);
        if (!(local.MaxNorm < 1e300)) throw TooFar(p);

        matrix.Slice(0, size * size).Clear();
        for (int row = 0; row < size; row++)
        {
            (Lanes[] plane, int shift) = row < planes[1].Length - 1 ? (planes[0], row) : (planes[1], row - (planes[1].Length - 1));
            for (int k = 0; k < plane.Length; k++)
                matrix[row * size + shift + plane.Length - 1 - k] = Vec3.Dot(Homogeneous.Xyz(plane[k]), local) + plane[k][3];
        }
        return size;
    }

    private static RuledSurface Read(ExactPatch patch)
    {
        try
        {
            return RuledSurface.Of(patch.ToParametrization().WithWorkLimit(double.PositiveInfinity));
        }
        catch (ArgumentException cause)
        {
            throw new InvalidOperationException(
                "This patch is only a curve or a point, so it has no equation. Move its two curves apart.", cause);
        }
    }

    /// <summary>The terms, over the greatest of their coefficients.</summary>
    private static IEnumerable<(Monomial, double)> Rounded(Polynomial polynomial, params string[] variables)
    {
        Term[] terms = polynomial.TermsOver(variables);
        var greatest = terms.Max(term => System.Numerics.BigInteger.Abs(term.Coefficient.Numerator));
        return terms.Select(term => (term.Monomial, Rational.Quotient(term.Coefficient.Numerator, greatest)));
    }

    private static ArgumentOutOfRangeException TooFar(Vec3 p) =>
        new(nameof(p), p, "The result at this point is too large for a double. Pass a point nearer to the patch.");
}
