using RcDynamo.Sections;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Schedules;

/// <summary>A fault in the cells of one schedule row.</summary>
internal sealed class CellException(IReadOnlyList<string> headers, string cause, Exception? inner = null)
    : ArgumentException($"{string.Join(", ", headers.Select(UserText.Quote))}: {cause.TrimEnd('.')}.", inner)
{
    public IReadOnlyList<string> Headers { get; } = headers;
}

/// <summary>One row's cells by header, in mm and MPa. It notes which were asked for, so that none is passed over in silence.</summary>
internal sealed class ScheduleValues(IReadOnlyDictionary<string, string> cells)
{
    private readonly List<string> asked = [ScheduleHeaders.Column, ScheduleHeaders.Members];

    public List<string> Remarks { get; } = [];

    public IEnumerable<string> Unused => cells.Keys.Where(header => Has(header) && !asked.Contains(header));

    public bool Has(string header) => cells.TryGetValue(header, out var text) && !string.IsNullOrWhiteSpace(text);

    public string? Text(string header)
    {
        asked.Add(header);
        return Has(header) ? cells[header].Trim() : null;
    }

    public double? Number(string header) => Text(header) is not { } text ? null
        : NumberText.Read(text, out var value) != NumberForm.None ? value
        : throw new CellException([header], $"{UserText.Quote(text)} is not a number");

    /// <summary>A diameter or an inch size. Call it inside a <see cref="Step"/>.</summary>
    public double? Size(string header) => Text(header) is ['#', ..] name ? BarSize.Parse(name) : Number(header);

    public int? Count(string header) => Number(header) is not { } value ? null
        : value == Math.Floor(value) && Math.Abs(value) <= int.MaxValue ? (int)value
        : throw new CellException([header], $"{UserText.Number(value)} is not a whole number");

    public bool? YesNo(string header) => Text(header)?.ToLowerInvariant() switch
    {
        null => null,
        "yes" or "true" or "on" or "1" or "да" or "так" => true,
        "no" or "false" or "off" or "0" or "нет" or "ні" => false,
        _ => throw new CellException([header], $"{UserText.Quote(cells[header])} is neither yes nor no"),
    };

    public double Required(string header) => Number(header) ?? throw Missing(header);

    public static CellException Missing(string header) => new([header], $"it is empty or missing; give {ScheduleHeaders.Meaning(header)}");

    /// <summary>Runs one step, and lays Core's refusal at the filled cells that the step read.</summary>
    public T Step<T>(Func<T> step)
    {
        var before = asked.Count;
        try
        {
            return step();
        }
        catch (ArgumentException error) when (error is not CellException)
        {
            throw new CellException([.. asked.Skip(before).Where(Has).Distinct()], error.Message, error);
        }
    }
}
