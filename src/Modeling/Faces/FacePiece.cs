namespace Implicit.Modeling;

/// <summary>A Bezier piece of a face that is inside its trim, or cut by it.</summary>
internal sealed class FacePiece : IPatchRegion
{
    /// <summary>A cut piece is looked at in so many cells along each parameter.</summary>
    private const int Grid = 4;

    private readonly Trim trim;

    private FacePiece(Face face, int index, Trim trim)
    {
        (Face, Patch, Cell, this.trim) = (face, face.Patches[index], face.CellOf(index), trim);
        IsCut = trim.Holds(Cell) is null;
    }

    public Face Face { get; }

    public PatchCore Patch { get; }

    /// <summary>Its rectangle of the face's parameters.</summary>
    public Box2 Cell { get; }

    public bool IsCut { get; }

    /// <summary>A box around what the trim leaves of it.</summary>
    public Box3 Bounds { get; private set; }

    /// <summary>The pieces of a face that are not wholly trimmed away.</summary>
    public static IEnumerable<FacePiece> Of(Face face, Trim trim)
    {
        for (int i = 0; i < face.Patches.Length; i++)
        {
            if (trim.Holds(face.CellOf(i)) == false) continue;
            var piece = new FacePiece(face, i, trim);
            if ((piece.IsCut ? piece.BoundsOfKeptCells() : piece.Patch.Bounds) is not { } bounds) continue;
            piece.Bounds = bounds;
            yield return piece;
        }
    }

    /// <summary>The face's parameters for the patch's own.</summary>
    public Vec2 OnFace(double u, double v) => new((1 - u) * Cell.Min.X + u * Cell.Max.X, (1 - v) * Cell.Min.Y + v * Cell.Max.Y);

    public Vec3 Outward(Vec3 normal) => Face.IsReversed ? -normal : normal;

    public bool Holds(Vec2 place) => !IsCut || trim.Holds(OnFace(place.X, place.Y));

    public bool MayMeet(Box2 cell) =>
        !IsCut || trim.Holds(new Box2(OnFace(cell.Min.X, cell.Min.Y), OnFace(cell.Max.X, cell.Max.Y))) != false;

    /// <summary>Cuts the first share off each line of a net, whose coefficients lie a stride apart, and keeps the rest.</summary>
    private static void CutOff(Span<Lanes> net, int length, int stride, double share, Span<Lanes> first)
    {
        Span<Lanes> line = stackalloc Lanes[length], part = stackalloc Lanes[length];
        for (int k = 0; k < net.Length / length; k++)
        {
            int start = stride == 1 ? k * length : k;
            for (int i = 0; i < length; i++) line[i] = net[start + i * stride];
            Bernstein.Split(line, share, part);
            for (int i = 0; i < length; i++) (net[start + i * stride], first[start + i * stride]) = (line[i], part[i]);
        }
    }

    private Box3? BoundsOfKeptCells()
    {
        PatchNet net = Patch.Net;
        Lanes[] rest = [.. net.Points], strip = new Lanes[rest.Length], cell = new Lanes[rest.Length];
        Box3? bounds = null;
        for (int i = 0; i < Grid; i++)
        {
            CutOff(rest, Patch.DegreeU + 1, Patch.DegreeV + 1, 1.0 / (Grid - i), strip);
            for (int j = 0; j < Grid; j++)
            {
                CutOff(strip, Patch.DegreeV + 1, 1, 1.0 / (Grid - j), cell);
                if (!MayMeet(new(new Vec2(i, j) / Grid, new Vec2(i + 1, j + 1) / Grid))) continue;
                var box = Box3.Around(Array.ConvertAll(cell, point => net.Frame.ToWorld(Homogeneous.Point(point))));
                bounds = bounds?.Union(box) ?? box;
            }
        }
        return bounds?.Widened(1e-13 * Math.Max(Patch.Bounds.Min.MaxNorm, Patch.Bounds.Max.MaxNorm));
    }
}
