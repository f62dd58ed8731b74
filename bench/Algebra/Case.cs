using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Implicit.Bench.Algebra;

/// <summary>A map to time, with its equation or that equation's hash if either is known.</summary>
internal sealed record Case(string Name, string[] Projective, string? Equation = null, string? Sha256 = null)
{
    public static IEnumerable<Case> Read(string path) =>
        File.ReadLines(path).Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!);

    /// <summary>A dense rational plane curve.</summary>
    public static Case Curve(int degree, int digits) =>
        new($"curve of degree {degree}, {digits}-digit", Dense([.. Enumerable.Range(0, degree + 1).Select(i => $"t^{i}")], 3, digits));

    /// <summary>A dense polynomial patch of one degree in both parameters.</summary>
    public static Case Patch(int degree, int digits)
    {
        IEnumerable<int> powers = Enumerable.Range(0, degree + 1);
        string[] monomials = [.. powers.SelectMany(i => powers.Select(j => $"s^{i}*t^{j}"))];
        return new($"patch of bidegree ({degree}, {degree}), {digits}-digit", [.. Dense(monomials, 3, digits), "1"]);
    }

    public static string Hash(string equation) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(equation)));

    public void Confirm(string hash)
    {
        if (hash != (Sha256 ?? Hash(Equation!))) throw new InvalidDataException($"The equation of {Name} is not the known one.");
    }

    private static string[] Dense(string[] monomials, int count, int digits)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ =>
            string.Concat(monomials.Select(monomial => $"{random.GetString("+-", 1)}{random.GetString("123456789", digits)}*{monomial}")))];
    }
}
