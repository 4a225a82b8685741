using System.Text.RegularExpressions;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Models.Sources;

/// <summary>CSI's tables as text (.s2k, .$2k): a title, then rows of Key=Value, where " _" carries a row on to the next line.</summary>
internal sealed class CsiText
{
    private const string TitleMark = "TABLE:";

    private readonly List<SourceTable> tables = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly List<string?> cells = [];
    private SourceTable? table;
    private Origin? rowStart;
    private int records;

    public static bool Recognises(string opening) =>
        Regex.IsMatch(opening, "^[ \t]*TABLE: +\"[^\"\r\n]*\"[ \t\r]*$", RegexOptions.Multiline);

    public static List<SourceTable> Read(TableSource source, Func<SourceTable, bool> isWanted, CancellationToken cancel)
    {
        var text = new CsiText();
        var control = UserText.Key("PROGRAM CONTROL");
        var last = new Origin(source.Name, 1, IsLine: true);
        var hasEnded = false;
        foreach (var line in TextLines.Of(source, cancel))
        {
            last = line.Origin;
            line.RequireText();
            hasEnded |= line.Text.Is("END TABLE DATA");
            if (hasEnded || line.Text.StartsWith(TitleMark, StringComparison.Ordinal))
            {
                var next = new SourceTable(hasEnded ? "" : line.Text.Substring(TitleMark.Length));
                text.Start(next.TitleKey == control || isWanted(next) ? next : null, line.Origin);
            }
            else if (text.table is not null && line.Text[0] != '$')
            {
                text.Add(line);
            }
        }

        if (!hasEnded)
        {
            throw last.Refusal("the file stops here without END TABLE DATA, so it was cut short. Export it again");
        }

        var settings = text.tables.Find(each => each.TitleKey == control)?.Rows.FirstOrDefault()
            ?? throw last.Refusal("the file has no table PROGRAM CONTROL, which states its units. Export it with that table");
        var names = settings.Text("CurrUnits").Split(',');
        var units = ModelUnits.Of(names[0].Trim(), names.Length > 1 ? names[1].Trim() : "", settings.Origin);
        text.tables.ForEach(each => each.Units = units);
        return text.tables;
    }

    /// <summary>A word up to a space or the stop, or text in quotes.</summary>
    private static string Word(TextLine line, ref int at, char stop)
    {
        var text = line.Text;
        var start = at;
        if (at < text.Length && text[at] == '"')
        {
            return line.Quoted(ref at);
        }

        while (at < text.Length && text[at] != stop && !char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return text.Substring(start, at - start);
    }

    private void Start(SourceTable? next, Origin origin)
    {
        if (rowStart is not null)
        {
            throw origin.Refusal("the row above ends in _ but does not go on, so the file is damaged");
        }

        table = next;
        columns.Clear();
        if (next is not null)
        {
            tables.Add(next);
        }
    }

    private void Add(TextLine line)
    {
        rowStart ??= line.Origin;
        var goesOn = line.Text is [.., ' ', '_'];
        line = goesOn ? line with { Text = line.Text.Substring(0, line.Text.Length - 2).TrimEnd() } : line;
        for (var at = 0; at < line.Text.Length; at++)
        {
            if (!char.IsWhiteSpace(line.Text[at]))
            {
                var key = Word(line, ref at, '=');
                if (at == line.Text.Length || line.Text[at++] != '=')
                {
                    throw line.Origin.Refusal($"{UserText.Quote(key)} is not of the form Key=Value, so the line is damaged");
                }

                Set(key, Word(line, ref at, ' '), line.Origin);
            }
        }

        if (!goesOn)
        {
            table!.Rows.Add(new SourceRow(table, [.. cells], rowStart.Value));
            cells.Clear();
            rowStart = null;
        }

        if (++records > ModelLimits.Records)
        {
            throw Limits.Passed(line.Origin.ToString(), "the model", ModelLimits.Records, "lines");
        }
    }

    private void Set(string key, string value, Origin origin)
    {
        if (!columns.TryGetValue(key, out var column))
        {
            columns[key] = column = columns.Count < ModelLimits.FieldsInRecord
                ? columns.Count
                : throw Limits.Passed(origin.ToString(), "the table", ModelLimits.FieldsInRecord, "fields");
            table!.Headings.Add(new Heading(key, UserText.Key(key), null));
        }

        while (cells.Count <= column)
        {
            cells.Add(null);
        }

        cells[column] = cells[column] is null ? value : throw origin.Refusal($"{UserText.Quote(key)} comes twice, so the row is damaged");
    }
}
