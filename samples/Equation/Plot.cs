using System.Numerics;
using System.Text;
using System.Xml.Linq;
using Implicit.Algebra;
using static System.FormattableString;

namespace Equation;

/// <summary>Draws where a polynomial in x and y changes sign, by marching squares on exact values.</summary>
/// <remarks>In doubles, the terms of an equation of high degree cancel to noise.</remarks>
internal static class Plot
{
    private const int Cells = 300, Size = 600;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw(Polynomial equation, Window window, CancellationToken cancellation)
    {
        (Rational width, Rational height) = (window.Right - window.Left, window.Top - window.Bottom);
        double originX = (-window.Left / width * Size).ToDouble(), originY = (window.Top / height * Size).ToDouble();
        string axes = (originX is >= 0 and <= Size ? Invariant($"M{originX:0.#} 0V{Size}") : "")
            + (originY is >= 0 and <= Size ? Invariant($"M0 {originY:0.#}H{Size}") : "");
        return new(
            Svg + "svg",
            Attributes(("viewBox", Invariant($"0 0 {Size} {Size}")), ("width", Size), ("height", Size), ("font-family", "sans-serif")),
            new XElement(Svg + "rect", Attributes(("width", Size), ("height", Size), ("fill", "white"))),
            new XElement(Svg + "path", Attributes(("stroke", "#bbb"), ("d", axes))),
            new XElement(Svg + "path", Attributes(
                ("stroke", "#1565c0"), ("stroke-width", 2), ("stroke-linecap", "round"), ("fill", "none"),
                ("d", Contour(equation, window, cancellation)))),
            Corner(window.Left, window.Bottom, 6, Size - 8, "start"),
            Corner(window.Right, window.Top, Size - 6, 18, "end"));
    }

    private static string Contour(Polynomial equation, Window window, CancellationToken cancellation)
    {
        var path = new StringBuilder();
        BigInteger[] above = [];
        foreach ((int row, BigInteger[] below) in Rows(equation, window, cancellation).Index())
        {
            for (int column = 0; row > 0 && column < Cells; column++)
            {
                (int X, int Y, BigInteger Value)[] corners =
                [
                    (column, row - 1, above[column]), (column + 1, row - 1, above[column + 1]),
                    (column + 1, row, below[column + 1]), (column, row, below[column]),
                ];

                // There are two crossings, or at a node four, of which the opposite ones are joined.
                string[] crossings = [.. corners.Select((corner, i) => Crossing(corner, corners[(i + 1) % 4])).OfType<string>()];
                for (int i = 0, half = crossings.Length / 2; i < half; i++)
                    path.Append('M').Append(crossings[i]).Append('L').Append(crossings[i + half]);
            }
            above = below;
        }
        return path.ToString();
    }

    // The values at the corners of the cells, from the top, all times one number that makes them integers.
    private static IEnumerable<BigInteger[]> Rows(Polynomial equation, Window window, CancellationToken cancellation)
    {
        Polynomial inCells = equation.Substitute(
            ("x", window.Left + Polynomial.Variable("x") * ((window.Right - window.Left) / Cells)),
            ("y", window.Top - Polynomial.Variable("y") * ((window.Top - window.Bottom) / Cells))).Normalized();
        for (int row = 0; row <= Cells; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            var descending = new BigInteger[equation.Degree + 1];
            foreach (Term term in inCells.Substitute(("y", row)).Terms) descending[^(term.Degree + 1)] = term.Coefficient.Numerator;
            yield return [.. Enumerable.Range(0, Cells + 1).Select(column => descending.Aggregate((value, next) => value * column + next))];
        }
    }

    private static string? Crossing((int X, int Y, BigInteger Value) from, (int X, int Y, BigInteger Value) to)
    {
        if (from.Value.Sign < 0 == to.Value.Sign < 0) return null;
        double share = (double)(from.Value * 256 / (from.Value - to.Value)) / 256, scale = (double)Size / Cells;
        return Invariant($"{(from.X + share * (to.X - from.X)) * scale:0.#} {(from.Y + share * (to.Y - from.Y)) * scale:0.#}");
    }

    private static XElement Corner(Rational x, Rational y, int left, int top, string anchor) => new(
        Svg + "text",
        Attributes(("x", left), ("y", top), ("text-anchor", anchor), ("font-size", 13), ("fill", "#555")),
        Invariant($"({x.ToDouble()}, {y.ToDouble()})"));

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] pairs) =>
        pairs.Select(pair => new XAttribute(pair.Name, pair.Value));
}
