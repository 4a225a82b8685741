namespace RcDynamo.Tables.Files;

/// <summary>The row that a reader stands on. It is filled again for each row, so reading allocates next to nothing.</summary>
internal sealed class Row
{
    // Names and stations repeat from row to row: each is made once and then found by its hash.
    private readonly string?[] recent = new string?[8192];
    private char[] letters = new char[1024];
    private Cell[] cells = new Cell[32];
    private int length;
    private int cellStart;

    /// <summary>The row's number as the user's editor shows it, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>The cells up to the last one that is not blank.</summary>
    public int Count { get; private set; }

    /// <summary>All cells added, blank ones too.</summary>
    public int Added { get; private set; }

    /// <summary>How many cells are numbers or begin like one.</summary>
    public int Numbers { get; private set; }

    /// <summary>How many cells are not blank.</summary>
    public int Filled { get; private set; }

    /// <summary>The letter appended last.</summary>
    public char LastLetter => length > 0 ? letters[length - 1] : '\0';

    public void Start(int number)
    {
        Number = number;
        Count = Added = Numbers = Filled = length = cellStart = 0;
    }

    /// <summary>Adds letters to the cell in hand, which <see cref="EndCell()"/> closes.</summary>
    public void Append(char[] source, int start, int count)
    {
        Reserve(count);
        Array.Copy(source, start, letters, length, count);
        length += count;
    }

    /// <summary>Adds a whole line that has no quotes.</summary>
    public void AddCells(char[] source, int start, int count, char delimiter)
    {
        Append(source, start, count);
        var (line, end) = (letters, length);
        for (var i = cellStart; i < end; i++)
        {
            if (line[i] == delimiter)
            {
                EndCell(i);
                cellStart++;
            }
        }

        EndCell();
    }

    public void EndCell() => EndCell(length);

    public void AddText(string text)
    {
        Reserve(text.Length);
        text.CopyTo(0, letters, length, text.Length);
        length += text.Length;
        EndCell();
    }

    /// <summary>Adds a value as a workbook or Dynamo holds it. Only finite numbers stay numbers.</summary>
    public void AddValue(object? value)
    {
        var invariant = System.Globalization.CultureInfo.InvariantCulture;
        if (value is double or float or decimal or int or long or short or byte or uint or ulong
            && Convert.ToDouble(value, invariant) is var number && Math.Abs(number) <= double.MaxValue)
        {
            AddNumber(number);
        }
        else
        {
            AddText(value is DateTime date ? date.ToString("yyyy-MM-dd", invariant) : Convert.ToString(value, invariant) ?? "");
        }
    }

    public void AddNumber(double number) => Add(new Cell(0, 0, number), filled: true, numeric: true);

    /// <summary>A cell's number or text, to outlast the row.</summary>
    public object Value(int column) => IsBlank(column) || double.IsNaN(cells[column].Number) ? Text(column) : cells[column].Number;

    /// <summary>Fills the row anew, as the same row of its sheet.</summary>
    public void Refill(IEnumerable<object> values)
    {
        Start(Number);
        foreach (var value in values)
        {
            AddValue(value);
        }
    }

    public bool IsNumber(int column) => Read(column, out _) != NumberForm.None;

    public bool IsBlank(int column) =>
        (uint)column >= (uint)Count || (cells[column].End == cells[column].Start && double.IsNaN(cells[column].Number));

    /// <summary>The trimmed text of a cell; empty for a column that the row does not have.</summary>
    public string Text(int column)
    {
        if (IsBlank(column))
        {
            return "";
        }

        var (start, end, number) = cells[column];
        if (!double.IsNaN(number))
        {
            return UserText.Number(number);
        }

        var hash = 0;
        for (var i = start; i < end; i++)
        {
            // A no-break space looks like any other, so it must compare like one.
            letters[i] = letters[i] is '\u00A0' or '\u202F' ? ' ' : letters[i];
            hash = (hash * 31) + letters[i];
        }

        ref var known = ref recent[hash & (recent.Length - 1)];
        return known is not null && Spells(known, start, end) ? known : known = new string(letters, start, end - start);
    }

    public string[] Texts() => [.. Enumerable.Range(0, Count).Select(Text)];

    public NumberForm Read(int column, out double value)
    {
        if (IsBlank(column))
        {
            value = double.NaN;
            return NumberForm.None;
        }

        var (start, end, number) = cells[column];
        value = number;
        return double.IsNaN(number) ? NumberText.Read(letters, start, end, out value) : NumberForm.Certain;
    }

    // Besides spaces: NUL, the zero-width space, a byte-order mark inside joined files, and the old end-of-file mark.
    private static bool IsPadding(char letter) =>
        letter is <= ' ' or > '~' && (char.IsWhiteSpace(letter) || letter is '\0' or '\u200B' or '\uFEFF' or '\u001A');

    private void EndCell(int end)
    {
        var start = cellStart;
        cellStart = end;
        while (start < end && IsPadding(letters[start]))
        {
            start++;
        }

        while (end > start && IsPadding(letters[end - 1]))
        {
            end--;
        }

        // '=x and ="x" are how a csv file keeps text from becoming a formula or a number.
        if (end - start > 1 && letters[start] == '\'' && letters[start + 1] is '=' or '+' or '-' or '@')
        {
            start++;
        }
        else if (end - start > 2 && letters[start] == '=' && letters[start + 1] == '"' && letters[end - 1] == '"')
        {
            (start, end) = (start + 2, end - 1);
        }

        Add(new Cell(start, end, double.NaN), end > start, end > start && NumberText.Begins(letters, start, end));
    }

    private bool Spells(string text, int start, int end)
    {
        if (text.Length != end - start)
        {
            return false;
        }

        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != letters[start + i])
            {
                return false;
            }
        }

        return true;
    }

    private void Add(Cell cell, bool filled, bool numeric)
    {
        if (Added == cells.Length)
        {
            Array.Resize(ref cells, Added < Limits.CellsInRow ? Added * 2 : throw Passed("the row", Limits.CellsInRow, "cells"));
        }

        cells[Added++] = cell;
        if (filled)
        {
            Count = Added;
            Filled++;
            Numbers += numeric ? 1 : 0;
        }
    }

    private void Reserve(int count)
    {
        if (length + count - cellStart > Limits.CellLength)
        {
            throw Passed("a cell", Limits.CellLength, "characters");
        }

        if (length + count > Limits.RowLength)
        {
            throw Passed("the row", Limits.RowLength, "characters");
        }

        if (length + count > letters.Length)
        {
            Array.Resize(ref letters, 2 * (length + count));
        }
    }

    private InputException Passed(string what, int limit, string unit) =>
        Limits.Passed($"row {UserText.Number(Number)}", what, limit, unit);

    private readonly record struct Cell(int Start, int End, double Number);
}
