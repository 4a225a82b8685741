using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Cells that the user gives to every row of a schedule or model, each as HEADER=VALUE.</summary>
internal sealed class ScheduleSettings
{
    private readonly Dictionary<string, string> cells = [];

    public ScheduleSettings(IEnumerable<string> items)
    {
        foreach (var item in items.Where(item => !string.IsNullOrWhiteSpace(item)))
        {
            var equals = item.IndexOf('=');
            if (equals < 0)
            {
                throw new InputException($"--set {UserText.Quote(item)} is not understood. Write HEADER=VALUE, as in mu_x=1.2.");
            }

            var header = Find(item.Substring(0, equals));
            cells[header.Name] = Has(header.Name)
                ? throw new InputException($"--set gives '{header.Name}' twice. Give it once.")
                : Value(header, item.Substring(equals + 1).Trim());
        }
    }

    public static ScheduleSettings None { get; } = new([]);

    public IEnumerable<ReadingFact> Facts => cells.Count == 0
        ? []
        : [new ReadingFact("set", "Set for all columns", "{0}", string.Join(", ", cells.Select(cell => $"{cell.Key}={cell.Value}")))];

    public bool Has(string header) => cells.ContainsKey(header);

    /// <summary>Fills or replaces the row's cells. An empty value empties its cell.</summary>
    public void Apply(Dictionary<string, string> row)
    {
        foreach (var cell in cells)
        {
            row.Remove(cell.Key);
            if (cell.Value.Length > 0)
            {
                row[cell.Key] = cell.Value;
            }
        }
    }

    private static ScheduleHeader Find(string name)
    {
        var allowed = ScheduleHeaders.All
            .Where(header => header.Name is not (ScheduleHeaders.Column or ScheduleHeaders.Members or ScheduleHeaders.ModelFault)).ToList();
        var names = string.Join(", ", allowed.Select(header => header.Name));
        return allowed.Find(header => UserText.Key(header.Name) == UserText.Key(name))
            ?? throw new InputException($"--set {UserText.Quote(name)} is not a header that can be set. Use one of {names}.");
    }

    private static string Value(ScheduleHeader header, string text)
    {
        // A bar may be named, as #8 is.
        if (!header.IsNumber || text.Length == 0 || text[0] == '#')
        {
            return text;
        }

        return NumberText.Read(text, out var number) switch
        {
            NumberForm.None => throw new InputException(
                $"--set {header.Name}: {UserText.Quote(text)} is not a number; give {header.Meaning}."),
            NumberForm.DoubtfulComma => throw new InputException(
                $"--set {header.Name}: {UserText.Quote(text)} could be one or a thousand. Write a decimal point, or no mark at all."),
            _ => UserText.Number(number),
        };
    }
}
