namespace RcDynamo.Validation;

/// <summary>A value printed in a book, beside ours.</summary>
internal sealed record PrintedValue(string Example, Method Method, string Value, double Printed, double? Ours)
{
    public static string Table(IEnumerable<PrintedValue> rows) =>
        Markdown.Table(["Example", "Method", "Value", "Printed", "Ours", "Difference"], rows.Select(row => row.Cells()));

    private string[] Cells() => [Example, $"`{Method}`", Value, $"{Printed}", $"{Ours:G5}", $"{(Ours / Printed) - 1:+0.00 %;−0.00 %;0}"];
}
