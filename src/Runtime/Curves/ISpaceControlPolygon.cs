using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>What the runtime reads of a space curve of any type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISpaceControlPolygon
{
    /// <summary>Copies the control points, and the weights if there are any, and returns the frame.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    CurveFrame CopyTo(Span<Vec3> points, Span<double> weights);
}
