namespace RcDynamo.Nodes.Ports;

/// <summary>A name and its value, both as they were typed.</summary>
internal sealed record Setting(string Name, string Value);

/// <summary>Reads text such as "alpha-cc=0.85; creep=2", which fits one box of Dynamo Player, or a list of such texts.</summary>
internal static class Settings
{
    public static Setting[] Read(PortValue port)
    {
        var texts = port.Leaves().SelectMany(item => item.Text().Split(';', '\n'));
        return [.. texts.Where(text => text.Trim().Length > 0).Select(text => One(text, port))];
    }

    private static Setting One(string text, PortValue port)
    {
        var parts = Array.ConvertAll(text.Split('='), part => part.Trim());
        return parts.Length == 2 && parts[0].Length > 0 && parts[1].Length > 0
            ? new(parts[0], parts[1])
            : throw Input.Wrong(text.Trim(), port.Name, "name=value, with a semicolon before the next");
    }
}
