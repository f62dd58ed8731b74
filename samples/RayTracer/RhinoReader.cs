using Implicit;
using Implicit.Modeling;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace RayTracer;

/// <summary>Reads the solids and surfaces of a .3dm file, those in blocks too, and says what it skips.</summary>
internal sealed class RhinoReader
{
    private const int MaxNesting = 64, MaxFaces = 200_000, MaxObjects = 1_000_000;

    private readonly Dictionary<Guid, File3dmObject> objects = [];
    private readonly Dictionary<Guid, InstanceDefinitionGeometry> blocks = [];
    private readonly Dictionary<string, int> skipped = [];
    private readonly List<Part> parts = [];
    private readonly double fileTolerance;
    private int faces, visited;

    private RhinoReader(File3dm file)
    {
        fileTolerance = file.Settings.ModelAbsoluteTolerance;
        foreach (File3dmObject item in file.Objects) objects[item.Attributes.ObjectId] = item;
        foreach (InstanceDefinitionGeometry block in file.AllInstanceDefinitions) blocks[block.Id] = block;
    }

    /// <summary>Whether a file starts as every .3dm file does, whatever its name.</summary>
    public static bool Recognizes(string path)
    {
        ReadOnlySpan<byte> mark = "3D Geometry File Format"u8;

        // A pipe has no length, and must not be read twice.
        if (new FileInfo(path).Length < mark.Length) return false;
        using FileStream file = File.OpenRead(path);
        Span<byte> head = stackalloc byte[mark.Length];
        return file.CanSeek && file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length && head.SequenceEqual(mark);
    }

    public static Part[] Read(string path, Action<string> warn)
    {
        using File3dm file = File3dm.Read(path) ?? throw new InvalidDataException("It is no whole .3dm file. Save it again from Rhino.");
        var reader = new RhinoReader(file);
        HashSet<int> hiddenLayers = [.. file.AllLayers.Where(layer => !layer.IsVisible).Select(layer => layer.Index)];
        foreach (File3dmObject item in reader.objects.Values.Where(item => item.Attributes.Mode != ObjectMode.InstanceDefinitionObject))
        {
            if (item.Attributes.Visible && !hiddenLayers.Contains(item.Attributes.LayerIndex))
                reader.Add(item, Transform.Identity, nesting: 0);
            else reader.Skip(item, "It is hidden.");
        }
        foreach ((string what, int count) in reader.skipped) warn($"Skipped {what}{(count > 1 ? $" ({count} times)" : "")}");
        return reader.parts.Count > 0
            ? [.. reader.parts]
            : throw new InvalidDataException("It shows no solid, surface or extrusion. In Rhino, ToNURBS converts meshes and SubDs.");
    }

    /// <summary>A solid or an open shell, moved by an affine map.</summary>
    public static Part ToPart(Brep brep, Transform move, double fileTolerance, Vec3 colour)
    {
        // A file's tolerance may be far too coarse for its smallest parts.
        double size = brep.GetBoundingBox(accurate: false).Diagonal.Length;
        double tolerance = Math.Min(brep.Edges.Select(edge => edge.Tolerance).Append(fileTolerance).Append(1e-7 * size).Max(), 1e-3 * size);
        double stretch = new[] { Vector3d.XAxis, Vector3d.YAxis, Vector3d.ZAxis }.Max(axis => (move * axis).Length);
        var body = new Body(brep.Faces.Select(face => Breps.ToFace(face, move, tolerance)), stretch * tolerance);
        return new(colour, body, stretch * tolerance, Patches: []);
    }

    private static Brep? AsBrep(GeometryBase? geometry) =>
        geometry as Brep ?? (geometry as Extrusion)?.ToBrep(splitKinkyFaces: true) ?? (geometry as Surface)?.ToBrep();

    private void Add(File3dmObject item, Transform move, int nesting)
    {
        if (++visited > MaxObjects || nesting > MaxNesting)
            throw new InvalidDataException(
                $"Its blocks nest deeper than {MaxNesting}, or hold over a million objects. Export a part of it.");
        switch (item.Geometry)
        {
            case InstanceReferenceGeometry instance when blocks.GetValueOrDefault(instance.ParentIdefId)?.GetObjectIds() is [_, ..] members:
                foreach (File3dmObject? member in members.Select(objects.GetValueOrDefault))
                    if (member is not null) Add(member, move * instance.Xform, nesting + 1);
                break;
            case InstanceReferenceGeometry:
                Skip(item, "Its block is empty, or is linked to another file.");
                break;
            case var geometry when AsBrep(geometry) is { } brep:
                Add(item, brep, move);
                break;
            default:
                Skip(item, "It has no NURBS faces.");
                break;
        }
    }

    private void Add(File3dmObject item, Brep brep, Transform move)
    {
        if ((faces += brep.Faces.Count) > MaxFaces) throw new InvalidDataException($"It has over {MaxFaces} faces. Export a part of it.");
        try
        {
            if (brep.Faces.Count > 0) parts.Add(ToPart(brep, move, fileTolerance, Model.Colour(parts.Count)));
        }
        catch (ArgumentException fault)
        {
            Skip(item, fault.Message);
        }
    }

    private void Skip(File3dmObject item, string cause)
    {
        string name = item.Attributes.Name is { Length: > 0 } given ? $" '{given}'" : "";
        string what = $"{item.Geometry?.ObjectType}{name}: {cause}";
        skipped[what] = skipped.GetValueOrDefault(what) + 1;
    }
}
