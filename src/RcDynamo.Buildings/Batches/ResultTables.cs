using RcDynamo.Methods;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>The columns of the results and their cells. The headers are promised for good.</summary>
internal static class ResultTables
{
    private const double Close = 0.9;

    private static readonly OutputColumn[] Leading =
    [
        new("column", 18), new("combination", 22), new("station"), new("method"), new("status", 14), new("utilization"), new("case", 6),
        new("N"), new("Mx"), new("My"), new("Nmax"),
    ];

    private static readonly OutputColumn[] Trailing = [new("Vx"), new("Vy"), new("shear"), new("ties_needed", 30), new("limit")];

    public static IReadOnlyList<OutputColumn> Results { get; } =
    [
        .. Leading, new("eta_x"), new("eta_y"), new("Mx_design"), new("My_design"), new("Mu"), new("x"), new("sigma_s"),
        new("check", 20), new("detailing", 24), new("notes", 90), .. Trailing,
    ];

    public static Tint TintOf(Status status, double? utilization) =>
        status == Status.Fails || utilization > 1 ? Tint.Bad
        : status != Status.Ok ? Tint.Unknown
        : utilization > Close ? Tint.Close
        : Tint.Good;

    public static Tint TintOfShear(double? shear) => shear is null ? Tint.None : TintOf(Status.Ok, shear);

    /// <summary>What the status is coloured by.</summary>
    public static double? Worse(double? utilization, double? shear) => shear > utilization ? shear : utilization;

    public static void StartResults(TableWriter writer) => writer.StartTable("Results", Results);

    public static void WriteResult(TableWriter writer, RowResult row, MethodResult member)
    {
        WriteLeading(writer, member, row, row.Status, row.Shear);
        var check = row.InBending?.Utilization is null ? null : row.InBending.Governing;
        var x = check?.X;
        var y = check?.Y;
        writer.Number(x?.Eta, 4);
        writer.Number(y?.Eta, 4);
        writer.Number(x?.Design, 3);
        writer.Number(y?.Design, 3);
        writer.Number(check is null ? null : row.InBending!.ResistingMoment, 3);
        writer.Number(check?.Failure.CompressedDepth, 1);
        writer.Number(check?.Failure.SteelStress, 1);
        writer.Text(check?.Name);
        writer.Text(member.DetailingText);
        writer.Text(row.NoteText);
        var forces = row.Row.Forces;
        var isShearKnown = forces is { HasShear: true, Error: null, ShearError: null };
        WriteShear(writer, isShearKnown ? forces.Vx : null, isShearKnown ? forces.Vy : null, row.Shear, row.TiesNeeded);
        writer.Text(LimitOf(row));
        writer.EndRow();
    }

    /// <summary>The worst row in bending of each member and method, and then its worst shear. The worst member is first.</summary>
    public static void WriteSummary(TableWriter writer, BuildingCheck outcome)
    {
        OutputColumn[] columns =
        [
            .. Leading, new("section", 42), new("detailing", 24), new("ties", 30), new("notes", 90),
            .. Trailing, new("shear_combination", 22), new("shear_station", 14),
        ];
        writer.StartTable("Summary", columns, inFront: true);
        foreach (var member in outcome.WorstFirst.SelectMany(each => each.Methods))
        {
            var bending = member.CheckAgain();
            WriteLeading(writer, member, bending, member.Status, member.Shear);
            writer.Text(member.Member.Column?.Section.ToString());
            writer.Text(member.DetailingText, member.BreaksDetailing ? Tint.Close : Tint.None);
            writer.Text(member.Detailing?.Ties.ToString());
            writer.Text(member.Error ?? SummaryNotes(member, bending!));
            WriteShear(writer, member.ShearLoad?.Vx, member.ShearLoad?.Vy, member.Shear, member.TiesNeeded);
            writer.Text(LimitOf(bending));
            writer.Text(member.ShearLoad?.Name);
            writer.Station(member.ShearStation);
            writer.EndRow();
        }
    }

    /// <summary>The causes of unchecked rows, the warnings, how the input was understood, and the options.</summary>
    public static void WriteRun(TableWriter writer, BuildingCheck outcome)
    {
        writer.StartTable("Messages", [new("kind", 18), new("text", 150)]);
        var lines = outcome.Sizing.Errors.Concat(outcome.Unchecked.Select(each => each.Cause)).Select(error => ("error", error))
            .Concat(outcome.WarningsForFiles.Select(warning => ("warning", warning)))
            .Concat(outcome.NotCovered.Select(text => ("not covered", text)))
            .Concat(outcome.Building.UnderstoodIn(outcome.Options).Select(line => ("input", $"{line.Key}: {line.Value}")))
            .Concat(Settings(outcome.Options.Check).Concat(Settings(outcome.Options.Detailing)).Select(setting => ("option", setting)));
        foreach (var (kind, text) in lines)
        {
            writer.Text(kind);
            writer.Text(text);
            writer.EndRow();
        }
    }

    private static IEnumerable<string> Settings(Members.CheckOptions options) =>
        Members.CheckOption.All.Where(option => option.ValueIn(options) is not null)
            .Select(option => $"{option}: {option.ValueIn(options)}");

    private static IEnumerable<string> Settings(object options) => options.GetType().GetProperties()
        .Where(property => property.CanWrite && property.GetValue(options) is not null)
        .Select(property => FormattableString.Invariant($"{property.Name}: {property.GetValue(options)}"));

    private static string? LimitOf(RowResult? row) => row?.InBending?.Limit?.ToString().ToLowerInvariant();

    /// <summary>The bending row's notes, after what else explains the member's status.</summary>
    private static string SummaryNotes(MethodResult member, RowResult bending)
    {
        var own = bending.NoteText;
        var inShear = member.Shear > 1 ? "The column fails in shear." : null;
        var noShear = member is { LacksShear: true, Member.Column.Ties: not null } ? "Shear is not checked: the forces have none." : null;
        string?[] parts = [inShear, .. member.Remarks.Where(remark => !own.Contains(remark)), own, noShear];
        return string.Join(" ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static void WriteShear(TableWriter writer, double? alongX, double? alongY, double? shear, Members.NeededTies? ties)
    {
        writer.Number(alongX, 4);
        writer.Number(alongY, 4);
        writer.Number(shear, 4, keepZeros: true, TintOfShear(shear));
        writer.Text(ties?.ToString());
    }

    private static void WriteLeading(TableWriter writer, MethodResult member, RowResult? row, Status status, double? shear)
    {
        var result = row?.InBending;
        var forces = row?.Row.Forces.Error is null ? row?.Row.Forces : null;
        var tint = TintOf(status, result?.Utilization);
        writer.Text(member.Name);
        writer.Text(row?.Combination);
        writer.Station(row?.Station);
        writer.Text(member.Method.Id);
        writer.Text(status.Name(), TintOf(status, Worse(result?.Utilization, shear)));
        writer.Number(result?.Utilization, 4, keepZeros: true, tint);
        writer.Number(result?.Case, 0);
        writer.Number(result?.Load.N ?? forces?.N, 4);
        writer.Number(result?.Load.Mx ?? forces?.X.Total, 4);
        writer.Number(result?.Load.My ?? forces?.Y.Total, 4);
        writer.Number(result?.MaxAxialForce, 3);
    }
}
