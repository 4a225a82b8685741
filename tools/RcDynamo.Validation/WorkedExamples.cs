using RcDynamo.Sizing;

namespace RcDynamo.Validation;

/// <summary>Answers printed in books and papers, beside ours.</summary>
internal static class WorkedExamples
{
    public static CheckOptions SectionAlone { get; } = new() { AccidentalEccentricity = false, LongTermCheck = false };

    public static IEnumerable<PrintedValue> All()
    {
        var load = new Load(700, 213) { SwayMx = 73, LongTerm = new(620, 130, 0) };
        Column Swaying(double area) =>
            Stocky(400, 500, Concrete.B25, Steel.Custom(350), (40, area), (460, area)) with { Length = 6000, MuSwayX = 1.2 };
        var manual = Method.Sp63.Check(Swaying(1232), load);
        yield return new("Manual, example 22", Method.Sp63, "Ncr, kN", 5175, manual.Governing?.X.CriticalForce);
        yield return new("", Method.Sp63, "M·η, kN·m", 224.4, manual.Governing?.X.Design);
        yield return new("", Method.Sp63, "Mu, kN·m", 313.5, manual.ResistingMoment);

        var starishko = new[] { ("22", 40, 1232, 304, 14_162, 184.85, 1072.1), ("24", 50, 1847, 137, 17_693, 307.6, 2217) };
        foreach (var (name, a, area, e0, critical, x, carried) in starishko)
        {
            var joint = Method.Joint.Check(
                Stocky(400, 500, Concrete.B25, Steel.Custom(355), (a, area), (500 - a, area)) with { CriticalForceX = critical },
                new(1000, e0),
                SectionAlone);
            yield return new($"Starishko, on example {name}", Method.Joint, "x, mm", x, joint.Governing?.Failure.CompressedDepth);
            yield return new("", Method.Joint, "Nmax, kN", carried, joint.MaxAxialForce);
        }

        yield return new(
            "The simplified method's paper",
            Method.Simplified,
            "Mu, kN·m",
            303,
            Method.Simplified.Check(Swaying(1140), load).ResistingMoment);
        yield return new(
            "Mai, example 4.5",
            Method.Sp63,
            "Mu, kN·m",
            380.37,
            Moment(Method.Sp63, Stocky(400, 600, Concrete.B20, Steel.Custom(260), (36, 1520), (564, 1520)), 810));
        yield return new(
            "Mai, example 2.11",
            Method.Sp63Ndm,
            "Mu, kN·m",
            168.81,
            Moment(Method.Sp63Ndm, Stocky(220, 500, Concrete.B20, Steel.Custom(260), (464, 1140.4), (412, 760.3)), 0));

        var symmetric =
            Method.Sp63.For(Stocky(500, 500, Concrete.B20.With(factor: 0.85), Steel.Custom(260), (40, 500), (460, 500)), SectionAlone);
        yield return new(
            "Mai, example 4.7", Method.Sp63, "As, mm²", 1674.8, RequiredSteel.ForPattern(symmetric, [new(2100, 230)]).Area / 2);
        var beam = Method.Sp63Ndm.For(Stocky(250, 600, Concrete.B25, Steel.Custom(350), (35, 508.9), (530, 1000)), SectionAlone);
        yield return new(
            "Mai, example 2.9", Method.Sp63Ndm, "As, mm²", 2743.44, RequiredSteel.ForPattern(beam, [new(0, 415)], keptBars: [0, 1]).Area);

        var circle = new Column(Section.Circle(400, Concrete.B25).WithCircleBars(Steel.Custom(350), 25, 6, 35), 4000) { MuY = 0 };
        var check = Method.Sp63Ndm.Check(
            circle, new(600, 140) { LongTerm = new(400, 100, 0) }, SectionAlone with { ConcreteDiagram = ConcreteDiagram.TwoLinear })
            .Checks[0];
        yield return new(
            "Krakovsky, IV.Г.2.1",
            Method.Sp63Ndm,
            "curvature, 1/m",
            0.01249,
            1000 * check.Analysis.StateUnder(check.ForcesAt(1).GetValueOrDefault())?.Plane?.Curvature);

        yield return new(
            "EurocodeApplied",
            Method.Ec2,
            "MRd, kN·m",
            268.71,
            Moment(Method.Ec2, Stocky(1000, 600, Concrete.Parse("C25/30"), Steel.B500B, (526, 1206.4), (68, 75.4)), 0.639));
        var slender = new Column(
            Section.Rectangle(400, 400, Concrete.Parse("C30/37")).WithPerimeterBars(Steel.B500B, 20, 4, 2, 50), 6000)
        { MuY = 0 };
        var theories = new[] { ("curvature", SecondOrder.NominalCurvature, 183.6), ("stiffness", SecondOrder.NominalStiffness, 176.8) };
        foreach (var (name, secondOrder, moment) in theories)
        {
            var result = Method.Ec2.Check(
                slender, new(2000, 70) { OtherEndMx = 110 }, SectionAlone with { EffectiveCreep = 1.2, CurvatureFactor = 10, SecondOrder = secondOrder });
            yield return new($"Slender column, nominal {name}", Method.Ec2, "MEd, kN·m", moment, result.Governing?.X.Design);
        }
    }

    private static double? Moment(Method method, Column column, double n) => method.Analyse(column.Section).Resisting(n)?.Forces.Mx;

    /// <summary>A rectangle with layers of steel, each given by its depth from the compressed face, and no deflection.</summary>
    private static Column Stocky(double b, double h, Concrete concrete, Steel steel, params (double Depth, double Area)[] layers)
    {
        var bars =
            layers.SelectMany(layer => new[] { -0.3 * b, 0.3 * b }.Select(x => Bar.OfArea(x, (h / 2) - layer.Depth, layer.Area / 2)));
        return new(Section.Rectangle(b, h, concrete).WithBars(steel, bars), 3000) { MuX = 0, MuY = 0 };
    }
}
