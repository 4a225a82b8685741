using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>A result's own working, line by line: the formula, the numbers put in, the value and the clause.</summary>
internal static class WorkingTable
{
    /// <summary>A result with no utilization has no working to sign, even where its method got as far as a number.</summary>
    public static Markup Bending(ReportEntry entry, Language say)
    {
        if (entry.Result is not { Utilization: { } utilization, Governing: { } check } result)
        {
            return Markup.None;
        }

        var status = entry.Error is not null ? Status.Error : utilization > 1 || entry.BrokenRule is not null ? Status.Fails : Status.Ok;
        var end = $"{say["Bending"]}: {say.Condition(utilization, 4)}" + (entry.BrokenRule is { } rule ? ". " + say[rule] : "");
        return Markup.Of($"<h3>{say["Working"]}: {Typeset.Prose(say.CheckName(check.Name))}</h3>\n")
            + Table("working", entry, result.Working, End(end, say.Badge(status)), say);
    }

    /// <summary>Under shear's own worst load.</summary>
    public static Markup Shear(ReportEntry? entry, Language say)
    {
        if (entry?.WorstShear is not { Shear: { Working.Count: > 0 } shear, Load: var load })
        {
            return Markup.None;
        }

        // Struts that hold say nothing of the ties.
        var badge = shear.Fails ? say.Badge(Status.Fails)
            : entry.Error is not null ? say.Badge(Status.Error)
            : shear.Utilization is null ? Markup.None
            : say.Badge(Status.Ok);
        var where = string.Join(", ", new[] { entry.Name, load.Name }.Where(name => name.Length > 0));
        string[] forces = [say.Equation("N", load.N, "kN"), say.Equation("Vx", load.Vx, "kN"), say.Equation("Vy", load.Vy, "kN")];
        return Markup.Of($"""
            <h3>{say["Shear"]}: {where}{Station(entry.ShearStation)}</h3>
            <p class="lead">{Typeset.Prose(string.Join("; ", forces))}</p>
            {Table("working shear", entry, shear.Working, End(say.ShearCondition(entry, 4), badge), say)}
            """);
    }

    private static Markup End(string condition, Markup badge) =>
        Markup.Of($"<tr class=\"end\"><td>{Typeset.Prose(condition)}</td><td>{badge}</td></tr>");

    private static Markup Table(string kind, ReportEntry entry, IReadOnlyList<WorkingStep> steps, Markup end, Language say)
    {
        var parts = new List<List<WorkingLine>>();
        foreach (var line in WorkingLine.Of(steps, say))
        {
            var last = parts.LastOrDefault()?[0].Step;
            if (last?.Topic != line.Step.Topic || last.Axis != line.Step.Axis)
            {
                parts.Add([]);
            }

            parts[parts.Count - 1].Add(line);
        }

        var rows = parts.Select((part, i) =>
            Markup.Of($"<tr class=\"topic\"><th>{i + 1}. {Typeset.Prose(Heading(part[0].Step, say))}</th></tr>\n")
            + Markup.Of($"{part.Select(line => Row(line, say))}"));

        // The head is repeated on every printed page, so it names the column.
        var head = Head(Markup.Of($"<th>{entry.Name}, {entry.Method.Id}</th>"), Left(""), Left(say["Value"]), Left(say["Clause"]));
        return Markup.Of($"<div class=\"wide\"><table class=\"{kind}\">{head}\n{rows}{end}</table></div>\n");
    }

    private static string Heading(WorkingStep step, Language say) => step.Topic switch
    {
        Topic.Materials => say["Materials"],
        Topic.Load => say["Load"],
        Topic.Eccentricity => say["Eccentricity"],
        Topic.Deflection => say["Second-order effects"],
        Topic.Resistance => say["Resistance at the given N"],
        Topic.Failure => say["State at failure"],
        Topic.Shear => say["Shear"] + step.Axis switch { Axis.X => " Vy", Axis.Y => " Vx", _ => "" },
        _ => say["Verdict"],
    } + say.Plane(step.Axis);

    private static Markup Row(WorkingLine line, Language say)
    {
        var step = line.Step;
        var isCase = step.Symbol == "case";
        var title = Typeset.Prose(say[step.Title] + (isCase ? $" ({say.Case((int)step.Value)})" : ""));
        var value = step.Symbol is "U" or "Uv" ? say.Utilization(step.Value, 4) : say.Number(say.Shown(step.Value, step.Unit));
        var unit = Markup.If(step.Unit.Length > 0, $" <span>{say.Unit(step.Unit)}</span>");
        var symbol = Markup.If(!isCase, $"{Typeset.Formula(step.Symbol)} =");
        var clause = Markup.Of($"<td class=\"clause{(step.Clause == Worksheet.OwnRule ? " own" : "")}\">{say.Clause(step.Clause)}</td>");
        return Markup.Of($"<tr><td>{title}</td>{Formula(line, say)}<td class=\"s\">{symbol}</td>")
            + Markup.Of($"<td class=\"v\">{Typeset.Formula(value)}{unit}</td>{clause}</tr>\n");
    }

    private static Markup Formula(WorkingLine line, Language say)
    {
        if (line.Formula.Length == 0)
        {
            return Markup.None;
        }

        var step = line.Step;
        var symbols = Typeset.Formula(say.Formula($"{step.Symbol} = {line.Formula}"));
        var inSi = Markup.If(
            line.StaysInSi, $" <span>= {Typeset.Formula(say.Number(step.Value))} {say[step.Unit]} <small>({say["in SI units"]})</small></span>");
        return Markup.Of($"<td class=\"f\">{symbols} <span>= {Typeset.Formula(say.Formula(line.Numbers))}</span>{inSi}</td>");
    }
}
