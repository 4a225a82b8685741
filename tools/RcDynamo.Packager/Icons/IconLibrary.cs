using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Resources;

namespace RcDynamo.Packager.Icons;

/// <summary>The DLL that Dynamo takes icons from. It holds one set of resources and no code.</summary>
internal static class IconLibrary
{
    private const string Drawing = "System.Drawing, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b03f5f7f11d50a3a";

    private static readonly Dictionary<(Icon Icon, int Size), byte[]> Drawn = [];

    public static string Name => Node.Library.GetName().Name + ".customization";

    /// <summary>Dynamo drops the dots from the library's name.</summary>
    public static string ResourceName => Node.Library.GetName().Name!.Replace(".", "") + "Images";

    /// <param name="asBitmaps">True for Dynamo 2 and 3, which read a stored Bitmap. Dynamo 4 reads a PNG's bytes.</param>
    public static byte[] Build(bool asBitmaps)
    {
        var set = ResourceSet(asBitmaps);
        var resources = new BlobBuilder();
        resources.WriteInt32(set.Length);
        resources.WriteBytes(set);

        var metadata = new MetadataBuilder();
        var id = new Guid(System.Security.Cryptography.SHA256.HashData(set).AsSpan(0, 16));
        metadata.AddModule(0, metadata.GetOrAddString(Name + ".dll"), metadata.GetOrAddGuid(id), default, default);
        var version = Node.Library.GetName().Version!;
        metadata.AddAssembly(metadata.GetOrAddString(Name), version, default, default, 0, AssemblyHashAlgorithm.Sha1);
        var noFields = MetadataTokens.FieldDefinitionHandle(1);
        var noMethods = MetadataTokens.MethodDefinitionHandle(1);
        metadata.AddTypeDefinition(0, default, metadata.GetOrAddString("<Module>"), default, noFields, noMethods);
        metadata.AddManifestResource(ManifestResourceAttributes.Public, metadata.GetOrAddString(ResourceName + ".resources"), default, 0);

        var file = new BlobBuilder();
        var header = new PEHeaderBuilder(Machine.I386, imageCharacteristics: Characteristics.Dll | Characteristics.ExecutableImage);
        new ManagedPEBuilder(header, new(metadata), new(), managedResources: resources, deterministicIdProvider: _ => new(id, 1))
            .Serialize(file);
        return file.ToArray();
    }

    private static byte[] ResourceSet(bool asBitmaps)
    {
        using var stream = new MemoryStream();
        using var writer = new ResourceWriter(stream);
        foreach (var node in Node.All)
        {
            foreach (var (suffix, size) in new[] { ("Small", 32), ("Large", 128) })
            {
                var icon = Icon.Of(node);
                var png = Drawn[(icon, size)] = Drawn.GetValueOrDefault((icon, size)) ?? icon.Draw().ToPng(size);
                if (asBitmaps)
                {
                    writer.AddResourceData($"{node.FullName}.{suffix}", "System.Drawing.Bitmap, " + Drawing, StoredBitmap(png));
                }
                else
                {
                    writer.AddResource($"{node.FullName}.{suffix}", png);
                }
            }
        }

        writer.Generate();
        return stream.ToArray();
    }

    /// <summary>A Bitmap as .NET Framework stores one (MS-NRBF): an object whose one member, Data, is the PNG.</summary>
    private static byte[] StoredBitmap(byte[] png)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        void Record(byte type, params int[] numbers)
        {
            writer.Write(type);
            Array.ForEach(numbers, writer.Write);
        }

        // The header; object 2 is the library.
        Record(0, 1, -1, 1, 0);
        Record(12, 2);
        writer.Write(Drawing);

        // Object 1 is the class, with one member that is an array of bytes.
        Record(5, 1);
        writer.Write("System.Drawing.Bitmap");
        writer.Write(1);
        writer.Write("Data");
        Record(7);
        Record(2, 2);

        // Its value is object 3, the array; then the end.
        Record(9, 3);
        Record(15, 3, png.Length);
        Record(2);
        writer.Write(png);
        Record(11);
        return stream.ToArray();
    }
}
