using System.Globalization;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>The table of every column, worst first. report.js sorts it by the cells' data-v and filters it by the rows' data.</summary>
internal sealed class Summary
{
    private readonly Language say;
    private readonly List<ReportEntry> worstFirst;
    private readonly List<Method> methods;
    private readonly IReadOnlyList<SheetGroup> sheets;
    private readonly ILookup<ReportEntry, string> sheetOf;
    private readonly ILookup<ReportEntry, int> rankOf;
    private readonly bool hasShear;

    public Summary(ReportInput input, IReadOnlyList<SheetGroup> sheets, Language say)
    {
        this.say = say;
        this.sheets = sheets;
        worstFirst = [.. input.Entries.OrderByDescending(entry => entry.Severity)];
        methods = [.. input.Entries.Select(entry => entry.Method).Distinct()];
        sheetOf = sheets.SelectMany(sheet => sheet.Members.Select(entry => (entry, sheet.Id)))
            .ToLookup(each => each.entry, each => each.Id);
        rankOf = Enumerable.Range(0, worstFirst.Count).ToLookup(rank => worstFirst[rank]);
        hasShear = worstFirst.Exists(entry => entry.Shear is not null);
    }

    private bool ShowsMethod => methods.Count > 1;

    /// <summary>That of a column's sheet, or else of its line here.</summary>
    public string AnchorOf(ReportEntry entry) => sheetOf[entry].FirstOrDefault() ?? LineId(rankOf[entry].First());

    public Markup Table()
    {
        // The first click sorts names upwards and numbers downwards.
        static Markup Sortable(string heading, bool isNumber = false) =>
            Markup.Of($"<th{Markup.If(isNumber, $" class=\"n\"")}><button type=\"button\">{Typeset.Prose(heading)}</button></th>");
        var head = Head(
            Sortable(say["Column"]), Sortable(say["Section"]), ShowsMethod
                ? Sortable(say["Method"])
                : Markup.None, Sortable(say["Strength"]),
            hasShear ? Sortable(say["Shear Uv"], true) + Sortable(say["Bending U"], true) : Sortable(say["Utilization U"], true),
            Sortable(say["Case"], true), Sortable(say["Combination"]), Sortable(say.Heading("N", "kN"), true),
            Sortable(say.Heading("Mx", "kN·m"), true), Sortable(say.Heading("My", "kN·m"), true), Sortable(say.Heading("Nmax", "kN"), true),
            Sortable(say["Detailing"]));
        var isPartial = worstFirst.Exists(entry => entry.Result?.Utilization is not null && !sheetOf.Contains(entry));
        string?[] remarks =
        [
            say["Utilization is 1/λ, where λ is the factor by which the load can grow until the column fails. Compression is positive."],
            hasShear ? say["Shear's utilization is V/Vr under its own worst load; the other columns of the table are bending's."] : null,
            sheets.Any(sheet => sheet.Members.Count > 1)
                ? say["Columns of one type or cage share a sheet, under the one that governs; a name leads to its sheet."]
                : null,
            isPartial ? say["Of the types that pass, the {0} worst have a sheet.", SheetGroup.MostPassing] : null,
        ];
        return Markup.Of($"""
            <h2 id="top">{say["Summary, worst first"]}</h2>
            <p class="small">{Typeset.Prose(string.Join(" ", remarks.OfType<string>()))}</p>
            {Filters()}
            <p id="shown" class="small" role="status" data-text="{say["Filtered: {0} of {1} lines are shown."]}" hidden></p>
            <div class="wide"><table id="summary">{head}
            <tbody>
            {worstFirst.Select(Row)}</tbody></table></div>
            """);
    }

    private static string LineId(int rank) => FormattableString.Invariant($"line-{rank + 1}");

    private static Markup Number(double value, Markup shown) =>
        Markup.Of($"<td class=\"n\" data-v=\"{value.ToString("G8", CultureInfo.InvariantCulture)}\">{shown}</td>");

    private Markup Filters()
    {
        Markup Choice(string name, string label, IEnumerable<(string Value, string Text)> choices)
        {
            var options = choices.Prepend((Value: "", Text: say["all"]))
                .Select(each => Markup.Of($"<option value=\"{each.Value}\">{each.Text}</option>"));
            return Markup.Of($"<label>{label} <select name=\"{name}\">{options}</select></label>");
        }

        Markup[] choices =
        [
            Choice("status", say["Strength"], Statuses.Select(status => (status.Name(), say.Verdict(status)))),
            Choice("case", say["Case"], Enumerable.Range(1, 4).Select(number => (say.Short(number), say.Short(number)))),
            Choice("detailing", say["Detailing"], [("broken", say["not met"]), ("met", say["met"])]),
            ShowsMethod ? Choice("method", say["Method"], methods.Select(method => (method.Id, method.Id))) : Markup.None,
        ];
        var hint = say["Find a column, section or combination"];
        return Markup.Of($"<div id=\"filters\" hidden><input type=\"search\" placeholder=\"{hint}\" aria-label=\"{hint}\">{choices}</div>");
    }

    private Markup Force(double? value, string unit) => value is { } force ? Number(force, Plain(say.Force(force, unit))) : Numeric("");

    private Markup Utilization(double value, bool fails) => Number(
        value, Markup.Of(
            $"<b{Markup.If(fails, $" class=\"over\"")} style=\"--u:{100 * Math.Min(value, 1)}%\">{say.Utilization(value)}</b>"));

    private Markup Shear(ReportEntry entry) =>
        entry.Shear is not { } shear ? Numeric("")
        : shear.Utilization is { } value ? Utilization(value, shear.Fails)
        : Number(
            Math.Min(shear.Severity, 1e9), Markup.Of($"<span class=\"{(shear.Fails ? "broken" : "soft")}\">{say.Shear(entry)}</span>"));

    private Markup Row(ReportEntry entry, int rank)
    {
        var result = entry.Result;
        var notes = entry.Worst is { Utilization: null } missed ? missed.Notes.Take(1) : entry.Notes.Where(note => note.IsWarning);
        var remark = entry.Error is { } error ? Plain(error) : Typeset.Prose(string.Join(" ", notes.Select(note => say[note])));
        var name = sheetOf[entry].FirstOrDefault() is { } sheet ? Markup.Of($"<a href=\"#{sheet}\">{entry.Name}</a>") : Plain(entry.Name);
        var research = Markup.If(entry.Method.IsResearch, $" <span class=\"research\">{say["research"]}</span>");
        Markup[] cells =
        [
            ColumnName(entry, name),
            Markup.Of($"<td>{Typeset.Prose(result is null ? "" : say.Brief(result.Column.Section))}</td>"),
            Markup.If(ShowsMethod, $"<td class=\"method\">{entry.Method.Id}{research}</td>"),
            Markup.Of($"<td data-v=\"{rank}\">{say.Badges(entry)}</td>"),
            hasShear ? Shear(entry) : Markup.None,
            result?.Utilization is { } value ? Utilization(value, value > 1 || entry.BrokenRule is not null) : Numeric(""),
            result?.Case is { } number ? Number(number, Plain(say.Short(number))) : Numeric(""),
            LoadName(result?.Load, entry.Station),
            Force(result?.Load.N, "kN"),
            Force(result?.Load.Mx, "kN·m"),
            Force(result?.Load.My, "kN·m"),
            Force(result?.Load.N == 0 ? null : result?.MaxAxialForce, "kN"),
            say.BrokenRules(entry),
        ];
        var status = entry.Status.Name() + (entry.Fails && entry.Status != Status.Fails ? " fails" : "");
        var detailing = entry.Detailing is null ? "" : entry.Detailing.Passes ? "met" : "broken";
        var data = Markup.Of(
            $"data-status=\"{status}\" data-case=\"{result?.Case}\" data-method=\"{entry.Method.Id}\" data-detailing=\"{detailing}\"");
        var others = cells.Count(cell => cell.Source.Length > 0) - 1;
        return Markup.Of($"<tr {data} id=\"{LineId(rank)}\">{cells}</tr>\n")
            + Markup.If(remark.Source.Length > 0, $"<tr class=\"remark\"><td></td><td colspan=\"{others}\">{remark}</td></tr>\n");
    }
}
