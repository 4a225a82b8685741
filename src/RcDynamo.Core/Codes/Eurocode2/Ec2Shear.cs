namespace RcDynamo.Codes.Eurocode2;

/// <summary>EN 1992-1-1, 6.2.2, 6.2.3 and 9.2.2, with the recommended values. Formulas are in N and mm.</summary>
internal sealed class Ec2Shear(Column column, CheckOptions options, DesignValues values) : ShearRules
{
    private const string Code = "EN 1992-1-1, ";

    private readonly double fcd = values.Concrete.Strength;
    private readonly double fywd = Ec2Steel.Values(column.TieSteel ?? column.Section.Reinforcement.Steel, options.GammaS).Rs;

    // A design strength given below its class's lowers fck with it.
    private readonly double fck = Math.Min(values.Concrete.Grade, values.Concrete.ClassStrength * options.GammaC / options.AlphaCc);

    private double Nu => 0.6 * (1 - (fck / 250));

    public override double Resistance(in ShearWeb web, in ShearLoad load, in TieArea ties, Worksheet? sheet = null)
    {
        var section = column.Section;
        sheet?.Let("fck", fck).Let("fcd", fcd).Let("γc", options.GammaC).Let("Ac", section.Area)
            .Add("Strength reduction for concrete cracked in shear", "ν", "0.6·(1 − {fck}/250)", Nu, "", Code + "(6.6N)");
        var concrete = Concrete(web, 1000 * load.N, sheet);

        var leastArea = 0.08 * Math.Sqrt(fck) / (fywd * options.GammaS) * ties.Pitch * web.Width;
        sheet?.Let("fywk", fywd * options.GammaS)
            .Add("Least area of ties that count", "Asw,min", "0.08·√({fck})/{fywk}·{s}·{bw}", leastArea, "mm²", Code + "(9.5N)")
            .Add("Greatest pitch of ties that count", "smax", "0.75·{d}", 0.75 * web.Depth, "mm", Code + "(9.6N)");
        if (ties.Area < leastArea || ties.Pitch > 0.75 * web.Depth)
        {
            sheet?.Add("Shear resistance, with ties that do not count", "Vr", "{VRd,c}", concrete / 1000, "kN", Code + "6.2.1");
            return concrete / 1000;
        }

        // The concrete's and the ties' shares are never added.
        var truss = Truss(web, 1000 * load.N, ties, sheet, out var cotangent);
        var resistance = Math.Max(concrete, truss) / 1000;
        sheet?.Add("Shear resistance", "Vr", "max({VRd,c}; min({VRd,s}; {VRd,max}))", resistance, "kN", Code + "6.2.1");
        if (truss > concrete)
        {
            sheet?.Add(
                "Extra tension: the bars must run the full length, and be lapped and anchored for it even at a pinned end",
                "ΔFtd",
                "0.5·{V}·{cotθ}",
                0.5 * sheet["V"] * cotangent,
                "kN",
                Code + "(6.18)");
        }

        return resistance;
    }

    /// <summary>VRd,c.</summary>
    private double Concrete(in ShearWeb web, double n, Worksheet? sheet)
    {
        var area = web.Width * web.Depth;
        var k = Math.Min(2, 1 + Math.Sqrt(200 / web.Depth));
        var rho = Math.Min(web.TensionSteel / area, 0.02);
        var v = Math.Max(0.18 / options.GammaC * k * Math.Pow(100 * rho * fck, 1.0 / 3), 0.035 * k * Math.Sqrt(k * fck));
        var sigma = Math.Min(n / column.Section.Area, 0.2 * fcd);
        var resistance = Numbers.Clamp(v + (0.15 * sigma), 0, 0.5 * Nu * fcd) * area;
        sheet?.Add("Size factor", "k", "min(1 + √(200/{d}); 2)", k, "", Code + "6.2.2")
            .Add("Ratio of the stretched bars", "ρl", "min({As}/({bw}·{d}); 0.02)", rho, "", Code + "6.2.2")
            .Add(
                "Shear stress that the concrete resists",
                "v",
                "max(0.18/{γc}·{k}·(100·{ρl}·{fck})^(1/3); 0.035·{k}^1.5·√({fck}))",
                v,
                "MPa",
                Code + "(6.2)")
            .Add("Axial stress", "σcp", "min(10³·{N}/{Ac}; 0.2·{fcd})", sigma, "MPa", Code + "6.2.2")
            .Add(
                "Shear that the concrete resists",
                "VRd,c",
                "min(max({v} + 0.15·{σcp}; 0); 0.5·{ν}·{fcd})·{bw}·{d}/10³",
                resistance / 1000,
                "kN",
                Code + "(6.2)");
        return resistance;
    }

    /// <summary>The lesser of VRd,s and VRd,max, at the strut's angle that makes it greatest.</summary>
    private double Truss(in ShearWeb web, double n, in TieArea ties, Worksheet? sheet, out double cotangent)
    {
        var section = column.Section;
        var z = 0.9 * web.Depth;

        // Ours: only the falling branch of (6.11N), and a strut that fits in the column's length.
        var alpha = Numbers.Clamp(2.5 * (1 - (n / ((section.Area * fcd) + (section.SteelArea * values.Steel.Rs)))), 0, 1);
        var flattest = Numbers.Clamp(column.Length / z, 1, 2.5);
        var strut = alpha * web.Width * Nu * fcd;
        var tie = ties.Area / ties.Pitch * fywd;
        cotangent = Numbers.Clamp(Math.Sqrt(Math.Max(0, (strut / tie) - 1)), 1, flattest);
        var byTies = tie * z * cotangent;
        var byStruts = strut * z / (cotangent + (1 / cotangent));
        sheet?.Let("Ast", section.SteelArea).Let("fyd", values.Steel.Rs).Let("l", column.Length)
            .Given("Design strength of the ties", "fywd", fywd, "MPa", Code + "3.2.7")
            .Add("Lever arm", "z", "0.9·{d}", z, "mm", Code + "6.2.3")
            .Add(
                "Factor for the axial force",
                "αcw",
                "min(max(2.5·(1 − 10³·{N}/({Ac}·{fcd} + {Ast}·{fyd})); 0); 1)",
                alpha,
                "",
                Worksheet.OwnRule)
            .Add("Flattest strut that fits in the column", "cotθmax", "min(max({l}/{z}; 1); 2.5)", flattest, "", Worksheet.OwnRule)
            .Add(
                "Angle of the struts",
                "cotθ",
                "min(√(max({αcw}·{bw}·{ν}·{fcd}·{s}/({Asw}·{fywd}) − 1; 1)); {cotθmax})",
                cotangent,
                "",
                Code + "(6.7N)")
            .Add("Shear that the ties resist", "VRd,s", "{Asw}/{s}·{z}·{fywd}·{cotθ}/10³", byTies / 1000, "kN", Code + "(6.8)")
            .Add(
                "Shear that the struts resist",
                "VRd,max",
                "{αcw}·{bw}·{z}·{ν}·{fcd}/({cotθ} + 1/{cotθ})/10³",
                byStruts / 1000,
                "kN",
                Code + "(6.9)");
        return Math.Min(byTies, byStruts);
    }
}
