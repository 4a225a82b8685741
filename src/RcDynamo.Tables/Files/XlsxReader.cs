using System.Globalization;
using System.Text;
using System.Xml;

namespace RcDynamo.Tables.Files;

/// <summary>
/// Streams the sheets of an xlsx file. ExcelDataReader 3.6 would give #REF! as an empty cell, and an empty cell takes a default.
/// </summary>
internal sealed class XlsxReader(string name, Stream stream) : RowReader(name)
{
    private readonly XlsxPackage package = new(name, stream);
    private XmlReader? sheet;
    private int opened;

    public override void Dispose()
    {
        sheet?.Dispose();
        package.Dispose();
    }

    protected override bool OpenSheet()
    {
        if (opened == package.Sheets.Count)
        {
            return false;
        }

        sheet?.Dispose();
        var next = package.Sheets[opened++];
        Sheet = next.Name;
        SheetIsHidden = next.IsHidden;
        sheet = XlsxPackage.Open(next.Part);
        Row.Start(0);
        return true;
    }

    protected override bool ReadRow()
    {
        var xml = sheet!;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                Row.Start(xml["r"] is { } number ? Address(number).Row : Row.Number + 1);
                RowIsHidden = xml["hidden"] is "1" or "true";
                ReadCells(xml);
                return true;
            }
        }

        return false;
    }

    protected override IEnumerable<MergedCells> ReadMerged()
    {
        // Most sheets have none, and their bytes show that far sooner than their XML would.
        var part = package.Sheets[opened - 1].Part;
        using (var bytes = part.Open())
        {
            var isUtf16 = bytes.ReadByte() is 0xFF or 0xFE;
            if (!isUtf16 && !ByteSearch.Holds(bytes, Encoding.ASCII.GetBytes("mergeCell")))
            {
                yield break;
            }
        }

        using var xml = XlsxPackage.Open(part);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" } && xml["ref"]?.Split(':') is [var from, var to])
            {
                var first = Address(from);
                var last = Address(to);
                yield return new MergedCells(first.Column, last.Column, first.Row, last.Row);
            }
        }
    }

    private static (int Column, int Row) Address(string address)
    {
        int column = 0, row = 0;
        foreach (var letter in address)
        {
            if (letter is >= '0' and <= '9')
            {
                row = checked((row * 10) + (letter - '0'));
            }
            else if (letter is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'))
            {
                column = checked((column * 26) + (char.ToUpperInvariant(letter) - 'A' + 1));
            }
            else if (letter != '$')
            {
                throw new InvalidDataException($"{UserText.Quote(address)} is not a cell's address");
            }
        }

        return (column - 1, row);
    }

    private void ReadCells(XmlReader xml)
    {
        var depth = xml.Depth;
        var column = -1;
        for (var open = !xml.IsEmptyElement; open && xml.Read() && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                // A cell with no address follows the one before it, even an empty one.
                column = xml["r"] is { } address ? Address(address).Column : column + 1;
                if (!xml.IsEmptyElement)
                {
                    ReadCell(xml, column);
                }
            }
        }
    }

    private void ReadCell(XmlReader xml, int column)
    {
        if (column < Row.Added)
        {
            throw new InvalidDataException($"the cells of row {UserText.Number(Row.Number)} are out of order");
        }

        while (Row.Added < column)
        {
            Row.EndCell();
        }

        string? type = xml["t"], style = package.DateStyles.Count > 0 ? xml["s"] : null, value = null;
        var formula = false;
        for (var depth = xml.Depth; value is not { Length: > Limits.CellLength } && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                formula |= xml.LocalName == "f";
                value = xml.LocalName is "v" or "is" ? package.ReadText(xml) : value;
            }
        }

        if (string.IsNullOrEmpty(value))
        {
            Row.AddText(formula && (value is null || type != "str") ? UserText.NeverCalculated : "");
        }
        else if (formula && package.AwaitsCalculation && value is "0" or "0.0")
        {
            Row.AddText(UserText.NeverCalculated);
        }
        else if (type is null or "n" && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            // Excel turns a typed 1.5 into the first of May: such a cell must not pass for the number 45413.
            Row.AddValue(style is not null && package.DateStyles.Contains(style) && number is > 0 and < 2_900_000
                ? DateTime.FromOADate(number)
                : number);
        }
        else
        {
            Row.AddText(type switch
            {
                "s" => package.Strings[int.Parse(value, CultureInfo.InvariantCulture)],
                "b" => value == "0" ? "FALSE" : "TRUE",
                _ => value!,
            });
        }
    }
}
