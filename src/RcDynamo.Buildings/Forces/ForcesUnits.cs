using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>
/// The unit of each force in one table. A header or the format's titles state it, or else --units does. Only the plain table
/// may fall back on ours, and only while nothing in or around it names another.
/// </summary>
internal sealed class ForcesUnits
{
    private readonly ForcesLayout layout;
    private readonly UnitSystem? given;
    private readonly Unit?[] units = new Unit?[ForcesLayout.Fields.Length];
    private readonly bool[] isAssumed = new bool[ForcesLayout.Fields.Length];
    private readonly List<Unit> takenFromFlag = [];
    private string? unstated;
    private string? doubt;
    private Field? assumedInUse;

    /// <param name="layout">A table whose columns are known.</param>
    /// <param name="given">The user's units.</param>
    /// <param name="ownUnits">Whether our units hold where no others are stated.</param>
    public ForcesUnits(ForcesLayout layout, UnitSystem? given, bool ownUnits)
    {
        this.layout = layout;
        this.given = given;
        var titled = layout.Format.UnitsInTitles(Header);
        var present = ForcesLayout.Fields.Where(field => field >= Field.N && layout[field] >= 0).ToList();
        foreach (var field in present.Where(field => field < Field.Vx))
        {
            SettleForce(field, Stated(field) ?? Of(titled, field), ownUnits);
        }

        foreach (var field in present.Where(field => field >= Field.Vx))
        {
            SettleShear(field, titled, ownUnits);
        }

        foreach (var title in Header.Titles)
        {
            Hear(title, "above its headers");
        }

        Hear(Header.Sheet ?? "", "in the sheet's name");
    }

    /// <summary>Why the forces read so far cannot be converted. Members can still be listed.</summary>
    public string? Problem => unstated ?? (doubt is not null && assumedInUse is { } used
        ? $"{doubt}, but {layout.Name(used)} states no unit. Give --units, as in --units tf,m or --units kN,m."
        : null);

    /// <summary>Why the shears cannot be converted. Bending can still be checked.</summary>
    public string? ShearProblem { get; private set; }

    /// <summary>Whether some force is taken in our units for want of any other.</summary>
    public bool AssumesOurs => assumedInUse is not null;

    public string Names => string.Join(", ", units.OfType<Unit>().Select(unit => unit.Name).Distinct());

    public List<string> Warnings { get; } = [];

    private Header Header => layout.Header;

    /// <summary>To kN or kN·m; 0 where the unit is not known.</summary>
    public double Factor(Field field) => units[(int)field]?.Factor ?? 0;

    /// <summary>Notes that a column holds a value other than zero, so that its unit matters.</summary>
    public void Use(Field field)
    {
        if (isAssumed[(int)field])
        {
            assumedInUse ??= field;
        }
    }

    /// <summary>Takes account of a unit that free text may name.</summary>
    /// <param name="text">A title, a note or a name.</param>
    /// <param name="where">Worded to follow "names the unit 'tf'".</param>
    public void Hear(string text, string where)
    {
        foreach (var mention in UnitMention.In(text).Where(mention => mention.Unit.Quantity is Quantity.Force or Quantity.Moment))
        {
            var named = $"{Header.Place} names the unit {UserText.Quote(mention.Word)} {where}";
            if (mention.Unit.Factor == 1)
            {
                continue;
            }

            doubt ??= named;
            if (takenFromFlag.Find(mention.Contradicts) is { } used)
            {
                Warnings.Add($"{named}, but is read in {used.Name}, as --units says.");
            }
        }
    }

    private static bool IsForce(Field field) => field is Field.N or Field.NLong or Field.Vx or Field.Vy;

    private static Unit? Of(UnitSystem? system, Field field) => IsForce(field) ? system?.Force : system?.Moment;

    private void SettleForce(Field field, Unit? stated, bool ownUnits)
    {
        var flagged = Of(given, field);
        units[(int)field] = stated ?? flagged ?? (ownUnits ? Of(UnitSystem.Ours, field) : null);
        if (stated is not null)
        {
            doubt ??= stated.Factor == 1 ? null : $"{Header.Place} gives {layout.Name(field)} in {stated.Name}";
            if (flagged is not null && Math.Abs((stated.Factor / flagged.Factor) - 1) > 1e-9)
            {
                Warnings.Add($"{Header.Place} states {stated.Name} where --units gives {flagged.Name}. The file's unit is used.");
            }
        }
        else if (flagged is not null)
        {
            takenFromFlag.Add(flagged);
        }
        else if (ownUnits)
        {
            isAssumed[(int)field] = true;
        }
        else
        {
            unstated ??= $"{Header.Place} does not state the unit of {layout.Name(field)}, and units are never guessed. "
                + "Give them with --units, as in --units tf,m or --units kN,m.";
        }
    }

    private void SettleShear(Field field, UnitSystem? titled, bool ownUnits)
    {
        var text = Header.Columns[layout[field]].Unit;
        var ours = ownUnits && Factor(Field.N) == 1 ? Unit.Kilonewton : null;
        var unit = text is null ? titled?.Force ?? given?.Force ?? ours : Unit.Find(text);
        if (unit?.Quantity == Quantity.Force)
        {
            units[(int)field] = unit;
            return;
        }

        var cause = text is null ? "it states no unit; add one, or give --units" : $"{UserText.Quote(text)} is not a unit of force";
        ShearProblem ??= $"{Header.WhereIs(Header.Row, layout[field])}: {cause}.";
    }

    private Unit? Stated(Field field)
    {
        // In a stranger's "Axial force (N)", N may be the symbol. It is the newton only where the moments are in newtons too.
        var moment = layout[Field.Mx] >= 0 ? layout[Field.Mx] : layout[Field.My];
        var mayBeSymbol = layout.Format.SourceOf(field)!.IsMapped && Header.Columns[layout[field]].Unit == "N"
            && (moment < 0 || Header.Columns[moment].Unit is not ['N', ..]);
        return mayBeSymbol ? null : Header.UnitOf(layout[field], IsForce(field) ? Quantity.Force : Quantity.Moment);
    }
}
