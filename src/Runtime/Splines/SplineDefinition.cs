namespace Implicit;

/// <summary>What a spline was built from, kept so that it can be stored.</summary>
/// <param name="Degrees">Its degree in each parameter.</param>
/// <param name="Knots">Its knots in each parameter.</param>
/// <param name="Counts">Its number of control points along each.</param>
/// <param name="Points">Its control points.</param>
/// <param name="Weights">Their weights.</param>
internal sealed record SplineDefinition<TPoint>(int[] Degrees, double[][] Knots, int[] Counts, TPoint[] Points, double[] Weights);
