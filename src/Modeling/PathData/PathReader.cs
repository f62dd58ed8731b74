namespace Implicit.Modeling;

/// <summary>Turns the commands of SVG path data into contours.</summary>
internal sealed class PathReader
{
    private readonly PathLexer lexer;
    private readonly List<List<IPlaneCurve>> contours = [[]];
    private DecimalPoint start, current;

    /// <summary>The last handle of the command before, and the degree of its curve; zero if it had none.</summary>
    private (DecimalPoint Point, int Degree) handle;
    private bool isRelative;
    private int position;

    private PathReader(string data) => lexer = new(data);

    /// <summary>The contours, among which some are empty or have segments that are points.</summary>
    public static List<List<IPlaneCurve>> Read(string data) => data.AsSpan().Trim() is "none" ? [] : new PathReader(data).Read();

    /// <summary>The unit vector at an angle in degrees, exact at right angles.</summary>
    public static Vec2 Direction(double degrees) => (degrees % 180) switch
    {
        0 => new(1, 0),
        90 or -90 => new(0, 1),
        var angle => new(Math.Cos(angle * (Math.PI / 180)), Math.Sin(angle * (Math.PI / 180))),
    };

    private List<List<IPlaneCurve>> Read()
    {
        for (bool isFirst = true; !lexer.IsAtEnd; isFirst = false)
        {
            char letter = isFirst
                ? lexer.Command("Mm", "the M that starts a path")
                : lexer.Command("MmLlHhVvCcSsQqTtAaZz", "a command, one of M L H V C S Q T A Z,");
            isRelative = letter >= 'a';
            char command = char.ToUpperInvariant(letter);
            do
            {
                position = lexer.Position;
                Draw(command);
                if (command == 'M') command = 'L';
            }
            while (command != 'Z' && lexer.IsAtNumber);
        }
        return contours;
    }

    private void Draw(char command)
    {
        (DecimalPoint last, int lastDegree) = handle;
        handle = default;
        switch (command)
        {
            case 'M':
                Round(start = current = Point());
                contours.Add([]);
                break;
            case 'Z':
                Add(start);
                contours.Add([]);
                break;
            case 'L': Add(Point()); break;
            case 'H': Add(current with { X = Coordinate(current.X) }); break;
            case 'V': Add(current with { Y = Coordinate(current.Y) }); break;
            case 'Q': Add(Point(), Point()); break;
            case 'T': Add(Mirrored(degree: 2), Point()); break;
            case 'C': Add(Point(), Point(), Point()); break;
            case 'S': Add(Mirrored(degree: 3), Point(), Point()); break;
            default: AddArc(); break;
        }

        DecimalPoint Mirrored(int degree) => lastDegree == degree ? current + (current - last) : current;
    }

    private ExactDecimal Coordinate(ExactDecimal origin) => isRelative ? origin + lexer.Number() : lexer.Number();

    private DecimalPoint Point() => new(Coordinate(current.X), Coordinate(current.Y));

    private void Add(params ReadOnlySpan<DecimalPoint> rest)
    {
        Span<Vec2> points = stackalloc Vec2[rest.Length + 1];
        points[0] = Round(current);
        for (int i = 0; i < rest.Length; i++) points[i + 1] = Round(rest[i]);
        contours[^1].Add(Segment.Of(points, default));
        if (rest.Length > 1) handle = (rest[^2], rest.Length);
        current = rest[^1];
    }

    private void AddArc()
    {
        Vec2 radii = Round(new(lexer.Number(), lexer.Number()));
        double degrees = Round(new(lexer.Number(), default)).X;
        (bool isLarge, bool turnsLeft, DecimalPoint end) = (lexer.Flag(), lexer.Flag(), Point());
        (Vec2 from, Vec2 to, radii) = (Round(current), Round(end), new(Math.Abs(radii.X), Math.Abs(radii.Y)));
        if (from == to || radii.X == 0 || radii.Y == 0)
        {
            Add(end);
            return;
        }

        Vec2 axis = Direction(radii.X == radii.Y ? 0 : degrees), half = (end - current).Rounded() / 2;
        if (!EllipticArc.TryAdd(contours[^1], from, to, half, radii, axis, isLarge, turnsLeft)) throw OutOfRange();
        current = end;
    }

    private Vec2 Round(DecimalPoint point) => point.Rounded() is var p && Segment.IsInRange(p) ? p : throw OutOfRange();

    private FormatException OutOfRange() => PathLexer.Error(position, "This command reaches beyond 1e300. Scale the drawing down.");
}
