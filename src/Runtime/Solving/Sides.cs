namespace Implicit;

/// <summary>Sides of the unit square.</summary>
[Flags]
internal enum Sides
{
    None = 0,
    StartOfU = 1,
    EndOfU = 2,
    StartOfV = 4,
    EndOfV = 8,
    All = StartOfU | EndOfU | StartOfV | EndOfV,
}
