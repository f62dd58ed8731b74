namespace Implicit;

/// <summary>A rectangle of the unit square, with bounds on the coefficients of f (in X) and of g (in Y) there.</summary>
/// <param name="Corner">Where its own parameters are zero.</param>
/// <param name="Extent">The way to the opposite corner.</param>
/// <param name="Magnitude">Bounds their sizes.</param>
/// <param name="Error">Bounds their errors.</param>
/// <param name="Depth">One more than the number of quarterings that led to it.</param>
internal readonly record struct Cell(Vec2 Corner, Vec2 Extent, Vec2 Magnitude, Vec2 Error, int Depth)
{
    public bool IsModerate => Floats.IsModerate(Magnitude.X + Error.X) && Floats.IsModerate(Magnitude.Y + Error.Y);

    public static Cell Square(Vec2 magnitude, Vec2 error) => new(new(0, 0), new(1, 1), magnitude, error, 1);
}
