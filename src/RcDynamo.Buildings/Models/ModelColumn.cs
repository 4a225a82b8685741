using RcDynamo.Buildings.Models.Bracing;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Models;

/// <summary>One piece of a concrete column, with its lengths between restraints.</summary>
/// <param name="Frame">The piece.</param>
/// <param name="Section">Its section.</param>
/// <param name="Spans">Null where the model has no coordinates.</param>
internal sealed record ModelColumn(FrameMember Frame, FrameSection Section, Spans? Spans)
{
    /// <summary>The effective-length factor of a cantilever.</summary>
    private const double FreeEndFactor = 2;

    public string Name => Frame.Name;

    public string? Fault => Frame.Fault ?? Section.Fault;

    public bool IsPartOfLongerSpan => Spans?.Longer > Frame.Axis?.Length + 1;

    public RowCells Cells(ModelSectionCells section, bool isLengthSet)
    {
        var cells = section.Cells.Copy();
        cells.Set(ScheduleHeaders.Column, Name);
        cells.Set(ScheduleHeaders.ModelFault, Fault);
        cells.Set("storey", Frame.Storey);
        if (Frame.Axis is not { } axis || Spans is not { } spans)
        {
            cells.Lacks["length"] = "the tables do not say where the column's joints lie. Export the joints and the connectivity of "
                + "columns, beams, floors and walls too, or give the length, as with --set length=3000";
            return cells;
        }

        // A row has one length: the longer span. The other plane gets its own through its factor,
        // which must not shorten a length that the user sets.
        cells.Set("length", spans.Longer);
        cells.Set("mu_x", Factor(spans.ForMx, isLengthSet ? spans.ForMx.Length : spans.Longer), decimals: 4);
        cells.Set("mu_y", Factor(spans.ForMy, isLengthSet ? spans.ForMy.Length : spans.Longer), decimals: 4);
        cells.Set("determinate", spans.ForMx.HasFreeEnd && spans.ForMy.HasFreeEnd ? "yes" : null);

        cells.Set("x", axis.Foot.X);
        cells.Set("y", axis.Foot.Y);
        cells.Set("z", axis.Foot.Z);
        cells.Set("height", axis.Length);
        cells.Set("angle", Frame.Angle % 360, decimals: 3);
        var offset = Frame.Offset.Plus(section.CentroidFrom(Frame.Insertion));
        cells.Set("offset_x", Math.Abs(offset.X) < 0.05 ? null : offset.X);
        cells.Set("offset_y", Math.Abs(offset.Y) < 0.05 ? null : offset.Y);
        cells.Set("flipped", Frame.IsFlipped && (!section.IsSymmetric || cells.Values.ContainsKey("offset_x")) ? "yes" : null);
        return cells;
    }

    private static double Factor(Span span, double length) =>
        (span.HasFreeEnd ? FreeEndFactor : 1) * (length > 0 ? span.Length / length : 1);
}
