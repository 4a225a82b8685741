using System.Text;

namespace RcDynamo.Tables.Files;

/// <summary>A file on disk. Its first bytes say what it is, whatever its extension.</summary>
internal sealed class FileSource(string path, Encoding? statedEncoding) : TableSource(path)
{
    private static readonly (char Mark, string Name)[] Delimiters = [(',', "commas"), (';', "semicolons"), ('\t', "tabs"), ('|', "bars")];

    private string form = "file";
    private Encoding? encoding;
    private char? delimiter;
    private ArraySegment<byte>? piped;
    private (long, DateTime)? version;

    public override string Path => Name;

    public override string Form => form;

    public override char? Delimiter => delimiter;

    public override bool HidesErrors => form == "xls";

    public override RowReader Open(Func<string, bool> isHeader)
    {
        var stream = OpenStream();
        try
        {
            return Recognise(stream, isHeader);
        }
        catch (Exception error)
        {
            stream.Dispose();
            throw error as InputException ?? RowReader.Damaged(Name, error);
        }
    }

    public override StreamReader? OpenText()
    {
        var stream = OpenStream();
        var isWorkbook = (stream.ReadByte(), stream.ReadByte(), stream.ReadByte()) is ('P', 'K', 3 or 5) or (0xD0, 0xCF, 0x11);
        stream.Position = 0;
        encoding ??= isWorkbook ? null : TextEncodings.Detect(stream, statedEncoding);
        if (encoding is null)
        {
            stream.Dispose();
            return null;
        }

        form = delimiter is null ? encoding.WebName : form;
        stream.Position = 0;
        return new StreamReader(stream, encoding, false, 64 * 1024);
    }

    // The delimiter under which some line has the most known headers; failing that, the one that gives the most cells.
    private static (int Headers, int Cells) Score(string sample, char delimiter, Func<string, bool> isHeader)
    {
        int headers = 0, cells = 0;
        foreach (var line in sample.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(60))
        {
            var texts = line.Split(delimiter);
            cells += texts.Length;
            var words = texts.Select(text => text.Trim('"', ' ')).Where(text => text.Length is > 0 and < 60 && !char.IsDigit(text[0]));
            headers = texts.Length > headers ? Math.Max(headers, words.Count(isHeader)) : headers;
        }

        return (headers, cells);
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, 0, bytes.Count, writable: false);

    private RowReader Recognise(Stream stream, Func<string, bool> isHeader)
    {
        var signature = (stream.ReadByte(), stream.ReadByte(), stream.ReadByte());
        stream.Position = 0;
        switch (signature)
        {
            case (-1, _, _):
                throw new InputException($"{Name} is empty.");
            case ('P', 'K', 3 or 5):
                form = "xlsx";
                return new XlsxReader(Name, stream);
            case (0xD0, 0xCF, 0x11) or (0x09, 0 or 2 or 4 or 8, < 0x20):
                form = "xls";
                return new XlsReader(Name, stream);
        }

        if (encoding is null || delimiter is null)
        {
            encoding = TextEncodings.Detect(stream, statedEncoding) ?? throw NotATable("is neither text nor a workbook");
            stream.Position = 0;
            using var text = new StreamReader(stream, encoding, false, 4096, leaveOpen: true);
            var letters = new char[32 * 1024];
            var sample = new string(letters, 0, text.ReadBlock(letters, 0, letters.Length));
            var opening = sample.Substring(0, Math.Min(sample.Length, 20)).TrimStart();
            if (opening.Has("<?xml") || opening.Has("<html") || opening.Has("<!doctype") || opening.Has("<table") || opening.Has("%PDF"))
            {
                throw NotATable("is an XML, HTML or PDF document");
            }

            var best = Delimiters.OrderByDescending(candidate => Score(sample, candidate.Mark, isHeader)).First();
            delimiter = best.Mark;
            form = $"{encoding.WebName}, {best.Name}";
            stream.Position = 0;
        }

        return new CsvReader(Name, new StreamReader(stream, encoding, false, 64 * 1024), delimiter.Value);
    }

    private InputException NotATable(string cause) => new($"{Name} {cause}. Save the table as csv, tsv, xlsx or xls.");

    private Stream OpenStream()
    {
        if (piped is { } held)
        {
            return Open(held);
        }

        try
        {
            // Excel holds its files open for writing.
            var file = new FileStream(Name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            try
            {
                if (file.CanSeek)
                {
                    return Checked(file);
                }

                piped = Drain(file);
                return Open(piped.Value);
            }
            catch
            {
                file.Dispose();
                throw;
            }
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{Name}: there is no such file.", error);
        }
        catch (Exception error) when (InputException.IsFileFault(error))
        {
            throw new InputException(
                Directory.Exists(Name) ? $"{Name} is a folder, not a file." : $"{UserText.Quote(Name)} cannot be read: {error.Message}",
                error);
        }
    }

    private FileStream Checked(FileStream file)
    {
        Limits.CheckBytes(Name, "the file", file.Length, Limits.FileBytes);
        var now = (file.Length, File.GetLastWriteTimeUtc(Name));
        return (version ??= now) == now ? file : throw new InputException($"{Name} changed while it was being read. Run again.");
    }

    private ArraySegment<byte> Drain(FileStream pipe)
    {
        using (pipe)
        {
            // The buffer doubles from a power of two, so it never grows past the limit.
            var block = new byte[64 * 1024];
            using var copy = new MemoryStream(block.Length);
            for (int count; (count = pipe.Read(block, 0, block.Length)) > 0;)
            {
                Limits.CheckBytes(Name, "piped input", copy.Length + count, Limits.HeldBytes);
                copy.Write(block, 0, count);
            }

            return new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length);
        }
    }
}
