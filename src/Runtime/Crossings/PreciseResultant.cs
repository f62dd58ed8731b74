namespace Implicit;

/// <summary>Solves a(u) = b(v) by a resultant in double-double, where a is a line, a conic or a cubic.</summary>
/// <remarks>
/// Near tangents and near overlaps, which no cell is small enough for, are plain roots of it. docs/exactness.md has the argument.
/// </remarks>
internal static class PreciseResultant
{
    public const int MaxDegree = 3;

    public static bool TrySolve(scoped in Polygon a, scoped in Polygon b, ref RootList roots)
    {
        int length = b.Degree + 1, degree = a.Degree * b.Degree, minorLength = Math.Max(degree - b.Degree + 1, length);
        using var scratch = new Scratch<DoubleDouble>(a.Degree * a.Degree * length + degree + 1 + 2 * minorLength, default);
        scratch.Span.Clear();
        Span<DoubleDouble> resultant = scratch.Span.Slice(0, degree + 1), rest = scratch.Span.Slice(degree + 1);
        Span<DoubleDouble> s = rest.Slice(0, minorLength), t = rest.Slice(minorLength, minorLength);
        var matrix = new MovingLines(a, b, rest.Slice(2 * minorLength));
        if (a.Degree == 1) EliminateLine(a, b, matrix, resultant, s, t);
        else if (a.Degree == 2) EliminateConic(matrix, resultant, s, t);
        else EliminateCubic(matrix, resultant, s, t);

        using var found = new Scratch<FormRoot>(degree, default);
        if (!FormRoots.TryFind(resultant, found.Span, out int count)) return false;
        foreach (ref readonly FormRoot v in found.Span.Slice(0, count))
        {
            bool? counts = Divide(v, v.ValueOf(s), v.ValueOf(t), roots.Accuracy, out Root root) ?? Exhibit(a, b, matrix, v, ref root);
            if (counts is null || (counts == true && !(root.Radius < roots.Accuracy))) return false;
            if (counts == true) roots.Add(root);
        }
        return true;
    }

    /// <summary>Each of these writes the resultant, and two forms in v whose ratio at a root of it is that of 1 - u and u.</summary>
    private static void EliminateLine(
        scoped in Polygon a, scoped in Polygon b, MovingLines m, Span<DoubleDouble> resultant, Span<DoubleDouble> s, Span<DoubleDouble> t)
    {
        m[0, 0].CopyTo(resultant);
        bool isSteep = Math.Abs(a.End.Y - a.Start.Y) > Math.Abs(a.End.X - a.Start.X);
        for (int k = 0; k <= b.Degree; k++)
        {
            s[k] = Offset(b.Points[k], a.End) * a.Frame.Scale * a.FormWeight(1) * b.FormWeight(k);
            t[k] = Offset(a.Start, b.Points[k]) * a.Frame.Scale * a.FormWeight(0) * b.FormWeight(k);
        }

        DoubleDouble Offset(Vec2 from, Vec2 to) => isSteep ? DoubleDouble.Difference(to.Y, from.Y) : DoubleDouble.Difference(to.X, from.X);
    }

    private static void EliminateConic(MovingLines m, Span<DoubleDouble> resultant, Span<DoubleDouble> s, Span<DoubleDouble> t)
    {
        Minor(m[0, 0], m[0, 1], m[1, 0], m[1, 1], resultant);
        for (int k = 0; k < s.Length; k++) (s[k], t[k]) = (m[1, 1][k] - m[0, 1][k], m[0, 0][k] - m[0, 1][k]);
    }

    private static void EliminateCubic(MovingLines m, Span<DoubleDouble> resultant, Span<DoubleDouble> s, Span<DoubleDouble> t)
    {
        // These steps keep the determinant, and make the first row's cofactors a multiple of ((1 - u)^2, (1 - u) u, u^2) at any u.
        int length = m[0, 0].Length;
        using var scratch = new Scratch<DoubleDouble>(6 * length + s.Length, default);
        scratch.Span.Clear();
        Span<DoubleDouble> rows = scratch.Span, middle = scratch.Span.Slice(6 * length);
        for (int j = 0; j < 3; j++)
        {
            for (int k = 0; k < length; k++)
                (rows[j * length + k], rows[(3 + j) * length + k]) = (m[1, j][k] - m[0, j][k] * 2, m[2, j][k] - m[0, j][k]);
        }
        for (int j = 0; j < 3; j++)
        {
            int left = (j + 1) % 3 * length, right = (j + 2) % 3 * length, below = 3 * length;
            Span<DoubleDouble> cofactor = j == 0 ? s : j == 1 ? middle : t;
            Minor(
                rows.Slice(left, length), rows.Slice(right, length), rows.Slice(below + left, length), rows.Slice(below + right, length),
                cofactor);
            BinaryForm.AddProduct(m[0, j], cofactor, resultant);
        }
        for (int k = 0; k < s.Length; k++) (s[k], t[k]) = (s[k] + middle[k], t[k] + middle[k]);
    }

    /// <summary>Adds a d - b c.</summary>
    private static void Minor(
        ReadOnlySpan<DoubleDouble> a, ReadOnlySpan<DoubleDouble> b, ReadOnlySpan<DoubleDouble> c, ReadOnlySpan<DoubleDouble> d,
        Span<DoubleDouble> sum)
    {
        for (int i = 0; i < a.Length; i++)
            for (int j = 0; j < d.Length; j++) sum[i + j] += a[i] * d[j] - b[i] * c[j];
    }

    /// <summary>Takes u = t / (s + t), and says whether it is in [0, 1]; null if that is in doubt, or u is too coarse.</summary>
    private static bool? Divide(in FormRoot v, DoubleDouble s, DoubleDouble t, double accuracy, out Root root)
    {
        double sum = s.High + t.High, error = s.HighError + t.HighError;
        root = new(t.High / sum, v.T, v.Radius + error / (Math.Abs(sum) - error) + 2 * Floats.Roundoff, v.Kind);
        if (s.Sign * t.Sign < 0) return false;
        if (!(s.Sign * t.Sign >= 0 && Math.Abs(sum) > error && root.Radius < accuracy)) return null;
        root = root with { U = Math.Abs(root.U) };
        return true;
    }

    /// <summary>Above a simple root there is just one solution, so it is enough to find one by Newton's method.</summary>
    private static bool? Exhibit(scoped in Polygon a, scoped in Polygon b, MovingLines matrix, in FormRoot v, ref Root root)
    {
        if (v.Exact is not null) return null;
        using PreciseSystem system = PrecisePair.Pose(a, b);
        using var refinement = new Refinement(system);
        (double first, double second) = a.Degree == 3 ? NodeParameters(matrix, v.T) : (double.NaN, double.NaN);
        foreach (double guess in stackalloc double[] { first, second, root.U })
        {
            root = new(guess, v.T);
            if (refinement.Counts(ref root) is not { } counts) continue;
            if (root.V - root.Radius > v.Isolation.Start && root.V + root.Radius < v.Isolation.End) return counts;
        }
        return null;
    }

    /// <summary>At the node of a cubic the cofactors vanish, and each row of the matrix is the quadratic of its two parameters.</summary>
    private static (double, double) NodeParameters(MovingLines matrix, double v)
    {
        Vec3 first = Row(matrix, 0, v), last = Row(matrix, 2, v), row = first.MaxNorm > last.MaxNorm ? first : last;
        double half = -0.5 * (row.Y + (row.Y < 0 ? -1 : 1) * Math.Sqrt(row.Y * row.Y - 4 * row.X * row.Z));
        return (half / (half + row.Z), row.X / (row.X + half));

        static Vec3 Row(MovingLines matrix, int i, double v) => new(At(matrix[i, 0], v), At(matrix[i, 1], v), At(matrix[i, 2], v));

        static double At(ReadOnlySpan<DoubleDouble> form, double v)
        {
            double value = 0, power = 1;
            foreach (DoubleDouble coefficient in form) (value, power) = (value * (1 - v) + coefficient.High * power, power * v);
            return value;
        }
    }
}
