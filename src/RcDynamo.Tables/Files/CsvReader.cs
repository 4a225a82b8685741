namespace RcDynamo.Tables.Files;

/// <summary>Delimited text as RFC 4180 has it, with any line ending and rows of any length.</summary>
internal sealed class CsvReader(string name, TextReader text, char delimiter) : RowReader(name)
{
    private readonly char[] buffer = new char[16 * 1024];
    private int next;
    private int end;
    private int line = 1;
    private bool opened;

    public override void Dispose() => text.Dispose();

    protected override bool OpenSheet() => !opened && (opened = true);

    protected override bool ReadRow()
    {
        if (Peek() < 0)
        {
            return false;
        }

        Row.Start(line++);
        var stop = ReadPlainLine() ?? ReadCells();
        if (stop == '\r' && Peek() == '\n')
        {
            next++;
        }

        return true;
    }

    /// <summary>
    /// Most lines have no quote and lie whole in the buffer, so they are copied at once. Returns the line's ending, or null.
    /// </summary>
    private int? ReadPlainLine()
    {
        var stop = Find('"', '\r', '\n');
        if (stop == end || buffer[stop] == '"')
        {
            return null;
        }

        Row.AddCells(buffer, next, stop - next, delimiter);
        next = stop + 1;
        return buffer[stop];
    }

    private int ReadCells()
    {
        int stop;
        do
        {
            while (Peek() == ' ')
            {
                next++;
            }

            if (Peek() == '"')
            {
                ReadQuoted();
            }

            stop = ReadUntil(delimiter, '\r', '\n');
            Row.EndCell();
        }
        while (stop == delimiter);

        return stop;
    }

    private void ReadQuoted()
    {
        next++;
        var firstLine = line;
        var opening = Peek();
        while (true)
        {
            var stop = ReadUntil('"', '\r', '\n');
            if (stop < 0)
            {
                throw Unclosed();
            }

            if (stop != '"')
            {
                Row.Append(buffer, next - 1, 1);
                line += stop == '\n' || Peek() != '\n' ? 1 : 0;
            }
            else if (Peek() == '"')
            {
                Row.Append(buffer, next++, 1);
            }
            else
            {
                break;
            }
        }

        // A stray quote would otherwise swallow every row up to the next one.
        if (line > firstLine && Peek() is not (-1 or '\r' or '\n' or ' ') && Peek() != delimiter)
        {
            throw Unclosed();
        }

        // A ditto mark stands alone in its cell, so the text between two of them begins and ends at a cell's edge.
        var closing = Row.LastLetter;
        var isBetweenDittos = opening == delimiter
            ? closing == delimiter || closing is '\r' or '\n'
            : opening is '\r' or '\n' && closing == delimiter;
        if (line > firstLine && isBetweenDittos)
        {
            throw new InputException(
                $"row {UserText.Number(Row.Number)}: a cell holds a line break and a row's worth of delimiters, because two ditto marks (\") "
                + "quote the rows between them. Write the values out.");
        }
    }

    /// <summary>Copies letters into the cell, and steps over the one that stops it. Returns that, or -1 at the end of the file.</summary>
    private int ReadUntil(char first, char second, char third)
    {
        while (Peek() >= 0)
        {
            var stop = Find(first, second, third);
            Row.Append(buffer, next, stop - next);
            next = stop;
            if (stop < end)
            {
                return buffer[next++];
            }
        }

        return -1;
    }

    /// <summary>The place in the buffer of the next of these letters, or the buffer's end.</summary>
    private int Find(char first, char second, char third)
    {
#if NET
        return buffer.AsSpan(next, end - next).IndexOfAny(first, second, third) is >= 0 and var found ? next + found : end;
#else
        var stop = next;
        while (stop < end && buffer[stop] != first && buffer[stop] != second && buffer[stop] != third)
        {
            stop++;
        }

        return stop;
#endif
    }

    private int Peek()
    {
        if (next == end)
        {
            (next, end) = (0, text.Read(buffer, 0, buffer.Length));
        }

        return next < end ? buffer[next] : -1;
    }

    private InputException Unclosed() =>
        new($"row {UserText.Number(Row.Number)}: a quote (\") opens a cell and is not closed. The file may be cut short.");
}
