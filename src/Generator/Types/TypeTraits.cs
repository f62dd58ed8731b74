using Microsoft.CodeAnalysis;

namespace Implicit.Generator;

/// <summary>What an annotated type's kind, base classes and own members mean for the half that it gains.</summary>
internal sealed record TypeTraits
{
    private const string Json = "System.Text.Json.Serialization", UnityCallbacks = "UnityEngine.ISerializationCallbackReceiver";

    /// <summary>The first version that reads private members and constructors.</summary>
    private const int LeastJsonVersion = 8;

    public TypeTraits(INamedTypeSymbol type, Compilation compilation)
    {
        INamedTypeSymbol[] bases = [.. Symbols.BasesOf(type)];
        ISymbol[] written = [.. type.GetMembers().Where(member => !member.IsImplicitlyDeclared)];
        Field?[] fields = [.. type.GetMembers().Where(HoldsState).Select(Field.Of)];
        (IsStruct, IsRecord, Fields) = (type.IsValueType, type.IsRecord, new(fields.OfType<Field>()));

        HasRequiredMembers = bases.Append(type).SelectMany(part => part.GetMembers())
            .Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true });
        GetsEquality = IsStruct && !IsRecord && !fields.Contains(null) && !written.Any(
            member => member.Name.Split('.').Last() is "Equals" or "GetHashCode" or "op_Equality" or "op_Inequality");
        GetsEmptyConstructor = !IsStruct && !written.Any(member => member is IMethodSymbol { MethodKind: MethodKind.Constructor });

        bool isUnityObject = bases.Any(part => part.ToDisplayString() == "UnityEngine.Object");
        bool isGodotObject = bases.Any(part => part.ToDisplayString() == "Godot.GodotObject");
        bool isSavedByUnity = compilation.GetTypeByMetadataName(UnityCallbacks) is not null && (isUnityObject || type.IsSerializable);
        IsEngineObject = isUnityObject || isGodotObject;
        GetsUnityCallbacks = isSavedByUnity && !IsStruct && !IsRecord && !Implements(UnityCallbacks);
        EngineThatLosesShape = isGodotObject ? "Godot" : isSavedByUnity && !GetsUnityCallbacks ? "Unity" : null;

        INamedTypeSymbol? jsonRequired = compilation.GetTypeByMetadataName(Json + ".JsonRequiredAttribute");
        bool hasOwnJson = type.InstanceConstructors.Append<ISymbol>(type).SelectMany(symbol => symbol.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.Name is "JsonConstructorAttribute" or "JsonConverterAttribute"
                && attribute.AttributeClass.ContainingNamespace.ToDisplayString() == Json);
        GetsJson = !hasOwnJson && jsonRequired is { DeclaredAccessibility: Accessibility.Public }
            && jsonRequired.ContainingAssembly.Identity.Version.Major >= LeastJsonVersion;
        GetsJsonCheck = GetsJson && !Implements(Json + ".IJsonOnDeserialized");

        bool Implements(string name) => type.AllInterfaces.Any(implemented => implemented.ToDisplayString() == name);
    }

    public bool IsStruct { get; }

    public bool IsRecord { get; }

    /// <summary>Its own instance fields, auto-properties and events, as far as code can name them.</summary>
    public EquatableArray<Field> Fields { get; }

    public bool HasRequiredMembers { get; }

    /// <summary>A record has equality already, and a class keeps its identity.</summary>
    public bool GetsEquality { get; }

    /// <summary>Whether it would have had a constructor without parameters, but for the generated ones.</summary>
    public bool GetsEmptyConstructor { get; }

    /// <summary>Whether a base class holds a native object, which a copy must not share.</summary>
    public bool IsEngineObject { get; }

    /// <summary>Unity's manual allows these for classes only.</summary>
    public bool GetsUnityCallbacks { get; }

    /// <summary>The engine that would save the type without its shape, if there is one.</summary>
    public string? EngineThatLosesShape { get; }

    public bool GetsJson { get; }

    public bool GetsJsonCheck { get; }

    private static bool HoldsState(ISymbol member) =>
        !member.IsStatic && member is IFieldSymbol or IEventSymbol { IsStatic: false, AddMethod.IsImplicitlyDeclared: true };

    internal sealed record Field(string Name, string Type)
    {
        /// <summary>Null if it cannot be named, or its type cannot be compared.</summary>
        public static Field? Of(ISymbol member)
        {
            ISymbol named = (member as IFieldSymbol)?.AssociatedSymbol ?? member;
            ITypeSymbol type = (member as IFieldSymbol)?.Type ?? ((IEventSymbol)member).Type;
            return named.CanBeReferencedByName && type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic)
                ? new("@" + named.Name, Symbols.InFull(type) + (type.IsReferenceType ? "?" : ""))
                : null;
        }
    }
}
