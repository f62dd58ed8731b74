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

/// <summary>Sides to loop over. A span of constants would allocate in a Debug build and on .NET Standard.</summary>
internal static class EachSide
{
    public static readonly Sides[] OfSquare = [Sides.StartOfU, Sides.EndOfU, Sides.StartOfV, Sides.EndOfV];
    public static readonly Sides[] OfConstantV = [Sides.StartOfV, Sides.EndOfV];
}
