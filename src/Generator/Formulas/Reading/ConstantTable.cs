using System.Text.RegularExpressions;
using Implicit.Algebra;

namespace Implicit.Generator.Formulas;

/// <summary>The symbolic constants of one method: gives each a name, and equal code the same one.</summary>
internal sealed class ConstantTable(Arithmetic arithmetic, IReadOnlyList<Argument> arguments)
{
    private const string MathType = "global::System.Math";
    private const int LongestName = 40;
    private const char Unnamed = '?';

    private readonly Dictionary<string, Constant> byCode = [], byName = [];
    private readonly List<Definition> definitions = [];

    public IReadOnlyList<Definition> Definitions => definitions;

    public SortedSet<string> Usings { get; } = new(StringComparer.Ordinal);

    public Number Pi => Declare(MathType + ".PI", "Math.PI", "pi", Math.PI);

    /// <summary>Keeps the constants that a point depends on, and numbers those that have no name of their own.</summary>
    public (Quotient[] Coordinates, Constant[] Constants) Finish(Quotient[] coordinates)
    {
        string[] used = Variables.ConstantsOf(coordinates.SelectMany(c => new[] { c.Numerator, c.Denominator }));
        IEnumerable<string> numbered = Enumerable.Range(1, byName.Count).Select(i => Variables.Numbered("k", i)).Except(used);
        var names = used.Where(name => name[0] == Unnamed).Zip(numbered, (old, name) => (old, name)).ToDictionary(p => p.old, p => p.name);
        string Final(string name) => names.TryGetValue(name, out string final) ? final : name;
        return (
            [.. coordinates.Select(c => new Quotient(c.Numerator.Rename(Final), c.Denominator.Rename(Final)))],
            [.. used.Select(name => byName[name] with { Name = Final(name) })]);
    }

    /// <summary>The constant that some code reads. It is named after the hint if that is a path such as <c>Center.X</c>.</summary>
    public Number Declare(string code, string meaning, string hint, double? value = null)
    {
        if (!byCode.TryGetValue(code, out Constant constant))
        {
            constant = new(UnusedName(hint), code, meaning, value);
            byCode[code] = byName[constant.Name] = constant;
        }
        return Number.Of(Polynomial.Named(constant.Name));
    }

    /// <summary>Puts code in a member, where no generated local can shadow a name in it, and returns the code that reads that.</summary>
    public string Define(string type, string code)
    {
        string passed = arguments.Count == 0 ? "" : $"({string.Join(", ", arguments.Select(argument => argument.Name))})";
        if (definitions.Find(known => known.Code == code && known.Type == type) is { } same) return same.Name + passed;
        definitions.Add(new(type, Variables.Numbered("FormulaConstant", definitions.Count + 1), code));
        return definitions[^1].Name + passed;
    }

    /// <summary>
    /// The cosine and sine, circular or hyperbolic, of a constant. Those of simple fractions of π are exact, or else shared.
    /// </summary>
    public (Number Cos, Number Sin) CosAndSin(Number angle, bool isHyperbolic)
    {
        if (angle.Known == 0) return (Number.Of(1), Number.Zero);
        if (!isHyperbolic && HalfTurns(angle) is { } turns) return (SinOfHalfTurns(turns + new Rational(1, 2)), SinOfHalfTurns(turns));
        if (angle.Function.Numerator.Leading.Sign < 0 && CosAndSin(Arithmetic.Negate(angle), isHyperbolic) is var (cos, sin))
            return (cos, Arithmetic.Negate(sin));
        return isHyperbolic ? (Call("Cosh", Math.Cosh, angle), Call("Sinh", Math.Sinh, angle))
            : (Call("Cos", Math.Cos, angle), Call("Sin", Math.Sin, angle));
    }

    public Number SquareRoot(Number square) =>
        square.Known is { } known && Math.Sqrt(known.ToDouble()) is < 1e100 and var guess
            && Literals.Read(guess, isFloat: false) is (var root, 0) && root * root == known
            ? Number.Of(root)
            : Call("Sqrt", Math.Sqrt, square);

    /// <summary>The lesser or the greater of two constants.</summary>
    public Number Extreme(Number a, Number b, bool isGreater) =>
        Declare($"{MathType}.{(isGreater ? "Max" : "Min")}({Code(a)}, {Code(b)})", "an end of a range", "");

    /// <summary>A constant clamped between zero and one.</summary>
    public Number Saturate(Number fraction) => fraction.Known is { } known
        ? Number.Of(known < 0 ? Rational.Zero : known > 1 ? Rational.One : known)
        : Declare($"{MathType}.Min({MathType}.Max({Code(fraction)}, 0.0), 1.0)", "a fraction clamped between 0 and 1", "");

    /// <summary>The angle over π, if that is a fraction.</summary>
    public Rational? HalfTurns(Number angle) => arithmetic.Divide(angle, Pi).Known;

    /// <summary>C# of type double for a number that does not depend on the parameters.</summary>
    public string Code(Number number) => number.Function.Denominator.Degree == 0
        ? Code(number.Function.Numerator)
        : $"({Code(number.Function.Numerator)}) / ({Code(number.Function.Denominator)})";

    private string Code(Polynomial polynomial) => polynomial.IsZero ? "0.0" : string.Join(" + ", polynomial.Terms.Select(term =>
    {
        IEnumerable<string> factors = polynomial.Variables.SelectMany((name, i) => Enumerable.Repeat(byName[name].Code, term.Monomial[i]));
        return string.Join(" * ", term.Coefficient == 1 && term.Degree > 0
            ? factors
            : factors.Prepend(SourceWriter.Literal(Doubles.Of(term.Coefficient))));
    }));

    private Number SinOfHalfTurns(Rational turns)
    {
        turns = new(turns.Numerator % (2 * turns.Denominator), turns.Denominator);
        if (turns.Sign < 0) return Arithmetic.Negate(SinOfHalfTurns(-turns));
        if (2 * turns > 1) return SinOfHalfTurns(1 - turns);
        return turns.IsZero ? Number.Zero : 2 * turns == 1 ? Number.Of(1) : 6 * turns == 1 ? Number.Of(new Rational(1, 2))
            : Call("Sin", Math.Sin, arithmetic.Scale(Pi, turns));
    }

    private Number Call(string function, Func<double, double> compute, Number argument)
    {
        string text = argument.Function.ToString(), name = function.ToLowerInvariant();
        double value = compute(ValueOf(argument.Function.Numerator) / ValueOf(argument.Function.Denominator));
        string meaning = Regex.Replace(text, @"\?\d+", unnamed => $"({byName[unnamed.Value].Meaning})");
        string code = Define("double", $"{MathType}.{function}({Code(argument)})");
        return Declare(code, $"{name}({meaning})", name + text, Math.Abs(value) <= float.MaxValue ? value : null);
    }

    private double ValueOf(Polynomial polynomial) => polynomial.Terms.Sum(term => polynomial.Variables
        .Select((name, i) => Math.Pow(byName[name].Value ?? double.NaN, term.Monomial[i]))
            .Aggregate(term.Coefficient.ToDouble(), (a, b) => a * b));

    private string UnusedName(string hint)
    {
        string name = hint.Replace(".", "").Replace("@", "").TrimStart('_');
        bool isName = name.Length is > 0 and <= LongestName && char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_');
        if (isName && name is not ("x" or "y" or "z") && !byName.ContainsKey(name)) return name;
        return Enumerable.Range(0, byName.Count + 1).Select(i => Variables.Numbered(isName ? name : $"{Unnamed}", i))
            .Except(byName.Keys).First();
    }
}
