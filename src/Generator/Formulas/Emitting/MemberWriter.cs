using System.Security;

namespace Implicit.Generator.Formulas;

/// <summary>Writes members for the type of an annotated method: static if that is, and taking its constant arguments first.</summary>
internal sealed class MemberWriter(FormulaModel model, SourceWriter writer)
{
    public const string GuardName = "FormulaHasNoShape";

    public SourceWriter Writer => writer;

    private string Static => model.IsStatic ? "static " : "";

    /// <summary>The places for so many values in a statement of a routine.</summary>
    public static string Slots(int count) => string.Join(", ", Enumerable.Range(0, count).Select(i => Variables.Numbered("{", i) + "}"));

    public static string Quoted(string text) => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(text, quote: true);

    // A doc comment ends at any kind of line break, and XML has no place for control characters or half a surrogate pair.
    public static string InDoc(string code)
    {
        IEnumerable<char> plain = code.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) || char.IsSurrogate(c) ? ' ' : c);
        return $"<c>{SecurityElement.Escape(string.Concat(plain))}</c>";
    }

    public string Head(string access, string type, string name, string parameters = "") =>
        $"{access} {Static}{type} {name}({Listed(model.Arguments.Select(argument => $"{argument.Type} {argument.Name}"), parameters)})";

    public string Public(string type, string name, string parameters) => Head(model.Access, type, name, parameters);

    public string Call(string name, string arguments = "") =>
        $"{name}({Listed(model.Arguments.Select(argument => argument.Name), arguments)})";

    /// <summary>Writes a method that has one expression.</summary>
    public void Forward(string head, string body) => writer.Lines(head + " =>", $"    {body};");

    /// <summary>The same for a query, with what it does instead while a guard of the method holds.</summary>
    public void Query(string head, string body, string withoutShape)
    {
        if (model.Guards.Count == 0) Forward(head, body);
        else writer.Block(head, () => writer.Lines($"if ({Call(GuardName)}) {withoutShape}", $"return {body};"));
    }

    /// <summary>Writes the statement that refuses to go on while a guard holds, if the method has any.</summary>
    public void RequireShape()
    {
        string[] conditions = [.. model.Guards.Where(guard => guard.LeavesNoShape).Select(guard => guard.Meaning)];
        if (model.Guards.Count > 0) writer.Lines($"if ({Call(GuardName)}) throw {Refusal(string.Join(" || ", conditions))};");
    }

    /// <summary>Writes the private members that hold the user's own code.</summary>
    public void WriteDefinitions()
    {
        if (model.Guards.Count > 0)
        {
            writer.Gap();
            writer.Block(Head("private", "bool", GuardName), () => writer.Lines(model.Guards
                .Select(guard => $"if ({guard.Code}) {(guard.LeavesNoShape ? "return true" : "throw " + Refusal(guard.Meaning))};")
                .Append("return false;")));
        }
        writer.Gap();
        writer.Lines(model.Definitions.Select(definition => model.Arguments.Count == 0
            ? $"private {Static}{definition.Type} {definition.Name} => {definition.Code};"
            : $"{Head("private", definition.Type, definition.Name)} => {definition.Code};"));
    }

    private static string Refusal(string condition) => $"{DescriptionEmitter.Formula}.Guarded({Quoted(condition)})";

    private static string Listed(IEnumerable<string> first, string rest) => string.Join(", ", rest == "" ? first : first.Append(rest));
}
