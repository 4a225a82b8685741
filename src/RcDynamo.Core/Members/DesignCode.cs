using RcDynamo.Materials;
using RcDynamo.Sections;

namespace RcDynamo.Members;

/// <summary>All that a building code decides apart from the section's resistance. A new code is one new subclass.</summary>
internal abstract class DesignCode
{
    public abstract string Title(CheckOptions options);

    /// <exception cref="NotApplicableException">A class does not belong to this code.</exception>
    public abstract DesignValues Values(Section section, CheckOptions options, bool longTerm);

    public abstract MemberRules Rules(Column column, CheckOptions options, DesignValues values, CheckStyle style);

    public abstract DetailingRules Detailing { get; }

    /// <summary>Writes the design values, and makes Rb, Eb, Rs, Rsc and Es known to the sheet under this code's own symbols.</summary>
    public abstract void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options);
}

/// <summary>The one place that turns a load into the checks to run: durations, accidental eccentricity and deflection.</summary>
internal abstract class MemberRules
{
    public abstract void AddDemands(Load load, List<Demand> demands);

    /// <summary>What was assumed for this column, whatever its load.</summary>
    public abstract void AddColumnNotes(List<Note> notes);

    /// <summary>What was assumed about one load.</summary>
    public abstract void AddLoadNotes(Load load, List<Note> notes);

    /// <summary>"Mx", "My" or both; null for neither.</summary>
    protected static string? PlaneNames(bool x, bool y) => x && y ? "Mx, My" : x ? "Mx" : y ? "My" : null;

    protected static void AddDeflectionNotes(Column column, List<Note> notes)
    {
        if (PlaneNames(column.EffectiveLength(Axis.X) == 0, column.EffectiveLength(Axis.Y) == 0) is { } planes)
        {
            notes.Add(Notes.DeflectionOff.With(planes));
        }

        if (column.Section.Gross.Inertia.Skew is < 1 and var skew)
        {
            notes.Add(Notes.SkewAxes.With(skew));
        }

        if (column.Length < 800)
        {
            notes.Add(Notes.ShortLength.With(column.Length));
        }
    }
}

/// <summary>What a method asks of the member rules.</summary>
/// <param name="IsUniaxial">The planes are checked one at a time, and then their ratios summed.</param>
/// <param name="Deflection">The method's own rule in place of the code's η, given the code's moment and whether the check is the long-term
/// one.</param>
internal readonly record struct CheckStyle(bool IsUniaxial = false, Func<Sp63Moment, bool, PlaneDemand>? Deflection = null);
