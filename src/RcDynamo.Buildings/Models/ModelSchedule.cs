using RcDynamo.Buildings.Models.Bracing;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Models;

/// <summary>
/// A model's columns, ready to become a schedule. Everything downstream reads those rows as it reads typed ones. Only the names
/// of the materials depend on the method, so the rows are made for one method and can be made again for another.
/// </summary>
internal sealed class ModelSchedule
{
    private readonly ScheduleSettings settings;
    private ILookup<string, FrameRole>? otherRoles;

    public ModelSchedule(AnalysisModel model, TableSource source, ScheduleSettings settings, CancellationToken cancel = default)
    {
        this.settings = settings;
        Source = source;
        Program = model.Program;
        DesignCode = model.DesignCode;
        ReaderWarnings = model.Warnings;
        var frames = model.Frames.ToLookup(frame => frame.Role == FrameRole.Column && frame.Section?.IsConcrete == true);
        if (frames[true].Count() > Limits.ScheduleRows)
        {
            throw Limits.Passed(source.Name, "the model", Limits.ScheduleRows, "concrete columns");
        }

        var lengths = new UnbracedLengths(model, source.Name);
        ModelColumn Column(FrameMember frame)
        {
            cancel.ThrowIfCancellationRequested();
            return new ModelColumn(frame, frame.Section!, frame.Axis is { } axis ? lengths.Of(axis, frame.Angle) : null);
        }

        Columns = [.. frames[true].Select(Column)];
        Others = [.. frames[false]];
        KnowsBracing = lengths.CanBeJudged;
    }

    public TableSource Source { get; }

    public string Program { get; }

    /// <inheritdoc cref="AnalysisModel.DesignCode"/>
    public string DesignCode { get; }

    public IReadOnlyList<ModelColumn> Columns { get; }

    /// <summary>Beams, braces, and columns that are not of concrete.</summary>
    public IReadOnlyList<FrameMember> Others { get; }

    public IReadOnlyList<string> ReaderWarnings { get; }

    public bool KnowsBracing { get; }

    /// <summary>What the model has this member as, where that is not a concrete column; else null.</summary>
    public FrameRole? RoleOfOther(string name)
    {
        otherRoles ??= Others.ToLookup(frame => UserText.Fold(frame.Name), frame => frame.Role);
        return otherRoles[UserText.Fold(name)].Cast<FrameRole?>().FirstOrDefault();
    }

    /// <summary>The naming that the rows will have.</summary>
    public MaterialNaming Settle(MaterialNaming naming) =>
        naming == MaterialNaming.Either ? MaterialCells.Suiting(Columns.Select(column => column.Section).Distinct()) : naming;

    public Schedule For(MaterialNaming naming, CancellationToken cancel = default)
    {
        if (Columns.Count == 0)
        {
            var columns = UserText.List(Others.Where(frame => frame.Role == FrameRole.Column).Select(frame => frame.Name));
            throw new InputException(
                $"{Source.Name} is a model ({Program}), but has no concrete column"
                + (columns.Length > 0 ? $". Its columns are of other materials: {columns}." : "."));
        }

        naming = Settle(naming);
        var notes = new ModelNotes(this, settings, naming);
        var maker = new RowMaker(settings, naming, notes);
        var rows = new List<ScheduleRow>();
        foreach (var column in Columns)
        {
            cancel.ThrowIfCancellationRequested();
            rows.Add(maker.Row(column));
        }

        return new Schedule(Source, rows, [.. notes.Warnings]) { Model = new ModelOrigin(this, naming), Facts = [.. notes.Facts] };
    }
}

/// <summary>The model that a schedule was made from, and how its materials were named.</summary>
internal sealed record ModelOrigin(ModelSchedule Columns, MaterialNaming Naming);
