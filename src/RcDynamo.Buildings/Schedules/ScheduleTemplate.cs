using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Schedules;

/// <summary>A schedule to fill in: every member of a forces file, with the sizes and lengths that the export has.</summary>
internal sealed class ScheduleTemplate
{
    private static readonly string[] Headers =
        ["column", "shape", "b", "h", "a", "bar", "nx", "ny", "n", "concrete", "steel", "length", "mu_x", "mu_y"];

    private readonly List<string> members = [];
    private readonly Dictionary<string, double> lastStations = [];
    private readonly ForcesFile forces;

    public ScheduleTemplate(TableSource source, ReadingOptions options, CancellationToken cancel = default)
    {
        forces = new ForcesFile(source, options);
        var (excluded, seen) = (new NameList(options.Exclude), new HashSet<string>());
        var rows = forces.Read(_ => false).Where(row => row.LeftOut is not (LeftOut.NoForces or LeftOut.Rib) && row.Label.Length > 0);
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            var name = ForceRow.MemberName(row.Storey, row.Label);
            forces.Model.SectionOfMember.TryGetValue(name, out var section);
            if (seen.Add(name) && !excluded.Contains(name, row.Label, row.Element, section ?? ""))
            {
                members.Add(name);
            }

            if (row.Layout.StationUnit is { } unit && NumberText.Read(row.Station, out var station) != NumberForm.None && station > 0)
            {
                lastStations[name] = Math.Max(station * unit.Factor, lastStations.TryGetValue(name, out var last) ? last : 0);
            }
        }

        if (members.Count == 0)
        {
            throw new InputException($"{source.Name} names no member to list.");
        }
    }

    public int Count => members.Count;

    public IEnumerable<string> Warnings =>
    [
        .. forces.Warnings.Concat(forces.Model.Warnings).Distinct(),
        .. members.Exists(name => lastStations.ContainsKey(name) && !forces.Model.LengthOfMember.ContainsKey(name))
            ? ["Lengths are each member's last station, which may stop at the soffit of a beam. "
                + "Check them against the distance between restraints."]
            : Array.Empty<string>(),
    ];

    /// <summary>Writes a new csv or xlsx file.</summary>
    public void Save(string path, bool decimalComma = false)
    {
        using var file = TableFile.ForSchedule(path, decimalComma, forces.Source.Path);

        // It may be a schedule that someone has spent a day filling in.
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            throw new InputException($"{path} exists, and a blank schedule never replaces a file. Choose another name, or delete it.");
        }

        file.Save(Write);
    }

    public void Write(TableWriter writer)
    {
        writer.StartTable("Columns", [.. Headers.Select(header => new OutputColumn(header, header == "column" ? 24 : 10))]);
        foreach (var name in members)
        {
            var sizes = forces.Model.SizesOf(name);
            writer.Text(name);
            writer.Text(sizes is null ? null : sizes.Value.Width is null ? "circle" : "rectangle");
            foreach (var header in Headers.Skip(2))
            {
                writer.Number(header switch { "b" => sizes?.Width, "h" => sizes?.Depth, "length" => Length(name), _ => null }, 1);
            }

            writer.EndRow();
        }

        writer.Finish();
    }

    private double? Length(string name) =>
        forces.Model.LengthOfMember.TryGetValue(name, out var length) || lastStations.TryGetValue(name, out length) ? length : null;
}
