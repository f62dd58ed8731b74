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
    private const string NoFaces = "It has no NURBS faces.";

    private readonly Dictionary<Guid, File3dmObject> objects = [];
    private readonly Dictionary<Guid, InstanceDefinitionGeometry> blocks = [];
    private readonly Dictionary<File3dmObject, Brep?> breps = [];
    private readonly HashSet<int> hiddenLayers = [];
    private readonly List<(File3dmObject Item, Brep Brep, Transform Move)> placed = [];
    private readonly List<(File3dmObject Item, string Cause)> skipped = [];
    private int faces, visited;

    private RhinoReader(File3dm file)
    {
        foreach (File3dmObject item in file.Objects) objects[item.Attributes.ObjectId] = item;
        foreach (InstanceDefinitionGeometry block in file.AllInstanceDefinitions) blocks[block.Id] = block;

        // A layer that is off hides those below it too.
        ILookup<Guid, Layer> below = file.AllLayers.ToLookup(layer => layer.ParentLayerId);
        Stack<Layer> off = new(file.AllLayers.Where(layer => !layer.IsVisible));
        while (off.TryPop(out Layer? layer))
        {
            if (!hiddenLayers.Add(layer.Index)) continue;
            foreach (Layer child in below[layer.Id]) off.Push(child);
        }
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
        foreach (File3dmObject item in reader.objects.Values.Where(item => item.Attributes.Mode != ObjectMode.InstanceDefinitionObject))
            reader.Add(item, Transform.Identity, nesting: 0);
        Part[] parts = reader.Build(file.Settings.ModelAbsoluteTolerance);
        foreach (string warning in reader.Warnings()) warn(warning);
        return parts.Length > 0 ? parts : throw new InvalidDataException(reader.skipped.TrueForAll(skip => skip.Cause == NoFaces)
            ? "It shows no solid, surface or extrusion. In Rhino, ToNURBS converts meshes and SubDs."
            : "All that it holds was skipped. The warnings say why.");
    }

    /// <summary>A solid or an open shell, moved by an affine map.</summary>
    public static Part ToPart(Brep brep, Transform move, double fileTolerance, Vec3 colour)
    {
        // A file's tolerance may be far too coarse for its smallest parts.
        double size = brep.GetBoundingBox(accurate: false).Diagonal.Length;
        double ofEdges = brep.Edges.Select(edge => edge.Tolerance).Append(1e-7 * size).Max();
        double usual = Math.Min(Math.Max(ofEdges, fileTolerance), 1e-3 * size);
        double stretch = new[] { Vector3d.XAxis, Vector3d.YAxis, Vector3d.ZAxis }.Max(axis => (move * axis).Length);

        // It would also seal a thin sheet away, so a solid gets one below its shortest edge if it closes with that.
        double fine = Math.Max(
            ofEdges, brep.Edges.Select(edge => edge.GetBoundingBox(accurate: false).Diagonal.Length).Append(size).Min() / 64);
        try
        {
            if (fine < usual && brep.IsSolid && With(fine) is { Body.IsClosed: true } sheet) return sheet;
        }
        catch (ArgumentException)
        {
            // Its trims need the file's tolerance.
        }
        return With(usual);

        Part With(double tolerance) => new(
            colour, new(brep.Faces.Select(face => Breps.ToFace(face, move, tolerance)), stretch * tolerance), stretch * tolerance, []);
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
            case var _ when !item.Attributes.Visible || hiddenLayers.Contains(item.Attributes.LayerIndex):
                skipped.Add((item, "It is hidden."));
                break;
            case var _ when nesting == 0 && item.Attributes.Space == ActiveSpace.PageSpace:
                skipped.Add((item, "It is on a layout page."));
                break;
            case InstanceReferenceGeometry instance when blocks.GetValueOrDefault(instance.ParentIdefId)?.GetObjectIds() is [_, ..] members:
                foreach (File3dmObject? member in members.Select(objects.GetValueOrDefault))
                    if (member is not null) Add(member, move * instance.Xform, nesting + 1);
                break;
            case InstanceReferenceGeometry:
                skipped.Add((item, "Its block is empty, or is linked to another file."));
                break;
            case var geometry when (breps[item] = breps.GetValueOrDefault(item) ?? AsBrep(geometry)) is { Faces.Count: > 0 } brep:
                if ((faces += brep.Faces.Count) > MaxFaces)
                    throw new InvalidDataException($"It has over {MaxFaces} faces. Export a part of it.");
                placed.Add((item, brep, move));
                break;
            default:
                skipped.Add((item, NoFaces));
                break;
        }
    }

    /// <summary>Comes after all are placed, so that a file over the limits costs little.</summary>
    private Part[] Build(double fileTolerance)
    {
        List<Part> parts = [];
        foreach ((File3dmObject item, Brep brep, Transform move) in placed)
        {
            try
            {
                parts.Add(ToPart(brep, move, fileTolerance, Model.Colour(parts.Count)));
            }
            catch (ArgumentException fault)
            {
                skipped.Add((item, fault.Message.Split(" (Parameter '")[0]));
            }
        }
        return [.. parts];
    }

    /// <summary>One line for each kind of object and cause, since a survey may have thousands of named points.</summary>
    private IEnumerable<string> Warnings() =>
        from skip in skipped
        group skip.Item by (Kind: skip.Item.Geometry?.ObjectType, skip.Cause) into alike
        let name = alike.First().Attributes.Name is { Length: > 0 } given ? $" '{given}'" : ""
        let more = alike.Count() > 1 ? $" and {alike.Count() - 1} more" : ""
        select $"Skipped {alike.Key.Kind}{name}{more}: {alike.Key.Cause}";
}
