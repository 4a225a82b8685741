using RcDynamo.Members;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Makes a column from the cells of one schedule row.</summary>
internal static class ColumnCells
{
    /// <summary>Takes a row's ties for a trial, as a row that is yet to be sized has no column of its own.</summary>
    private static readonly Column AnyColumn = new(
        Section.Circle(400, Materials.Concrete.Parse("B25")).WithCircleBars(Materials.Steel.Parse("A500"), 20, 6, 50), 3000);

    /// <param name="cells">By header, in mm and MPa: <see cref="ScheduleRow.Values"/>, or a varied copy.</param>
    /// <param name="remarks">Takes what was assumed, and which cells were not used.</param>
    /// <exception cref="CellException">It names the headers and the cause.</exception>
    public static Column Parse(IReadOnlyDictionary<string, string> cells, List<string>? remarks = null)
    {
        var row = new ScheduleValues(cells);
        if (row.Text(ScheduleHeaders.ModelFault) is { } fault)
        {
            throw new CellException(
                [ScheduleHeaders.ModelFault],
                $"{fault}. Describe the column in a schedule (rcdynamo init writes one), and empty this cell");
        }

        var section = SectionCells.Read(row);
        var column = row.Step(() => new Column(section, row.Required("length"))
        {
            Name = cells.TryGetValue(ScheduleHeaders.Column, out var name) ? name : "",
        });

        void Set(string header, Func<double, Column> with) =>
            column = row.Step(() => row.Number(header) is { } value ? with(value) : column);

        Set("mu_x", value => column with { MuX = value });
        Set("mu_y", value => column with { MuY = value });
        Set("mu_sway_x", value => column with { MuSwayX = value });
        Set("mu_sway_y", value => column with { MuSwayY = value });
        Set("Ncr_x", value => column with { CriticalForceX = value });
        Set("Ncr_y", value => column with { CriticalForceY = value });
        Set("delta_sway_x", value => column with { DeltaSwayX = value });
        Set("delta_sway_y", value => column with { DeltaSwayY = value });
        column = WithTies(row, column) with { IsDeterminate = row.YesNo("determinate") ?? false };

        // The row keeps the placement; here its faults are found.
        _ = ColumnPlacement.Read(row);

        remarks?.AddRange(row.Remarks);
        if (UserText.List(row.Unused.Select(UserText.Quote)) is { Length: > 0 } unused)
        {
            remarks?.Add($"with this shape, these bars and these materials, nothing uses {unused}");
        }

        return column;
    }

    /// <exception cref="CellException">The cells of the ties cannot be read.</exception>
    public static void RequireTies(ScheduleValues row) => WithTies(row, AnyColumn);

    private static Column WithTies(ScheduleValues row, Column column)
    {
        var ties = row.Step(() => row.Has("tie") || row.Has("tie_spacing")
            ? new Ties(row.Size("tie") ?? throw ScheduleValues.Missing("tie"), row.Required("tie_spacing"))
            : null);
        var steel = row.Step(() => row.Text("tie_steel") is { } name ? Materials.Steel.Parse(name) : null);
        var tied = column with { Ties = ties, TieSteel = steel, HasSpiral = row.YesNo("spiral") ?? false };
        return row.Step(() => tied with { LegsX = row.Count("legs_x") ?? 2, LegsY = row.Count("legs_y") ?? 2 });
    }
}
