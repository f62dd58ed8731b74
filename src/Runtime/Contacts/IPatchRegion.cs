namespace Implicit;

/// <summary>The part of a patch's unit square that trimming leaves.</summary>
internal interface IPatchRegion
{
    bool Holds(Vec2 place);

    /// <summary>False only if it has no point in the cell.</summary>
    bool MayMeet(Box2 cell);
}
