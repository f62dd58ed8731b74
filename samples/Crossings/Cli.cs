using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Globalization;
using Implicit;
using Implicit.Modeling;
using Samples;
using static System.FormattableString;

namespace Crossings;

/// <summary>The command line. The exit code is 0 on success, 1 for a file that cannot be used, and 2 for wrong arguments.</summary>
internal sealed class Cli(TextWriter output, TextWriter error) : Terminal(output, error)
{
    private readonly Argument<string?> drawing = new("drawing")
    {
        Description = "An SVG file. Without one, a built-in drawing.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> font = new("--font") { Description = "A font file, in place of a drawing.", HelpName = "FILE" };
    private readonly Option<string?> text = new("--text") { Description = "The text to set in that font.", HelpName = "TEXT" };

    private readonly Option<Vec2?> inside = new("--inside")
    {
        Description = "Also say which shapes hold this point.",
        HelpName = "X,Y",
        CustomParser = ParsePoint,
    };

    private readonly Option<string?> combine = new("--combine")
    {
        Description = $"Also fill the picture with a boolean operation on all shapes: {string.Join(", ", Combination.Names)}.",
        HelpName = "OPERATION",
        CustomParser = ParseOperation,
    };

    private readonly Option<bool> time = new("--time") { Description = "Also say how long each stage took." };

    private readonly Option<double> tolerance = new("--tolerance")
    {
        Description = "Count curves that come this near as meeting, and drop thinner slivers. Without it, all is exact.",
        HelpName = "DISTANCE",
        CustomParser = ParseDistance,
    };

    private readonly Option<string> picture = new("--output", "-o")
    {
        Description = "Where to write the picture with the crossings marked.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "crossings.svg",
    };

    public static int Run(string[] args, TextWriter output, TextWriter error) => new Cli(output, error).Run(args);

    private int Run(string[] args)
    {
        RootCommand command = new("Finds every crossing in a drawing or a line of text.")
        {
            drawing, font, text, tolerance, inside, combine, picture, time,
        };
        command.SetAction(Execute);
        return Invoke(command.Parse(args));
    }

    private int Execute(ParseResult options)
    {
        string? input = options.GetValue(drawing) ?? options.GetValue(font), line = options.GetValue(text);
        string target = options.GetRequiredValue(picture), file = input ?? "the built-in drawing";
        if (options.GetValue(font) is null != line is null) return Fail(2, "--font and --text go together. Pass both.");
        if (options.GetValue(drawing) is not null && line is not null) return Fail(2, "Pass a drawing or a font, not both.");
        if (RefusePaths(input, target) is { } exitCode) return exitCode;

        try
        {
            var clock = Stopwatch.StartNew();
            using Stream stream = input is null ? typeof(Cli).Assembly.GetManifestResourceStream("drawing.svg")! : File.OpenRead(input);
            List<Shape> shapes = line is null
                ? SvgReader.Read(stream, note => Error.WriteLine($"note: {note}"))
                : FontReader.Read(stream, line);
            if (shapes.All(shape => shape.Outline.Contours.Count == 0))
                return Fail(1, $"{file}: There is no visible path or shape to intersect.");
            double read = clock.Elapsed.TotalMilliseconds;

            List<Crossing> crossings = Crossing.Among(shapes, options.GetValue(tolerance));
            double found = clock.Elapsed.TotalMilliseconds;

            Print(shapes, crossings);
            if (options.GetValue(inside) is { } point) PrintInside(shapes, point);
            Outline? result = options.GetValue(combine) is { } operation ? Combine(shapes, operation, options.GetValue(tolerance)) : null;
            if (options.GetValue(time)) Output.WriteLine(Invariant($"Read in {read:F0} ms, intersected in {found - read:F0} ms."));

            file = target;
            File.WriteAllText(target, Picture.Draw(shapes, crossings, result, options.GetValue(inside)) + "\n");
            Output.WriteLine($"Wrote {Printable(target)}.");
            return 0;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return Fail(1, $"{file}: {problem.Message}");
        }
    }

    private void Print(List<Shape> shapes, List<Crossing> crossings)
    {
        foreach (Crossing c in crossings)
        {
            string shapeNames = Printable($"{c.First.Name} and {c.Second.Name}");
            Output.WriteLine(Invariant($"{c.KindName,-8} {c.Point.X,14:G9} {c.Point.Y,14:G9}  {shapeNames}"));
        }
        int segments = shapes.Sum(shape => shape.Outline.Contours.Sum(contour => contour.Count));
        Output.WriteLine(
            $"{Counted(crossings.Count, "crossing")} among {Counted(segments, "segment")} of {Counted(shapes.Count, "shape")}.");
    }

    private void PrintInside(List<Shape> shapes, Vec2 point)
    {
        string[] holders =
        [
            .. shapes.Where(shape => shape.Outline.Contains(point))
                .Select(shape => Invariant($"{Printable(shape.Name)} (winding {shape.Outline.Winding(point)})")),
        ];
        Output.WriteLine($"{point} is inside {(holders.Length > 0 ? string.Join(", ", holders) : "no shape")}.");
    }

    private Outline Combine(List<Shape> shapes, string operation, double distance)
    {
        Outline result = Combination.Of(operation, [.. shapes.Select(shape => shape.Outline)], distance);
        string contours = Counted(result.Contours.Count, "contour"), segments = Counted(result.Contours.Sum(c => c.Count), "segment");
        Output.WriteLine(Invariant($"The {operation} has {contours} of {segments}, and an area of {result.Area:G9}."));
        return result;
    }

    private static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private static Vec2? ParsePoint(ArgumentResult argument)
    {
        string value = argument.Tokens[0].Value;
        if (value.Split(',') is [var first, var second] && Number(first) is { } x && Number(second) is { } y) return new Vec2(x, y);
        argument.AddError($"'{value}' is not a point. Write it as X,Y, such as 12.5,40.");
        return null;
    }

    private static string? ParseOperation(ArgumentResult argument)
    {
        string value = argument.Tokens[0].Value;
        if (Combination.Names.Contains(value)) return value;
        argument.AddError($"'{value}' is not an operation. Write one of {string.Join(", ", Combination.Names)}.");
        return null;
    }

    private static double ParseDistance(ArgumentResult argument)
    {
        string value = argument.Tokens[0].Value;
        if (Number(value) is { } distance and >= 0) return distance;
        argument.AddError($"'{value}' is not a distance. Write a number that is not negative, such as 0.001.");
        return 0;
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && Math.Abs(value) <= float.MaxValue
            ? value
            : null;
}
