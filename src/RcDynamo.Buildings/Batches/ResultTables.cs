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

    public static IReadOnlyList<OutputColumn> Results { get; } =
    [
        .. Leading, new("eta_x"), new("eta_y"), new("Mx_design"), new("My_design"), new("Mu"), new("x"), new("sigma_s"),
        new("check", 20), new("detailing", 24), new("notes", 90),
    ];

    public static Tint TintOf(Status status, double? utilization) =>
        utilization > 1 ? Tint.Bad : status != Status.Ok ? Tint.Unknown : utilization > Close ? Tint.Close : Tint.Good;

    public static void StartResults(TableWriter writer) => writer.StartTable("Results", Results);

    public static void WriteResult(TableWriter writer, RowResult row, MethodResult member)
    {
        WriteLeading(writer, member, row, row.Status);
        var check = row.Result?.Utilization is null ? null : row.Result.Governing;
        var x = check?.X;
        var y = check?.Y;
        writer.Number(x?.Eta, 4);
        writer.Number(y?.Eta, 4);
        writer.Number(x?.Design, 3);
        writer.Number(y?.Design, 3);
        writer.Number(check is null ? null : row.Result!.ResistingMoment, 3);
        writer.Number(check?.Failure.CompressedDepth, 1);
        writer.Number(check?.Failure.SteelStress, 1);
        writer.Text(check?.Name);
        writer.Text(member.DetailingText);
        writer.Text(row.NoteText);
        writer.EndRow();
    }

    /// <summary>The governing row of each member and method, worst first.</summary>
    public static void WriteSummary(TableWriter writer, BuildingCheck outcome)
    {
        writer.StartTable(
            "Summary", [.. Leading, new("section", 42), new("detailing", 24), new("ties", 30), new("notes", 90)], inFront: true);
        foreach (var member in outcome.WorstFirst.SelectMany(each => each.Methods))
        {
            var governing = member.CheckAgain();
            WriteLeading(writer, member, governing, member.Status);
            writer.Text(member.Member.Column?.Section.ToString());
            writer.Text(member.DetailingText, member.BreaksDetailing ? Tint.Close : Tint.None);
            writer.Text(member.Detailing?.Ties.ToString());
            writer.Text(member.Error ?? governing!.NoteText);
            writer.EndRow();
        }
    }

    /// <summary>The causes of unchecked rows, the warnings, how the input was understood, and the options.</summary>
    public static void WriteRun(TableWriter writer, BuildingCheck outcome)
    {
        writer.StartTable("Messages", [new("kind", 18), new("text", 150)]);
        var lines = outcome.Unchecked.Select(each => ("error", each.Cause))
            .Concat(outcome.Building.Warnings.Select(warning => ("warning", warning)))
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
        Members.CheckOption.All.Where(option => option.ValueIn(options) is not null).Select(option => $"{option}: {option.ValueIn(options)}");

    private static IEnumerable<string> Settings(object options) => options.GetType().GetProperties()
        .Where(property => property.CanWrite && property.GetValue(options) is not null)
        .Select(property => FormattableString.Invariant($"{property.Name}: {property.GetValue(options)}"));

    private static void WriteLeading(TableWriter writer, MethodResult member, RowResult? row, Status status)
    {
        var result = row?.Result;
        var forces = row?.Row.Forces.Error is null ? row?.Row.Forces : null;
        var tint = TintOf(status, result?.Utilization);
        writer.Text(member.Name);
        writer.Text(row?.Combination);
        writer.Station(row?.Station);
        writer.Text(member.Method.Id);
        writer.Text(status.Name(), tint);
        writer.Number(result?.Utilization, 4, keepZeros: true, tint);
        writer.Number(result?.Case, 0);
        writer.Number(result?.Load.N ?? forces?.N, 4);
        writer.Number(result?.Load.Mx ?? forces?.X.Total, 4);
        writer.Number(result?.Load.My ?? forces?.Y.Total, 4);
        writer.Number(result?.MaxAxialForce, 3);
    }
}
