namespace RcDynamo.Sizing;

/// <summary>Gives the columns of one cage the same ties.</summary>
internal static class CageGroupsTies
{
    /// <summary>The most legs that any needs, and the lightest ties that serve all. None where one column may have none.</summary>
    public static Column[] Shared(CageGroupsRow[] rows, int cage, SizingOptions options)
    {
        var own = rows[0].Column.Own.Result;
        var columns = Array.ConvertAll(rows, row => row.With(cage));
        ColumnChecker CheckerOf(Column column) => own.Method.For(column, own.Options);
        bool MayHaveTies(int i) =>
            rows[i].Column.MayHaveTies && (columns[i].Ties is not null || CheckerOf(columns[i]).ChecksShear(rows[i].Column.Loads));

        Ties[] alone = [.. columns.Select(column => column.Ties).OfType<Ties>()];
        if (alone.Length == 0 || !Enumerable.Range(0, rows.Length).All(MayHaveTies))
        {
            return Array.ConvertAll(columns, column => column with { Ties = null, LegsX = 2, LegsY = 2 });
        }

        var legsX = columns.Max(column => column.Ties is null ? 2 : column.LegsX);
        var legsY = columns.Max(column => column.Ties is null ? 2 : column.LegsY);
        Column Tied(int i, Ties ties) => columns[i] with { Ties = ties, LegsX = legsX, LegsY = legsY };

        // A thicker tie or a closer pitch never resists less, so these serve all. The lighter ones are tried on the neediest first.
        var strongest = new Ties(alone.Max(ties => ties.Diameter), alone.Min(ties => ties.Pitch));
        double TieSteel(int i) => columns[i].Ties is { } ties ? ties.Area / ties.Pitch : 0;
        int[] order = [.. Enumerable.Range(0, rows.Length).OrderByDescending(TieSteel)];
        bool Serves(Ties ties, int i)
        {
            var checker = CheckerOf(Tied(i, ties));
            return rows[i].Column.Loads.All(load => checker.ShearSeverity(load) <= options.TargetUtilization);
        }

        var thickest = own.Method.Code.Detailing.ThickestTie(columns[0].Section, options.Detailing);
        var found = CheckerOf(Tied(0, strongest)).TieChoices()
            .FirstOrDefault(ties => ties.Size <= thickest && order.All(i => Serves(ties, i))) ?? strongest;
        var shared = new Ties(found.Diameter, found.Pitch);
        return [.. columns.Select((_, i) => Tied(i, shared))];
    }
}
