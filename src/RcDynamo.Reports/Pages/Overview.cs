using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>The top of the report: the verdict, what needs attention, and the counts.</summary>
internal static class Overview
{
    // More than these would push the summary off the first page; the rest unfold.
    private const int MostShown = 12;
    private const int MostNamed = 6;

    private static readonly int[] Cases = [1, 2, 3, 4, 0];

    public static Markup Of(ReportInput input, string title, Language say)
    {
        var codes = input.Entries.Where(entry => !entry.IsWaived).Select(entry => entry.Result?.Code).OfType<string>().Distinct()
            .Select(code => say[code]);
        static Markup Cell(string label, string kind, string text) =>
            Markup.If(text.Length > 0, $"<div><dt>{label}</dt><dd class=\"{kind}\">{text}</dd></div>");
        string[] units = ["kN", "kN·m", "mm", "MPa"];
        Markup[] block =
        [
            Cell(say["Project"], "project", input.Title),
            Cell(say["Author"], "author", input.Author),
            Cell(say["Codes"], "codes", string.Join("; ", codes)),
            Cell(say["Units shown"], "units", string.Join(", ", units.Select(say.Unit))),
            Cell(say["Program"], "program", Report.Program),
        ];
        return Markup.Of($"""
            <header id="title"><h1>{title}</h1><dl>{block}</dl></header>
            {Verdict(input, say)}<p id="scope">{Scope(input, say)}</p>
            {Attention(input, say)}{Counts(input, say)}
            """);
    }

    /// <summary>What a pass does not mean.</summary>
    private static string Scope(ReportInput input, Language say)
    {
        var entries = input.Entries.Where(entry => !entry.IsWaived).ToList();
        string?[] lines =
        [
            say["Not covered: seismic capacity design and torsion."],
            entries.Exists(entry => entry.Method == Method.Aci)
                ? say["Chapter 18 of ACI 318, on earthquake-resistant structures, is not checked."]
                : null,
            entries.Exists(entry => entry.Shear is not null || entry.Loads.Any(load => load.HasShear))
                ? null
                : say["No checked load has shear."],
        ];
        return string.Join(" ", lines.OfType<string>());
    }

    private static Markup Verdict(ReportInput input, Language say)
    {
        int Columns(Func<ReportEntry, bool> which) =>
            input.Entries.Where(which).Select(entry => (entry.Name, entry.Result?.Column)).Distinct().Count();
        var all = Columns(_ => true);
        var failing = Columns(entry => entry.Fails);
        var unproven = Columns(entry => !entry.IsWaived && entry.Status is Status.Error or Status.NotApplicable);
        var (status, headline) = failing > 0 ? (Status.Fails, "✗ " + say["Columns that fail the strength check: {0} of {1}", failing, all])
            : unproven > 0 || input.UncheckedRows > 0 || all == 0 ? (Status.Error, "! " + say["The check is incomplete"])
            : input.SizingErrors.Count > 0 ? (Status.Error, "! " + say["The sizing is incomplete"])
            : (Status.Ok, "✓ " + say["Every column passes the strength check: {0} of {0}", all]);
        var inShear = input.Entries.Max(entry => entry.Shear?.Utilization);
        var detailing = Columns(entry => entry.Detailing?.Passes == false);
        var untied = Columns(entry => entry is { WorstShear.Column.Ties: null, LacksShearRule: false });

        // Among several methods, one that has a rule is enough.
        var withoutRule = Columns(entry => entry.Shear is not null) - Columns(entry => entry is { Shear: not null, LacksShearRule: false });
        var research = input.Entries.Where(entry => entry.Method.IsResearch && !entry.IsWaived).Select(entry => entry.Method).Distinct()
            .ToList();
        string?[] lines =
        [
            input.Entries.Max(entry => entry.Result?.Utilization) is not { } inBending ? null
                : inShear is null ? say["Highest utilization: {0}.", say.Utilization(inBending)]
                : say["Highest utilization: {0} in bending, {1} in shear.", say.Utilization(inBending), say.Utilization(inShear.Value)],
            untied > 0 ? say["Columns with shear but no ties given, of which only the struts are checked: {0}.", untied] : null,
            withoutRule > 0 ? say["Columns whose shear is not checked at all, since no rule covers it: {0}.", withoutRule] : null,
            unproven > 0 ? say["Columns not fully checked: {0}.", unproven] : null,
            detailing > 0 ? say["Columns that break a detailing rule: {0}.", detailing] : null,
            research.Count > 0 ? say["Research methods, not code checks: {0}.", string.Join(", ", research)] : null,
        ];
        return Markup.Of(
            $"<div id=\"verdict\" class=\"banner {status.Name()}\"><strong>{headline}</strong><p>{string.Join(" ", lines.OfType<string>())}</p></div>\n");
    }

    private static Markup Attention(ReportInput input, Language say)
    {
        var unexplained = input.UncheckedRows - input.Unchecked.Sum(cause => cause.Rows);
        List<Markup> causes =
        [
            .. input.Unchecked.GroupBy(
                cause => (cause.Result?.Method, cause.Result?.Notes[0].Text ?? cause.Text), (_, same) => Cause([.. same], say)),
            .. unexplained > 0 ? [Plain(say["Rows with other causes: {0}", unexplained])] : Array.Empty<Markup>(),
        ];

        // A result's own warnings are gathered by kind, since their numbers differ from column to column.
        var doubts = input.Entries.Where(entry => entry.Result?.Utilization is not null).OrderByDescending(entry => entry.Severity)
            .SelectMany(entry => entry.Notes.Where(note => note.IsForSummary).Select(note => (entry.Name, Note: note)))
            .GroupBy(
                each => each.Note.Id,
                (_, same) => (same.First().Name, same.First().Note, Others: same.Select(each => each.Name).Distinct().Count() - 1))
            .Select(kind => Markup.Of($"{kind.Name}: {Typeset.Prose(say[kind.Note])}")
                + Markup.If(kind.Others > 0, $" <span class=\"soft\">({say["other columns with this warning: {0}", kind.Others]})</span>"));
        List<Markup> warnings = [.. input.Warnings.Select(Plain), .. doubts];
        return List("sizing", say["Errors of the sizing"], [.. input.SizingErrors.Select(Plain)], say) + Markup.Of(
            $"{List("unchecked", say["Rows not checked: {0}", input.UncheckedRows], causes, say)}{List("warnings", say["Warnings"], warnings, say)}");
    }

    private static Markup Cause(List<UncheckedCause> same, Language say)
    {
        var names = string.Join(", ", same.Take(MostNamed).Select(cause => cause.Text))
            + (same.Count > MostNamed ? ", " + say["{0} more", same.Count - MostNamed] : "");
        var cause = same[0].Result is { } result
            ? Markup.Of($"{names} ({result.Method.Id}): {Typeset.Prose(say[result.Notes[0]])}")
            : Plain(same[0].Text);
        return Markup.Of($"{cause} <span class=\"soft\">({say["rows: {0}", same.Sum(each => each.Rows)]})</span>");
    }

    private static Markup List(string id, string heading, List<Markup> items, Language say)
    {
        static Markup Items(IEnumerable<Markup> some) => Markup.Of($"<ul>{some.Select(item => Markup.Of($"<li>{item}</li>"))}</ul>");
        var rest = Markup.If(
            items.Count > MostShown,
            $"<details><summary>{say["{0} more", items.Count - MostShown]}</summary>{Items(items.Skip(MostShown))}</details>");
        return Markup.If(
            items.Count > 0,
            $"<section id=\"{id}\" class=\"attention\"><h3>{heading}</h3>{Items(items.Take(MostShown))}{rest}</section>\n");
    }

    private static Markup Counts(ReportInput input, Language say)
    {
        Markup Cells(string what, Tally tally) =>
            Markup.Of($"<td>{what}</td>{Statuses.Select(tally.OfStatus).Concat(Cases.Select(tally.OfCase))
            .Select(count => Markup.Of($"<td class=\"n{(count == 0 ? " soft" : "")}\">{count}</td>"))}");

        var bodies = input.Entries.GroupBy(entry => entry.Method, (method, entries) =>
        {
            var rows = input.Rows.Where(tally => tally.Method == method).Select(tally => Markup.Of($"<tr>{Cells(say["rows"], tally)}</tr>"))
                .ToList();
            var columns = Tally.Of(method, entries.Select(entry => (entry.Status, entry.Result?.Case)));
            return Markup.Of(
                $"<tbody><tr><th rowspan=\"{rows.Count + 1}\">{method.Id}{say.Research(method)}</th>{Cells(say["columns"], columns)}</tr>{rows}</tbody>");
        });
        var head = Head(
        [
            Left(say["Method"]), Left(""), .. Statuses.Select(status => Right(say.Verdict(status))),
            .. Cases.Select(number => Right(number > 0 ? say["case {0}", number] : say["no case"])),
        ]);
        var key = string.Join("; ", Cases.Where(number => number > 0).Select(number => $"{say.Short(number)} – {say.Case(number)}"));
        return Markup.Of(
            $"<h2>{say["Counts"]}</h2>\n<div class=\"wide\"><table id=\"counts\">{head}{bodies}</table></div>\n<p class=\"small\">{say["Cases"]}: {key}.</p>\n");
    }
}
