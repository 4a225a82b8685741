using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Joining;

/// <summary>Words how the input was understood. One id always has one label and one template.</summary>
internal static class Understanding
{
    public static ReadingFact ConstantMoments { get; } = new("end-moments-constant", "End moments", "constant along each column");

    public static ReadingFact EndsFromStations(IEnumerable<string> methods) => new(
        "end-moments-stations",
        "End moments",
        "from the first and last station, where the moment runs straight between them ({0})",
        string.Join(", ", methods));

    public static IReadOnlyList<ReadingFact> Of(
        Schedule schedule, ForcesFile forces, ForcesFile? longTerm, RowTally tally, int envelopeRows, IReadOnlyList<Member> members)
    {
        var layouts = forces.Layouts;
        ReadingFact?[] facts =
        [
            new(
                "schedule",
                "Schedule",
                "{0} ({1}), rows: {2}",
                schedule.Source.Name,
                schedule.Source.Form,
                UserText.Number(schedule.Rows.Count)),
            Sheets("schedule-sheets", "Schedule's sheets", [.. schedule.Rows.Select(row => row.Header.Sheet).OfType<string>().Distinct()]),
            .. schedule.Facts,
            IsTakenAsBraced(schedule, layouts)
                ? new("schedule-sway", "Sway", "no column has a sway length or μ above 1; taken as braced against sway")
                : null,
            new("forces", "Forces", "{0} ({1})", forces.Source.Name, forces.Source.Form),
            Sheets("sheets", "Sheets read", forces.Sheets),
            Sheets("other-sheets", "Other sheets", forces.OtherSheets),
            Sheets("other-tables", "Other tables", forces.OtherTables),
            longTerm is null
                ? null
                : new("long-term", "Long-term part", "{0} ({1}), paired row by row", longTerm.Source.Name, longTerm.Layouts[0].Units.Names),
            .. layouts.SelectMany(Of),
            new(
                "rows",
                "Rows",
                "{0} read, {1} to check, members: {2}",
                UserText.Number(tally.Read),
                UserText.Number(tally[LeftOut.No]),
                UserText.Number(members.Count)),
            .. tally.Reasons.Select(reason => new ReadingFact(
                "left-out-" + RowFilter.Describe(reason).Replace(' ', '-'),
                "Left out",
                RowFilter.Describe(reason) + ": {0} ({1})",
                UserText.Number(tally[reason]),
                tally.Names(reason))),
            tally.Names(LeftOut.No) is not { Length: > 0 } names ? null
                : layouts.TrueForAll(layout => layout.Format.TellsCases(layout.Header)) ? new("combinations", "Combinations", "{0}", names)
                : new(
                    "combinations-untold", "Combinations", "{0} (the file does not mark load cases, so all count as design forces)", names),
            envelopeRows == 0
                ? null
                : new(
                    "envelopes",
                    "Envelopes",
                    "{0} Max/Min rows, each N with the worst of the four moment pairs",
                    UserText.Number(envelopeRows)),
        ];
        return [.. facts.OfType<ReadingFact>().GroupBy(fact => (fact.Id, fact.Value)).Select(same => same.First())];
    }

    /// <summary>A model says so itself. A schedule that was written from one would lose it.</summary>
    private static bool IsTakenAsBraced(Schedule schedule, List<ForcesLayout> layouts)
    {
        static bool IsBraced(Members.Column column) =>
            column is { MuX: <= 1, MuY: <= 1, DeltaSwayX: null, DeltaSwayY: null } && column.MuSwayX <= column.MuX
                && column.MuSwayY <= column.MuY;
        return schedule.Model is null
            && layouts.TrueForAll(layout => layout[Field.MxSway] < 0 && layout[Field.MySway] < 0)
            && schedule.Rows.All(row => row.Column is null || IsBraced(row.Column));
    }

    private static ReadingFact? Sheets(string id, string label, List<string> names) =>
        names.Count == 0 ? null : new(id, label, "{0}", UserText.List(names.Select(UserText.Quote)));

    private static IEnumerable<ReadingFact> Of(ForcesLayout layout) =>
    [
        new("format", "Format", "{0}", layout.Format.Name),
        new("units", "Units", "{0}", layout.Units.Names),
        layout.Format.SourceOf(Field.N)!.Reversed
            ? new("compression-negative", "Compression", "negative in {0}", layout.Name(Field.N))
            : new("compression-positive", "Compression", "positive in {0}", layout.Name(Field.N)),
        Moment(layout, Field.Mx, "Mx, along h", layout.Format.Axes.Y),
        Moment(layout, Field.My, "My, along b", layout.Format.Axes.X),
        .. Shears(layout),
        .. layout.Format.Remarks(layout.Header),
    ];

    private static IEnumerable<ReadingFact> Shears(ForcesLayout layout)
    {
        ReadingFact Shear(Field field, string id, string label) =>
            layout[field] >= 0 ? new(id, label, "{0}", layout.Name(field)) : Absent(id, label);

        return layout.HasShear ? [Shear(Field.Vy, "vy", "Vy, along h"), Shear(Field.Vx, "vx", "Vx, along b")] : [];
    }

    private static ReadingFact Absent(string id, string label) => new(id + "-absent", label, "not in the table; taken as 0");

    private static ReadingFact Moment(ForcesLayout layout, Field field, string label, string axis)
    {
        var source = layout.Format.SourceOf(field)!;
        var id = field == Field.Mx ? "mx" : "my";
        if (layout[field] < 0)
        {
            return Absent(id, label);
        }

        return source.FaceUnconfirmed
            ? new(
                id + "-unconfirmed",
                label,
                "{0}, along axis {1}; its face is unconfirmed, so unsymmetric sections get both signs (--map states one)",
                layout.Name(field),
                axis)
            : new(id, label, "{0}; a positive value compresses face {1}", layout.Name(field), (source.Reversed ? "-" : "+") + axis);
    }
}
