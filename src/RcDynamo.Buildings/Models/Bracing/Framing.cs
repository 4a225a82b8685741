namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>A beam or brace that can hold a column.</summary>
internal sealed class Beam(Segment axis)
{
    public Segment Axis { get; } = axis;

    /// <summary>The feet and heads of columns that lie on it.</summary>
    public List<ModelPoint> ColumnEnds { get; } = [];
}

/// <summary>A model's beams and columns, to be found by a point on them.</summary>
internal sealed class Framing
{
    private readonly BoxIndex<Beam> beams;
    private readonly BoxIndex<Segment> columns;

    public Framing(AnalysisModel model, string place)
    {
        beams = new(place);
        columns = new(place);
        var ends = new HashSet<ModelPoint>();
        foreach (var frame in model.Frames)
        {
            if (frame.Axis is not { } axis)
            {
                continue;
            }

            if (frame.Role == FrameRole.Column)
            {
                columns.Add(axis, axis.Start, axis.End);
                ends.Add(axis.Start);
                ends.Add(axis.End);
            }
            else if (frame.CanHold && axis.Role != FrameRole.Column && axis.Length > Joints.Tolerance)
            {
                beams.Add(new Beam(axis), axis.Start, axis.End);
            }
        }

        foreach (var end in ends)
        {
            foreach (var beam in BeamsAt(end))
            {
                beam.ColumnEnds.Add(end);
            }
        }
    }

    public IEnumerable<Beam> BeamsAt(ModelPoint point) => beams.Near(point).Where(beam => beam.Axis.DistanceTo(point) <= Joints.Tolerance);

    public bool HasColumnAt(ModelPoint point) => columns.Near(point).Any(column => column.DistanceTo(point) <= Joints.Tolerance);
}
