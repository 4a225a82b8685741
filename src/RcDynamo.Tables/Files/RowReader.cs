namespace RcDynamo.Tables.Files;

/// <summary>A block of merged cells. Rows count from 1 and columns from 0.</summary>
internal readonly record struct MergedCells(int FirstColumn, int LastColumn, int FirstRow, int LastRow);

/// <summary>Walks once through the sheets and rows of a file. Whatever is wrong with the file is an <see cref="InputException"/>.</summary>
internal abstract class RowReader(string name) : IDisposable
{
    private int rows;
    private IReadOnlyList<MergedCells>? merged;

    public Row Row { get; } = new();

    /// <summary>Null in a file that has no sheets.</summary>
    public string? Sheet { get; protected set; }

    public bool SheetIsHidden { get; protected set; }

    public bool RowIsHidden { get; protected set; }

    /// <summary>The sheet's merged cells, top first. An xlsx file keeps them after its rows, so asking costs a second look.</summary>
    public IReadOnlyList<MergedCells> Merged
    {
        get
        {
            try
            {
                return merged ??= [.. ReadMerged().OrderBy(block => block.FirstRow)];
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                throw Explain(error);
            }
        }
    }

    /// <summary>The file and the sheet, for messages.</summary>
    public string Place => Sheet is null ? name : $"{name}, sheet {UserText.Quote(Sheet)}";

    public bool NextSheet()
    {
        merged = null;
        try
        {
            return OpenSheet();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw Explain(error);
        }
    }

    /// <summary>Moves to the sheet's next row that is not blank.</summary>
    public bool NextRow()
    {
        try
        {
            while (ReadRow())
            {
                if (Row.Count > 0)
                {
                    return ++rows <= Limits.Rows
                        ? true
                        : throw Limits.Passed($"row {UserText.Number(Row.Number)}", "the file", Limits.Rows, "rows");
                }
            }

            return false;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw Explain(error);
        }
    }

    public abstract void Dispose();

    /// <summary>Zip, XML and xls readers report damage by exceptions of every kind.</summary>
    public static InputException Damaged(string place, Exception error) =>
        new($"{place} is damaged or cut short, and cannot be read ({error.Message.TrimEnd('.')}). Save or export it again.", error);

    protected abstract bool OpenSheet();

    protected abstract bool ReadRow();

    protected virtual IEnumerable<MergedCells> ReadMerged() => [];

    private InputException Explain(Exception error) =>
        error is InputException ? new($"{Place}, {error.Message}", error) : Damaged(Place, error);
}
