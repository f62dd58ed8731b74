namespace Implicit.Modeling;

/// <summary>A ray's hit on a face, without a reference, so that it can lie on the stack.</summary>
/// <param name="Hit">In the face's parameters, with the outward normal.</param>
/// <param name="Piece">The index of the piece that it is on; negative if it seals a joint.</param>
/// <param name="Edge">The index of the joint, in that case.</param>
internal readonly record struct Crossing(RayHit Hit, int Piece, int Edge = -1) : IOrdered<Crossing>
{
    /// <summary>Whether the ray is tangent there. It may still cross, at an inflection.</summary>
    public bool IsTouch { get; init; }

    public bool Precedes(in Crossing other) => Hit.T < other.Hit.T;

    public Face FaceIn(Shell shell) => Piece >= 0 ? shell.Pieces[Piece].Face : shell.Joints[Edge].Face;

    /// <summary>1 if a ray of this direction leaves the body here, -1 if it enters, and 0 if it is tangent.</summary>
    public int Sense(Vec3 direction) => IsTouch ? 0 : Vec3.Dot(Hit.Normal, direction) > 0 ? 1 : -1;
}
