using static RcDynamo.Codes.Aci318.AciMaterials;

namespace RcDynamo.Codes.Aci318;

/// <summary>ACI 318, 22.5, 10.6.2 and 10.7.6.5. Formulas are in N and mm, with q for the code's √f'c in psi.</summary>
internal sealed class AciShear(Column column, CheckOptions options, DesignValues values) : ShearRules
{
    private const string Code = "ACI 318, ";
    private const double Phi = 0.75;

    private readonly double fc = values.Concrete.Grade;
    private readonly double q = Math.Min(RootOf(values.Concrete.Grade), 100 * Psi);
    private readonly double fyt = Math.Min(Values(column.TieSteel ?? column.Section.Reinforcement.Steel, options.AciEdition).Rs, 60 * Ksi);

    /// <summary>22.5.2.2. Ours: a third of the bars are stretched.</summary>
    public override ShearWeb WebOfCircle(Section section) => new(section.Depth, 0.8 * section.Depth, section.SteelArea / 3, 2);

    public override void AddNotes(Column column, List<Note> notes)
    {
        // The code has its own rule for a circle.
    }

    public override double Combine(double alongX, double alongY, Worksheet? sheet = null)
    {
        var both = Math.Max(Math.Max(alongX, alongY), (alongX + alongY) / 1.5);
        sheet?.Add("Shear utilization", "Uv", "max(max({ux}; {uy}); ({ux} + {uy})/1.5)", both, "", Code + "22.5.1.11");
        return both;
    }

    public override double Resistance(in ShearWeb web, in ShearLoad load, in TieArea ties, Worksheet? sheet = null)
    {
        var (bw, d) = (web.Width, web.Depth);
        var leastArea = Math.Max(0.75 * RootOf(fc), 50 * Psi) * bw * ties.Pitch / fyt;
        var greatestPitch = Math.Min(d / 2, 24 * Inch);
        var tiesCount = ties.Area >= leastArea && ties.Pitch <= greatestPitch + Outline.Coincidence;
        sheet?.Let("f'c", fc).Let("Ag", column.Section.Area)
            .Add("√f'c in psi, as a stress", "q", "min(0.083035·√({f'c}); 0.68948)", q, "MPa", Code + "22.5.3")
            .Given("Design strength of the ties", "fyt", fyt, "MPa", Code + "20.2.2.4")
            .Add(
                "Least area of ties that count",
                "Av,min",
                "max(0.062276·√({f'c}); 0.34474)·{bw}·{s}/{fyt}",
                leastArea,
                "mm²",
                Code + "10.6.2.2")
            .Add("Greatest pitch of ties that count", "smax", "min({d}/2; 609.6)", greatestPitch, "mm", Code + "10.7.6.5.2");

        var axial = 1000 * load.N / column.Section.Area;
        var concrete =
            (options.AciEdition == AciEdition.Of2014 ? Stress2014(axial, sheet) : Stress2019(web, axial, tiesCount, sheet)) * bw * d;
        sheet?.Add("Shear that the concrete resists", "Vc", "{vc}·{bw}·{d}/10³", concrete / 1000, "kN", Code + "22.5.5");
        if (!tiesCount)
        {
            // Above half of φVc a column must have ties that count.
            sheet?.Add(
                "Shear resistance, with ties that do not count",
                "Vr",
                "0.5·0.75·{Vc}",
                0.5 * Phi * concrete / 1000,
                "kN",
                Code + "10.6.2.1");
            return 0.5 * Phi * concrete / 1000;
        }

        // 22.5.1.2 limits the struts. Above half of that, the greatest pitch is halved.
        var most = ties.Pitch > Math.Min(d / 4, 12 * Inch) + Outline.Coincidence ? 4 : 8;
        var steel = Math.Min(ties.Area * fyt * d / ties.Pitch, most * q * bw * d);
        sheet?.Add(
            "Shear that the ties resist",
            "Vs",
            $"min({{Asw}}·{{fyt}}·{{d}}/{{s}}; {most}·{{q}}·{{bw}}·{{d}})/10³",
            steel / 1000,
            "kN",
            Code + "22.5.8.5")
            .Add("Shear resistance", "Vr", "0.75·({Vc} + {Vs})", Phi * (concrete + steel) / 1000, "kN", Code + "22.5.1.1");
        return Phi * (concrete + steel) / 1000;
    }

    private double Stress2019(in ShearWeb web, double axial, bool tiesCount, Worksheet? sheet)
    {
        var rho = web.TensionSteel / (web.Width * web.Depth);
        var sigma = Math.Min(axial / 6, 0.05 * fc);
        var size = Math.Min(1, Math.Sqrt(2 / (1 + (web.Depth / (10 * Inch)))));
        var bySteel = 8 * Math.Pow(rho, 1.0 / 3);
        var stress = Numbers.Clamp(((tiesCount ? Math.Max(2, bySteel) : size * bySteel) * q) + sigma, 0, 5 * q);
        sheet?.Add("Ratio of the stretched bars", "ρw", "{As}/({bw}·{d})", rho, "", Code + "22.5.5.1")
            .Add("Axial stress", "σ", "min(10³·{N}/(6·{Ag}); 0.05·{f'c})", sigma, "MPa", Code + "22.5.5.1.2")
            .Add("Size factor", "λs", "min(√(2/(1 + {d}/254)); 1)", size, "", Code + "22.5.5.1.3")
            .Add(
                "Shear stress that the concrete resists",
                "vc",
                tiesCount ? "min(max(max(2; 8·{ρw}^(1/3))·{q} + {σ}; 0); 5·{q})" : "min(max(8·{λs}·{ρw}^(1/3)·{q} + {σ}; 0); 5·{q})",
                stress,
                "MPa",
                Code + "22.5.5.1");
        return stress;
    }

    private double Stress2014(double axial, Worksheet? sheet)
    {
        var stress = Math.Max(0, 2 * q * (1 + (axial / ((axial < 0 ? 500 : 2000) * Psi))));
        var formula = axial < 0 ? "max(2·{q}·(1 + 10³·{N}/(3.4474·{Ag})); 0)" : "2·{q}·(1 + 10³·{N}/(13.79·{Ag}))";
        sheet?.Add("Shear stress that the concrete resists", "vc", formula, stress, "MPa", Code + (axial < 0 ? "22.5.7.1" : "22.5.6.1"));
        return stress;
    }
}
