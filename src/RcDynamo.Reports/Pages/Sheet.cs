using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Figures;
using RcDynamo.Reports.Text;
using RcDynamo.Solver;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>The pages of one type: its governing column's data, drawings, working and detailing, and a table of its other columns.</summary>
internal static class Sheet
{
    public static Markup Of(SheetGroup group, Language say)
    {
        var entry = group.Governing;
        var result = Require.Present(entry.Result, "The result");
        var cage = Markup.If(entry.CageName.Length > 0, $" · {say["Cage"]} {entry.CageName}");
        var isOneType = entry.Type.Length > 0 && group.Members.All(member => member.Type == entry.Type);
        var type = Markup.If(isOneType, $" · {say["Type"]} {entry.Type}");
        var share = Markup.If(group.Members.Count > 1, $" <small>{say["governs {0} columns", group.Members.Count]}</small>");
        return Markup.Of($"""
            <article class="paper sheet" id="{group.Id}">
            <header><div><h2>{say["Column"]} {entry.Name}{cage}{type}{share}</h2>
            <p class="soft">{result.Method.Id} · {say[result.Method.Title]} · {say[result.Code]}</p></div><a class="back" href="#top">↑ {say["Summary"]}</a></header>
            {Markup.If(result.Method.IsResearch, $"<p class=\"research\">{say["Research method, not a code check"]}</p>")}{Verdict(group, result, say)}
            <div class="top"><div class="data"><div class="pair"><div>{Member(group, result.Column, say)}</div><div>{Loads(entry, result, say)}</div></div>
            {Notes(entry, say)}</div>
            <div class="figures">{Figures(entry, result, say)}</div></div>
            <div class="flow">{Checks(result, say)}{WorkingTable.Bending(entry, say)}
            {WorkingTable.Shear(group.WorstInShear, say)}{Detailing(entry.Detailing, say)}</div>
            {MembersTable.Of(group, say)}</article>

            """);
    }

    private static Markup Verdict(SheetGroup group, CheckResult result, Language say)
    {
        var entry = group.Governing;
        var bending = entry.Shear is null ? "" : say["Bending"] + ": ";
        string?[] figures =
        [
            say.Verdict(entry.Status),
            entry.Fails && entry.Status != Status.Fails ? say.Verdict(Status.Fails) : null,
            result is { Utilization: { } value, Governing: not null } ? bending + say.Condition(value) : null,
            result.MaxAxialForce is { } carried and not 0 ? say.Equation("Nmax", carried, "kN") : null,
            entry.Shear is null ? null : say.ShearCondition(entry),
        ];
        var others = group.Members.Count(other => other != entry && other.Status != Status.Ok);
        string?[] lines =
        [
            entry.BrokenRule is { } rule ? say[rule] : null,
            result.Member is { } member ? $"{say["The member's limit"]}: {say.Limit(member.Limit).ToLowerInvariant()}." : null,
            result.ByMagnifier?.Utilization is { } magnified ? $"{say["By the magnifier"]}: U = {say.Utilization(magnified)}." : null,
            result.Case is { } number ? $"{say["Case"]} {say.Short(number)}, {say.Case(number)}." : null,
            .. entry.Notes.Where((note, i) => note != entry.BrokenRule && (note.IsWarning || (i == 0 && result.Case is null)))
                .Select(note => say[note]),
            entry.Detailing?.Passes == false ? say["A detailing rule is not met; see below."] : null,
            others > 0 ? say["Other columns of this sheet that do not pass: {0}.", others] : null,
        ];
        var error = Markup.If(
            entry.Error is not null,
            $"<p>{say["Some rows of this column were not checked, and one of them may govern:"]} {entry.Error}</p>");
        var headline = Typeset.Prose(string.Join("\u2003", figures.OfType<string>()));
        var text = Typeset.Prose(string.Join(" ", lines.OfType<string>()));

        // The colour of a pass is for a sheet whose columns all pass.
        var tone = entry.Status == Status.Ok && others > 0 ? Status.Error : entry.Status;
        return Markup.Of($"<div class=\"banner {tone.Name()}\"><strong>{headline}</strong>{error}<p>{text}</p></div>");
    }

    private static Markup Member(SheetGroup group, Column column, Language say)
    {
        var section = column.Section;
        string Factors(double braced, double sway) => say.Number(braced) + (sway == braced ? "" : $" ({say["sway"]} {say.Number(sway)})");
        var area = say.Quantity(Math.Round(section.SteelArea), "mm²");
        (string Label, string Value)[] facts =
        [
            (say["Section"], $"{say.Shape(section)}; {say.Class(section.Concrete)}"),
            (say["Bars"], $"{say.Bars(section)} {say.Class(section.Steel)}; {area}; {say.Fixed(100 * section.SteelRatio, 2)}\u00A0%"),
            (say["Ties given"], say.Ties(column)),
            (say["Ties needed"], TiesNeeded(group, say)),
            (say["Length"], say.Equation("l", column.Length, "mm") + (column.IsDeterminate ? "; " + say["statically determinate"] : "")),
            (say["Length factors"], $"μx = {Factors(column.MuX, column.MuSwayX)}; μy = {Factors(column.MuY, column.MuSwayY)}"),
        ];
        return Facts(facts.Where(fact => fact.Value.Length > 0).Select(fact => (fact.Label, Typeset.Prose(fact.Value))));
    }

    private static string TiesNeeded(SheetGroup group, Language say)
    {
        if (group.Governing.TiesNeeded is not { } needed)
        {
            return "";
        }

        var isSameForAll = group.Members.All(member => member.TiesNeeded?.ToString() == needed.ToString());
        return say.Ties(needed) + (isSameForAll ? "" : $" ({say["for this column; others differ"]})");
    }

    private static Markup Loads(ReportEntry entry, CheckResult result, Language say)
    {
        var load = result.Load;
        Markup Cell(double? value, int place) =>
            Numeric(value is { } number ? say.Number(say.Shown(number, place == 0 ? "kN" : "kN·m")) : "");
        Markup Row(Markup label, params double?[] values) =>
            Markup.If(
                values.Any(value => value is not null),
                $"<tr><th>{label}</th>{values.Select(Cell)}</tr>");
        Markup[] rows =
        [
            Row(Markup.Of($"<b>{(load.Name.Length > 0 ? load.Name : say["total"])}</b>{Station(entry.Station)}"), load.N, load.Mx, load.My),
            Row(Plain(say["long-term part"]), load.LongTerm?.N, load.LongTerm?.Mx, load.LongTerm?.My),
            load.SwayMx != 0 || load.SwayMy != 0 ? Row(Plain(say["sway part"]), null, load.SwayMx, load.SwayMy) : Markup.None,
            Row(Plain(say["other end"]), null, load.OtherEndMx, load.OtherEndMy),
        ];
        var head = Head(
            Left(say["Governing load"]), Right(say.Heading("N", "kN")), Right(say.Heading("Mx", "kN·m")), Right(say.Heading("My", "kN·m")));
        return Markup.Of($"<table class=\"loads\">{head}{rows}</table>");
    }

    private static Markup Figures(ReportEntry entry, CheckResult result, Language say)
    {
        static Markup Half(Figure figure) => Markup.Of($"<figure>{figure.Svg()}</figure>");
        var cage = entry.GivenCage();
        if (CheckFigures.Of(result, say) is not { } check)
        {
            return Half(StateFigure.Bare(result.Column.Section, say, cage));
        }

        var isPeak = result.Governing?.Resistance is PeakResistance;
        Func<Figure?>[] drawings = MemberFigures.Of(result, say) is { } member
            ? [member.LoadDeflection, member.DeflectedShape, member.Moments, () => check.Interaction(entry.Loads)]
            :
            [
                () => check.Interaction(entry.Loads),
                () => check.Contour() ?? check.NoContour(),

                // Where the strength is the peak of the path, the path is the proof.
                () => isPeak ? check.LoadPath() : null,
                () => isPeak ? check.MomentCurvature() : null,
            ];
        var charts = drawings.Select(draw => CheckFigures.Try(draw, say)).OfType<Figure>().ToList();
        var paired = charts.Select((chart, i) => chart with { Height = charts.Skip(i - (i % 2)).Take(2).Max(each => each.Height) });
        return Markup.Of($"<figure class=\"full\">{check.State(cage).Svg()}</figure>{paired.Select(Half)}");
    }

    private static Markup Notes(ReportEntry entry, Language say) => Markup.If(
        entry.Notes.Any(),
        $"<section class=\"notes\"><h3>{say["Assumptions and notes"]}</h3><ul>{entry.Notes.Select(note => Markup.Of(
            $"<li>{Markup.If(note.IsWarning, $"<b>{say["Warning"]}.</b> ")}{Typeset.Prose(say[note])}</li>"))}</ul></section>\n");

    private static Markup Checks(CheckResult result, Language say)
    {
        Markup Row(DesignCheck check)
        {
            var name = Typeset.Prose(say.CheckName(check.Name) + (check == result.Governing ? " ← " + say["governs"] : ""));
            double?[] values =
            [
                say.Shown(check.N, "kN"),
                say.Shown(check.X.FirstOrder, "kN·m"), check.X.Eta,
                say.Shown(check.Y.FirstOrder, "kN·m"), check.Y.Eta,
            ];
            var cells = values.Select(value => value is { } number ? say.Number(number) : "—")
                .Append(say.Utilization(check.Utilization, 4));
            return Markup.Of(
                $"<tr{Markup.If(check == result.Governing, $" class=\"governs\"")}><td>{name}</td>{cells.Select(Numeric)}</tr>");
        }

        var rows = result.Checks.Select(Row);
        var head = Head(
            Left(say["Check"]), Right(say.Heading("N", "kN")), Right(say.Heading("Mx", "kN·m")), Right("ηx"),
            Right(say.Heading("My", "kN·m")), Right("ηy"), Right("U"));
        return Markup.If(
            result.Utilization > 0,
            $"<section class=\"checks\"><h3>{say["Checks made for this load"]}</h3><table>{head}{rows}</table></section>\n");
    }

    private static Markup Detailing(Detailing? detailing, Language say)
    {
        if (detailing is null)
        {
            return Markup.None;
        }

        var rows = detailing.Rules.Select(rule => Markup.Of($"<tr><td>{say[rule.Name]}</td>")
            + Numeric(say.Quantity(rule.Value, rule.Unit))
            + Numeric($"{(rule.IsUpperLimit ? "≤" : "≥")} {say.Quantity(rule.Limit, rule.Unit)}")
            + (rule.Passes ? Markup.Of($"<td class=\"short\">✓ {say["met"]}</td>") : Markup.Of(
                $"<td class=\"broken\">✗ {say["not met"]}</td>"))
            + Markup.Of($"<td class=\"clause\">{say.Clause(rule.Clause)}</td></tr>"));
        return Markup.Of($"""
            <section class="detailing"><h3>{say["Detailing, apart from strength"]}</h3>
            <table>{Head(Left(say["Rule"]), Right(say["Value"]), Right(say["Limit"]), Left(""), Left(say["Clause"]))}{rows}</table>
            <p class="small">{say["Least ties: {0}. Laps and seismic confinement are not checked.", say.Ties(detailing.Ties)]}</p></section>
            """);
    }
}
