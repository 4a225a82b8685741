using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>The levels of the storeys. They come top first, and each tower ends with a base that states its elevation.</summary>
internal sealed class E2kStoreys
{
    private readonly Dictionary<string, Place> places = [];

    public E2kStoreys(E2kFile file, ModelUnits units)
    {
        var storeys = Read(file);
        var hasOneTower = storeys.TrueForAll(storey => storey.Tower == storeys[0].Tower);
        var levels = new List<double>();
        for (var i = storeys.Count - 1; i >= 0; i--)
        {
            var (entry, tower) = storeys[i];
            if (entry.Has("ELEV") || levels.Count == 0 || tower != storeys[i + 1].Tower)
            {
                levels = [entry.Required("ELEV") * units.Length];
            }
            else
            {
                var height = entry.Required("HEIGHT") * units.Length;
                levels.Add(height >= 0 ? levels[levels.Count - 1] + height : throw entry.Origin.Refusal("the storey's HEIGHT is negative"));
            }

            // Assignments put the tower before the storey's name, though not always where there is only one.
            var place = new Place(levels, levels.Count - 1);
            Add($"{tower}-{entry.Name}", place, entry);
            if (hasOneTower)
            {
                Add(entry.Name, place, entry);
            }
        }
    }

    /// <summary>The top, in mm, of the storey that lies so many below the one of an assignment.</summary>
    public double Level(E2kEntry assigned, int storeysDown)
    {
        var place = places.TryGetValue(assigned.Storey, out var known)
            ? known
            : throw E2kFile.Undefined("STORY", assigned.Storey, assigned.Origin);
        return storeysDown <= place.Index
            ? place.Levels[place.Index - storeysDown]
            : throw assigned.Origin.Refusal($"{UserText.Quote(assigned.Name)} reaches below the lowest storey");
    }

    /// <summary>A tower is named on its first storey alone.</summary>
    private static List<Storey> Read(E2kFile file)
    {
        var storeys = new List<Storey>();
        var tower = "";
        foreach (var line in file.Lines("STORY").OrderBy(line => line.Origin.Number))
        {
            var entry = new E2kEntry(line.Text(1), "", line.Origin);
            entry.Add(line, 2);
            tower = entry.Text("TOWER") ?? tower;
            storeys.Add(new Storey(entry, tower));
        }

        return storeys;
    }

    private void Add(string name, Place place, E2kEntry entry) => places[name] = places.ContainsKey(name)
        ? throw entry.Origin.Refusal($"the storey {UserText.Quote(entry.Name)} is defined twice, so the file is damaged")
        : place;

    private sealed record Storey(E2kEntry Entry, string Tower);

    /// <summary>A storey among the levels of its tower, which run upwards.</summary>
    private sealed record Place(List<double> Levels, int Index);
}
