using System.Globalization;
using Implicit.Bench.Methods;

if (args is not [var shapes] || !File.Exists(shapes))
{
    Console.Error.WriteLine("Pass the path of shapes.jsonl.");
    return 2;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Generation.Report(File.ReadLines(shapes));
Console.WriteLine();
TorusRace.Report();
return 0;
