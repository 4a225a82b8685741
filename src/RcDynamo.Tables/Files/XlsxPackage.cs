using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace RcDynamo.Tables.Files;

internal sealed record XlsxSheet(string Name, ZipArchiveEntry Part, bool IsHidden);

/// <summary>The parts of an xlsx file that its sheets refer to: their names, the shared strings, and which styles are dates.</summary>
internal sealed class XlsxPackage : IDisposable
{
    // Quoted text, [$-409], [Red], an escaped letter, padding, and the zeros of ss.00: none says whether a format is a date.
    private static readonly Regex Literals = new(@"""[^""]*""|\[[^\[\]]*\]|[\\_*].|(?<=s)\.0+");

    private readonly string name;
    private readonly ZipArchive zip;
    private readonly char[] chunk = new char[4096];
    private readonly StringBuilder text = new();

    public XlsxPackage(string name, Stream stream)
    {
        this.name = name;
        zip = new ZipArchive(stream, ZipArchiveMode.Read);
        Limits.CheckBytes(name, "the unpacked size", zip.Entries.Sum(part => part.Length), Limits.UnpackedBytes);
        if (zip.Entries.Any(part => part.Length > Limits.HeldBytes && part.Length / Limits.PackingRatio > part.CompressedLength))
        {
            throw Limits.Passed(name, "the unpacked size", Limits.PackingRatio, "times the packed size");
        }

        var book = PartOfType(LinksOf(""), "/officeDocument") ?? Find("xl/workbook.xml");
        if (book is null || !book.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) || !Elements(book, "workbook").Any())
        {
            throw new InputException($"{name} is a zip file but not an xlsx workbook. Save it as xlsx or csv.");
        }

        var links = LinksOf(book.FullName);
        foreach (var xml in Elements(book, "sheet", "calcPr"))
        {
            if (xml.LocalName == "calcPr")
            {
                AwaitsCalculation = xml["fullCalcOnLoad"] is "1" or "true";
            }
            else
            {
                AddSheet(xml, links);
            }
        }

        Strings.AddRange(Elements(PartOfType(links, "/sharedStrings") ?? Find("xl/sharedStrings.xml"), "si").Select(ReadText));
        ReadStyles(PartOfType(links, "/styles") ?? Find("xl/styles.xml"));
    }

    public List<XlsxSheet> Sheets { get; } = [];

    /// <summary>Whether the writer left its formulas for a spreadsheet to work out. Such a writer stores 0 for each.</summary>
    public bool AwaitsCalculation { get; }

    public List<string> Strings { get; } = [];

    /// <summary>The indexes of the styles that show a number as a date, as cells write them.</summary>
    public HashSet<string> DateStyles { get; } = [];

    public static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(
        part.Open(),
        new XmlReaderSettings
        {
            CloseInput = true,
            DtdProcessing = DtdProcessing.Prohibit,
            CheckCharacters = false,
            MaxCharactersInDocument = part.Length + 1,
        });

    /// <summary>
    /// The text of a value or of a string's runs, without phonetic guides. Leaves the reader on the element's end.
    /// Text past the limit of a cell is cut just beyond it, for the row that uses it to refuse.
    /// </summary>
    public string ReadText(XmlReader xml)
    {
        text.Clear();
        var depth = xml.Depth;
        bool wanted = xml.LocalName == "v", phonetic = false;
        for (var open = !xml.IsEmptyElement; open && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                wanted = opens && !phonetic && xml.LocalName == "t";
                continue;
            }

            for (int count; wanted && (count = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0;)
            {
                if (text.Append(chunk, 0, count).Length > Limits.CellLength)
                {
                    return text.ToString();
                }
            }
        }

        // Excel writes a control character as _x000D_.
        var value = text.ToString();
        return value.Contains("_x00") ? XmlConvert.DecodeName(value) : value;
    }

    public void Dispose() => zip.Dispose();

    private static bool IsDate(string format)
    {
        // The sections after the first are for negative numbers, zero and text.
        var codes = Literals.Replace(format.ToLowerInvariant(), "").Split(';')[0];
        return codes.IndexOfAny(['d', 'm', 'y', 'h']) >= 0 && codes.IndexOfAny(['0', '#']) < 0 && !codes.Has("general");
    }

    /// <summary>A link's target as a path in the zip file. It may start at the root, or climb out of its folder.</summary>
    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        var path = target.StartsWith("/", StringComparison.Ordinal) ? target : folder + target;
        foreach (var step in path.Split('/', '\\').Where(step => step is not ("" or ".")))
        {
            if (step != "..")
            {
                steps.Add(step);
            }
            else if (steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
        }

        return string.Join("/", steps);
    }

    /// <param name="part">A part's path; empty for the package itself.</param>
    private List<Link> LinksOf(string part)
    {
        var folder = part.Substring(0, part.LastIndexOfAny(['/', '\\']) + 1);
        var list = Find(Resolve(folder, $"_rels/{part.Substring(folder.Length)}.rels"));
        var links = Elements(list, "Relationship");
        return [.. links.Select(xml => new Link(xml["Id"], xml["Type"] ?? "", Resolve(folder, xml["Target"] ?? "")))];
    }

    private ZipArchiveEntry? PartOf(Link? link) => link is null ? null : Find(link.Path) ?? Find(Uri.UnescapeDataString(link.Path));

    private ZipArchiveEntry? PartOfType(List<Link> links, string type) =>
        PartOf(links.Find(link => link.Type.EndsWith(type, StringComparison.Ordinal)));

    private void AddSheet(XmlReader xml, List<Link> links)
    {
        var sheet = xml["name"] ?? "";
        var isHidden = xml["state"]?.Has("hidden") == true;
        var id = "";
        while (xml.MoveToNextAttribute())
        {
            // The prefix and namespace of r:id differ between writers.
            id = xml.LocalName == "id" ? xml.Value : id;
        }

        // An old macro module is listed as a hidden sheet with no part. It has no cells.
        if (id.Length > 0 || !isHidden)
        {
            var part = PartOf(links.Find(link => link.Id == id))
                ?? throw new InvalidDataException($"sheet {UserText.Quote(sheet)} is missing");
            Sheets.Add(new XlsxSheet(sheet, part, isHidden));
        }
    }

    private void ReadStyles(ZipArchiveEntry? part)
    {
        // The built-in formats of dates and times; 27 to 36 and 50 to 58 are East Asian.
        var builtIn = Enumerable.Range(14, 9).Concat(Enumerable.Range(27, 10)).Concat([45, 46, 47]).Concat(Enumerable.Range(50, 9));
        var dates = new HashSet<string?>(builtIn.Select(id => id.ToString(CultureInfo.InvariantCulture)));
        var index = 0;
        var inCells = false;
        foreach (var xml in Elements(part, "numFmt", "cellXfs", "cellStyleXfs", "xf"))
        {
            if (xml.LocalName == "numFmt")
            {
                _ = IsDate(xml["formatCode"] ?? "") ? dates.Add(xml["numFmtId"]) : dates.Remove(xml["numFmtId"]);
            }
            else if (xml.LocalName != "xf")
            {
                inCells = xml.LocalName == "cellXfs";
            }
            else if (inCells)
            {
                if (dates.Contains(xml["numFmtId"]))
                {
                    DateStyles.Add(index.ToString(CultureInfo.InvariantCulture));
                }

                index++;
            }
        }
    }

    private ZipArchiveEntry? Find(string path) => zip.Entries.FirstOrDefault(part => part.FullName.Replace('\\', '/').Is(path));

    private IEnumerable<XmlReader> Elements(ZipArchiveEntry? part, params string[] names)
    {
        if (part is null)
        {
            yield break;
        }

        Limits.CheckBytes(name, $"the unpacked size of {part.Name}", part.Length, Limits.HeldBytes);
        using var xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && Array.IndexOf(names, xml.LocalName) >= 0)
            {
                yield return xml;
            }
        }
    }

    private sealed record Link(string? Id, string Type, string Path);
}
