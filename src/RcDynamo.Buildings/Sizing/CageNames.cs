using RcDynamo.Buildings.Cages;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Names the cages of a new schedule, so that rows with one name have the same bars and ties.</summary>
internal static class CageNames
{
    /// <summary>A given name stays where all its rows came out alike. The others are K1, K2 … from the largest down.</summary>
    /// <returns>The given names whose rows came out unlike.</returns>
    public static List<string> Give(IReadOnlyList<SizedRow> rows, bool keepsGiven)
    {
        var keys = rows.ToDictionary(row => row, row => (row.Winner?.Column ?? row.Given) is { } column ? CageKey.Of(column) : null);
        var given = rows.Where(row => row.GivenCage.Length > 0).GroupBy(row => row.GivenCage).ToList();
        var split = given.Where(same => same.Select(row => keys[row]).Distinct().Count() > 1).ToList();
        var alike = keepsGiven ? given.Except(split).SelectMany(same => same) : [];
        foreach (var row in alike.Concat(rows.Where(row => row.Winner is null)))
        {
            row.Cage = row.GivenCage;
        }

        var taken = new HashSet<string>(rows.Select(row => UserText.Fold(row.Cage)));
        var free = Enumerable.Range(1, 2 * rows.Count).Select(number => $"K{UserText.Number(number)}");
        var names = new Queue<string>(free.Where(name => !taken.Contains(UserText.Fold(name))));
        var unnamed = rows.Where(row => row.Winner is not null && row.Cage.Length == 0)
            .OrderByDescending(row => Math.Round(row.Winner!.Column.Section.Area))
            .ThenByDescending(row => Math.Round(row.Winner!.Column.Section.SteelArea))
            .GroupBy(row => keys[row]);
        foreach (var same in unnamed.ToList())
        {
            var name = names.Dequeue();
            same.ToList().ForEach(row => row.Cage = name);
        }

        return keepsGiven ? [.. split.Where(same => same.Any(row => row.Winner is not null)).Select(same => same.Key)] : [];
    }

    /// <summary>A warning for each name whose rows are not built alike. Their concretes may differ.</summary>
    public static IEnumerable<string> Unlike(Schedule schedule)
    {
        var named = schedule.Rows.Where(row => row is { Column: not null, Placement.Cage.Length: > 0 });
        foreach (var same in named.GroupBy(row => row.Placement.Cage))
        {
            var concrete = same.First().Column!.Section.Concrete;
            string KeyOf(ScheduleRow row) => CageKey.Of(row.Column! with { Section = row.Column.Section.WithConcrete(concrete) });

            var kinds = same.GroupBy(KeyOf, row => row.Name).ToList();
            if (kinds.Count > 1)
            {
                var others = UserText.List(kinds.Skip(1).SelectMany(names => names));
                yield return $"Rows with the cage {UserText.Quote(same.Key)} should have the same outline, bars and ties, but "
                    + $"{others} and {kinds[0].First()} do not. Each is checked as it is given.";
            }
        }
    }
}
