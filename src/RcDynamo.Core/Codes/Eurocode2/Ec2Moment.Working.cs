namespace RcDynamo.Codes.Eurocode2;

internal sealed partial class Ec2Moment
{
    private const string Code = "EN 1992-1-1, ";

    public override void Describe(Worksheet sheet)
    {
        DescribeFirstOrder(sheet);
        sheet.Under(Topic.Deflection, Axis);
        if (!IsLinear)
        {
            DescribeSlenderness(sheet);
        }

        var moment = Jump >= 1 ? "{M0Ed}" : UsesStiffness ? DescribeStiffness(sheet) : DescribeCurvature(sheet);
        if (Design is { } design)
        {
            moment = isImperfect ? $"max({moment}; {{N}}·{{e0}}/10³)" : moment;
            sheet.Add(
                "Design moment",
                "MEd",
                sign > 0 ? moment : $"−({moment})",
                design,
                "kN·m",
                Code + (Jump >= 1 ? "5.8.3.1" : UsesStiffness ? "(5.28)" : "(5.31)"));
        }
    }

    private void DescribeFirstOrder(Worksheet sheet)
    {
        var column = Member.Column;
        sheet.Under(Topic.Eccentricity, Axis).Let("l", column.Length).Let("h", plane.Depth).Let("μ", plane.Length / column.Length)
            .Add("Effective length", "l0", "{μ}·{l}", plane.Length, "mm", Code + "5.8.3.2");
        if (Options.AccidentalEccentricity)
        {
            var isAdded = Member.HasAccidentalEccentricity && column.IsDeterminate;
            var leaning = plane.Length > 0 ? "{θi}·{l0}/2" : "{θi}·{l}/2";
            sheet.Add("Inclination", "θi", "min(max(2/√({l}/10³); 2/3); 1)/200", plane.Inclination, "", Code + "(5.1)")
                .Add(
                    "Imperfection",
                    "ei",
                    isAdded ? $"max({leaning}; {{l}}/600; {{h}}/30; 10)" : leaning,
                    plane.Imperfection,
                    "mm",
                    Code + "(5.2)");
        }

        if (isImperfect)
        {
            var formula = Member.HasAccidentalEccentricity ? "max({h}/30; 20; {l}/600)" : "max({h}/30; 20)";
            sheet.Add("Least eccentricity", "e0", formula, plane.LeastEccentricity, "mm", Code + "6.1(4)");
        }

        var added = isImperfect ? " + {N}·{ei}/10³" : "";
        if (larger == smaller)
        {
            sheet.Given("Given moment, positive towards the bow", "M0", larger, "kN·m")
                .Add("First-order moment", "M0Ed", "{M0}" + added, equivalent, "kN·m", Code + "5.2");
            return;
        }

        sheet.Given("Larger end moment", "M02", larger, "kN·m").Given("Smaller end moment", "M01", smaller, "kN·m")
            .Add(
                "Equivalent first-order moment",
                "M0Ed",
                $"max(0.6·{{M02}} + 0.4·{{M01}}{added}; 0.4·({{M02}}{added}))",
                equivalent,
                "kN·m",
                Code + "(5.32)");
    }

    private void DescribeSlenderness(Worksheet sheet)
    {
        var section = Member.Column.Section;
        var added = Options.AccidentalEccentricity ? " + {N}·{ei}/10³" : "";
        sheet.Let("Ac", section.Area).Let("As", section.SteelArea).Let("φ", Member.Creep)
            .Given("Second moment of the concrete", "Ic", section.Gross.Inertia.Effective(Axis), "mm⁴")
            .Add("Slenderness", "λ", "{l0}/√({Ic}/{Ac})", plane.Slenderness, "", Code + "(5.14)");
        if (Options.EffectiveCreep is null)
        {
            sheet.Given("Long-term share of the first-order moment", "ψ", LongTermShare, "", Code + "(5.19)");
        }

        sheet.Add("Effective creep ratio", "φef", Options.EffectiveCreep is null ? "{φ}·{ψ}" : "", creep, "", Code + "(5.19)")
            .Add("Relative axial force", "n", "10³·{N}/({Ac}·{fcd})", RelativeForce, "", Code + "5.8.3.1")
            .Add("Mechanical steel ratio", "ω", "{As}·{fyd}/({Ac}·{fcd})", Member.SteelShare, "", Code + "5.8.3.1")
            .Add(
                "Ratio of the end moments",
                "rm",
                larger == smaller ? "" : $"({{M01}}{added})/({{M02}}{added})",
                endRatio,
                "",
                Code + "5.8.3.1")
            .Add(
                "Slenderness below which deflection is ignored",
                "λlim",
                "20/(1 + 0.2·{φef})·√(1 + 2·{ω})·(1.7 − {rm})/√({n})",
                limitSlenderness,
                "",
                Code + "(5.13N)");
    }

    private string DescribeCurvature(Worksheet sheet)
    {
        var curvature = FullCurvature * Kr(1, out _);
        var e2 = curvature * plane.Length * plane.Length / curvatureFactor;
        sheet.Given("Factor for the curvature's distribution", "c", curvatureFactor, "", Code + "5.8.8.2(4)")
            .Given("Radius of gyration of the bars", "is", plane.SteelRadius, "mm")
            .Add("Effective depth", "d", "{h}/2 + {is}", EffectiveDepth, "mm", Code + "(5.35)")
            .Add("Factor for the axial force", "Kr", "min(max((1 + {ω} − {n})/(1 + {ω} − 0.4); 0); 1)", Kr(1, out _), "", Code + "(5.36)")
            .Add("Factor for creep", "Kφ", "max(1 + (0.35 + {fck}/200 − {λ}/150)·{φef}; 1)", CreepFactor, "", Code + "(5.37)")
            .Add("Nominal curvature", "κ", "10³·{Kr}·{Kφ}·{fyd}/{Es}/(0.45·{d})", 1000 * curvature, "1/m", Code + "(5.34)")
            .Add("Deflection", "e2", "{κ}/10³·{l0}²/{c}", e2, "mm", Code + "5.8.8.2")
            .Add("Second-order moment", "M2", "{N}·{e2}/10³", load.N * e2 / 1000, "kN·m", Code + "(5.33)");
        return "{M0Ed} + {M2}";
    }

    private string DescribeStiffness(Worksheet sheet)
    {
        var buckling = BucklingLoad(1, out _);
        var section = Member.Column.Section;
        sheet.Given("Second moment of the bars", "Is", section.Reinforcement.Inertia.Effective(Axis), "mm⁴")
            .Add("Factor for the concrete class", "k1", "√({fck}/20)", K1, "", Code + "(5.23)")
            .Add(
                "Factor for the axial force",
                "k2",
                section.Concrete.Factor == 1 ? "min({n}·{λ}/170; 0.2)" : "min({γb}·{n}·{λ}/170; 0.2)",
                Math.Min(K2PerFactor, 0.2),
                "",
                Code + "(5.24)")
            .Add(
                "Stiffness",
                "EI",
                "{k1}·{k2}/(1 + {φef})·{Ecd}·{Ic} + {Es}·{Is}",
                1000 * buckling * Numbers.Square(plane.Length / Math.PI),
                "N·mm²",
                Code + "(5.21)")
            .Add("Critical force", "NB", "π²·{EI}/{l0}²/10³", buckling, "kN", Code + "5.8.7.3");
        return "{M0Ed}·(1 + π²/8/({NB}/{N} − 1))";
    }
}
