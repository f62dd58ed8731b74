using System.CommandLine;
using Shapes;

var output =
    new Option<FileInfo>("--output", "-o") { Description = "The PNG file to write.", DefaultValueFactory = _ => new("shapes.png") };
var size = new Option<int>("--size") { Description = "The side of each tile, from 16 to 2048 pixels.", DefaultValueFactory = _ => 320 };
var shaders = new Option<DirectoryInfo>("--shaders") { Description = "Write each shape's GLSL and HLSL to this folder, and no picture." };
size.Validators.Add(result =>
{
    if (result.Tokens is [var token] && int.TryParse(token.Value, out int side) && side is < 16 or > 2048)
        result.AddError("The size must be from 16 to 2048.");
});

var command = new RootCommand("Renders shapes that are declared only by their formulas.") { output, size, shaders };
command.SetAction(arguments =>
{
    try
    {
        if (arguments.GetValue(shaders) is { } folder) WriteShaders(folder);
        else WritePicture(arguments.GetRequiredValue(output), arguments.GetValue(size));
        return 0;
    }
    catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"Cannot write: {failure.Message}");
        return 1;
    }
});
return command.Parse(args).Invoke();

static void WriteShaders(DirectoryInfo folder)
{
    folder.Create();
    foreach (Exhibit exhibit in Exhibit.All)
    {
        File.WriteAllText(Path.Combine(folder.FullName, exhibit.Name + ".glsl"), exhibit.Glsl);
        File.WriteAllText(Path.Combine(folder.FullName, exhibit.Name + ".hlsl"), exhibit.Hlsl);
    }
}

static void WritePicture(FileInfo file, int tile)
{
    const int LongestShown = 100;
    using FileStream stream = file.Create();
    foreach ((string name, string equation, _, _, _) in Exhibit.All)
        Console.WriteLine(
            $"{name,-16} {(equation.Length > LongestShown ? equation[..equation.LastIndexOf(' ', LongestShown)] + " ..." : equation)} = 0");
    stream.Write(Gallery.ToPng(Exhibit.All, tile));
    Console.WriteLine($"Wrote {file.FullName}");
}
