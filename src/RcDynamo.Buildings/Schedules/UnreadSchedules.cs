using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Judges each block of numbers that was not read as a schedule. The members of a lost row would take a looser one.</summary>
internal static class UnreadSchedules
{
    private static readonly string[] Describing = ["b", "h", "a", "bar", "nx", "ny", "spacing", "outline", "gamma_b", "mu_x", "mu_y"];

    /// <summary>A schedule has <c>column</c> and two of these.</summary>
    public static string[] Telling { get; } = ["concrete", "steel", "length", "shape", "Rb", "bars_at"];

    /// <summary>The warnings.</summary>
    /// <exception cref="InputException">A block on a visible sheet nearly is a schedule.</exception>
    public static List<string> Review(UnreadBlocks unread)
    {
        var warnings = new List<string>();
        foreach (var block in unread.All.Where(block => block.Header.TableTitle is null))
        {
            var header = block.Header;
            var telling = Telling.Count(name => header.Has(name));
            var describing = Describing.Count(name => header.Has(name));
            var hasName = header.Has(ScheduleHeaders.Column);
            var namesMembers = hasName || header.Has(ScheduleHeaders.Members);
            var nearlyFits = namesMembers ? telling + describing >= 4 : telling >= 2 && telling + describing >= 3;
            if (nearlyFits && !block.ListsOtherMembers && !header.IsOnHiddenSheet)
            {
                var lacking = new[] { ScheduleHeaders.Column, "concrete", "steel", "length" }.Where(name => !header.Has(name));
                throw new InputException(
                    $"{header.Where}: these look like headers of a column schedule ({header.Listed}), "
                    + $"but lack {UserText.List(lacking.Select(UserText.Quote))}. "
                    + $"Correct them, or {(header.Sheet is null ? "remove that table" : "hide or remove that sheet")}.");
            }

            if (nearlyFits || (namesMembers && describing > 0) || describing >= 4 || unread.IsShapedLikeTable(block))
            {
                warnings.Add(header.Columns.Count == 0
                    ? $"{header.Where}: rows like those of the schedule have no headers, and are not read."
                    : $"{header.Where}: this table is not read, since its headers are not those of a column schedule: {header.Listed}.");
            }
        }

        return warnings;
    }
}
