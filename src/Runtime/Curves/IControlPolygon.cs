using System.ComponentModel;

namespace Implicit.CompilerServices;

/// <summary>What the runtime reads of a plane curve of any type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IControlPolygon
{
    /// <summary>Copies the control points, and the weights if there are any, and returns the frame.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    CurveFrame CopyTo(Span<Vec2> points, Span<double> weights);

    /// <summary>
    /// The generated resultant of this curve and another, which eliminates the parameter of the lower degree; null if there is none.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    ResultantKernel? KernelAgainst(int degree, bool isRational);
}
