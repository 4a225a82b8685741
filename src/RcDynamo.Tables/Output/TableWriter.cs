namespace RcDynamo.Tables.Output;

/// <summary>How a cell is coloured where the file has colours.</summary>
internal enum Tint
{
    None,
    Good,
    Close,
    Bad,
    Unknown,
}

/// <summary>A column of a table to write; its width is in characters.</summary>
internal sealed record OutputColumn(string Header, int Width = 11);

/// <summary>Writes tables cell by cell, as csv, json or xlsx. Text always stays text.</summary>
internal abstract class TableWriter
{
    /// <summary>Whether the file can hold more than one table.</summary>
    public virtual bool HoldsMany => true;

    /// <summary>Chooses the kind of file by its extension, before anything is written.</summary>
    /// <param name="path">The file's name.</param>
    /// <param name="decimalComma">For csv: semicolons, decimal commas and a byte-order mark, as Excel expects in such locales.</param>
    public static Func<Stream, TableWriter> For(string path, bool decimalComma = false) =>
        path.Substring(path.LastIndexOf('.') + 1).ToLowerInvariant() switch
        {
            "csv" => stream => new CsvWriter(stream, decimalComma),
            "json" => stream => new JsonWriter(stream),
            "xlsx" => stream => new XlsxWriter(stream),
            _ => throw new InputException($"{UserText.Quote(path)} cannot be written: its name must end in .csv, .xlsx or .json."),
        };

    /// <param name="name">The sheet's name, and in lower case the json key.</param>
    /// <param name="columns">Its columns; every row must give a cell for each.</param>
    /// <param name="inFront">Whether a workbook opens on this table, though others were written before it.</param>
    public abstract void StartTable(string name, IReadOnlyList<OutputColumn> columns, bool inFront = false);

    /// <summary>Null and empty text both leave the cell empty.</summary>
    public abstract void Text(string? text, Tint tint = Tint.None);

    /// <summary>A value that is null or not finite leaves the cell empty.</summary>
    public void Number(double? value, int decimals, bool keepZeros = false, Tint tint = Tint.None)
    {
        if (value is { } number && Math.Abs(number) <= double.MaxValue)
        {
            WriteNumber(number, decimals, keepZeros, tint);
        }
        else
        {
            Text(null, tint);
        }
    }

    /// <summary>Text that may be a number with a decimal point, as a station is.</summary>
    public virtual void Station(string? text) => Text(text);

    public abstract void EndRow();

    /// <summary>Ends the file; the stream stays open.</summary>
    public abstract void Finish();

    protected abstract void WriteNumber(double value, int decimals, bool keepZeros, Tint tint);
}
