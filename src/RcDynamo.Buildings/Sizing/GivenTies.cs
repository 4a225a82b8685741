using RcDynamo.Buildings.Cages;
using RcDynamo.Members;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Keeps a row's own ties where its shear is not known or has no rule: they may have been designed for it apart.</summary>
internal static class GivenTies
{
    /// <summary>Rows that were made to share a cage go on sharing it, with ties no lighter than any of them gave.</summary>
    public static void Keep(IReadOnlyList<SizedRow> rows, RunOptions options, SizingOptions sizing)
    {
        object SharedBy(SizedRow row) => options.Groups is not null ? CageKey.Of(row.Winner!.Column)
            : row.GivenCage.Length > 0 ? (row.GivenCage, CageKey.Of(row.Winner!.Column))
            : row;

        var sized = rows.Where(row => row.Winner is not null).ToList();
        sized.ForEach(row => row.HasTiesToKeep = row.Start!.Ties is not null && (row.LacksShear || row.Winner!.Column.Ties is null));

        var cages = sized.GroupBy(SharedBy, (_, same) => same.ToList());
        foreach (var same in cages.Where(same => same.Exists(row => row.HasTiesToKeep)).ToList())
        {
            KeepInCage(same, sizing);
        }
    }

    /// <summary>Whether ties that should have been kept are now thinner, farther apart or of fewer legs.</summary>
    public static bool AreWeakened(SizedRow row)
    {
        if (!row.HasTiesToKeep || row.Start is not { Ties: { } given } start || row.Winner?.Column is not { Ties: { } ties } column)
        {
            return false;
        }

        var hasFewerLegs = !column.Section.Gross.IsRound && (column.LegsX < start.LegsX || column.LegsY < start.LegsY);
        return hasFewerLegs || ties.Diameter < given.Diameter || ties.Pitch > given.Pitch;
    }

    /// <summary>"Ø12 at 100 mm with 3 × 3 legs".</summary>
    public static string Describe(Column column) => column.Section.Gross.IsRound
        ? $"{column.Ties}"
        : $"{column.Ties} with {UserText.Number(column.LegsX)} × {UserText.Number(column.LegsY)} legs";

    private static void KeepInCage(List<SizedRow> rows, SizingOptions sizing)
    {
        var starts = rows.Where(row => row.HasTiesToKeep).Select(row => row.Start!).ToList();
        var winner = rows[0].Winner!;
        var found = winner.Column;
        var rules = winner.Result.Method.Code.Detailing;

        // A leg needs a bar at each end, and the new bars may be fewer.
        int Legs(Axis axis)
        {
            var needed = found.Ties is null ? rules.LegsToHold(found.Section, axis) : found.Legs(axis);
            return Math.Max(needed, Math.Min(starts.Max(start => start.Legs(axis)), Faces.MostLegs(found.Section, axis)));
        }

        List<SizedColumn> With(Ties ties) => rows.ConvertAll(row => CageGroups.Describe(
            row.ToGroup(), row.Winner!.Column with { Ties = ties, LegsX = Legs(Axis.Y), LegsY = Legs(Axis.X) }, sizing));

        // The found ties serve the shear that is known, so the kept ones must be no lighter than they are either.
        var least = found.Ties ?? rules.LeastTies(found);
        var kept = With(Strongest([.. starts.Select(start => start.Ties!), least]));
        if (found.Ties is not null && kept.Exists(column => column.Detailing?.Passes == false))
        {
            return;
        }

        for (var i = 0; i < rows.Count; i++)
        {
            rows[i].Take(kept[i], rows[i].IsCrowded);
        }
    }

    private static Ties Strongest(Ties[] all) => new(all.Max(ties => ties.Diameter), all.Min(ties => ties.Pitch));
}
