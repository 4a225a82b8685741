namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>One shape of a Section Designer section, with its numbered vertices, edges and corner bars.</summary>
internal sealed class DesignerShape(string section, Origin origin)
{
    private readonly Dictionary<(string Kind, int Number), E2kEntry> parts = [];

    public E2kEntry Own { get; } = new(section, "", origin);

    /// <summary>Without the word that later versions put first.</summary>
    public string Type => (Own.Text("SHAPETYPE") ?? "").ToUpperInvariant().Replace("CONCRETE ", "");

    public bool HasEdges => Own.Has("TYPEDGEBAR") || Own.Has("TYPCORNERBAR") || parts.Keys.Any(key => key.Kind != "POLYCORNER");

    /// <summary>Takes a line of the form SDSECTION name SHAPE k, and what follows.</summary>
    public void Add(E2kLine line)
    {
        var kind = line.Text(4).ToUpperInvariant();
        if (kind is not ("POLYCORNER" or "EDGE" or "CORNER"))
        {
            Own.Add(line, 4);
            return;
        }

        var key = (kind, line.Count(5));
        if (!parts.TryGetValue(key, out var part))
        {
            parts[key] = part = new E2kEntry(Own.Name, "", line.Origin);
        }

        part.Add(line, 6);
    }

    /// <param name="kind">POLYCORNER, EDGE or CORNER.</param>
    /// <param name="number">From 1.</param>
    public E2kEntry? Part(string kind, int number) => parts.TryGetValue((kind, number), out var part) ? part : null;
}
