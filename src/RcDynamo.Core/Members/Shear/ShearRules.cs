namespace RcDynamo.Members;

/// <summary>One set of forces that a load's shear is checked under, in kN.</summary>
internal readonly record struct ShearLoad(double N, double Vx, double Vy, bool IsLongTerm = false);

/// <summary>The ties that cross a web: Asw in mm² at the pitch s in mm.</summary>
internal readonly record struct TieArea(double Area, double Pitch)
{
    /// <summary>More than any strut can use, so that what is left is the strut's own strength.</summary>
    public static TieArea Unlimited => new(1e9, 1);
}

/// <summary>A code's shear rules for one column.</summary>
internal abstract class ShearRules
{
    /// <summary>Vr in kN: the greatest shear at which every rule holds. It writes its working where it is given a sheet.</summary>
    public abstract double Resistance(in ShearWeb web, in ShearLoad load, in TieArea ties, Worksheet? sheet = null);

    /// <summary>A second check that the load calls for, if there is one.</summary>
    public virtual ShearLoad? SecondCheck(Load load) => null;

    public virtual ShearWeb WebOfCircle(Section section) => ShearWeb.OfCircle(section);

    /// <summary>Ours, for the codes that have no rule: an ellipse.</summary>
    public virtual double Combine(double alongX, double alongY, Worksheet? sheet = null)
    {
        var both = Numbers.Hypot(alongX, alongY);
        sheet?.Add("Shear utilization", "Uv", "√({ux}² + {uy}²)", both, "", Worksheet.OwnRule);
        return both;
    }

    public virtual void AddNotes(Column column, List<Note> notes) => notes.AddIf(column.Section.Gross.IsRound, ShearNotes.OwnCircle);
}
