using System.Text;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings;

/// <summary>A schedule to complete: a model's concrete columns, or every member of an export, with their sizes.</summary>
public sealed class BlankSchedule
{
    private readonly ScheduleTemplate template;

    private BlankSchedule(ScheduleTemplate template) => this.template = template;

    /// <summary>How many members it lists.</summary>
    public int MemberCount => template.Count;

    /// <summary>What was assumed in reading a model, as labels and values.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Understood =>
        [.. template.Facts.Select(fact => new KeyValuePair<string, string>(fact.Label, fact.Value))];

    /// <summary>What is doubtful in it.</summary>
    public IReadOnlyList<string> Warnings => [.. template.Warnings];

    /// <summary>Lists the columns of an analysis model, or the members of a forces table or an export.</summary>
    public static BlankSchedule Read(DataSource source, ReadingOptions? options = null, CancellationToken cancellation = default) =>
        new(ScheduleTemplate.Read(Require.Present(source, "The table of forces").Table, options ?? new(), cancellation));

    /// <summary>Writes a new .csv or .xlsx file. It never replaces one, which might be a schedule that someone has filled in.</summary>
    public void Write(string path, bool decimalComma = false) => template.Save(Require.Present(path, "The path"), decimalComma);

    /// <summary>The text of the csv file.</summary>
    public string ToCsv(bool decimalComma = false)
    {
        using var bytes = new MemoryStream();
        template.Write(new CsvWriter(bytes, decimalComma));
        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
