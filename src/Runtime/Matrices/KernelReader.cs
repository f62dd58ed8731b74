using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Implicit;

/// <summary>Reads parameters from a left kernel, which the values of the rows' basis at each preimage span.</summary>
/// <remarks>For each parameter, one matrix takes such values to those of a lower basis, and another to the parameter times those.</remarks>
internal sealed class KernelReader((Matrix<double> Plain, Matrix<double> Shifted)[] parameters)
{
    /// <summary>Mixes the two parameters, so that preimages that share one still have different eigenvalues.</summary>
    private const double Mixture = 0.7548776662;

    public static KernelReader Of(PolynomialBasis rows)
    {
        return new(rows.DegreeV == 0 ? [Along(1, 0)] : [Along(1, 0), Along(0, 1)]);

        (Matrix<double>, Matrix<double>) Along(int u, int v)
        {
            PolynomialBasis linear = rows.IsTriangle ? PolynomialBasis.Triangle(1) : PolynomialBasis.Tensor(u, v);
            PolynomialBasis lower = rows.WithDegrees(rows.DegreeU - linear.DegreeU, rows.DegreeV - linear.DegreeV);
            return (
                linear.Times([.. linear.Exponents.Select(_ => 1.0)], lower).Transpose(),
                linear.Times([.. linear.Exponents.Select(e => (double)(u * e.I + v * e.J))], lower).Transpose());
        }
    }

    /// <summary>For rows that are monomials; null if, for some parameter, no row is that parameter times another.</summary>
    public static KernelReader? Of(IReadOnlyList<IReadOnlyList<int>> exponents)
    {
        List<(int I, int J)> rows = [.. exponents.Select(e => (e[0], e[1]))];
        return Along(1, 0) is { } u && Along(0, 1) is { } v ? new([u, v]) : null;

        (Matrix<double>, Matrix<double>)? Along(int i, int j)
        {
            (int From, int To)[] pairs = [.. rows.Select((e, row) => (row, rows.IndexOf((e.I + i, e.J + j))))
                .Where(pair => pair.Item2 >= 0)];
            return pairs.Length == 0 ? null : (
                Matrix<double>.Build.Dense(pairs.Length, rows.Count, (k, row) => row == pairs[k].From ? 1 : 0),
                Matrix<double>.Build.Dense(pairs.Length, rows.Count, (k, row) => row == pairs[k].To ? 1 : 0));
        }
    }

    /// <summary>Guesses at the preimages: from the last singular vector, and from all whose values are below a threshold.</summary>
    public IEnumerable<Vec2> Guesses(Svd<double> svd, double threshold)
    {
        int corank = svd.S.Count(value => value <= threshold);
        List<Vector<double>> vectors = [svd.LastLeft(1).Column(0)];
        if (corank > 1)
        {
            // Multiplication by a parameter acts on the kernel, and its eigenvectors belong to one preimage each.
            Matrix<double> kernel = svd.LastLeft(corank), action = Matrix<double>.Build.Dense(corank, corank);
            foreach ((Matrix<double> plain, Matrix<double> shifted) in parameters)
                action = Mixture * action + (plain * kernel).PseudoInverse() * (shifted * kernel);
            if (Dense.TryEvd(action) is { } evd) vectors.AddRange((kernel * evd.EigenVectors).EnumerateColumns());
        }
        return vectors.Select(vector => new Vec2(Read(vector, 0), parameters.Length > 1 ? Read(vector, 1) : 0))
            .Where(guess => guess.IsFinite);
    }

    private double Read(Vector<double> values, int parameter)
    {
        Vector<double> plain = parameters[parameter].Plain * values;
        return plain.DotProduct(parameters[parameter].Shifted * values) / plain.DotProduct(plain);
    }
}
