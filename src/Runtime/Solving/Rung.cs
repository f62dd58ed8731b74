namespace Implicit;

/// <summary>The step of the ladder that answered a query. Each answers only when it is certain.</summary>
internal enum Rung
{
    /// <summary>An exact test that needs no solver: bounding boxes, shared end points, two straight lines.</summary>
    Shortcut,

    /// <summary>A generated resultant with its error bound.</summary>
    Resultant,

    /// <summary>Certified subdivision and Newton's method on the equations themselves.</summary>
    Subdivision,

    /// <summary>Double-double arithmetic, with a running bound on its error.</summary>
    Precise,

    /// <summary>Integer arithmetic.</summary>
    Exact,
}
