namespace RcDynamo.Members;

/// <summary>A column's webs under its code's shear rules. It gives V/Vr for any ties.</summary>
internal sealed class ShearModel
{
    private readonly bool isCircle;
    private readonly ShearWeb[] alongX;
    private readonly ShearWeb[] alongY;

    public ShearModel(Column column, ShearRules rules)
    {
        Rules = rules;
        isCircle = column.Section.Shape == Shape.Circle;
        alongX = isCircle ? [] : ShearWeb.Of(column, Axis.Y);
        alongY = isCircle ? [rules.WebOfCircle(column.Section)] : ShearWeb.Of(column, Axis.X);
    }

    public ShearRules Rules { get; }

    public bool Covers(Load load) => isCircle || ((load.Vx == 0 || alongX.Length > 0) && (load.Vy == 0 || alongY.Length > 0));

    public bool SharesBars(Load load) =>
        (load.Vx != 0 && Array.Exists(alongX, web => web.SharesBars)) || (load.Vy != 0 && Array.Exists(alongY, web => web.SharesBars));

    /// <summary>The worst over the load's checks; infinite where nothing is resisted. With no ties, that of the struts alone.</summary>
    public double Utilization(Load load, Ties? ties) => Worst(load, ties).Utilization;

    /// <summary>Writes the check that governs.</summary>
    public void Describe(Load load, Ties? ties, Worksheet sheet)
    {
        var forces = Worst(load, ties).Forces;
        sheet.Under(Topic.Shear).Given(forces.IsLongTerm ? "Long-term axial force" : "Axial force", "N", forces.N, "kN");
        if (ties is not null)
        {
            sheet.Given("Area of one tie", "At", ties.Area, "mm²").Given("Pitch of the ties", "s", ties.Pitch, "mm");
        }

        Utilization(forces, ties, sheet);
    }

    private static TieArea Across(in ShearWeb web, Ties? ties) => ties is null ? TieArea.Unlimited : new(web.Legs * ties.Area, ties.Pitch);

    private (ShearLoad Forces, double Utilization) Worst(Load load, Ties? ties)
    {
        var whole = new ShearLoad(load.N, load.Vx, load.Vy);
        var first = Utilization(whole, ties, null);
        var other = Rules.SecondCheck(load);
        var second = other is null ? 0 : Utilization(other.Value, ties, null);
        return other is not null && second > first ? (other.Value, second) : (whole, first);
    }

    private double Utilization(in ShearLoad load, Ties? ties, Worksheet? sheet)
    {
        if (isCircle)
        {
            return Ratio(alongY, load, Numbers.Hypot(load.Vx, load.Vy), ties, sheet, "Uv");
        }

        var isOneWay = load.Vx == 0 || load.Vy == 0;
        var y = Ratio(alongY, load, Math.Abs(load.Vy), ties, sheet?.Under(Topic.Shear, Axis.X), isOneWay ? "Uv" : "uy");
        var x = Ratio(alongX, load, Math.Abs(load.Vx), ties, sheet?.Under(Topic.Shear, Axis.Y), isOneWay ? "Uv" : "ux");
        return isOneWay || double.IsInfinity(x + y) ? x + y : Rules.Combine(x, y, sheet?.Under(Topic.Shear));
    }

    private double Ratio(ShearWeb[] webs, in ShearLoad load, double shear, Ties? ties, Worksheet? sheet, string symbol)
    {
        if (shear == 0)
        {
            return 0;
        }

        var (weakest, least) = (webs[0], double.PositiveInfinity);
        foreach (var web in webs)
        {
            var resistance = Rules.Resistance(web, load, Across(web, ties));
            (weakest, least) = resistance < least ? (web, resistance) : (weakest, least);
        }

        if (sheet is not null && ties is not null)
        {
            sheet.Let("legs", weakest.Legs).Given("Shear force", "V", shear, "kN").Given("Width of the web", "bw", weakest.Width, "mm")
                .Given("Effective depth", "d", weakest.Depth, "mm").Given("Area of the stretched bars", "As", weakest.TensionSteel, "mm²")
                .Add("Area of the legs", "Asw", "{legs}·{At}", Across(weakest, ties).Area, "mm²");
            Rules.Resistance(weakest, load, Across(weakest, ties), sheet);
        }
        else
        {
            sheet?.Given("Shear force", "V", shear, "kN").Given("Strength of the struts, whatever the ties", "Vr", least, "kN");
        }

        if (least > 0)
        {
            sheet?.Add("Shear utilization", symbol, "{V}/{Vr}", shear / least);
        }

        return shear / least;
    }
}
