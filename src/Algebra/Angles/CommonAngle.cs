namespace Implicit.Algebra;

/// <summary>The angle of which all angles in one parameter are whole multiples, by the names of its cosine and sine.</summary>
/// <remarks>Typed formulas and marked methods both become rational by <see cref="AddTo"/> and then <see cref="Rationalize"/>.</remarks>
internal readonly record struct CommonAngle(string Cos, string Sin, bool IsHyperbolic)
{
    /// <summary>The cosine and sine of another angle plus a multiple of this one, by the addition formulas.</summary>
    public (Polynomial Cos, Polynomial Sin) AddTo((Polynomial Cos, Polynomial Sin) angle, int multiple, Work work)
    {
        (Polynomial cos, Polynomial sin) = angle;
        Polynomial c = Polynomial.Named(Cos), s = Polynomial.Named(Sin).Scale(Math.Sign(multiple));
        for (int k = Math.Abs(multiple); k > 0; k--)
            (cos, sin) = (cos.Times(c, work) + sin.Times(s, work).Scale(IsHyperbolic ? 1 : -1), sin.Times(c, work) + cos.Times(s, work));
        return (cos, sin);
    }

    /// <summary>Writes projective coordinates in a variable for the tangent of half this angle, or for its exponential.</summary>
    public Polynomial[] Rationalize(Polynomial[] coordinates, string variable, Work work)
    {
        string[] pair = [Cos, Sin];
        Polynomial w = Polynomial.Named(variable), squared = w * w;
        (Polynomial cos, Polynomial sin, Polynomial below) =
            IsHyperbolic ? (squared + 1, squared - 1, 2 * w) : (1 - squared, 2 * w, 1 + squared);
        int degree = coordinates.Max(coordinate => coordinate.DegreeIn(pair));
        return [.. coordinates.Select(coordinate => coordinate.SubstituteFractions(pair, [cos, sin], below, degree, work))];
    }
}
