using System.Collections.Concurrent;
using System.Reflection;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Reads Dynamo's geometry by its members' names, so the package needs no reference to any one version of it.</summary>
internal static class Reflected
{
    private static readonly ConcurrentDictionary<(Type Type, string Name), PropertyInfo?> Properties = new();

    /// <summary>Null where the value has no such property.</summary>
    public static object? Property(object? value, string name) => value is null
        ? null
        : Read(name, () => Properties.GetOrAdd((value.GetType(), name), key => Find(key.Type, key.Name))?.GetValue(value));

    /// <summary>Null where the value has no such method.</summary>
    public static object? Call(object? value, string name, params object[] arguments) =>
        Read(name, () => value?.GetType().GetMethod(name, Type.GetTypeArray(arguments))?.Invoke(value, arguments));

    // The first is the most derived; asking by name alone fails where a class hides its base's property.
    private static PropertyInfo? Find(Type type, string name) =>
        Array.Find(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), property => property.Name == name);

    private static object? Read(string name, Func<object?> read)
    {
        try
        {
            return read();
        }
        catch (TargetInvocationException failure)
        {
            throw Require.Refusal($"Dynamo could not give the geometry's {name}: {failure.InnerException?.Message}");
        }
    }
}
