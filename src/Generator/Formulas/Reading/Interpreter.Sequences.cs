using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Implicit.Generator.Formulas;

// Arrays, spans and lists, at indices that are known when compiling.
internal sealed partial class Interpreter
{
    private const string ConstantIndices = "Index it by constants, or in loops with constant bounds";

    /// <summary>The elements of each sequence, by its address.</summary>
    private ImmutableList<ImmutableList<Value>> heap = ImmutableList<ImmutableList<Value>>.Empty;

    // The Roslyn that the generator is built against has no name for these.
    private static bool IsCollectionExpression(IOperation operation) => operation.Syntax.Kind().ToString() == "CollectionExpression";

    private static bool IsSpread(IOperation operation) => operation.Syntax.Kind().ToString() == "SpreadElement";

    private static bool IsList(ITypeSymbol? type) => type?.OriginalDefinition.ToDisplayString() == "System.Collections.Generic.List<T>";

    private static bool IsOnStack(IOperation operation) => operation.Kind == OperationKind.None
        && operation.Syntax is StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax;

    private static bool IsSequence(IOperation operation) => operation is IArrayCreationOperation || IsOnStack(operation)
        || (operation is IObjectCreationOperation creation && IsList(creation.Type)
            && creation.Arguments.All(a => IsIntegral(a.Value.Type)));

    private static ITypeSymbol? ElementTypeOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var element] } generic
            when generic.ContainingNamespace.ToDisplayString() == "System.Collections.Generic"
                || generic.Name is "Span" or "ReadOnlySpan" =>
            element,
        _ => null,
    };

    private static (IOperation Owner, IOperation[] Indices) Indexing(IOperation reference) => reference switch
    {
        IArrayElementReferenceOperation element => (element.ArrayReference, [.. element.Indices]),
        IPropertyReferenceOperation { Instance: { } owner } indexer => (owner, [.. indexer.Arguments.Select(argument => argument.Value)]),
        _ => throw Unreadable(reference.Syntax, "it is no element of an array or a list"),
    };

    private Value CreateSequence(IOperation creation) => OrVerbatim(creation, () =>
    {
        ITypeSymbol? element = ElementTypeOf(creation.Type);
        bool isOfPoints = IsNumeric(element) || AxesOf(element) is not null;
        bool isTable = creation is IArrayCreationOperation { DimensionSizes.Length: > 1, Initializer: not null };
        if ((!isOfPoints || isTable) && Verbatim(creation) is { } constant) return constant;

        (IOperation[] sizes, IEnumerable<IOperation>? listed) = creation switch
        {
            IArrayCreationOperation array => ([.. array.DimensionSizes], array.Initializer is { } all ? Flattened(all) : null),
            IObjectCreationOperation list =>
                ([], list.Initializer?.Initializers.Select(add => add.ChildOperations.Last().ChildOperations.Last()) ?? []),
            IConversionOperation collection => ([], collection.Operand.ChildOperations),
            _ => ((IOperation[])[creation.ChildOperations.First()],
                creation.ChildOperations.Count > 1 ? creation.ChildOperations.Skip(1) : null),
        };
        int[] lengths = [.. sizes.Select(size => Index(size, Budget.Elements + 1))];
        if (element is null || lengths.Length > 2 || lengths.Aggregate(1, (a, b) => a * b) > Budget.Elements
            || listed?.Any(IsSpread) == true)
            throw Unreadable(creation.Syntax, "it is not a short list or table of known length", "Give it a constant length");

        ImmutableList<Value> elements = ImmutableList.CreateRange(
            listed?.Select(Evaluate) ?? Enumerable.Repeat(DefaultOf(element), lengths.Aggregate(1, (a, b) => a * b)));
        heap = heap.Add(elements);
        return new Sequence(heap.Count - 1, lengths.Length == 2 ? lengths[1] : 0);

        static IEnumerable<IOperation> Flattened(IOperation part) =>
            part is IArrayInitializerOperation row ? row.ElementValues.SelectMany(Flattened) : [part];
    });

    private Value Element(IOperation reference)
    {
        (IOperation owner, IOperation[] indices) = Indexing(reference);
        Value sequence = Evaluate(owner);
        if (sequence is Sequence built) return heap[built.Address][Place(built, indices)];
        if (sequence is Composite && IndexedAxis(reference) is { } axis) return Member(sequence, axis, reference.Syntax);
        if (sequence is not Opaque opaque || !indices.All(index => index.Type?.SpecialType == SpecialType.System_Int32)
            || (reference is IPropertyReferenceOperation { Property: var indexer } && !IsAccessible(indexer.GetMethod ?? (ISymbol)indexer)))
            throw Unreadable(reference.Syntax, "it is no element of an array or a list");

        // One element is one constant, however its index was reached.
        string place = $"[{string.Join(", ", indices.Select(index => Variables.Numbered("", Index(index, int.MaxValue))))}]";
        return Symbolic(opaque.Code + place, opaque.Meaning + place, reference.Type!);
    }

    private void StoreElement(IOperation reference, Value value)
    {
        (IOperation owner, IOperation[] indices) = Indexing(reference);
        if (owner.Type is { IsValueType: true } && IndexedAxis(reference) is { } axis)
        {
            Store(owner, WithMember(Evaluate(owner), axis, value, reference.Syntax), owner.Type);
            return;
        }
        if (Evaluate(owner) is not Sequence built)
        {
            throw Unreadable(
                reference.Syntax, "it is changed, and is not in a short list that the method builds",
                Variables.Numbered("Use a local array of numbers or points, with a constant length of at most ", Budget.Elements));
        }
        int place = Place(built, indices);
        heap = heap.SetItem(built.Address, heap[built.Address].SetItem(place, value));
    }

    /// <summary>The coordinate that <c>p[1]</c> stands for in a library's vector; null for any other element.</summary>
    private ISymbol? IndexedAxis(IOperation reference) =>
        reference is IPropertyReferenceOperation { Property: var indexer, Arguments: [{ Value: var index }] }
        && SourceOf(indexer.OriginalDefinition) is null && IsIntegral(index.Type) && AxesOf(indexer.ContainingType) is { } axes
            ? axes[Index(index, axes.Length)]
            : null;

    private Composite Append(Sequence list, Value element)
    {
        heap = heap.SetItem(list.Address, heap[list.Address].Add(element));
        return Composite.Empty;
    }

    private Value? ForEach(ILocalSymbol element, IForEachLoopOperation loop)
    {
        IOperation collection = loop.Collection is IConversionOperation { IsImplicit: true } cast ? cast.Operand : loop.Collection;
        if (Evaluate(collection) is not Sequence built)
            throw Unreadable(loop.Collection.Syntax, "its length is not known when compiling", ConstantIndices);
        for (int i = 0; i < heap[built.Address].Count; i++)
        {
            variables[element] = heap[built.Address][i];
            if (Execute(loop.Body) is { } result) return result;
        }
        return null;
    }

    private int Place(Sequence sequence, IOperation[] indices)
    {
        int count = heap[sequence.Address].Count;
        return indices is [var row, var column]
            ? Index(row, count / Math.Max(sequence.Columns, 1)) * sequence.Columns + Index(column, sequence.Columns)
            : Index(indices[0], count);
    }

    private int Index(IOperation index, int count) => (Evaluate(index) as Number)?.Known is not { IsInteger: true } known
        ? throw Unreadable(index.Syntax, "it is an index or a length that is not known when compiling", ConstantIndices)
        : known.Sign >= 0 && known < count ? (int)known.Numerator
        : throw Unreadable(index.Syntax, "it is out of range", "Correct the index or the length");

    /// <summary>Code that builds a sequence again, if none of its elements depends on a parameter.</summary>
    private string? Spell(Sequence sequence, ITypeSymbol type, SyntaxNode syntax)
    {
        if (sequence.Columns > 0 || ElementTypeOf(type) is not { } element) return null;
        string?[] elements = [.. heap[sequence.Address].Select(value => Spell(value, element, syntax))];
        string creation = IsList(type) ? InFull(type) : InFull(element) + "[]";
        return elements.Contains(null) ? null : $"(({InFull(type)})new {creation} {{ {string.Join(", ", elements)} }})";
    }
}
