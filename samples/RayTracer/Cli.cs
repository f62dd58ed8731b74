using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using Samples;
using SkiaSharp;
using Spectre.Console;
using static System.FormattableString;

namespace RayTracer;

/// <summary>The command line. The exit code is 0 on success, 1 for a file that cannot be used, and 2 for wrong arguments.</summary>
internal sealed class Cli(TextWriter output, TextWriter error) : Terminal(output, error)
{
    private readonly Argument<string?> model = new("model")
    {
        Description = "A .3dm or .bpt file, with z up. Without one, a built-in model.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int> width = Number("--width", "In pixels.", 960, 1, 8192);
    private readonly Option<int> height = Number("--height", "In pixels.", 540, 1, 8192);
    private readonly Option<int> samples = Number("--samples", "Rays along each side of a pixel.", 2, 1, 16);
    private readonly Option<double> azimuth = Number("--azimuth", "Of the camera, in degrees around from the x axis.", -75.0, -360, 360);
    private readonly Option<double> elevation = Number("--elevation", "Of the camera, in degrees up from level.", 22.0, -90, 90);

    private readonly Option<int> slices =
        Number("--slices", "Also write so many level layers, to an SVG file beside the PNG.", 0, 0, 10_000);

    private readonly Option<bool> sections =
        new("--sections") { Description = "Draw the curves in which patches pass through each other." };

    private readonly Option<string> picture = new("--output", "-o")
    {
        Description = "Where to write the PNG.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "render.png",
    };

    public static int Run(string[] args, TextWriter output, TextWriter error) => new Cli(output, error).Run(args);

    private int Run(string[] args)
    {
        RootCommand command = new("Renders CAD parts and Bezier patches without cutting them into triangles.")
        {
            model, picture, width, height, samples, azimuth, elevation, sections, slices,
        };
        command.SetAction(Execute);
        return Invoke(command.Parse(args));
    }

    private int Execute(ParseResult options)
    {
        string? input = options.GetValue(model), file = input;
        string target = options.GetRequiredValue(picture);
        if (RefusePaths(input, target) is { } exitCode) return exitCode;
        string? layers = options.GetValue(slices) > 0 ? Path.ChangeExtension(target, "svg") : null;
        if (layers is not null && (layers == target || RefusePaths(input, layers) is not null))
            return layers == target ? Fail(2, "The layers would overwrite the picture. Pass a name that ends in .png.") : 2;

        try
        {
            Part[] parts = Read(input, options);
            if (options.GetValue(sections) && parts[0].Patches.Count == 0)
                return Fail(2, "--sections needs plain patches, as in a .bpt file.");
            var scene = new Scene(parts, toLamp: Camera.Direction(options.GetValue(azimuth) - 50, 48));

            // Opened first, so that a bad path is told before the work; emptied last, so that an interrupted run keeps the old picture.
            using FileStream png = File.OpenWrite(file = target);
            var clock = Stopwatch.StartNew();
            using SKBitmap image = Render(scene, options);
            using SKData encoded = image.Encode(SKEncodedImageFormat.Png, 100);
            png.Write(encoded.AsSpan());
            if (png.CanSeek && png.Length > encoded.Size) png.SetLength(encoded.Size);
            double seconds = clock.Elapsed.TotalSeconds;
            int count = parts.Sum(part => part.Body.Faces.Count);
            string faces = parts[0].Patches.Count > 0 ? count == 1 ? "patch" : "patches" : count == 1 ? "face" : "faces";
            Output.WriteLine(Invariant($"Wrote {Printable(target)}: {count} {faces} in {seconds:F1} s."));
            if (layers is null) return 0;

            File.WriteAllText(file = layers, Layers.Draw(parts, options.GetValue(slices)).ToString());
            Output.WriteLine($"Wrote {Printable(layers)}.");
            return 0;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return Fail(1, $"{file}: {problem.Message}");
        }
    }

    private Part[] Read(string? input, ParseResult options) =>
        input is null ? options.GetValue(sections) ? Model.Huddle() : options.GetValue(slices) > 0 ? Bracket.Parts() : Model.StillLife()
        : RhinoReader.Recognizes(input) || input.EndsWith(".3dm", StringComparison.OrdinalIgnoreCase)
            ? RhinoReader.Read(input, warning => Error.WriteLine($"warning: {Printable(warning)}"))
            : Model.From(BptReader.Read(input));

    private SKBitmap Render(Scene scene, ParseResult options)
    {
        (int columns, int rows) = (options.GetValue(width), options.GetValue(height));
        var camera = Camera.Framing(scene.Landmarks, options.GetValue(azimuth), options.GetValue(elevation), columns, rows);
        SKBitmap image = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Output) }).Progress().Start(progress =>
        {
            ProgressTask bar = progress.AddTask("Rendering", maxValue: rows);
            return Renderer.Render(scene, camera, columns, rows, options.GetValue(samples), () => bar.Increment(1));
        });
        if (options.GetValue(sections)) SectionLines.Draw(scene.Sections(), scene, camera, image);
        return image;
    }

    private static Option<T> Number<T>(string name, string description, T usual, T min, T max) where T : INumber<T> => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => usual,
        CustomParser = argument =>
        {
            string text = argument.Tokens[0].Value;
            if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T? value) && value >= min && value <= max)
                return value;
            argument.AddError(Invariant($"{name} takes a number from {min} to {max}, not '{text}'."));
            return usual;
        },
    };
}
