using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Implicit.Generator.Symbols;

namespace Implicit.Generator;

/// <summary>Reads a type with a shape attribute into a model, or finds what is wrong with it.</summary>
internal sealed class ShapeReader(INamedTypeSymbol type, AttributeData attribute, Compilation compilation, CancellationToken cancellation)
{
    /// <summary>
    /// For each attribute, the shape that its degrees, its Rational and its Dimension ask for; null for a wrong count of degrees.
    /// </summary>
    public static readonly Dictionary<string, Func<int[], bool, int, Shape?>> Attributes = new()
    {
        ["Implicit.BezierCurveAttribute"] = (degrees, isRational, dimension) =>
            degrees is [int n] ? new CurveShape(n, isRational, dimension) : null,
        ["Implicit.BezierPatchAttribute"] = (degrees, isRational, _) =>
            degrees is [int m, int n] ? new TensorShape(m, n, isRational) : null,
        ["Implicit.BezierTriangleAttribute"] = (degrees, isRational, _) => degrees is [int n] ? new TriangleShape(n, isRational) : null,
        ["Implicit.RuledPatchAttribute"] = (degrees, isRational, _) => degrees is [int m, int n] ? new RuledShape(m, n, isRational) : null,
        ["Implicit.TranslationalPatchAttribute"] =
            (degrees, isRational, _) => degrees is [int m, int n] ? new TranslationalShape(m, n, isRational) : null,
    };

    private static readonly Reading<ShapeModel> Nothing = new(null, new([]));

    private readonly AttributeSyntax? syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;

    private string AttributeName => ShortName(attribute);

    public static Reading<ShapeModel> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        context.TargetSymbol is INamedTypeSymbol { Name.Length: > 0 } type
        && context.Attributes.FirstOrDefault(
            a => a.ApplicationSyntaxReference?.GetSyntax(cancellation).Parent?.Parent == context.TargetNode)
            is { } attribute
            ? new ShapeReader(type, attribute, context.SemanticModel.Compilation, cancellation).Read()
            : Nothing;

    /// <summary>The short name of a type's shape attribute, if it has one with so many parameters and coordinates.</summary>
    public static string? AttributeFor(INamedTypeSymbol type, int parameters, int dimension) => type.GetAttributes()
        .Where(attribute => Attributes.ContainsKey(attribute.AttributeClass?.ToDisplayString() ?? ""))
        .Where(attribute => ShortName(attribute) == "BezierCurve"
            ? (parameters, dimension) == (1, Named(attribute, "Dimension") as int? ?? 2)
            : parameters == 2)
        .Select(ShortName).FirstOrDefault();

    private static object? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(a => a.Key == name && a.Value.Kind != TypedConstantKind.Array).Value.Value;

    private static string ShortName(AttributeData attribute) => attribute.AttributeClass!.Name.Replace("Attribute", "");

    private static Reading<ShapeModel> Refuse(params IEnumerable<Finding> findings) => new(null, new(findings));

    private Reading<ShapeModel> Read()
    {
        // Half-typed arguments are the compiler's to report.
        if (syntax is null || attribute.ConstructorArguments.Any(a => a.Kind != TypedConstantKind.Primitive || a.Value is not int))
            return Nothing;
        int[] degrees = [.. attribute.ConstructorArguments.Select(argument => (int)argument.Value!)];
        int dimension = Named("Dimension") as int? ?? 2;
        if (Attributes[attribute.AttributeClass!.ToDisplayString()](degrees, Named("Rational") is true, dimension) is not { } shape)
            return Nothing;

        AttributeData first = type.GetAttributes().First(other => Attributes.ContainsKey(other.AttributeClass?.ToDisplayString() ?? ""));
        if (first.ApplicationSyntaxReference?.GetSyntax(cancellation) != syntax)
            return Refuse(Unsupported(syntax.GetLocation(), $"it already has [{ShortName(first)}]", "Declare one type for each shape"));
        if ((PartialType.Obstacle(type, AttributeName, cancellation) ?? KindObstacle()) is { } obstacle) return Refuse(obstacle);
        if (shape.ExceededRange is { } range)
            return Refuse(Finding.At(Argument(null), Catalogue.OutOfRange, type.Name, "degree " + shape.DegreeText, range));
        if (dimension is not (2 or 3))
        {
            string asked = FormattableString.Invariant($"dimension {dimension}");
            return Refuse(Finding.At(Argument("Dimension"), Catalogue.OutOfRange, type.Name, asked, "dimension 2 or 3"));
        }

        VectorType? vector = null;
        if (Named("Vector") is ITypeSymbol vectorType && InFull(vectorType) != Names.Vec(shape.Dimension))
        {
            if (vectorType.TypeKind == TypeKind.Error) return Nothing;
            vector = VectorType.Read(vectorType, shape.Dimension, type, compilation, out string? flaw);
            if ((flaw ?? Exposure(vectorType)) is { } reason)
                return Refuse(Finding.At(Argument("Vector"), Catalogue.UnusableVector, vectorType.ToDisplayString(), type.Name, reason));
        }

        if (Clashes(shape, vector).ToList() is { Count: > 0 } clashes) return Refuse(clashes);
        var traits = new TypeTraits(type, compilation);
        List<Finding> notes = [];
        if (!shape.Kernels.Any())
            notes.Add(Finding.At(Argument(null), Catalogue.NotUnrolled, type.Name, shape.DegreeText, shape.UnrolledRange));
        if (traits.EngineThatLosesShape is { } engine) notes.Add(Finding.At(type.Locations[0], Catalogue.NotSaved, engine, type.Name));
        return new(new(PartialTypeWithField(), shape, vector, traits, new(Overrides(shape, vector).Select(d => d.Key))), new(notes));
    }

    private object? Named(string name) => Named(attribute, name);

    /// <summary>Where a named argument stands, or with null the degrees.</summary>
    private Location Argument(string? name)
    {
        AttributeArgumentSyntax[] arguments =
            [.. syntax!.ArgumentList?.Arguments.Where(a => a.NameEquals?.Name.Identifier.ValueText == name) ?? []];
        return arguments.Length == 0
            ? syntax.GetLocation()
            : Location.Create(
                syntax.SyntaxTree, Microsoft.CodeAnalysis.Text.TextSpan.FromBounds(arguments[0].SpanStart, arguments[^1].Span.End));
    }

    private Finding Unsupported(Location at, string cause, string remedy) =>
        Finding.At(at, Catalogue.UnsupportedType, type.Name, AttributeName, cause, remedy);

    private Finding? KindObstacle()
    {
        bool hasPrimaryConstructor =
            type.DeclaringSyntaxReferences.Any(part => part.GetSyntax(cancellation).ChildNodes().OfType<ParameterListSyntax>().Any());
        bool canCallBase = type.IsValueType || type.BaseType is not { TypeKind: TypeKind.Class } baseType
            || baseType.InstanceConstructors.Any(
                c => c.Parameters.All(p => p.IsOptional || p.IsParams) && compilation.IsSymbolAccessibleWithin(c, type));
        (string Cause, string Remedy)? obstacle =
            type.TypeKind is not (TypeKind.Class or TypeKind.Struct) ? ("it is not a struct, class or record", "Put the attribute on one")
            : type.IsStatic || type.IsAbstract
                ? ("it can have no instances", $"Remove the '{(type.IsStatic ? "static" : "abstract")}' modifier")
            : type.IsRefLikeType ? ("a ref struct cannot be passed as a shape", "Remove the 'ref' modifier")
            : hasPrimaryConstructor ? ("the generated constructors could not call its primary constructor", "Remove the parameter list")
            : !canCallBase ? ("its base class has no constructor without parameters", "Add one, or hold the shape in a field of the class")
            : null;
        return obstacle is var (cause, remedy) ? Unsupported(type.Locations[0], cause, remedy) : null;
    }

    /// <summary>Why the public members of the annotated type could not mention the vector type; null if they can.</summary>
    private string? Exposure(ITypeSymbol vector) =>
        IsAsAccessibleAs(vector, type) ? null : "it is less accessible than that type, whose public members would mention it";

    /// <summary>The generated members that a base class declares as public and abstract, or as virtual with the same result.</summary>
    private IEnumerable<Declaration> Overrides(Shape shape, VectorType? vector) =>
        from declared in ShapeEmitter.Declarations(shape, vector, type.Name)
        let inherited = BasesOf(type).SelectMany(part => part.GetMembers(declared.Name)).FirstOrDefault(declared.HasSignatureOf)
        where inherited is { DeclaredAccessibility: Accessibility.Public, IsSealed: false } and not IPropertySymbol { SetMethod: not null }
            && (inherited.IsAbstract || ((inherited.IsVirtual || inherited.IsOverride) && declared.HasResultOf(inherited)))
        select declared;

    private IEnumerable<Finding> Clashes(Shape shape, VectorType? vector)
    {
        ILookup<string, Declaration> generated = ShapeEmitter.Declarations(shape, vector, type.Name).ToLookup(declared => declared.Name);
        if (generated.Contains(type.Name))
            yield return Finding.At(type.Locations[0], Catalogue.MemberClash, type.Name, type.Name, AttributeName);
        foreach (ISymbol member in type.GetMembers().Concat(type.TypeParameters).Where(member => !member.IsImplicitlyDeclared))
        {
            var method = member as IMethodSymbol;
            string name = method?.MethodKind == MethodKind.Constructor ? "" : member.Name;
            bool Matches(Declaration declared) => method is null || declared.ParameterTypes is null || declared.HasSignatureOf(method);
            if (member.Name.Length == 0 || !generated[name].Any(Matches)) continue;
            string shown = member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
            yield return Finding.At(member.Locations[0], Catalogue.MemberClash, shown, type.Name, AttributeName);
        }
    }

    private PartialType PartialTypeWithField()
    {
        bool hasOwnFields = type.IsValueType
            && type.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false } or IEventSymbol { IsStatic: false });
        return PartialType.Of(type) with
        {
            NeedsAutoLayout = hasOwnFields && type.GetAttributes().All(other => other.AttributeClass?.Name != "StructLayoutAttribute"),
            ChainedConstructor = hasOwnFields ? " : this()" : "",
        };
    }
}
