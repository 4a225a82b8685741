using System.Globalization;
using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Tables;

namespace RcDynamo.Cli;

/// <summary>Shows the worst bending and shear of each column, worst first. What needs attention comes last, where the eye is.</summary>
internal static class CheckView
{
    public const int MostErrors = 20;

    public static void Print(BuildingCheck check, ShownUnits units, Terminal terminal)
    {
        var members = check.WorstFirst;
        var table = new TextTable<MemberResult>(members).Text("column", member => member.Name)
            .Text("status", StatusText, member => Marks.Of(member.Worst.Status, member.Worst.Utilization, Shear(member)));
        table = check.Options.Methods.Count == 1 ? OneMethod(table, units) : SideBySide(table, check, units);
        table.Text("detailing", member => DetailingText(member, units)).Print(terminal);
        terminal.Line();

        foreach (var line in Remarks(check, units).Concat(check.NotCovered))
        {
            terminal.Line(line);
        }

        terminal.Line(Totals(check));
        foreach (var warning in check.Warnings)
        {
            terminal.Warn(warning);
        }

        foreach (var (_, cause, rows) in check.Unchecked.Take(MostErrors))
        {
            terminal.Error(rows == 1 ? cause : $"{cause} ({UserText.Count(rows, "row")})");
        }

        if (check.Unchecked.Count > MostErrors)
        {
            var more = check.UncheckedRowCount - check.Unchecked.Take(MostErrors).Sum(each => each.Rows);
            terminal.Error($"{UserText.Count(more, "more row")} could not be checked; --out gives the cause of each.");
        }
    }

    private static TextTable<MemberResult> OneMethod(TextTable<MemberResult> table, ShownUnits units) => table
        .Number("utilization", member => Fixed(member.Worst.Utilization, 3), member => MarkOf(member.Worst))
        .Number("shear", ShearText, ShearMark)
        .Number("case", member => Fixed(member.Worst.Case, 0))
        .Text("limit", member => member.Worst.Limit?.ToString().ToLowerInvariant())
        .Text("combination", member => member.Worst.Load?.Name)
        .Text("station", member => member.Worst.Station)
        .Number("N", member => units.Force(member.Worst.Load?.N))
        .Number("Mx", member => units.Moment(member.Worst.Load?.Mx))
        .Number("My", member => units.Moment(member.Worst.Load?.My))
        .Number("Nmax", member => units.Force(member.Worst.MaxAxialForce))
        .Text("shear under", member => member.Worst.ShearLoad?.Name)
        .Number("Vx", member => units.Force(member.Worst.ShearLoad?.Vx))
        .Number("Vy", member => units.Force(member.Worst.ShearLoad?.Vy))
        .Text("ties needed", member => member.Worst.ShearLoad is null ? null : units.Lengths(member.Worst.TiesNeeded?.ToString()));

    private static TextTable<MemberResult> SideBySide(TextTable<MemberResult> table, BuildingCheck check, ShownUnits units)
    {
        foreach (var (index, method) in check.Options.Methods.Index())
        {
            table.Number(method.Id, member => Cell(member.Methods[index], units), member => MarkOf(member.Methods[index]));
        }

        return table.Number("spread", member => Fixed(member.Spread, 3)).Number("shear", ShearText, ShearMark);
    }

    private static string Cell(MethodResult result, ShownUnits units)
    {
        if (result.Utilization is not { } utilization)
        {
            return result.Fails ? "fails" : result.Status == Status.NotApplicable ? "n/a" : "error";
        }

        // Here a method has no status of its own, so a utilization below 1 must not read as a pass.
        var verdict = utilization > 1 ? "" : result.Fails ? "fails " : result.Status == Status.NotApplicable ? "n/a " : "";
        return $"{verdict}{Fixed(utilization, 3)} {Fixed(result.Case, 0) ?? "-"} {units.Force(result.MaxAxialForce, 0) ?? "-",5}";
    }

    /// <summary>The highest by any method.</summary>
    private static double? Shear(MemberResult member) => member.Methods.Max(each => each.Shear);

    private static bool ShearFails(MemberResult member) => member.Methods.Any(each => each.ShearFails);

    private static string? ShearText(MemberResult member) => ShearFails(member) && !(Shear(member) > 1) ? "fails" : Fixed(Shear(member), 3);

    private static Mark ShearMark(MemberResult member) => Marks.OfShear(Shear(member), ShearFails(member));

    private static IEnumerable<string> Remarks(BuildingCheck check, ShownUnits units)
    {
        yield return check.Options.Methods.Count == 1
            ? $"By {check.Options.Methods[0].Id}, in {units.ForceName} and {units.MomentName}."
            : $"Under each method: utilization, case and Nmax in {units.ForceName}, for the load that governs by that method.";
        var research = check.Options.Methods.Where(method => method.IsResearch).ToList();
        if (research.Count > 0)
        {
            yield return $"Research methods, not code checks: {string.Join(", ", research)}.";
        }

        var remarks = check.WorstFirst.SelectMany(member => member.Methods).Where(each => each.Error is null && each.Remark.Length > 0)
            .GroupBy(each => each.Remark).ToList();
        foreach (var group in remarks.Take(MostErrors))
        {
            var names = UserText.List(group.Select(each => each.Name).Distinct(), 3);
            var methods = string.Join(", ", group.Select(each => each.Method).Distinct());
            yield return check.Options.Methods.Count == 1 ? $"{names}: {group.Key}" : $"{names} by {methods}: {group.Key}";
        }

        if (remarks.Count > MostErrors)
        {
            yield return $"{UserText.Count(remarks.Count - MostErrors, "more note")} can be read with --out.";
        }
    }

    public static string Totals(BuildingCheck check)
    {
        var counts = check.Members.CountBy(member => member.Worst.Status).OrderByDescending(count => count.Key);
        var verdicts = string.Join(", ", counts.Select(count => $"{UserText.Number(count.Value)} {count.Key.Name()}"));
        var rows = $"{UserText.Number(check.FailingRowCount)} failing, {UserText.Number(check.UncheckedRowCount)} not checked";
        var badlyDetailed = check.Members.Count(member => member.Methods.Any(each => each.BreaksDetailing));
        var detailing = badlyDetailed > 0 ? $" Detailing rules are not met in {UserText.Count(badlyDetailed, "column")}." : "";
        return $"{UserText.Count(check.Members.Count, "column")}: {verdicts}. "
            + $"{UserText.Count(check.Building.RowCount, "row")}: {rows}.{detailing}";
    }

    // A bad row must not hide that the others already fail.
    private static string StatusText(MemberResult member)
    {
        var status = member.Worst.Status;
        var alsoFails = status == Status.Error && member.Methods.Any(each => each.Fails);
        return alsoFails ? status.Name() + ", fails" : status.Name();
    }

    private static string DetailingText(MemberResult member, ShownUnits units)
    {
        var texts = member.Methods.Select(units.Detailing).Where(text => text.Length > 0).Distinct().ToList();
        return string.Join("; ", texts.Count > 1 ? texts.Where(text => text != "ok") : texts);
    }

    private static Mark MarkOf(MethodResult result) => Marks.Of(result.Status, result.Utilization);

    public static string? Fixed(double? value, int decimals) =>
        value is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : null;
}
