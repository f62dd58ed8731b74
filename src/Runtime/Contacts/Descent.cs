using Implicit.CompilerServices;

namespace Implicit;

/// <summary>Goes downhill on the distance from a patch to a point, within a rectangle of its unit square.</summary>
internal static class Descent
{
    private const int MaxSteps = 40;

    /// <summary>Moves a place to a local minimum, and returns the squared distance there. The target is in the patch's frame.</summary>
    public static double Run(PatchCore patch, Vec3 target, Box2 within, ref Vec2 at)
    {
        SurfaceJet jet = patch.JetOnSquare(at.X, at.Y);
        double least = Squared(jet.Point - target);
        Vec2 step = Step(patch, jet, target, within, at);
        for (int i = 0; i < MaxSteps; i++)
        {
            Vec2 next = Clamp(at + step, within);
            double moved = Math.Abs(next.X - at.X) + Math.Abs(next.Y - at.Y);
            if (!(moved > 1e-15)) break;
            jet = patch.JetOnSquare(next.X, next.Y);
            double squared = Squared(jet.Point - target);

            // The last steps change the distance by less than its rounding.
            if (squared < least || (moved < 1e-6 && squared <= least + 16 * Floats.Roundoff * (least + Math.Sqrt(least))))
            {
                (at, least) = (next, squared);
                if (moved < 1e-10) break;
                step = Step(patch, jet, target, within, at);
            }
            else
            {
                step *= 0.25;
            }
        }
        return least;
    }

    private static double Squared(Vec3 v) => Vec3.Dot(v, v);

    private static Vec2 Clamp(Vec2 at, Box2 box) =>
        new(Floats.Min(Floats.Max(at.X, box.Min.X), box.Max.X), Floats.Min(Floats.Max(at.Y, box.Min.Y), box.Max.Y));

    /// <summary>Newton's step. A parameter that the slope pushes against its limit stays there.</summary>
    private static Vec2 Step(PatchCore patch, in SurfaceJet jet, Vec3 target, Box2 within, Vec2 at)
    {
        const double H = 1e-7;
        Vec3 offset = jet.Point - target;
        SurfaceJet alongU = patch.JetOnSquare(at.X + H, at.Y), alongV = patch.JetOnSquare(at.X, at.Y + H);
        double u = Vec3.Dot(offset, jet.ByU), v = Vec3.Dot(offset, jet.ByV);
        double uu = Squared(jet.ByU) + Vec3.Dot(offset, alongU.ByU - jet.ByU) / H;
        double uv = Vec3.Dot(jet.ByU, jet.ByV) + Vec3.Dot(offset, alongV.ByU - jet.ByU) / H;
        double vv = Squared(jet.ByV) + Vec3.Dot(offset, alongV.ByV - jet.ByV) / H;
        bool holdsU = u > 0 ? at.X <= within.Min.X : at.X >= within.Max.X, holdsV = v > 0 ? at.Y <= within.Min.Y : at.Y >= within.Max.Y;
        if (!holdsU && !holdsV && uu > 0 && uu * vv > 1.0000001 * uv * uv)
        {
            Vec2 step = new Vec2(v * uv - u * vv, u * uv - v * uu) / (uu * vv - uv * uv);
            holdsU = step.X < 0 ? at.X <= within.Min.X : at.X >= within.Max.X;
            holdsV = step.Y < 0 ? at.Y <= within.Min.Y : at.Y >= within.Max.Y;
            if (!holdsU && !holdsV) return step;
        }
        return new(holdsU ? 0 : Alone(u, uu), holdsV ? 0 : Alone(v, vv));

        static double Alone(double slope, double curvature) => -slope / (Floats.Max(Math.Abs(curvature), Math.Abs(slope)) + 1e-300);
    }
}
