using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace RcDynamo.Tables.Tests;

/// <summary>Writes small workbooks without the product's writer. A sheet is lines of cells parted by |.</summary>
internal static class Workbooks
{
    /// <summary>
    /// A cell that starts with &lt; is the inside of its element from the attributes on; a line "merge A1:A2" merges cells.
    /// A sheet whose name starts with "hidden" is hidden.
    /// </summary>
    public static byte[] Xlsx(params (string Name, string Text)[] sheets)
    {
        var strings = new List<string>();
        string Cell(string text, int column, int row)
        {
            var start = $"<c r='{(char)('A' + column)}{row}'";
            if (text.Length == 0 || text[0] == '<' || IsNumber(text, out _))
            {
                return text.Length == 0 ? "" : text[0] == '<' ? $"{start} {text[1..]}</c>" : $"{start}><v>{text}</v></c>";
            }

            strings.Add($"<si><r><t>{SecurityElement.Escape(text[..1])}</t></r><r><t>{SecurityElement.Escape(text[1..])}</t></r></si>");
            return $"{start} t='s'><v>{strings.Count - 1}</v></c>";
        }

        string Sheet(string[] lines) => "<worksheet><sheetData>"
            + string.Concat(lines.Where(line => !line.StartsWith("merge ", StringComparison.Ordinal))
                .Select(
                    (line, row) => $"<row r='{row + 1}'>{string.Concat(line.Split('|').Select((text, column) => Cell(text, column, row + 1)))}</row>"))
            + "</sheetData><mergeCells>"
            + string.Concat(
                lines.Where(line => line.StartsWith("merge ", StringComparison.Ordinal)).Select(line => $"<mergeCell ref='{line[6..]}'/>"))
            + "</mergeCells></worksheet>";

        static string State(string name) => name.StartsWith("hidden", StringComparison.Ordinal) ? "state='hidden'" : "";

        string Each(Func<string, int, string> part) => string.Concat(sheets.Select((sheet, index) => part(sheet.Name, index)));

        return Zip(
        [
            .. sheets.Select((sheet, index) => ($"xl/worksheets/s{index}.xml", Sheet(sheet.Text.Split('\n')))),
            (
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets>"
                    + $"{Each((name, index) => $"<sheet name='{name}' {State(name)} r:id='id{index}'/>")}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='s' Type='x/styles' Target='styles.xml'/>"
                + $"{Each((_, index) => $"<Relationship Id='id{index}' Target='worksheets/s{index}.xml'/>")}</Relationships>"),
            ("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>"),
            ("xl/sharedStrings.xml", $"<sst>{string.Concat(strings)}</sst>"),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, text) in parts)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A BIFF8 stream of one sheet whose text is 8-bit Windows-1251, as LIRA writes it.</summary>
    public static byte[] Xls(string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        static byte[] Shorts(params int[] values) => [.. values.SelectMany(value => BitConverter.GetBytes((ushort)value))];
        static byte[] Record(int id, byte[] body) => [.. Shorts(id, body.Length), .. body];
        static byte[] Begin(int kind) => Record(0x809, Shorts(0x600, kind, 0, 0, 0, 0, 0, 0));
        static byte[] Globals(int sheetAt) =>
            [.. Begin(5), .. Record(0x85, [.. Shorts(sheetAt, 0, 0), 1, 0, (byte)'1']), .. Record(0x0A, [])];

        var cells = text.Split('\n').SelectMany((line, row) => line.Split('|').SelectMany((cell, column) => IsNumber(cell, out var number)
            ? Record(0x203, [.. Shorts(row, column, 0), .. BitConverter.GetBytes(number)])
            : Record(0x204, [.. Shorts(row, column, 0, cell.Length), 0, .. Encoding.GetEncoding(1251).GetBytes(cell)])));
        return [.. Globals(Globals(0).Length), .. Begin(0x10), .. cells, .. Record(0x0A, [])];
    }

    private static bool IsNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}
