using System.Globalization;
using System.Reflection;
using Autodesk.DesignScript.Runtime;
using RcDynamo.Nodes.Checks;

namespace RcDynamo.Packager;

/// <summary>An input port.</summary>
/// <param name="Name">As Dynamo labels it.</param>
/// <param name="Type">As a graph spells it.</param>
/// <param name="Default">As DesignScript; null where the port must be connected.</param>
internal sealed record Port(string Name, string Type, string? Default);

/// <summary>A public method of the node library, as Dynamo sees it.</summary>
internal sealed class Node(MethodInfo method)
{
    private static readonly string[] Folders =
        ["Design", "Materials", "Sections", "Members", "Checks", "Curves", "Sizing", "Buildings", "Previews", "Reports"];

    public static Assembly Library => typeof(RcCheck).Assembly;

    /// <summary>In the order of a user's work, and within a class in that of the source.</summary>
    public static IReadOnlyList<Node> All { get; } =
    [
        .. Library.ExportedTypes
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly))
            .Select(method => new Node(method))
            .OrderBy(node => Array.IndexOf(Folders, node.Folder))
            .ThenBy(node => node.Class.Name, StringComparer.Ordinal)
            .ThenBy(node => node.Method.MetadataToken),
    ];

    public MethodInfo Method => method;

    public Type Class => method.DeclaringType!;

    /// <summary>The source folder, which is also the branch of Dynamo's library.</summary>
    public string Folder => Class.Namespace!.Split('.')[^1];

    public string Name => $"{Class.Name}.{method.Name}";

    public string FullName => $"{Class.FullName}.{method.Name}";

    /// <summary>What a graph stores to find the node again.</summary>
    public string Signature => Inputs.Count == 0 ? FullName : $"{FullName}@{string.Join(',', Inputs.Select(port => port.Type))}";

    public IReadOnlyList<Port> Inputs =>
        [.. method.GetParameters().Select(parameter => new Port(parameter.Name!, TypeOf(parameter), DefaultOf(parameter)))];

    /// <summary>The ports of a node with several outputs; null for a node with one, which its help names.</summary>
    public IReadOnlyList<string>? Outputs => method.GetCustomAttribute<MultiReturnAttribute>()?.ReturnKeys.ToList();

    public override string ToString() => Name;

    private static string TypeOf(ParameterInfo parameter) => parameter.IsDefined(typeof(ArbitraryDimensionArrayImportAttribute))
        ? "var[]..[]"
        : parameter.ParameterType.FullName switch
        {
            "System.Double" => "double",
            "System.String" => "string",
            "System.Object" => "var",
            "System.Object[]" => "var[]",
            var name => name!,
        };

    private static string? DefaultOf(ParameterInfo parameter) => !parameter.HasDefaultValue ? null : parameter.DefaultValue switch
    {
        string text => $"\"{text}\"",
        bool flag => flag ? "true" : "false",
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
