namespace RcDynamo.Buildings.Models.Cells;

/// <summary>The cells that a model gives a schedule row, and its reasons for leaving others empty.</summary>
internal sealed class RowCells
{
    /// <summary>For a cell whose default would be unsafe, were it left empty.</summary>
    public const string Unknown = "unknown";

    public Dictionary<string, string> Values { get; private init; } = [];

    /// <summary>By header. Each says what is lacking, and what to do.</summary>
    public Dictionary<string, string> Lacks { get; private init; } = [];

    /// <summary>Files carry noise such as 1.51999998092651 m, so lengths are kept to a tenth of a millimetre.</summary>
    public static string Rounded(double value, int decimals = 1) => UserText.Number(Math.Round(value, decimals));

    public RowCells Copy() => new() { Values = new(Values), Lacks = new(Lacks) };

    public void Set(string header, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            Values[header] = text!;
        }
    }

    public void Set(string header, double? value, int decimals = 1) => Set(header, value is null ? null : Rounded(value.Value, decimals));

    public void Set(string header, ModelCell cell)
    {
        Set(header, cell.Text);
        if (cell.Lack is not null)
        {
            Lacks[header] = cell.Lack;
        }
    }
}
