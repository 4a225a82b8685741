using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Models.Sources;

internal readonly record struct TextLine(string Text, Origin Origin)
{
    /// <summary>A failed copy or a bad disk leaves zeros in place of a part of the file.</summary>
    public void RequireText()
    {
        if (Text.IndexOf('\0') >= 0)
        {
            throw Origin.Refusal("the line holds bytes that are not text, so the file is damaged. Export it again");
        }
    }

    /// <summary>Reads from an opening quote to past its closing one. Two quotes inside stand for one, as in a size in inches.</summary>
    public string Quoted(ref int at)
    {
        var start = at + 1;
        do
        {
            var close = Text.IndexOf('"', at + 1);
            at = close >= 0 ? close + 1 : throw Origin.Refusal("a quote is not closed, so the line is damaged");
        }
        while (at < Text.Length && Text[at] == '"');

        return Text.Substring(start, at - 1 - start).Replace("\"\"", "\"");
    }
}

/// <summary>The lines of a model's text file, within its limits.</summary>
internal static class TextLines
{
    /// <summary>The first few thousand characters; null where the source is not a text file.</summary>
    public static string? Opening(TableSource source)
    {
        using var reader = source.OpenText();
        var letters = new char[8192];
        return reader is null ? null : new string(letters, 0, reader.ReadBlock(letters, 0, letters.Length));
    }

    /// <summary>The lines that are not blank, trimmed.</summary>
    public static IEnumerable<TextLine> Of(TableSource source, CancellationToken cancel)
    {
        using var reader = source.OpenText() ?? throw new InputException($"{source.Name} is not a text file.");

        // UTF-16 takes two bytes for each character.
        var bytes = reader.BaseStream.Length / reader.CurrentEncoding.GetByteCount("a");
        Limits.CheckBytes(source.Name, "the model's text", bytes, ModelLimits.TextCharacters);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            cancel.ThrowIfCancellationRequested();
            var origin = new Origin(source.Name, number, IsLine: true);
            if (line.Length > ModelLimits.LineLength)
            {
                throw Limits.Passed(origin.ToString(), "the line", ModelLimits.LineLength, "characters");
            }

            if (line.Trim() is { Length: > 0 } text)
            {
                yield return new TextLine(text, origin);
            }
        }
    }
}
