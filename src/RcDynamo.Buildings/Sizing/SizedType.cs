using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>One schedule row after sizing. Where nothing passes, or it has a fault or no forces, its cells stay as they were.</summary>
internal sealed class SizedType
{
    private static readonly string[] BarHeaders = ["a", "bar", "nx", "ny", "n", "spacing", "bars_at"];
    private static readonly string[] ConcreteHeaders = ["Rb", "Eb", "eps_peak", "sargin_k", "polynomial", "eps_ultimate"];

    public SizedType(ScheduleRow given, TypeLoads type, BatchOptions options, SizingOptions sizing, CancellationToken cancel)
    {
        (Given, MemberCount, Start, Message) = (given, type.MemberCount, type.Row.Column, type.Error ?? "");
        if (type.Error is not null || Start is null || type.Loads.Count == 0)
        {
            Status = type.MemberCount == 0 ? null : Methods.Status.Error;
            return;
        }

        try
        {
            var result =
                Sizer.Search(options.Methods.Methods[0].For(Start, options.Check), type.Loads, Suited(sizing, Start.Section), cancel);
            (Winner, Message) = (result.Winner, result.Obstacle ?? "");
            Message += result.NearestMiss is { } miss ? $" The nearest miss is {miss.Column.Section}." : "";
            Status = Winner is not null ? Methods.Status.Ok
                : options.Methods.Methods[0].For(Start, options.Check).Refusal is not null
                    || result.NearestMiss?.Result.Status == Methods.Status.Error
                    ? Methods.Status.NotApplicable
                : Methods.Status.Fails;
        }
        catch (ArgumentException error)
        {
            (Status, Message) = (Methods.Status.Error, $"{given.Where}: {error.Message}");
        }
    }

    public ScheduleRow Given { get; }

    public int MemberCount { get; }

    /// <summary>The column that the search started from; its bars are a stand-in where the row gave none.</summary>
    public Column? Start { get; }

    /// <summary>Null where no member uses the row.</summary>
    public Status? Status { get; }

    public SizedColumn? Winner { get; }

    /// <summary>Why there is no winner.</summary>
    public string Message { get; }

    /// <summary>For all its members. A row that gave no bars had no steel, and one that gave no sizes had no concrete.</summary>
    public Quantities Before => Given.Column is not null ? Times(Given.Column)
        : Given.Values.ContainsKey("h") || Given.Values.ContainsKey("outline") ? Times(Start) with { SteelMass = 0 }
        : default;

    public Quantities After => Winner is null ? Before : Times(Winner.Column);

    /// <summary>The winner is of another class, which the values that the row gave for its own do not describe.</summary>
    public bool LosesOwnValues => Start?.Section.Concrete.HasOwnValues == true && Winner?.Column.Section.Concrete.HasOwnValues == false;

    /// <summary>
    /// A row whose only fault lies in what the search will choose gets something to start from. Any other stays as it is.
    /// </summary>
    public static ScheduleRow WithStart(ScheduleRow row, SizingOptions sizing)
    {
        if (row.Column is not null || IsUnreadable(row) || row.Values.ContainsKey("bars_at"))
        {
            return row;
        }

        var cells = Without(row.Values, BarHeaders);
        (cells["bar"], cells["spacing"], cells["a"]) = ("12", "400", row.Values.TryGetValue("a", out var distance) ? distance : "50");
        var isRound = cells.TryGetValue("shape", out var shape) && (shape.Is("circle") || shape.Is("ring"));
        foreach (var (header, sizes) in new[] { ("b", isRound ? null : sizing.Widths), ("h", sizing.Depths) })
        {
            if (sizes is not null && !cells.ContainsKey(header) && !cells.ContainsKey("outline"))
            {
                cells[header] = Words.Number(sizes.Max());
            }
        }

        return Fault(cells) is { } fault
            ? new(row.Header, row.Number, row.Cells, row.Values) { Error = $"{row.Where}, {fault}" }
            : new(row.Header, row.Number, row.Cells, cells) { Column = ColumnCells.Parse(cells) };
    }

    /// <summary>The row's cells by our header, with the winner's in place.</summary>
    public IReadOnlyDictionary<string, string> Cells()
    {
        if (Winner is null || Start is null)
        {
            // Tidied, the cells of an unreadable row might pass for a sound one, so its length is made to show them all.
            return IsUnreadable(Given)
                ? new Dictionary<string, string>(Without(Given.Values, []))
                {
                    ["length"] = "unreadable: " + string.Join(" ; ", Given.Cells),
                }
                : Given.Values;
        }

        var (section, layout) = (Winner.Column.Section, Winner.Layout);
        var isOtherConcrete = section.Concrete.Name != Start.Section.Concrete.Name;
        var cells = Without(Given.Values, isOtherConcrete ? [.. BarHeaders, .. ConcreteHeaders] : BarHeaders);
        void Set(string header, double? value)
        {
            if (value is { } number)
            {
                cells[header] = Words.Number(number);
            }
        }

        Set("a", layout?.AxisDistance);
        Set("bar", layout?.Diameter);
        Set("nx", layout?.AlongWidth);
        Set("ny", layout?.AlongDepth);
        Set("n", layout?.Count);
        Set("spacing", layout?.Spacing);
        if (section.Shape != Shape.Polygon)
        {
            var face = section.Shape == Shape.Trapezoid ? section.Outline[1].X - section.Outline[0].X : section.Width;
            Set("h", Math.Round(section.Depth, 6));
            Set("b", section.Gross.IsRound && !cells.ContainsKey("b") ? null : Math.Round(face, 6));
        }

        if (layout is null)
        {
            cells["bars_at"] = ShapeText.WriteBars(section);
        }

        if (isOtherConcrete)
        {
            cells["concrete"] = section.Concrete.Name;
        }

        return cells;
    }

    /// <summary>One range of sizes serves a whole schedule: a circle takes the depths alone, and a polygon keeps its outline.</summary>
    private static SizingOptions Suited(SizingOptions sizing, Section section) => sizing with
    {
        Widths = section.Shape == Shape.Polygon || section.Gross.IsRound ? null : sizing.Widths,
        Depths = section.Shape == Shape.Polygon ? null : sizing.Depths,
        RunnersUp = 0,
    };

    private static Dictionary<string, string> Without(IReadOnlyDictionary<string, string> cells, string[] headers) =>
        cells.Where(cell => !headers.Contains(cell.Key)).ToDictionary(cell => cell.Key, cell => cell.Value);

    /// <summary>The fault lies in the row's text, such as more cells than headers, and not in what the cells describe.</summary>
    private static bool IsUnreadable(ScheduleRow row) =>
        row.Error is not null && !(Fault(row.Values) is { } fault && row.Error.EndsWith(fault, StringComparison.Ordinal));

    private static string? Fault(IReadOnlyDictionary<string, string> cells)
    {
        try
        {
            ColumnCells.Parse(cells);
            return null;
        }
        catch (CellException fault)
        {
            return fault.Message;
        }
    }

    private Quantities Times(Column? column) => column is null
        ? default
        : new(MemberCount * Given.QuantitiesOf(column).ConcreteVolume, MemberCount * Given.QuantitiesOf(column).SteelMass);
}
