namespace RcDynamo.Buildings.Forces;

/// <summary>Refuses headers that fit a format but would be misread, and warns of those that are not read.</summary>
internal static class ForcesHeaders
{
    /// <param name="layout">The table as its format reads it.</param>
    /// <param name="isPlain">Whether it is our own table, not a stranger's under a map.</param>
    public static IEnumerable<string?> Review(ForcesLayout layout, bool isPlain)
    {
        var header = layout.Header;
        if (layout[Field.Mx] >= 0 && layout[Field.Mx] == layout[Field.My])
        {
            throw new InputException(
                $"{header.Where}: --map takes both Mx and My from {UserText.Quote(layout.Name(Field.Mx))}. Map both moments.");
        }

        RequirePartsMapped(layout, Field.N, Field.NLong);
        RequirePartsMapped(layout, Field.Mx, Field.MxLong, Field.MxSway, Field.MxOther, Field.MxOtherLong, Field.MxOtherSway);
        RequirePartsMapped(layout, Field.My, Field.MyLong, Field.MySway, Field.MyOther, Field.MyOtherLong, Field.MyOtherSway);

        // A shear that comes twice spoils the shear alone.
        var used = layout.UsedColumns;
        var accounted = used.Union(layout.ColumnsLike(Field.Vx)).Union(layout.ColumnsLike(Field.Vy)).ToList();
        var names = layout.Format.Sources.Select(source => source.Headers[0]).ToList();
        var repeated = used.Select(column => header.Columns[column])
            .Where(heading => header.Columns.Count(other => other.Key == heading.Key) > 1);
        return
        [
            layout.Format.IsTyped ? header.Review(accounted, names, listUnknown: isPlain) : null,
            .. repeated.Select(
                heading => $"{header.Place}: the header {UserText.Quote(heading.Text)} comes more than once; the first is read."),
            UnmappedShear(layout, isPlain),
            HalfOfShear(layout),
            header.IsOnHiddenSheet ? $"{header.Place} is hidden, but its forces are read. --sheets names the sheets to read." : null,
        ];
    }

    private static string? UnmappedShear(ForcesLayout layout, bool isPlain) =>
        layout.Format.IsTyped && !isPlain && !layout.HasShear && layout.Header.Has("Vx", "Vy", "Vz", "V2", "V3", "Qy", "Qz")
            ? $"{layout.Header.Place}: its shears are not read. Name them with --map: Vy goes with Mx, and Vx with My."
            : null;

    // A program writes both shears, so one that is missing was cut from the table, unless its moment is mapped to 0 as well.
    private static string? HalfOfShear(ForcesLayout layout)
    {
        var (shear, moment) = layout[Field.Vx] < 0 ? (Field.Vx, Field.My) : (Field.Vy, Field.Mx);
        var isCut = !layout.Format.IsTyped && layout.HasShear && layout[shear] < 0 && layout[moment] >= 0;
        return isCut && layout.Format.SourceOf(shear) is { IsZero: false } source
            ? $"{layout.Header.Place} has no {UserText.Quote(source.Headers[0])}, so shear is checked in one direction only."
            : null;
    }

    // A total that the map reverses or moves would otherwise part from its long-term and sway parts.
    private static void RequirePartsMapped(ForcesLayout layout, Field total, params Field[] parts)
    {
        var left = parts.Where(part => layout[part] >= 0 && !layout.Format.SourceOf(part)!.IsMapped).Select(layout.Name).ToList();
        if (layout.Format.SourceOf(total)!.IsMapped && left.Count > 0)
        {
            throw new InputException(
                $"{layout.Header.Where}: --map names {total} but not {UserText.List(left)}. Map its parts too, each with its sign.");
        }
    }
}
