namespace RcDynamo.Nodes.Tests;

/// <summary>
/// Each input reaches the calculation, and each value its own port. Figures are the Manual's and the papers', recomputed independently.
/// </summary>
public class ValueTests
{
    [Test]
    public void Example_22_by_limit_forces()
    {
        var ports = RcCheck.Column(Column22, Load22, "sp63");
        Assert.That(ports["utilization"], Is.EqualTo(0.6588).Within(1e-4));
        Assert.That(ports["nMax"], Is.EqualTo(700 / 0.6588).Within(0.2));
        Assert.That((ports["case"], ports["status"], ports["passes"]), Is.EqualTo((1, "ok", true)));
        var details = RcResult.Details(ResultOf(ports));
        Assert.That(
            new[] { details["designMx"], details["x"], details["mu"], details["steelStress"] },
            Is.EqualTo(new[] { 224.4, 120.7, 316.4, 355 }).Within(0.1));
    }

    [Test]
    public void Example_24_by_every_method()
    {
        var ports = RcCheck.Compare(Column24, List(Load24));
        var found = Items(ports["method"]).Zip(Items(ports["utilization"])).ToDictionary();
        Assert.That(
            new[] { found["sp63"], found["sp63-ndm"], found["extremal"] }, Is.EqualTo(new[] { 0.9941, 1.0177, 1.0403 }).Within(1e-4));
        Assert.That(found["ec2"], Is.EqualTo("not-applicable"));
        Assert.That(Items(ports["passes"]).Take(2), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void The_joint_method_shows_its_cubic_for_a_given_critical_force()
    {
        var column = RcColumn.WithCriticalForce(RcColumn.ByLength(Rectangle(2, 40), 6000, muY: 0), ncrX: 14162L);
        var ports = RcCheck.Column(column, RcLoad.ByForces(1000, 304), "joint", Bare);
        var cubic = RcResult.Cubic(ResultOf(ports));
        Assert.That(ports["nMax"], Is.EqualTo(1072.16).Within(0.05).Percent);
        Assert.That(cubic["x"], Is.EqualTo(184.86).Within(0.05).Percent);
        Assert.That(cubic["coefficients"], Is.EqualTo(new[] { 1, -2941.72, -327_034.8, 154_661_850 }).Within(0.1).Percent);
        Assert.That((cubic["firstGuess"], cubic["case"]), Is.EqualTo((1, 1)));
    }

    [Test]
    public void The_sweep_passes_through_the_four_cases()
    {
        var ports = RcCurve.EccentricitySweep(RcColumn.WithCriticalForce(Column24, 17693.0), 10, 410, 9, method: "joint", options: Bare);
        Assert.That(Numbers(ports["nMax"]).Take(2), Is.EqualTo(new[] { 3988.25, 3062.46 }).Within(0.01).Percent);
        Assert.That(Numbers(ports["x"]).Take(2), Is.EqualTo(new[] { 461.53, 378.50 }).Within(0.05));
        Assert.That(ports["changeTo"], Is.EqualTo(new[] { 3, 2, 1 }));
    }

    [Test]
    public void A_sweep_outside_its_methods_range_says_so_on_a_port_and_in_its_drawing()
    {
        var slender = RcColumn.ByLength(Rectangle(2, 40), 14_000);
        Assert.That(RcCurve.EccentricitySweep(RcColumn.ByLength(Rectangle(2, 40), 3000))["messages"], Is.Empty);
        Assert.That(RcCurve.EccentricitySweep(slender, method: "simplified")["messages"], Has.Some.StartsWith("This method gives"));
        Assert.That(RcDrawing.Properties(RcDrawing.OfSweep(slender, method: "simplified"))["svg"], Does.Contain("This method gives"));
    }

    [Test]
    public void A_given_polynomial_sets_the_ultimate_strain()
    {
        var concrete = RcConcrete.WithPolynomial(B25, List(2L, "-1"), 0.002);
        var column = RcColumn.ByLength(RcSection.WithPerimeterBars(RcSection.ByRectangle(concrete, 400, 500), Steel355, 28), 3000, 0, 0);
        var state = RcState.AtFailure(ResultOf(RcCheck.Column(column, RcLoad.ByForces(500, 300), "polynomial", Bare)));
        Assert.That(RcState.Strains(state)["concreteStrain"], Is.EqualTo((3 - Math.Sqrt(3)) * 0.002).Within(1e-8));
    }

    [Test]
    public void A_given_Sargin_diagram_peaks_where_it_is_told()
    {
        // The bars yield before the concrete's peak, so under axial load the two strengths simply add.
        var section = RcSection.WithPerimeterBars(RcSection.ByRectangle(RcConcrete.WithSargin(B25, 0.0025, 2L), 400, 500), Steel355, 28);
        var path =
            RcCurve.LoadPath(ResultOf(RcCheck.Column(RcColumn.ByLength(section, 3000, 0, 0), RcLoad.ByForces(1000), "extremal", Bare)));
        Assert.That(path["peakStrain"], Is.EqualTo(0.0025).Within(1e-5));
        Assert.That(path["peakFactor"], Is.EqualTo(((14.5 * 400 * 500) + (355 * Math.PI * 28 * 28)) / 1e6).Within(1e-4));
    }

    [Test]
    public void Both_hardening_steels_reach_their_own_stresses()
    {
        static object Stress(RcSteel steel, double strain) => RcState.Stresses(RcState.ByStrains(
            RcAnalysis.BySection(RcSection.WithPerimeterBars(RcSection.ByRectangle(B25), steel), "extremal"), -strain))["steelStress"];
        Assert.That(Stress(RcSteel.ByYieldPlateau(400, 0.02, 600, 0.1), 0.06), Is.EqualTo(600 - (200 * 0.25)).Within(1e-6));
        Assert.That(Stress(RcSteel.ByConventionalYield(400, 600, 800, 0.06), 0.005), Is.EqualTo(600).Within(1e-6));
    }

    [Test]
    public void Options_choose_the_design_values()
    {
        static Dictionary<string, object> Values(
            string concrete, string steel, string method, RcOptions options) => RcAnalysis.DesignValues(
            RcAnalysis.BySection(
                RcSection.WithPerimeterBars(RcSection.ByRectangle(RcConcrete.ByClass(concrete)), RcSteel.ByClass(steel)), method, options));
        var national = Values("C30/37", "B500B", "ec2", RcOptions.ForEurocode(alphaCc: 0.85, gammaC: 1.4, gammaS: 1.1));
        Assert.That(new[] { national["rb"], national["rs"] }, Is.EqualTo(new[] { 0.85 * 30 / 1.4, 500 / 1.1 }).Within(1e-9));
        Assert.That(Values("B25", "A400", "sp63", RcOptions.ForSp63(edition: 2012L))["rs"], Is.EqualTo(350));
    }

    [Test]
    public void End_moments_give_the_Eurocode_its_equivalent_moment()
    {
        var section = RcSection.WithPerimeterBars(RcSection.ByRectangle(RcConcrete.ByClass("C30/37"), 600, 300), RcSteel.ByClass("B500B"));
        var load = RcLoad.WithOtherEnd(RcLoad.ByForces(1000, 90), mx: 30L);
        var working = RcResult.Working(
            ResultOf(RcCheck.Column(RcColumn.ByLength(section, 6000, muY: 0), load, "ec2", RcOptions.ForEurocode(accidental: false))));
        Assert.That(
            Numbers(working["values"])[Array.IndexOf(Items(working["symbols"]), "M0Ed")], Is.EqualTo((0.6 * 90) + (0.4 * 30)).Within(1e-9));
    }

    [Test]
    public void Auto_keeps_the_value_that_an_earlier_node_set()
    {
        var load = RcLoad.WithOtherEnd(RcLoad.WithOtherEnd(Load22, mx: 30L), my: 5L);
        Assert.That(load.ToString(), Does.EndWith("other end Mx 30; other end My 5"));
        Assert.That(RcColumn.WithCriticalForce(RcColumn.WithCriticalForce(Column22, 9000L)).ToString(), Does.EndWith("given Ncr"));
    }

    [Test]
    public void Cost_adds_concrete_formwork_and_bars()
    {
        var mass = 7850 * Math.PI * 0.028 * 0.028 * 6;
        var ports =
            RcSizing.Cost(Column22, RcRates.WithClasses(RcRates.ByValues(steelCost: 2, formworkCost: 10), List("B25"), costs: List(100L)));
        Assert.That(ports["cost"], Is.EqualTo((100 * 1.2) + (10 * 1.8 * 6) + (2 * mass)).Within(1e-6));
        Assert.That(ports["carbon"], Is.EqualTo((280 * 1.2) + (1.2 * mass)).Within(1e-6));
    }

    [Test]
    public void The_best_section_passes_its_own_check_and_detailing()
    {
        var found = RcSizing.BestSection(
            Column24, List(Load24), depths: List(400L, 500L, 600L), concretes: List("B25", B25), search: RcSearch.ByLimits(target: 0.9));
        var column = (RcColumn)found["column"];
        Assert.That(RcCheck.Column(column, Load24)["utilization"], Is.AtMost(0.9));
        Assert.That(RcDetailing.Check(column, List(Load24))["passes"], Is.True);
        Assert.That(RcSizing.Cost(column)["cost"], Is.EqualTo(RcCandidate.Properties((RcCandidate)found["best"])["cost"]).Within(1e-6));
    }

    [Test]
    public void Where_nothing_passes_sizing_gives_no_number()
    {
        var load = RcLoad.ByForces(90_000);
        var (steel, bars) = (RcSizing.RequiredSteel(Column22, List(load)), RcSizing.BestBars(Column22, List(load)));
        Assert.That((steel["area"], steel["passes"]), Is.EqualTo(("none", false)));
        Assert.That(new[] { bars["column"], bars["passes"] }, Is.EqualTo(new object?[] { null, false }));
        Assert.That(bars["obstacle"], Is.Not.Empty);
    }

    [Test]
    public void A_study_has_one_row_for_each_variant()
    {
        var ports = RcStudy.Run(
            Column22, List(Load22), List(RcVariation.ByValues("method", List("sp63", "ec2")), RcVariation.ByValues("h", List("500,0"))));
        var table = (object?[][])ports["table"];
        Assert.That(table[0].Take(4), Is.EqualTo(new[] { "method", "h", "status", "utilization" }));
        Assert.That(table[1].Take(4), Is.EqualTo(new object[] { "sp63", 500, "ok", 0.6588 }).Within(1e-4));
        Assert.That(table[2].Take(4), Is.EqualTo(new object[] { "ec2", 500, "not-applicable", "not-applicable" }));
    }
}
