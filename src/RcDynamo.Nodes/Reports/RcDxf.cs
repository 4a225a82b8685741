using RcDynamo.Buildings;
using RcDynamo.Nodes.Buildings;

namespace RcDynamo.Nodes.Reports;

/// <summary>A building's drawing for CAD.</summary>
public static class RcDxf
{
    public static string Write(
        object batch,
        [Optional, Default("columns.dxf")] string path,
        [Optional, Default("en")] string language,
        [Optional, Default("")] string title,
        [Optional, Default("")] string author)
    {
        var check = RcBatch.OfCheckOrSizing(batch);
        var options = new ReportOptions
        {
            Language = Input.Text(language, nameof(language)),
            Title = Input.Text(title, nameof(title)),
            Author = Input.Text(author, nameof(author)),
        };
        var target = Output.PathOf(path);
        check.Write(new() { Dxf = target, ReportOptions = options });
        Output.Warn(check.Cages.Warnings);
        return target;
    }
}
