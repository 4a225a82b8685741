using System.Globalization;
using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Tables;

namespace RcDynamo.Cli;

/// <summary>Shows the governing result of each column, worst first. What needs attention comes last, where the eye is.</summary>
internal static class CheckView
{
    public const int MostErrors = 20;

    public static void Print(BuildingCheck check, Terminal terminal)
    {
        var members = check.WorstFirst;
        var table = new TextTable<MemberResult>(members).Text("column", member => member.Name)
            .Text("status", StatusText, member => MarkOf(member.Worst));
        table = check.Options.Methods.Count == 1 ? OneMethod(table) : SideBySide(table, check);
        table.Text("detailing", DetailingText).Print(terminal);
        terminal.Line();

        foreach (var line in Remarks(check, members))
        {
            terminal.Line(line);
        }

        terminal.Line(Totals(check));
        foreach (var warning in check.Building.Warnings)
        {
            terminal.Warn(warning);
        }

        foreach (var (_, cause, rows) in check.Unchecked.Take(MostErrors))
        {
            terminal.Error(rows == 1 ? cause : $"{cause} ({Words.Count(rows, "row")})");
        }

        if (check.Unchecked.Count > MostErrors)
        {
            var more = check.UncheckedRowCount - check.Unchecked.Take(MostErrors).Sum(each => each.Rows);
            terminal.Error($"{Words.Count(more, "more row")} could not be checked; --out gives the cause of each.");
        }
    }

    private static TextTable<MemberResult> OneMethod(TextTable<MemberResult> table) => table
        .Number("utilization", member => Fixed(member.Worst.Utilization, 3), member => MarkOf(member.Worst))
        .Number("case", member => Fixed(member.Worst.Case, 0))
        .Text("combination", member => member.Worst.Load?.Name)
        .Text("station", member => member.Worst.Station)
        .Number("N", member => Fixed(member.Worst.Load?.N, 1))
        .Number("Mx", member => Fixed(member.Worst.Load?.Mx, 1))
        .Number("My", member => Fixed(member.Worst.Load?.My, 1))
        .Number("Nmax", member => Fixed(member.Worst.MaxAxialForce, 1));

    private static TextTable<MemberResult> SideBySide(TextTable<MemberResult> table, BuildingCheck check)
    {
        foreach (var (index, method) in check.Options.Methods.Index())
        {
            table.Number(method.Id, member => Cell(member.Methods[index]), member => MarkOf(member.Methods[index]));
        }

        return table.Number("spread", member => Fixed(member.Spread, 3));
    }

    private static string Cell(MethodResult result) => result.Utilization is { } utilization
        ? $"{Fixed(utilization, 3)} {Fixed(result.Case, 0) ?? "-"} {Fixed(result.MaxAxialForce, 0) ?? "-",5}"
        : result.Status == Status.NotApplicable ? "n/a" : "error";

    private static IEnumerable<string> Remarks(BuildingCheck check, IReadOnlyList<MemberResult> members)
    {
        yield return check.Options.Methods.Count == 1
            ? $"By {check.Options.Methods[0].Id}, in kN and kN·m."
            : "Under each method: utilization, case and Nmax in kN, for the load that governs by that method.";
        var research = check.Options.Methods.Where(method => method.IsResearch).ToList();
        if (research.Count > 0)
        {
            yield return $"Research methods, not code checks: {string.Join(", ", research)}.";
        }

        var remarks = members.SelectMany(member => member.Methods).Where(each => each.Error is null && each.Remark.Length > 0)
            .GroupBy(each => each.Remark).ToList();
        foreach (var group in remarks.Take(MostErrors))
        {
            var names = Words.List(group.Select(each => each.Name).Distinct(), 3);
            var methods = string.Join(", ", group.Select(each => each.Method).Distinct());
            yield return check.Options.Methods.Count == 1 ? $"{names}: {group.Key}" : $"{names} by {methods}: {group.Key}";
        }

        if (remarks.Count > MostErrors)
        {
            yield return $"{Words.Count(remarks.Count - MostErrors, "more note")} can be read with --out.";
        }
    }

    public static string Totals(BuildingCheck check)
    {
        var counts = check.Members.CountBy(member => member.Worst.Status).OrderByDescending(count => count.Key);
        var verdicts = string.Join(", ", counts.Select(count => $"{Words.Number(count.Value)} {count.Key.Name()}"));
        var rows = $"{Words.Number(check.FailingRowCount)} failing, {Words.Number(check.UncheckedRowCount)} not checked";
        var badlyDetailed = check.Members.Count(member => member.Methods.Any(each => each.BreaksDetailing));
        var detailing = badlyDetailed > 0 ? $" Detailing rules are not met in {Words.Count(badlyDetailed, "column")}." : "";
        return $"{Words.Count(check.Members.Count, "column")}: {verdicts}. "
            + $"{Words.Count(check.Building.RowCount, "row")}: {rows}.{detailing}";
    }

    // A bad row must not hide that the others already fail.
    private static string StatusText(MemberResult member)
    {
        var status = member.Worst.Status;
        var alsoFails = status == Status.Error && member.Methods.Any(each => each.Utilization > 1);
        return alsoFails ? status.Name() + ", fails" : status.Name();
    }

    private static string DetailingText(MemberResult member)
    {
        var texts = member.Methods.Select(each => each.DetailingText).Where(text => text.Length > 0).Distinct().ToList();
        return string.Join("; ", texts.Count > 1 ? texts.Where(text => text != "ok") : texts);
    }

    private static Mark MarkOf(MethodResult result) => Marks.Of(result.Status, result.Utilization);

    public static string? Fixed(double? value, int decimals) =>
        value is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : null;
}
