using Implicit.Testing;

namespace Implicit.Bench.Patches;

/// <summary>Rays and inversion beside subdivision in C++, SISL and OpenCASCADE.</summary>
internal static class PatchBenchmark
{
    public static void Run(string cases, string driver)
    {
        RayCases[] teapot = RayCases.Read(Path.Combine(cases, "rays-teapot.jsonl"));
        RayCases[] hard = RayCases.Read(Path.Combine(cases, "rays-hard.jsonl"));
        RayRace.Print(teapot, hard, driver);
        RayRace.PrintInversion(teapot, driver);
        StructureRace.Print();
        var picture = new Picture(teapot);
        picture.PrintRungShares();
        picture.PrintPackets();
    }
}
