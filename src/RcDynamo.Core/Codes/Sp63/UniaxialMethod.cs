namespace RcDynamo.Codes.Sp63;

/// <summary>A method for a rectangle with two rows of bars, one plane at a time.</summary>
internal abstract class UniaxialMethod(string id, string title, bool isResearch) : Method(id, title, Sp63Code.Instance, isResearch)
{
    /// <summary>The block is stronger at small eccentricities, and takes ea in one plane at a time.</summary>
    internal sealed override Method SecondOpinion => Sp63Ndm;

    internal sealed override Resistance Resist(Section section, DesignValues values, CheckOptions options) =>
        !section.Gross.IsRectangle ? throw new NotApplicableException(Sp63Notes.NotRectangle.With(Id))
        : options.BarsDisplaceConcrete ? throw new NotApplicableException(Sp63Notes.NoDeduction.With(Id))
        : IsOneSided(section, Axis.X) || IsOneSided(section, Axis.Y) ? throw new NotApplicableException(Sp63Notes.OneSided.With(Id))
        : ResistRows(section, values, options);

    internal sealed override MemberRules Rules(Column column, CheckOptions options, DesignValues values) =>
        new Sp63Rules(column, options, values, Style(column, options));

    /// <summary>Rows cannot show that the bars lie more to one side of the plane of bending, which turns the neutral axis.</summary>
    internal override Method? Guard(Section section, Load load)
    {
        bool IsSkew(Axis axis, Axis across) => load.Bends(axis) && !section.IsSymmetric(across);
        return IsSkew(Axis.X, Axis.Y) || IsSkew(Axis.Y, Axis.X) || !(section.IsSymmetric(Axis.X) || section.IsSymmetric(Axis.Y))
            ? Sp63Ndm
            : null;
    }

    internal override void AddNotes(Column column, CheckOptions options, List<Note> notes)
    {
        base.AddNotes(column, options, notes);
        notes.AddIf(!column.Section.IsDoublySymmetric, Sp63Notes.UnsymmetricBars);
    }

    protected virtual CheckStyle Style(Column column, CheckOptions options) => new(IsUniaxial: true);

    protected abstract RowResistance ResistRows(Section section, DesignValues values, CheckOptions options);

    /// <summary>Two layers at one face are not a compressed row and a stretched one.</summary>
    private static bool IsOneSided(Section section, Axis axis) =>
        new BarRows(section, axis, 1) is { NearArea: > 0 } rows && Math.Max(rows.FarCover, rows.NearCover) > rows.H / 2;
}
