using System.Diagnostics.CodeAnalysis;

namespace Implicit.Modeling;

/// <summary>A surface, or the part of it that trimming loops enclose in its parameters. Immutable.</summary>
/// <remarks>Its outward normal is the derivative by u crossed with that by v, or the opposite if it is reversed.</remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their required parameters.")]
public sealed class Face
{
    /// <summary>Creates a face of a NURBS surface.</summary>
    /// <param name="surface">The whole surface.</param>
    /// <param name="loops">
    /// Closed chains of curves in the parameters of its knots. The face is what an odd number of them enclose, so their order and
    /// sense are free. Without any it is the whole surface. A <see cref="Body"/> checks that they close, to within its tolerance.
    /// </param>
    /// <param name="isReversed">Whether the surface's normal points into the body.</param>
    /// <exception cref="ArgumentException">A loop is null or empty, or holds a null.</exception>
    public Face(TensorNurbs surface, IEnumerable<IEnumerable<PlaneNurbs>> loops, bool isReversed = false)
    {
        Require.Given(surface, nameof(surface));
        Require.Given(loops, nameof(loops));
        Loops = [.. loops.Select((loop, i) => loop?.ToArray() is [_, ..] curves && !curves.Contains(null)
            ? curves.SelectMany(curve => curve.Pieces).Select(Segment.Of).ToArray()
            : throw new ArgumentException($"Loop {i} is empty or has a null. Pass its curves.", nameof(loops)))];
        (IsReversed, BreaksU, BreaksV) = (isReversed, [.. surface.BreaksU], [.. surface.BreaksV]);
        Patches = [.. surface.Pieces.Select(PatchTypes.Fastest)];
    }

    /// <summary>Creates a face that is a whole NURBS surface.</summary>
    public Face(TensorNurbs surface, bool isReversed = false) : this(surface, [], isReversed)
    {
    }

    /// <summary>Creates a face that is a whole patch.</summary>
    public Face(IPatch patch, bool isReversed = false) =>
        (Patches, IsReversed, BreaksU, BreaksV, Loops) = ([Cores.Of(patch, nameof(patch))], isReversed, [0, 1], [0, 1], []);

    /// <summary>Whether the surface's own normal points inwards.</summary>
    public bool IsReversed { get; }

    /// <summary>The Bezier segments of each loop, which may have gaps.</summary>
    internal IPlaneCurve[][] Loops { get; }

    /// <summary>The surface's pieces, in rows of constant u.</summary>
    internal PatchCore[] Patches { get; }

    internal double[] BreaksU { get; }

    internal double[] BreaksV { get; }

    internal Box2 Domain => new(new(BreaksU[0], BreaksV[0]), new(BreaksU[^1], BreaksV[^1]));

    /// <summary>The surface's point at a hit's parameters.</summary>
    public Vec3 PointAt(double u, double v)
    {
        PatchCore patch = Locate(ref u, ref v);
        return patch.PointAt(u, v);
    }

    /// <summary>The outward unit normal there.</summary>
    public Vec3 NormalAt(double u, double v)
    {
        PatchCore patch = Locate(ref u, ref v);
        return IsReversed ? -patch.NormalAt(u, v) : patch.NormalAt(u, v);
    }

    /// <summary>The rectangle of parameters that a piece covers.</summary>
    internal Box2 CellOf(int piece)
    {
        int i = Math.DivRem(piece, BreaksV.Length - 1, out int j);
        return new(new(BreaksU[i], BreaksV[j]), new(BreaksU[i + 1], BreaksV[j + 1]));
    }

    /// <summary>The nearest parameters in the domain. A trim may leave it by a rounding.</summary>
    internal Vec2 Clamp(Vec2 place) => new(
        Floats.Min(Floats.Max(place.X, BreaksU[0]), BreaksU[^1]), Floats.Min(Floats.Max(place.Y, BreaksV[0]), BreaksV[^1]));

    internal Vec3 PointAt(Vec2 place) => PointAt(place.X, place.Y);

    /// <summary>How many pieces a rectangle spans along u and along v together.</summary>
    internal int PiecesAcross(Box2 box) =>
        KnotVector.PieceAt(BreaksU, box.Max.X) - KnotVector.PieceAt(BreaksU, box.Min.X)
        + KnotVector.PieceAt(BreaksV, box.Max.Y) - KnotVector.PieceAt(BreaksV, box.Min.Y) + 1;

    /// <summary>The parameters at which a curve meets the knot lines that it spans, ascending.</summary>
    internal IEnumerable<double> KnotsOn(IPlaneCurve curve)
    {
        (Vec2 low, Vec2 high) = curve.Bounds;
        (Vec2 first, Vec2 last) = curve.Bounds.Union(Domain);
        IEnumerable<Line> lines = Between(BreaksU, low.X, high.X).Select(u => new Line(new(u, first.Y), new(u, last.Y)))
            .Concat(Between(BreaksV, low.Y, high.Y).Select(v => new Line(new(first.X, v), new(last.X, v))));
        return lines.SelectMany(line => curve.Intersect(line)).Select(hit => hit.T).OrderBy(t => t);

        static IEnumerable<double> Between(double[] breaks, double from, double to)
        {
            for (int i = KnotVector.PieceAt(breaks, from) + 1; i < breaks.Length && breaks[i] < to; i++) yield return breaks[i];
        }
    }

    private PatchCore Locate(ref double u, ref double v)
    {
        int i = KnotVector.PieceAt(BreaksU, u), j = KnotVector.PieceAt(BreaksV, v);
        (u, v) = ((u - BreaksU[i]) / (BreaksU[i + 1] - BreaksU[i]), (v - BreaksV[j]) / (BreaksV[j + 1] - BreaksV[j]));
        return Patches[i * (BreaksV.Length - 1) + j];
    }
}
