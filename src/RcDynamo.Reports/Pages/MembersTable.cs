using RcDynamo.Reports.Text;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>The columns that share a sheet, one to a row.</summary>
internal static class MembersTable
{
    public static Markup Of(SheetGroup group, Language say)
    {
        if (group.Members.Count == 1)
        {
            return Markup.None;
        }

        var hasShear = group.WorstInShear is not null;
        var head = Head(
            Left(say["Column"]), Left(say["Strength"]), Right(say["Bending U"]), Left(say["Combination"]),
            Right(say.Heading("N", "kN")), Right(say.Heading("Mx", "kN·m")), Right(say.Heading("My", "kN·m")), Right(
                say.Heading("l", "mm")),
            hasShear ? Right(say["Shear Uv"]) + Left(say["Combination"]) + Left(say["Ties needed"]) : Markup.None,
            Left(say["Detailing"]));
        var rows = group.Members.Select(member => Row(member, member == group.Governing, hasShear, say));
        return Markup.Of($"""
            <section class="members"><h3>{say["Columns of this sheet: {0}", group.Members.Count]}</h3>
            <div class="wide"><table>{head}{rows}</table></div></section>

            """);
    }

    private static Markup Row(ReportEntry member, bool governs, bool hasShear, Language say)
    {
        var result = Require.Present(member.Result, "The result");
        var shear = Numeric(say.Shear(member)) + LoadName(member.WorstShear?.Load, member.ShearStation)
            + Markup.Of($"<td>{(member.TiesNeeded is { } ties ? say.TiesBriefly(ties) : "")}</td>");
        Markup[] cells =
        [
            ColumnName(member, Plain(member.Name)),
            Markup.Of($"<td>{say.Badges(member)}</td>"),
            Numeric(result.Utilization is { } utilization ? say.Utilization(utilization) : ""),
            LoadName(result.Load, member.Station),
            Numeric(say.Force(result.Load.N, "kN")),
            Numeric(say.Force(result.Load.Mx, "kN·m")),
            Numeric(say.Force(result.Load.My, "kN·m")),
            Numeric(say.Length(result.Column.Length)),
            hasShear ? shear : Markup.None,
            say.BrokenRules(member),
        ];
        return Markup.Of($"<tr{Markup.If(governs, $" class=\"governs\"")}>{cells}</tr>\n");
    }
}
