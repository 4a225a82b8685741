using System.Globalization;
using RcDynamo.Buildings.Batches;
using RcDynamo.Methods;
using RcDynamo.Tables;
using RcDynamo.Tables.Output;

namespace RcDynamo.Cli;

/// <summary>Shows the governing result of each column, worst first. What needs attention comes last, where the eye is.</summary>
internal static class OutcomeView
{
    public const int MostErrors = 20;

    public static void Print(BatchOutcome outcome, Terminal terminal)
    {
        terminal.EndProgress();
        var members = outcome.WorstFirst;
        var table = new TextTable<MemberResult>(members).Text("column", member => member.Member.Name)
            .Text("status", StatusText, member => TintOf(member.Worst));
        (outcome.Methods.Count == 1 ? OneMethod(table) : SideBySide(table, outcome)).Text("detailing", DetailingText).Print(terminal);
        terminal.Line();

        foreach (var line in Remarks(outcome, members))
        {
            terminal.Line(line);
        }

        terminal.Line(Totals(outcome));
        foreach (var warning in outcome.Building.Warnings)
        {
            terminal.Warn(warning);
        }

        foreach (var (_, cause, rows) in outcome.Unchecked.Take(MostErrors))
        {
            terminal.Error(rows == 1 ? cause : $"{cause} ({Words.Count(rows, "row")})");
        }

        if (outcome.Unchecked.Count > MostErrors)
        {
            var more = outcome.UncheckedRowCount - outcome.Unchecked.Take(MostErrors).Sum(each => each.Rows);
            terminal.Error($"{Words.Count(more, "more row")} could not be checked; --out gives the cause of each.");
        }
    }

    private static TextTable<MemberResult> OneMethod(TextTable<MemberResult> table) => table
        .Number("utilization", member => Fixed(member.Worst.Utilization, 3), member => TintOf(member.Worst))
        .Number("case", member => Fixed(member.Worst.Headline?.Case, 0))
        .Text("combination", member => member.Worst.Headline?.Row.Forces.Combination)
        .Text("station", member => member.Worst.Headline?.Row.Forces.Station)
        .Number("N", member => Fixed(member.Worst.Headline?.Load.N, 1))
        .Number("Mx", member => Fixed(member.Worst.Headline?.Load.Mx, 1))
        .Number("My", member => Fixed(member.Worst.Headline?.Load.My, 1))
        .Number("Nmax", member => Fixed(member.Worst.Headline?.MaxAxialForce, 1));

    private static TextTable<MemberResult> SideBySide(TextTable<MemberResult> table, BatchOutcome outcome)
    {
        foreach (var (index, method) in outcome.Methods.Index())
        {
            table.Number(method.Id, member => Cell(member.Methods[index]), member => TintOf(member.Methods[index]));
        }

        return table.Number("spread", member => Fixed(member.Spread, 3));
    }

    private static string Cell(MethodResult result) => result.Headline is { Utilization: { } utilization } check
        ? $"{Fixed(utilization, 3)} {Fixed(check.Case, 0) ?? "-"} {Fixed(check.MaxAxialForce, 0) ?? "-",5}"
        : result.Status == Status.NotApplicable ? "n/a" : "error";

    private static IEnumerable<string> Remarks(BatchOutcome outcome, IReadOnlyList<MemberResult> members)
    {
        yield return outcome.Methods.Count == 1
            ? $"By {outcome.Methods[0].Id}, in kN and kN·m."
            : "Under each method: utilization, case and Nmax in kN, for the load that governs by that method.";
        if (outcome.Methods.Where(method => method.IsResearch).ToList() is { Count: > 0 } research)
        {
            yield return $"Research methods, not code checks: {string.Join(", ", research)}.";
        }

        var remarks = members.SelectMany(member => member.Methods).Where(each => each.BadRows == 0 && each.Remark.Length > 0)
            .GroupBy(each => each.Remark).ToList();
        foreach (var group in remarks.Take(MostErrors))
        {
            var methods = outcome.Methods.Count == 1 ? "" : $" by {string.Join(", ", group.Select(each => each.Method).Distinct())}";
            yield return $"{Words.List(group.Select(each => each.Member.Name).Distinct(), 3)}{methods}: {group.Key}";
        }

        if (remarks.Count > MostErrors)
        {
            yield return $"{Words.Count(remarks.Count - MostErrors, "more note")} can be read with --out.";
        }
    }

    public static string Totals(BatchOutcome outcome)
    {
        var counts = outcome.Members.CountBy(member => member.Worst.Status).OrderByDescending(count => count.Key);
        var detailing = outcome.Members.Count(member => member.Methods.Any(each => each.BreaksDetailing));
        return $"{Words.Count(outcome.Members.Count, "column")}: "
            + $"{string.Join(", ", counts.Select(count => $"{Words.Number(count.Value)} {count.Key.Name()}"))}. "
            + $"{Words.Count(outcome.Building.RowCount, "row")}: {Words.Number(outcome.FailingRows)} failing, "
            + $"{Words.Number(outcome.UncheckedRowCount)} not checked."
            + (detailing > 0 ? $" Detailing rules are not met in {Words.Count(detailing, "column")}." : "");
    }

    // A bad row must not hide that the others already fail.
    private static string StatusText(MemberResult member) =>
        member.Worst.Status.Name()
            + (member.Worst.Status == Status.Error && member.Methods.Any(each => each.Utilization > 1) ? ", fails" : "");

    private static string DetailingText(MemberResult member)
    {
        var texts = member.Methods.Select(each => each.DetailingText).Where(text => text.Length > 0).Distinct().ToList();
        return string.Join("; ", texts.Count > 1 ? texts.Where(text => text != "ok") : texts);
    }

    private static Tint TintOf(MethodResult result) => ResultTables.TintOf(result.Status, result.Utilization);

    public static string? Fixed(double? value, int decimals) =>
        value is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : null;
}
