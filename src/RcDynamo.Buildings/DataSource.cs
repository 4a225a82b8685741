using System.Collections;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings;

/// <summary>Where a schedule or forces come from: a file, or rows in memory.</summary>
public sealed class DataSource
{
    private DataSource(TableSource table) => Table = table;

    /// <summary>What messages call it.</summary>
    public string Name => Table.Name;

    internal TableSource Table { get; }

    /// <summary>A file, whose kind is told by its content. It must not change while a building that was read from it is in use.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">The code page of text that does not mark its own, such as windows-1250; by default it is guessed.</param>
    public static DataSource FromFile(string path, string? encoding = null) =>
        new(TableSource.FromFile(Require.Present(path, "The path"), encoding));

    /// <summary>Rows in memory.</summary>
    /// <param name="name">What messages call them.</param>
    /// <param name="rows">The headers first. Each row is a list of numbers, text and nulls.</param>
    public static DataSource FromRows(string name, IEnumerable rows) =>
        new(TableSource.FromRows(Require.Present(name, "The name of the rows"), Require.Present(rows, "The list of rows")));

    /// <inheritdoc/>
    public override string ToString() => Name;
}
