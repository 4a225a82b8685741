using RcDynamo.Reports.Figures;
using RcDynamo.Reports.Text;

namespace RcDynamo.Reports.Pages;

/// <summary>A plan of each storey, from the lowest up, where the columns' places are known.</summary>
internal static class Plans
{
    /// <param name="input">The columns.</param>
    /// <param name="anchorOf">Where a click on a column leads.</param>
    /// <param name="say">The language.</param>
    public static Markup Of(ReportInput input, Func<ReportEntry, string> anchorOf, Language say)
    {
        // Under several methods, a column shows its worst.
        var columns = input.Entries.GroupBy(entry => entry.Name, (_, same) => same.OrderByDescending(entry => entry.Severity).First())
            .ToList();
        List<PlanColumn> placed =
        [
            .. from entry in columns
               let place = entry.Place
               where place is not null
               select new PlanColumn(entry, place, anchorOf(entry)),
        ];
        if (placed.Count == 0)
        {
            return Markup.None;
        }

        string StoreyOf(PlanPlace place) => place.Storey.Length > 0 ? place.Storey : say.Equation("z", place.Level, "mm");
        var storeys = placed.GroupBy(column => StoreyOf(column.Place)).OrderBy(storey => storey.Min(column => column.Place.Level)).ToList();
        var frame = new PlanFigure([.. storeys.Select(storey => storey.Select(column => column.Place).ToList())], say);
        var figures = storeys.Select(storey => Markup.Of($"<figure>{frame.Draw(storey.Key, [.. storey]).Svg()}</figure>"));
        var key = PlanFigure.Bands(say)
            .Select(band => Markup.Of($"<span><i style=\"background:{band.Fill}\"></i>{band.Meaning}</span> "));
        string?[] remarks =
        [
            say["Seen from above, with X to the right and Y up. The number is the higher utilization of bending and shear."],
            say["A column leads to its sheet, or else to its line of the summary."],
            frame.Enlargement > 1 ? say["Sections are enlarged {0} times.", frame.Enlargement] : null,
            placed.Count < columns.Count ? say["Columns with no position, which are not shown: {0}.", columns.Count - placed.Count] : null,
        ];
        return Markup.Of($"""
            <section id="plans"><h2>{say["Storey plans"]}</h2>
            <p class="small">{string.Join(" ", remarks.OfType<string>())}</p>
            <p class="key">{key}</p>
            <div class="figures{(frame.IsWide ? " single" : "")}">{figures}</div></section>

            """);
    }
}
