using System.Collections;

namespace RcDynamo.Tables.Files;

/// <summary>A file, or rows in memory, that can be read as often as needed.</summary>
internal abstract class TableSource(string name)
{
    /// <summary>What messages call it.</summary>
    public string Name { get; } = name;

    /// <summary>Null for rows in memory.</summary>
    public virtual string? Path => null;

    /// <summary>The kind of file, with the encoding and delimiter of text. Known once it has been opened.</summary>
    public abstract string Form { get; }

    /// <summary>The delimiter of a text file. Known once it has been opened.</summary>
    public virtual char? Delimiter => null;

    /// <summary>Whether a cell such as #REF! cannot be told from an empty one.</summary>
    public virtual bool HidesErrors => false;

    /// <summary>A csv, tsv, xlsx or xls file, told by its content. The encoding is for text that does not mark its own.</summary>
    public static TableSource FromFile(string path, string? encoding = null) =>
        new FileSource(path, string.IsNullOrEmpty(encoding) ? null : TextEncodings.Parse(encoding!));

    /// <summary>Rows as Dynamo's Excel node gives them: lists of numbers, text and nulls. A row that is null is refused.</summary>
    public static TableSource FromRows(string name, IEnumerable rows) => new MemorySource(name, rows);

    public static string HiddenErrorsWarning(TableSource source) =>
        $"{source.Name}: in an xls file a cell such as #REF! reads as empty, and so takes its default. "
        + "Save it as xlsx to have such cells reported.";

    /// <param name="isHeader">Whether a cell is a header that the caller knows; it settles the delimiter.</param>
    public abstract RowReader Open(Func<string, bool> isHeader);

    /// <summary>For text that is not a table. Null for a workbook, and for rows in memory.</summary>
    public virtual StreamReader? OpenText() => null;

    private sealed class MemorySource(string name, IEnumerable rows) : TableSource(name)
    {
        private readonly List<object?> rows = [.. rows.Cast<object?>()];

        public override string Form => "rows";

        public override RowReader Open(Func<string, bool> isHeader) => new MemoryReader(Name, rows);
    }

    private sealed class MemoryReader(string name, List<object?> rows) : RowReader(name)
    {
        private int next = -1;

        public override void Dispose()
        {
            // Nothing is held open.
        }

        protected override bool OpenSheet() => next < 0 && ++next == 0;

        protected override bool ReadRow()
        {
            if (next == rows.Count)
            {
                return false;
            }

            // A null is what a failed node leaves behind, so it may stand for a row that is lost.
            var row = rows[next++];
            if (row is string or not IEnumerable)
            {
                throw new InputException(
                    $"row {UserText.Number(next)}: it is {(row is null ? "null" : "a single value")}, not a list of cells.");
            }

            Row.Start(next);
            foreach (var cell in (IEnumerable)row)
            {
                Row.AddValue(cell);
            }

            return true;
        }
    }
}
