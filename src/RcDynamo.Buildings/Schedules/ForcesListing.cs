using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Every member of a forces file, with the sizes and lengths that the export has.</summary>
internal sealed class ForcesListing
{
    private readonly List<string> members = [];
    private readonly Dictionary<string, double> lastStations = [];
    private readonly ForcesFile forces;

    public ForcesListing(TableSource source, ReadingOptions options, CancellationToken cancel = default)
    {
        forces = new ForcesFile(source, options);
        var excluded = new NameList(options.Exclude);
        var seen = new HashSet<string>();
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

            if (row.Layout is { Format.StationsAreDistances: true, StationUnit: { } unit }
                && NumberText.Read(row.Station, out var station) != NumberForm.None && station > 0)
            {
                lastStations[name] = Math.Max(station * unit.Factor, lastStations.TryGetValue(name, out var last) ? last : 0);
            }
        }

        if (members.Count == 0)
        {
            throw new InputException($"{source.Name} names no member to list.");
        }
    }

    public List<Dictionary<string, string>> Rows => members.ConvertAll(Cells);

    public IEnumerable<string> Warnings =>
    [
        .. forces.Warnings.Concat(forces.Model.Warnings).Distinct(),
        .. members.Exists(name => lastStations.ContainsKey(name) && !forces.Model.LengthOfMember.ContainsKey(name))
            ? ["Lengths are each member's last station, which may stop at the soffit of a beam. "
                + "Check them against the distance between restraints."]
            : Array.Empty<string>(),
    ];

    private Dictionary<string, string> Cells(string name)
    {
        var sizes = forces.Model.SizesOf(name);
        var cells = new RowCells();
        cells.Set(ScheduleHeaders.Column, name);
        cells.Set("shape", sizes is null ? null : sizes.Value.Width is null ? "circle" : "rectangle");
        cells.Set("b", sizes?.Width);
        cells.Set("h", sizes?.Depth);
        cells.Set("length", Length(name));
        return cells.Values;
    }

    private double? Length(string name) =>
        forces.Model.LengthOfMember.TryGetValue(name, out var length) || lastStations.TryGetValue(name, out length) ? length : null;
}
