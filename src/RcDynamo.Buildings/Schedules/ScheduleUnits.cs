using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>A schedule's units are read from its headers alone, so one that a title, a note or a sheet's name gives is refused.</summary>
internal static class ScheduleUnits
{
    /// <param name="header">A table of the schedule.</param>
    /// <param name="filled">The headers under which it has values.</param>
    /// <param name="notes">Other lines of text on its sheet.</param>
    public static void Require(Header header, IReadOnlyList<ScheduleHeader> filled, IEnumerable<string> notes)
    {
        string? UnitOf(string name) => header.Has(name) ? header.Columns[header.Find(name)].Unit : null;

        // The upper row of a two-row header is the last of the titles.
        var upperRow = header.Titles.Count > 0 ? header.Titles[header.Titles.Count - 1] : null;
        var stated = header.Columns.Select(heading => Unit.Find(heading.Unit ?? "")).OfType<Unit>().ToList();
        foreach (var text in header.Titles.Concat(notes).Append(header.Sheet ?? ""))
        {
            // Levels and spans are given in metres in many a title, and a size in metres is refused as too small.
            foreach (var mention in UnitMention.In(text).Where(mention => mention.Unit.Factor != 1 && mention.Unit != Unit.Metre))
            {
                var isExplained = stated.Contains(mention.Unit) && (text == upperRow || UnitOf("length") is not null);
                var bare = filled.Where(each => each.Quantity == mention.Unit.Quantity && UnitOf(each.Name) is null)
                    .Select(each => each.Name).ToList();
                if (!isExplained && bare.Count > 0)
                {
                    throw new InputException(
                        $"{header.Place} names the unit {UserText.Quote(mention.Word)} in {UserText.Quote(text)}, but these headers state none: "
                        + $"{UserText.List(bare.Select(UserText.Quote))}. "
                        + $"Give each its unit, as in '{bare[bare.Count - 1]} ({mention.Unit.Name})'.");
                }
            }
        }
    }
}
