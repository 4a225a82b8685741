namespace RcDynamo.Members;

/// <summary>The one place that turns a load into the checks to run: durations, accidental eccentricity and deflection.</summary>
internal abstract class MemberRules
{
    /// <summary>Whether the magnifier is not written for this section, so that a slender member is analysed too.</summary>
    public virtual bool NeedsAnalysisToo => false;

    /// <summary>Whether the last demand is likelier to govern than the first. It is solved first, and the others only held against it.</summary>
    public virtual bool IsLastLikeliest => false;

    public abstract void AddDemands(Load load, List<Demand> demands);

    /// <summary>Whether the load breaks a rule that fails the column whatever its utilization. The reason goes into the notes.</summary>
    public virtual bool BreaksRule(Load load, List<Note>? notes) => false;

    /// <summary>What was assumed for this column, whatever its load.</summary>
    public abstract void AddColumnNotes(List<Note> notes);

    /// <summary>What was assumed about one load.</summary>
    public abstract void AddLoadNotes(Load load, List<Note> notes);

    /// <summary>"Mx", "My" or both; null for neither.</summary>
    protected static string? PlaneNames(bool x, bool y) => x && y ? "Mx, My" : x ? "Mx" : y ? "My" : null;

    protected static void AddDeflectionNotes(Column column, CheckOptions options, List<Note> notes)
    {
        if (PlaneNames(column.EffectiveLength(Axis.X) == 0, column.EffectiveLength(Axis.Y) == 0) is { } planes)
        {
            notes.Add(Notes.DeflectionOff.With(planes));
        }

        var skew = column.Section.Gross.Inertia.Skew;
        if (skew < 0.9995 && !options.IsGeneral)
        {
            notes.Add(Notes.SkewAxes.With(skew));
        }

        if (column.Length < 800)
        {
            notes.Add(Notes.ShortLength.With(column.Length));
        }
    }
}
