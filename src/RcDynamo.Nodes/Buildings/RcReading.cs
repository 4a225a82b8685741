using System.Collections;
using RcDynamo.Buildings;

namespace RcDynamo.Nodes.Buildings;

/// <summary>How to read a forces table.</summary>
public sealed class RcReading
{
    private readonly string? encoding;

    private RcReading(ReadingOptions options, string? encoding)
    {
        Options = options;
        this.encoding = encoding;
    }

    internal ReadingOptions Options { get; }

    public static RcReading ByOptions(
        [Optional, Default("")] string units,
        [Optional, Default(Input.Auto)] string format,
        [Optional, Default("")] string map,
        [WholeList, Optional, Default("")] object sheets,
        [WholeList, Optional, Default("")] object combinations,
        [WholeList, Optional, Default("")] object excludeCombinations,
        [WholeList, Optional, Default("")] object excludeMembers,
        string encoding = Input.Auto,
        string decimalMark = Input.Auto) => new(
        new()
        {
            Units = Input.Text(units, nameof(units)),
            Format = Input.Text(format, nameof(format)),
            Map = Input.Text(map, nameof(map)),
            Sheets = Names(sheets, nameof(sheets)),
            Combinations = Names(combinations, nameof(combinations)),
            ExcludeCombinations = Names(excludeCombinations, nameof(excludeCombinations)),
            Exclude = Names(excludeMembers, nameof(excludeMembers)),
            DecimalSeparator = Input.Choice<char?>(decimalMark, nameof(decimalMark), (Input.Auto, null), ("point", '.'), ("comma", ',')),
        },
        Input.Is(encoding, Input.Auto) ? null : Input.Text(encoding, nameof(encoding)));

    public static RcReading ForModel(
        [Optional, Default(Input.Usual)] object reading,
        [WholeList, Optional, Default("")] object cells,
        [WholeList, Optional, Default("")] object moreFiles,
        string method = Input.Auto)
    {
        var given = Of(reading);
        var files = new PortValue(moreFiles, nameof(moreFiles)).Leaves()
            .Select(file => file.Value is FileInfo info ? info.FullName : file.Text());
        var options = given.Options with
        {
            Set = Names(cells, nameof(cells)),
            ModelTables = [.. files.Where(path => path.Trim().Length > 0).Select(path => given.Source(path, nameof(moreFiles)))],
            Methods = Input.Is(method, Input.Auto) ? [] : new RunOptions().WithMethods(Input.Text(method, nameof(method))).Methods,
        };
        return new(options, given.encoding);
    }

    public static RcReading WithEndMoments([Optional, Default(Input.Usual)] object reading, string endMoments = "stations")
    {
        var given = Of(reading);
        var choice = Input.Choice<EndMoments?>(
            endMoments, nameof(endMoments), ("stations", EndMoments.Stations), ("constant", EndMoments.Constant), (Input.Auto, null));
        return new(given.Options with { EndMoments = choice }, given.encoding);
    }

    public override string ToString() =>
        $"Format {Options.Format}, units {(Options.Units is { Length: > 0 } units ? units : "from the table")}";

    internal static RcReading Of(object? reading) =>
        Input.Is(reading, Input.Usual) ? new(new(), null) : Input.Of<RcReading>(reading, nameof(reading));

    /// <summary>A path, a file from Dynamo's File From Path, or rows from its Excel and CSV nodes.</summary>
    internal DataSource Source(object? table, string port) => table switch
    {
        string path => DataSource.FromFile(path, encoding),
        FileInfo file => DataSource.FromFile(file.FullName, encoding),
        IEnumerable rows => DataSource.FromRows(port, rows),
        _ => throw Input.Wrong(table, port, "a file's path, or a list of rows"),
    };

    private static string[] Names(object names, string port) =>
        [.. new PortValue(names, port).Leaves().Select(name => name.Text()).Where(name => name.Trim().Length > 0)];
}
