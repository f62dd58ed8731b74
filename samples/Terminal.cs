using System.CommandLine;

namespace Samples;

/// <summary>What the samples' command lines share. Wrong arguments end with the code 2, and a file that cannot be used with 1.</summary>
internal abstract class Terminal(TextWriter output, TextWriter error)
{
    protected TextWriter Output => output;

    protected TextWriter Error => error;

    /// <summary>Text from a file or an argument, without the characters that would steer a terminal.</summary>
    protected static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    protected int Invoke(ParseResult parsed) => parsed.Errors.Count > 0
        ? Fail(2, $"{parsed.Errors[0].Message} See --help.")
        : parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });

    protected int Fail(int exitCode, string message)
    {
        error.WriteLine($"error: {Printable(message)}");
        return exitCode;
    }

    /// <summary>Fails unless the input, if there is one, exists and is not also the picture to write. Null if all is well.</summary>
    protected int? RefusePaths(string? input, string picture)
    {
        if (input is "" || picture is "") return Fail(2, "A file name is empty. Pass a path.");
        if (input is null) return null;
        if (!File.Exists(input))
            return input[0] == '-' ? Fail(2, $"There is no option {input}. See --help.") : Fail(1, $"{input}: There is no such file.");
        return Path.GetFullPath(input) == Path.GetFullPath(picture)
            ? Fail(2, $"The picture would overwrite {input}. Pass another name with --output.")
            : null;
    }
}
