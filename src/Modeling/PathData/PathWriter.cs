using System.Globalization;
using System.Text;

namespace Implicit.Modeling;

/// <summary>Writes contours as SVG path data, in absolute commands whose numbers read back as the same doubles.</summary>
internal sealed class PathWriter
{
    /// <summary>Shares of a segment's size: how well an arc command must read back, and how far cubics may stray.</summary>
    private const double ArcAccuracy = 1e-10, CubicAccuracy = 1e-9;

    private const int MaxHalvings = 60;

    private readonly StringBuilder text = new();

    public static string Write(IEnumerable<IPlaneCurve[]> contours)
    {
        var writer = new PathWriter();
        foreach (IPlaneCurve[] contour in contours)
        {
            bool isClosed = contour[0].Start() == contour[^1].End();
            writer.Command('M', contour[0].Start());
            foreach (IPlaneCurve curve in contour.AsSpan(0, contour.Length - (isClosed && contour[^1] is Line ? 1 : 0))) writer.Add(curve);
            if (isClosed) writer.text.Append('Z');
        }
        return writer.text.ToString();
    }

    /// <summary>The shortest of the forms that every runtime reads back exactly.</summary>
    private static string Number(double value)
    {
        string shortest = (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
        return double.Parse(shortest, CultureInfo.InvariantCulture) == value
            ? shortest
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>Drops the last digits of a computed radius or angle, which are noise.</summary>
    private static double Tidy(double value) =>
        double.Parse(value.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The middle weight of a conic whose others are made one: for an ellipse, the cosine of half the arc's angle.</summary>
    private static double Cosine(Conic conic) => conic.Weight(1) / Math.Sqrt(conic.Weight(0)) / Math.Sqrt(conic.Weight(2));

    /// <summary>Whether it is a conic that runs straight from one end to the other, and not beyond.</summary>
    private static bool IsChord(IPlaneCurve curve) =>
        curve is Conic conic && conic.IsStraight() && conic.Bounds == new Line(conic.P0, conic.P2).Bounds;

    private static double Size(IPlaneCurve curve) => (curve.Bounds.Max - curve.Bounds.Min).Length;

    /// <summary>A share of a curve's size, but not below the rounding of its coordinates.</summary>
    private static double Allowance(IPlaneCurve curve, double share) =>
        share * Size(curve) + 16 * Floats.Roundoff * Floats.Max(curve.Bounds.Min.Length, curve.Bounds.Max.Length) + 1e-300;

    private void Command(char letter, params ReadOnlySpan<Vec2> points)
    {
        text.Append(letter);
        for (int i = 0; i < points.Length; i++)
            text.Append(i > 0 ? " " : "").Append(Number(points[i].X)).Append(' ').Append(Number(points[i].Y));
    }

    private void Add(IPlaneCurve curve)
    {
        if (curve.Degree == 1 || IsChord(curve)) Command('L', curve.End());
        else if (curve is Quadratic quadratic) Command('Q', quadratic.P1, quadratic.P2);
        else if (curve is Cubic cubic) Command('C', cubic.P1, cubic.P2, cubic.P3);
        else if (curve is not Conic conic || !TryAddArc(conic)) AddCubics(curve, Allowance(curve, CubicAccuracy), depth: 0);
    }

    private bool TryAddArc(Conic conic)
    {
        if (conic.IsStraight()) return false;
        double cos = Cosine(conic), sin = Math.Sqrt((1 - cos) * (1 + cos));
        if (!(sin > 0)) return false;
        if (cos < 0.7)
        {
            // Near half a turn, the ends and radii no longer fix the centre.
            double middle = 1 / (1 + Math.Sqrt(conic.Weight(2)) / Math.Sqrt(conic.Weight(0)));
            if (!(middle is > 0.01 and < 0.99)) return false;
            Add(conic.Part(0, middle));
            Add(conic.Part(middle, 1));
            return true;
        }

        // The matrix of two conjugate radii is a rotation plus a reflection, each scaled. The axes follow from those.
        Vec2 half = (conic.P2 - conic.P0) / 2, a = half / sin, b = (conic.P1 - conic.P0 - half) * (cos / (sin * sin));
        Vec2 rotation = new Vec2(a.X + b.Y, a.Y - b.X) / 2, reflection = new Vec2(a.X - b.Y, a.Y + b.X) / 2;
        double mean = Floats.Max(rotation.Length, reflection.Length), spread = Floats.Min(rotation.Length, reflection.Length);
        if (!(mean < Segment.MaxCoordinate / 2)) return false;
        double angle = (Math.Atan2(rotation.Y, rotation.X) + Math.Atan2(reflection.Y, reflection.X)) * (90 / Math.PI);
        bool turnsLeft = rotation.Length < reflection.Length;
        return TryAddArc(conic, new(Tidy(mean), Tidy(mean)), 0, turnsLeft)
            || TryAddArc(conic, new(Tidy(mean + spread), Tidy(mean - spread)), Math.Round(angle, 12), turnsLeft);
    }

    /// <summary>Writes an arc command if it reads back as the conic.</summary>
    private bool TryAddArc(Conic conic, Vec2 radii, double degrees, bool turnsLeft)
    {
        List<IPlaneCurve> read = [];
        Vec2 half = (conic.P2 - conic.P0) / 2, axis = PathReader.Direction(degrees);
        if (!EllipticArc.TryAdd(read, conic.P0, conic.P2, half, radii, axis, isLarge: false, turnsLeft)) return false;
        double allowance = Allowance(conic, ArcAccuracy);
        if (!read.All(part => Enumerable.Range(1, 3).All(i => conic.TryInvert(part.PointAt(i / 4.0), allowance, out _)))) return false;
        Command('A', radii);
        text.Append(' ').Append(Number(degrees)).Append(turnsLeft ? " 0 1" : " 0 0");
        Command(' ', conic.P2);
        return true;
    }

    /// <summary>SVG has no other curves, so cubics stand in that have the same ends, and the same derivatives there.</summary>
    private void AddCubics(IPlaneCurve curve, double allowance, int depth)
    {
        Vec2 first = curve.Start() + curve.TangentAt(0) / 3, second = curve.End() - curve.TangentAt(1) / 3;
        if (depth == MaxHalvings || Size(curve) <= allowance)
        {
            Command('L', curve.End());
        }
        else if (Segment.IsInRange(first) && Segment.IsInRange(second) && new Cubic(curve.Start(), first, second, curve.End()) is var cubic
            && Enumerable.Range(1, 7).All(i => (cubic.PointAt(i / 8.0) - curve.PointAt(i / 8.0)).Length <= allowance))
        {
            Command('C', first, second, curve.End());
        }
        else
        {
            AddCubics(curve.Part(0, 0.5), allowance, depth + 1);
            AddCubics(curve.Part(0.5, 1), allowance, depth + 1);
        }
    }
}
