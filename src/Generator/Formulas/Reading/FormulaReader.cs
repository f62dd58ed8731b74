using Implicit.Algebra;
using Microsoft.CodeAnalysis;
using static Implicit.Generator.Formulas.Signature;

namespace Implicit.Generator.Formulas;

/// <summary>What reading a method gave, and where to report what deriving its equation may find.</summary>
internal sealed record FormulaReading(Reading<FormulaModel> Reading, Finding? Place);

/// <summary>Reads an annotated method into a model, or finds what is wrong with it.</summary>
internal sealed class FormulaReader(IMethodSymbol method, Compilation compilation, CancellationToken cancellation)
{
    public const string Attribute = "Implicit.ImplicitizeAttribute";

    private const string ShortName = "Implicitize";

    private readonly List<Finding> findings = [];

    private INamedTypeSymbol Type => method.ContainingType;

    public static FormulaReading Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not IMethodSymbol { ContainingType.Name.Length: > 0 } method) return new(new(null, new([])), null);
        var reader = new FormulaReader(method.PartialImplementationPart ?? method, context.SemanticModel.Compilation, cancellation);
        FormulaModel? model = null;
        try
        {
            // Both parts of a partial method show the attribute, and the one that is written with it speaks.
            if (context.Attributes[0].ApplicationSyntaxReference is { } applied && context.TargetNode.Span.Contains(applied.Span))
                model = reader.Read(context.Attributes[0]);
        }
        catch (Exception failure) when (failure is Refusal or WorkLimitException)
        {
            reader.findings.Add((failure as Refusal ?? Refusal.OverBudget($"reading it takes more than {Budget.ReadingSteps:0e0} steps"))
                .ToFinding(method));
        }
        return new(new(model, new(reader.findings.Distinct())), Finding.At(method.Locations[0], FormulaCatalogue.OverBudget));
    }

    private static bool IsPublic(ISymbol? symbol) => symbol switch
    {
        IArrayTypeSymbol array => IsPublic(array.ElementType),
        INamedTypeSymbol type =>
            type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType) && type.TypeArguments.All(IsPublic),
        _ => true,
    };

    public FormulaModel? Read(AttributeData attribute)
    {
        // Half-typed types are the compiler's to report.
        if (method.Parameters.Select(p => p.Type).Append(method.ReturnType).Any(type => type.TypeKind == TypeKind.Error)) return null;
        RequireSignature();
        var signature = new Signature(method, attribute);
        if (PartialType.Obstacle(Type, ShortName, cancellation) is { } obstacle)
        {
            findings.Add(obstacle);
            return null;
        }

        var arithmetic = new Arithmetic(new Work(Budget.ReadingSteps, cancellation: cancellation));
        EquatableArray<Argument> arguments = new(signature.Constants.Select(
            argument => new Argument(TypeOf(argument), Signature.NameOf(argument))));
        var constants = new ConstantTable(arithmetic, [.. arguments]);
        var angles = new Angles([.. signature.Parameters.Select(ReadParameter)], constants, arithmetic);
        var clamps = new Clamps(signature.Parameters.Length, constants, arithmetic);
        var interpreter = new Interpreter(method, compilation, arithmetic, constants, angles, clamps, findings);
        VectorType? vector = ReadReturnType(interpreter, signature);

        Number[] point = interpreter.Run(signature);
        (ParameterModel[] parameters, Quotient[] coordinates) = angles.Resolve(point);
        parameters = clamps.Narrow(parameters, point);
        (coordinates, Constant[] used) = constants.Finish(coordinates);

        ITypeSymbol[] taken = [.. signature.Constants.Select(argument => argument.Type)];
        var model = new FormulaModel(
            PartialType.Of(Type), method.Name, method.IsStatic, vector, AccessWith([.. taken, method.ReturnType]), new(parameters),
            new(coordinates), new(used), new(constants.Definitions), new(constants.Usings))
        {
            Arguments = arguments,
            Access = AccessWith(taken),
            Guards = new(interpreter.Guards.Distinct()),
        };
        Finding[] clashes = [.. Clashes(model)];
        findings.AddRange(clashes);
        return clashes.Length == 0 ? model : null;
    }

    /// <summary>The accessibility of a member that mentions some types.</summary>
    private string AccessWith(ITypeSymbol[] types) =>
        types.All(IsPublic) ? "public" : Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetText(method.DeclaredAccessibility);

    private void RequireSignature()
    {
        if (method.MethodKind != MethodKind.Ordinary || Type.TypeKind is not (TypeKind.Class or TypeKind.Struct))
            throw Unsuitable("it is not an ordinary method of a class or struct", "Declare the formula as one");
        if (method.IsGenericMethod) throw Unsuitable("it is generic", "Write it for double or float");
        if (method.IsAbstract || method.IsExtern || method.IsPartialDefinition)
            throw Unsuitable("it has no body", "Put the attribute on a method that has one");

        IMethodSymbol first = Type.GetMembers().OfType<IMethodSymbol>()
            .FirstOrDefault(other => other.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == Attribute))
            ?? method;
        if (!SymbolEqualityComparer.Default.Equals(first.PartialImplementationPart ?? first, method))
            throw new Refusal(FormulaCatalogue.SecondMethod, method.Locations[0], Type.Name, first.Name);
    }

    private ParameterModel ReadParameter(IParameterSymbol parameter)
    {
        AttributeData? interval = parameter.GetAttributes()
            .FirstOrDefault(a => a.AttributeClass?.ToDisplayString() == "Implicit.IntervalAttribute");
        if (interval?.ConstructorArguments is not [{ Value: double min }, { Value: double max }])
            return new(parameter.Name, double.NegativeInfinity, double.PositiveInfinity);
        return min < max
            ? new(parameter.Name, min, max)
            : throw new Refusal(
                FormulaCatalogue.EmptyInterval, interval.ApplicationSyntaxReference!.GetSyntax(cancellation).GetLocation(), parameter.Name);
    }

    private VectorType? ReadReturnType(Interpreter interpreter, Signature signature)
    {
        const string Remedy = "Return Vec2, Vec3, a tuple of two or three numbers, or a vector type with members X, Y and perhaps Z";
        ITypeSymbol type = method.ReturnType;
        if (interpreter.AxesOf(type) is not { } axes)
        {
            int dimension = type.GetMembers().Any(member => member.Name is "Z" or "z") ? 3 : 2;
            VectorType.Read(type, dimension, Type, compilation, out string? flaw);
            throw Unsuitable($"its return type is not a point: {flaw ?? "it does not hold two or three numbers"}", Remedy);
        }
        if (axes.Length == 2 && signature.Parameters is [_, var last])
            throw Unsuitable("two parameters fill the plane, which has no equation", Signature.NamingRemedy(last));
        VectorType? vector = type.IsTupleType ? null : VectorType.Read(type, axes.Length, Type, compilation, out _);
        return vector?.Name == Names.Vec(axes.Length) ? null : vector;
    }

    private IEnumerable<Finding> Clashes(FormulaModel model)
    {
        if (model.Arguments.Count == 0 && ShapeReader.AttributeFor(Type, model.Parameters.Count, model.Dimension) is { } other)
        {
            yield return Finding.At(
                method.Locations[0], Catalogue.UnsupportedType, Type.Name, ShortName, $"[{other}] gives it the same members already",
                "Remove one attribute, or move the method to a type of its own");
            yield break;
        }

        ILookup<string, string?> generated = FormulaEmitter.Declarations(model).ToLookup(d => d.Name, d => d.FirstParameter);
        foreach (ISymbol member in Type.GetMembers().Concat(Type.TypeParameters).Append(Type))
        {
            // A method may overload a generated one, as long as its parameters begin otherwise.
            bool Clashes(string? first) => first is null || member is not IMethodSymbol overload
                || overload.Parameters.Take(model.Arguments.Count + 1).Select(TypeOf)
                    .SequenceEqual(model.Arguments.Select(argument => argument.Type).Append(first));
            if (generated[member.Name].Any(Clashes))
                yield return Finding.At(member.Locations[0], Catalogue.MemberClash, member.Name, Type.Name, ShortName);
        }
    }
}
