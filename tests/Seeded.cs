using CsCheck;

namespace Implicit.Testing;

internal static class Seeded
{
    /// <summary>Checks a property on the same samples in every run. CsCheck's own seed fixes only the first of its iterations.</summary>
    public static void Holds<T>(this Gen<T> inputs, int samples, Action<T> property)
    {
        for (uint sample = 1; sample <= samples; sample++)
            inputs.Sample(property, seed: new PCG(sample, 0x9E3779B97F4A7C15 * sample).ToString(), iter: 1, threads: 1);
    }

    public static void Holds<T>(this Gen<T> inputs, Action<T> property, int samples = 100) => inputs.Holds(samples, property);
}
