using System.Globalization;
using Implicit;

namespace RayTracer;

/// <summary>The control points of a patch, in rows of constant power of u.</summary>
internal sealed record ControlNet(int DegreeU, int DegreeV, Vec3[] Points);

/// <summary>Reads a .bpt file: the number of patches, then for each its two degrees and its points, a line each.</summary>
/// <remarks>Blank lines, and anything after a <c>#</c>, are skipped. A fault names its line.</remarks>
internal sealed class BptReader
{
    private const int MaxDegree = 16;
    private const double MaxCoordinate = 1e100;

    private readonly TextReader text;
    private int lineNumber;

    private BptReader(TextReader text) => this.text = text;

    public static List<ControlNet> Read(string path)
    {
        using StreamReader text = File.OpenText(path);
        return Read(text);
    }

    public static List<ControlNet> Read(TextReader text) => new BptReader(text).ReadNets();

    private List<ControlNet> ReadNets()
    {
        int count = Whole(Expect(1, "the number of patches")[0], int.MaxValue, "a number of patches, 1 or more");
        List<ControlNet> nets = [];
        while (nets.Count < count) nets.Add(ReadNet($"patch {nets.Count + 1} of {count}"));
        return NextWords() is null ? nets : throw Fault($"The file goes on after patch {count}. Correct the number on its first line.");
    }

    private ControlNet ReadNet(string patch)
    {
        int[] degrees =
            [.. Expect(2, $"the two degrees of {patch}").Select(word => Whole(word, MaxDegree, $"a degree from 1 to {MaxDegree}"))];
        var points = new Vec3[(degrees[0] + 1) * (degrees[1] + 1)];
        for (int i = 0; i < points.Length; i++)
        {
            string[] words = Expect(3, $"x, y and z of point {i + 1} in {patch}");
            points[i] = (Coordinate(words[0]), Coordinate(words[1]), Coordinate(words[2]));
        }
        return new(degrees[0], degrees[1], points);
    }

    private string[] Expect(int count, string what)
    {
        string[] words = NextWords() ?? throw Fault($"The file ends where it should give {what}.");
        return words.Length == count ? words : throw Fault($"Expected {what}, but found {Quote(string.Join(' ', words))}.");
    }

    private string[]? NextWords()
    {
        while (true)
        {
            lineNumber++;
            if (text.ReadLine() is not { } line) return null;
            string[] words = line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0) return words;
        }
    }

    private int Whole(string word, int max, string what) =>
        int.TryParse(word, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= 1 && value <= max
            ? value
            : throw Fault($"{Quote(word)} is not {what}.");

    private double Coordinate(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && Math.Abs(value) <= MaxCoordinate
            ? value
            : throw Fault($"{Quote(word)} is not a coordinate. Write a number such as -1.25, of size up to 1e100.");

    private InvalidDataException Fault(string message) => new($"Line {lineNumber}: {message}");

    private static string Quote(string text) => text.Length <= 40 ? $"'{text}'" : $"'{text[..40]}...'";
}
