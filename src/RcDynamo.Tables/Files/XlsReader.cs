using ExcelDataReader;

namespace RcDynamo.Tables.Files;

/// <summary>The old binary workbook.</summary>
internal sealed class XlsReader : RowReader
{
    private readonly IExcelDataReader book;
    private bool started;
    private bool cyrillic;
    private int number;

    public XlsReader(string name, Stream stream)
        : base(name)
    {
        Limits.CheckBytes(name, "the xls file", stream.Length, Limits.HeldBytes);
        TextEncodings.Register();
        try
        {
            book = ExcelReaderFactory.CreateBinaryReader(stream);
        }
        catch (Exception error) when (error is ExcelDataReader.Exceptions.InvalidPasswordException
            || error.Message.Has("OpenXml") || HoldsEncryptedWorkbook(stream))
        {
            throw new InputException($"{name} is protected by a password. Save a copy without one.", error);
        }
    }

    public override void Dispose() => book.Dispose();

    protected override bool OpenSheet()
    {
        if (started ? !book.NextResult() : book.ResultsCount == 0)
        {
            return false;
        }

        // A damaged record can claim a sheet so large that its empty cells would take hours to pass.
        if (book.FieldCount > 256 || book.RowCount > 65_536)
        {
            throw new InvalidDataException("a sheet is larger than the format allows");
        }

        started = true;
        number = 0;
        Sheet = Mend(book.Name ?? "");
        SheetIsHidden = book.VisibleState?.Has("hidden") == true;
        return true;
    }

    protected override bool ReadRow()
    {
        if (!book.Read())
        {
            return false;
        }

        Row.Start(++number);
        for (var i = 0; i < book.FieldCount; i++)
        {
            var value = book.GetValue(i);
            Row.AddValue(value is string text ? Mend(text) : value);
        }

        return true;
    }

    protected override IEnumerable<MergedCells> ReadMerged() =>
        (book.MergeCells ?? []).Select(range => new MergedCells(range.FromColumn, range.ToColumn, range.FromRow + 1, range.ToRow + 1));

    // An xlsx file with a password is wrapped in the container of an xls file, in a part of this name.
    private static bool HoldsEncryptedWorkbook(Stream stream)
    {
        if (!stream.CanSeek)
        {
            return false;
        }

        stream.Position = 0;
        return ByteSearch.Holds(stream, System.Text.Encoding.Unicode.GetBytes("EncryptedPackage"));
    }

    // LIRA writes Windows-1251 where the format means Latin-1. Four accented letters in a row give that away.
    private string Mend(string text)
    {
        if (text.All(letter => letter < 0x80) || text.Any(letter => letter > 0xFF))
        {
            return text;
        }

        var run = 0;
        foreach (var letter in text)
        {
            run = letter >= 0xC0 ? run + 1 : 0;
            cyrillic |= run >= 4;
        }

        return cyrillic ? TextEncodings.Cyrillic.GetString([.. text.Select(letter => (byte)letter)]) : text;
    }
}
