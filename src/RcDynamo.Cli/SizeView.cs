using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Tables;
using static RcDynamo.Cli.CheckView;

namespace RcDynamo.Cli;

/// <summary>Shows each row's new cage, the quantities before and after, and what fewer cages cost.</summary>
internal static class SizeView
{
    public static void Print(BuildingSizing sized, ShownUnits units, Terminal terminal)
    {
        PrintRows(sized, units, terminal);
        PrintQuantities(sized, units, terminal);
        PrintGroups(sized, units, terminal);

        var method = sized.Check.Options.Methods[0];
        terminal.Line($"By {method.Id}. Steel is the longitudinal bars from foot to head; cost and carbon take all steel.");
        terminal.Line($"The new schedule was checked. {Totals(sized.Check)}");
        sized.Check.NotCovered.ToList().ForEach(terminal.Line);
        sized.Warnings.ToList().ForEach(terminal.Warn);
        sized.Errors.ToList().ForEach(terminal.Error);
        foreach (var (_, cause, rows) in sized.Unchecked.Take(MostErrors))
        {
            terminal.Error($"Not checked: {cause} ({UserText.Count(rows, "row")})");
        }
    }

    private static void PrintRows(BuildingSizing sized, ShownUnits units, Terminal terminal)
    {
        new TextTable<SizedRow>(sized.Rows)
            .Text("column", row => row.Name)
            .Number("members", row => Fixed(row.MemberCount, 0))
            .Text("status", row => row.Status?.Name() ?? "no forces", row => MarkOf(row, row.Shear))
            .Text("was", row => units.Section(row.Given?.Section))
            .Text("now", row => units.Section(row.Winner?.Column.Section) ?? "unchanged")
            .Number("utilization", row => Fixed(row.Utilization, 3), row => MarkOf(row, null))
            .Number("shear", row => Fixed(row.Shear, 3), row => Marks.OfShear(row.Shear))
            .Text("ties", row => units.Lengths(TiesOf(row)))
            .Text("cage", row => row.Cage)
            .Print(terminal);
        terminal.Line();
    }

    private static Mark MarkOf(SizedRow row, double? shear) =>
        row.Status is { } status ? Marks.Of(status, row.Utilization, shear) : Mark.None;

    private static string? TiesOf(SizedRow row)
    {
        if (row.Winner?.Column is not { Ties: { } ties } column)
        {
            return row.Winner?.Detailing is { } detailing ? $"at least {detailing.Ties}" : null;
        }

        return column.Section.Shape is Shape.Circle or Shape.Ring ? ties.ToString() : $"{ties}, {column.LegsX} × {column.LegsY} legs";
    }

    private static void PrintQuantities(BuildingSizing sized, ShownUnits units, Terminal terminal)
    {
        QuantityRow Of(string name, int decimals, Func<BuiltQuantities, double?> value) =>
            new(name, decimals, value(sized.BuiltBefore), value(sized.BuiltAfter));

        QuantityRow[] quantities =
        [
            Of($"steel, {units.MassName}", 0, built => units.Mass(built.BarMass)),
            Of($"laps, {units.MassName}", 0, built => units.Mass(built.LapMass)),
            Of($"ties, {units.MassName}", 0, built => units.Mass(built.TieMass)),
            Of($"with laps and ties, {units.MassName}", 0, built => units.Mass(built.SteelMass)),
            Of($"concrete, {units.VolumeName}", 2, built => units.Volume(built.ConcreteVolume)),
            Of("cost", 0, built => built.Cost),
            Of("carbon, kg CO₂e", 0, built => built.Carbon),
        ];
        new TextTable<QuantityRow>(quantities)
            .Text("quantity", row => row.Name)
            .Number("before", row => Fixed(row.Before, row.Decimals))
            .Number("after", row => Fixed(row.After, row.Decimals))
            .Number("change, %", row => Change(row.Before, row.After))
            .Print(terminal);
        terminal.Line();
    }

    private static void PrintGroups(BuildingSizing sized, ShownUnits units, Terminal terminal)
    {
        if (sized.SteelByGroups.Count == 0)
        {
            return;
        }

        var chosen = sized.Check.Options.Groups.GetValueOrDefault();
        var rows = sized.SteelByGroups.Select((mass, i) => new GroupsRow(UserText.Number(i + 1), mass, i + 1 == chosen && mass > 0))
            .ToList();
        if (chosen > rows.Count)
        {
            rows.Add(new(UserText.Number(chosen), sized.After.SteelMass, IsChosen: true));
        }

        rows.Add(new("no limit", sized.SteelUngrouped, IsChosen: false));
        new TextTable<GroupsRow>(rows)
            .Text("groups", row => row.Name)
            .Number($"steel, {units.MassName}", row => row.Mass is { } mass ? Fixed(units.Mass(mass), 0) : "too few")
            .Number("extra, %", row => Change(sized.SteelUngrouped, row.Mass))
            .Text("taken", row => row.IsChosen ? "yes" : null)
            .Print(terminal);
        terminal.Line();
    }

    private static string? Change(double? before, double? after) => before > 0 ? Fixed(100 * ((after / before) - 1), 1) : null;

    private sealed record QuantityRow(string Name, int Decimals, double? Before, double? After);

    private sealed record GroupsRow(string Name, double? Mass, bool IsChosen);
}
