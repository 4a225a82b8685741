namespace RcDynamo.Codes.Sp63;

/// <summary>SP 63.13330, 8.1.32 to 8.1.34 and 10.3.13. The inclined section under moment is not checked. Formulas are in N and mm.</summary>
internal sealed class Sp63Shear(Column column, CheckOptions options, DesignValues values) : ShearRules
{
    private const string Clause = "SP 63, 8.1.33";

    private readonly double shortRbt = Sp63Concrete.TensileStrength(values.Concrete) * values.Concrete.Factor;
    private readonly double rsw = Sp63Steel.TieStrength(column.TieSteel ?? column.Section.Reinforcement.Steel, options.Edition);

    /// <summary>The long-term part alone. Ours: its shear has the long-term share of the moment that it goes with.</summary>
    public override ShearLoad? SecondCheck(Load load)
    {
        var part = load.LongTerm ?? load.Forces;
        double Lasting(double shear, double lasting, double moment)
        {
            // Near a pin or a point of contraflexure the moment says nothing of the shear.
            var isTrace = Math.Abs(moment) <= 0.01 * Math.Abs(shear) * column.Length / 1000;
            return isTrace ? shear : shear * Math.Min(1, Math.Abs(lasting / moment));
        }

        return options.LongTermCheck
            ? new(part.N, Lasting(load.Vx, part.My, load.My), Lasting(load.Vy, part.Mx, load.Mx), IsLongTerm: true)
            : null;
    }

    public override double Resistance(in ShearWeb web, in ShearLoad load, in TieArea ties, Worksheet? sheet = null)
    {
        var (b, h0) = (web.Width, web.Depth);
        var duration = load.IsLongTerm ? 0.9 : 1;
        var rb = duration * values.Concrete.Strength;
        var rbt = duration * shortRbt;
        sheet?.Given("Design strength of the concrete", "Rb", rb, "MPa", "SP 63, 6.1.12")
            .Given("Design strength of the concrete in tension", "Rbt", rbt, "MPa", "SP 63, Table 6.8");
        var phi = AxialFactor(1000 * load.N, rb, rbt, sheet);

        var strut = 0.3 * rb * b * h0 * (load.N > 0 ? phi : 1);
        var longest = Numbers.Clamp(column.Length, h0, 3 * h0);
        var concrete = 1.5 * phi * rbt * b * h0 * h0 / longest;
        sheet?.Let("l", column.Length)
            .Add(
                "Shear that the struts resist",
                "Qs",
                load.N > 0 ? "0.3·{φn}·{Rb}·{bw}·{d}/10³" : "0.3·{Rb}·{bw}·{d}/10³",
                strut / 1000,
                "kN",
                "SP 63, 8.1.32")
            .Add("Longest inclined section", "cmax", "min(max({l}; {d}); 3·{d})", longest, "mm", Clause)
            .Add("Shear that the concrete resists", "Q0", "1.5·{φn}·{Rbt}·{bw}·{d}²/{cmax}/10³", concrete / 1000, "kN", Clause);

        var greatestPitch = Math.Min(h0 / 2, values.Concrete.Grade > 60 ? 250 : 300);
        sheet?.Given("Greatest pitch of ties that count", "smax", greatestPitch, "mm", "SP 63, 10.3.13");
        if (ties.Pitch > greatestPitch)
        {
            sheet?.Add(
                "Shear resistance, with ties that do not count", "Vr", "min({Qs}; {Q0})", Math.Min(strut, concrete) / 1000, "kN", Clause);
            return Math.Min(strut, concrete) / 1000;
        }

        // The last term is the limit sw,max.
        var withTies = Math.Min(Inclined(web, ties, phi, rbt, longest, sheet), rbt * b * h0 * h0 / ties.Pitch);
        var resistance = Math.Min(strut, Math.Max(concrete, withTies)) / 1000;
        sheet?.Add("Shear resistance", "Vr", "min({Qs}; max({Q0}; min({Q1}; {Rbt}·{bw}·{d}²/{s}/10³)))", resistance, "kN", Clause);
        return resistance;
    }

    /// <summary>φn, on the code's reduced area: 400 and 20 MPa are Es·εb0 and Es·εbt0.</summary>
    private double AxialFactor(double force, double rb, double rbt, Worksheet? sheet)
    {
        var section = column.Section;
        var isTension = force < 0;
        var n = Math.Abs(force) / (isTension ? (rbt * section.Area) + (20 * section.SteelArea) : (rb * section.Area) + (400 * section.SteelArea));
        var phi = Math.Max(0, isTension ? 1 - (n / 2) : Math.Min(Math.Min(1 + n, 1.25), 2.5 * (1 - n)));
        sheet?.Let("A", section.Area).Let("Ast", section.SteelArea)
            .Add(
                "Relative axial force",
                "n",
                isTension ? "10³·|{N}|/({Rbt}·{A} + 20·{Ast})" : "10³·{N}/({Rb}·{A} + 400·{Ast})",
                n,
                "",
                "SP 63, 8.1.34")
            .Add(
                "Factor for the axial force",
                "φn",
                isTension ? "max(1 − {n}/2; 0)" : "max(min(min(1 + {n}; 1.25); 2.5·(1 − {n})); 0)",
                phi,
                "",
                "SP 63, 8.1.34");
        return phi;
    }

    /// <summary>Q1 has two minima: a stationary point below 2·h0, and the longest section.</summary>
    private double Inclined(in ShearWeb web, in TieArea ties, double phi, double rbt, double longest, Worksheet? sheet)
    {
        var h0 = web.Depth;
        var qsw = rsw * ties.Area / ties.Pitch;

        // 4·qsw covers ties lighter than 0.25·Rbt·b.
        var moment = 1.5 * phi * Math.Min(rbt * web.Width, 4 * qsw) * h0 * h0;
        double At(double c) => (moment / c) + (0.75 * qsw * Math.Min(c, 2 * h0));
        var stationary = Numbers.Clamp(Math.Sqrt(moment / (0.75 * qsw)), h0, Math.Min(longest, 2 * h0));
        var worst = At(stationary) < At(longest) ? stationary : longest;
        sheet?.Given("Design strength of the ties", "Rsw", rsw, "MPa", "SP 63, Table 6.15")
            .Add("Force in the ties per length", "qsw", "{Rsw}·{Asw}/{s}", qsw, "N/mm", Clause)
            .Given("Weakest inclined section", "c", worst, "mm", Clause)
            .Add(
                "Shear that the concrete and the ties resist",
                "Q1",
                "(1.5·{φn}·min({Rbt}·{bw}; 4·{qsw})·{d}²/{c} + 0.75·{qsw}·min({c}; 2·{d}))/10³",
                At(worst) / 1000,
                "kN",
                Clause);
        return At(worst);
    }
}
