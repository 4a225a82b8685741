using System.IO.Compression;

namespace RcDynamo.Tables.Output;

/// <summary>Streams a workbook with frozen headers, filters and colours. A table too long for one sheet goes on in the next.</summary>
internal sealed class XlsxWriter(Stream stream, int rowsInSheet = 1_048_576) : TableWriter, IDisposable
{
    private const int LongestText = 32_767;

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly List<XlsxSheet> sheets = [];
    private IReadOnlyList<OutputColumn> columns = [];
    private (Stream Part, TextBuffer Xml)? open;
    private (string Name, bool InFront, int Sheets) table;
    private int row;
    private int column;

    private TextBuffer Xml => open!.Value.Xml;

    public override void StartTable(string name, IReadOnlyList<OutputColumn> columns, bool inFront = false)
    {
        EndSheet();
        (table, this.columns) = ((name, inFront, 0), columns);
        StartSheet();
    }

    public override void Text(string? text, Tint tint = Tint.None) => Text(text, XlsxParts.Style(tint, fourDecimals: false));

    public override void EndRow()
    {
        Xml.Add("</row>");
        (row, column) = (row + 1, 0);
    }

    public override void Finish()
    {
        EndSheet();
        foreach (var (name, content) in XlsxParts.Around(sheets))
        {
            using var part = zip.CreateEntry(name).Open();
            new TextBuffer(part).Add(content).Flush();
        }

        Dispose();
    }

    public void Dispose() => zip.Dispose();

    protected override void WriteNumber(double value, int decimals, bool keepZeros, Tint tint) =>
        StartCell(XlsxParts.Style(tint, keepZeros)).Add("><v>").Add(value, decimals).Add("</v></c>");

    private static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    // An inline string is never read as a formula.
    private void Text(string? text, int style)
    {
        var xml = StartCell(style);
        if (text is null or "")
        {
            xml.Add("/>");
            return;
        }

        xml.Add(" t=\"inlineStr\"><is><t>");
        for (var i = 0; i < Math.Min(text.Length, LongestText); i++)
        {
            _ = text[i] switch
            {
                '&' => xml.Add("&amp;"),
                '<' => xml.Add("&lt;"),
                '>' => xml.Add("&gt;"),
                '_' when i + 6 < text.Length && text[i + 1] == 'x' && text[i + 6] == '_' => xml.Add("_x005F_"),
                (< ' ' and not '\n') or >= '\uFFFE' => xml.Add(' '),
                var letter => xml.Add(letter),
            };
        }

        xml.Add("</t></is></c>");
    }

    private TextBuffer StartCell(int style)
    {
        if (row > rowsInSheet)
        {
            EndSheet();
            StartSheet();
        }

        if (column == 0)
        {
            Xml.Add("<row r=\"").Add(row).Add("\">");
        }

        Xml.Add("<c r=\"").Add(Letters(column++)).Add(row).Add('"');
        return style == 0 ? Xml : Xml.Add(" s=\"").Add(style).Add('"');
    }

    private void StartSheet()
    {
        var part = zip.CreateEntry(XlsxParts.SheetPath(sheets.Count + 1), CompressionLevel.Fastest).Open();
        open = (part, new TextBuffer(part));
        row = 1;
        table.Sheets = table.Sheets + 1;
        Xml.Add(XlsxParts.SheetStart).Add("<cols>");
        for (var i = 1; i <= columns.Count; i++)
        {
            // The filter's button takes about four characters of the header.
            var width = Math.Max(columns[i - 1].Width, columns[i - 1].Header.Length + 4);
            Xml.Add("<col min=\"").Add(i).Add("\" max=\"").Add(i).Add("\" width=\"").Add(width).Add("\" customWidth=\"1\"/>");
        }

        Xml.Add("</cols><sheetData>");
        foreach (var each in columns)
        {
            Text(each.Header, XlsxParts.HeaderStyle);
        }

        EndRow();
    }

    private void EndSheet()
    {
        if (open is not var (part, xml))
        {
            return;
        }

        var name = table.Sheets == 1 ? table.Name : $"{table.Name} {UserText.Number(table.Sheets)}";
        var sheet = new XlsxSheet(name, sheets.Count + 1, table.InFront, Letters(columns.Count - 1), row - 1);
        xml.Add("</sheetData><autoFilter ref=\"A1:").Add(sheet.LastColumn).Add(sheet.LastRow).Add("\"/>");
        xml.Add(XlsxParts.SheetEnd).Flush();
        part.Dispose();
        sheets.Add(sheet);
        open = null;
    }
}
