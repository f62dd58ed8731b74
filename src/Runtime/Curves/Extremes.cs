using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Finds the least box around a curve itself.</summary>
internal static class Extremes
{
    private const int MaxDepth = 120;

    public static Box3 Of(SpacePolygon curve)
    {
        Vec3 origin = curve.Points[0], end = curve.Points[curve.Degree];
        Box3 hull = Box3.Around(curve.Points), ends = new Box3(origin, origin).Union(new(end, end));
        if (hull == ends) return ends;

        Span<Lanes> whole = stackalloc Lanes[curve.Points.Length], piece = stackalloc Lanes[curve.Points.Length];
        Span<double> sides = stackalloc double[6];
        double scale = curve.ToHomogeneous(origin, whole);
        for (int side = 0; side < sides.Length; side++)
        {
            int axis = side % 3, sign = side < 3 ? -1 : 1;
            double atEnd = sign * (side < 3 ? ends.Min : ends.Max)[axis], atHull = sign * (side < 3 ? hull.Min : hull.Max)[axis];
            for (int i = 0; i < piece.Length; i++) piece[i] = new(sign * whole[i][axis], 0, 0, whole[i][3]);
            double greatest = atEnd == atHull ? atEnd : (sign * origin[axis] * scale + Greatest(piece, 0, 0)) / scale;
            sides[side] = sign * Math.Min(Math.Max(greatest, atEnd), atHull);
        }
        return new(new(sides[0], sides[1], sides[2]), new(sides[3], sides[4], sides[5]));
    }

    /// <summary>The greatest first coordinate of a piece, or one that is known and greater.</summary>
    private static double Greatest(Span<Lanes> piece, double known, int depth)
    {
        double previous = piece[0][0] / piece[0][3], highest = previous, lightest = piece[0][3], heaviest = lightest;
        bool hasFallen = false, hasOnePeak = true;
        known = Math.Max(known, previous);
        for (int i = 1; i < piece.Length; i++)
        {
            double x = piece[i][0] / piece[i][3];
            hasOnePeak &= !hasFallen || x <= previous;
            hasFallen |= x < previous;
            (previous, highest) = (x, Math.Max(highest, x));
            (lightest, heaviest) = (Math.Min(lightest, piece[i][3]), Math.Max(heaviest, piece[i][3]));
        }
        known = Math.Max(known, previous);
        if (highest <= known + 4 * Floats.Roundoff || depth == MaxDepth) return known;

        // A curve has no more peaks than its control polygon.
        if (hasOnePeak && heaviest < 16 * lightest)
        {
            var bracket = new Bracket(0, 1, rises: false);
            Vec3 velocity;
            do known = Math.Max(known, Homogeneous.PointAt(piece, bracket.T, out velocity).X);
            while (bracket.Advance(velocity.X));
            return known;
        }
        Span<Lanes> left = stackalloc Lanes[piece.Length];
        Homogeneous.Halve(piece, depth, left);
        return Greatest(piece, Greatest(left, known, depth + 1), depth + 1);
    }
}
