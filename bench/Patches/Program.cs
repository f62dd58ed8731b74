using System.Globalization;
using Implicit.Bench;
using Implicit.Testing;

if (args is not [string cases, string driver])
{
    Console.Error.WriteLine("Run this through bench/Patches/run CASES_DIR.");
    return 2;
}
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
RayCases[] teapot = RayCases.Read(Path.Combine(cases, "rays-teapot.jsonl")), hard = RayCases.Read(Path.Combine(cases, "rays-hard.jsonl"));
RayRace.Print(teapot, hard, driver);
RayRace.PrintInversion(teapot, driver);
StructureRace.Print();
var picture = new Picture(teapot);
picture.PrintRungShares();
picture.PrintPackets();
return 0;
