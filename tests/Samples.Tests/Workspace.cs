using System.Globalization;

namespace Implicit.Samples.Tests;

/// <summary>A temporary folder in which to run a sample, in a culture that writes numbers with a comma.</summary>
internal sealed class Workspace(Func<string[], TextWriter, TextWriter, int> sample) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public Outcome Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NumberGroupSeparator = ".";
        (culture, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        try
        {
            return new(sample(args, output, error), output.ToString(), error.ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    public void Dispose() => folder.Delete(recursive: true);
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public void AssertSucceeded() => Assert.Equal((0, ""), (ExitCode, Error));

    /// <summary>A failure is one line that names the cause.</summary>
    public void AssertFailed(int exitCode, string cause)
    {
        Assert.Contains(cause, Assert.Single(Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal(exitCode, ExitCode);
    }
}
