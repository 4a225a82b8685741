namespace RcDynamo.Nodes.Tests;

/// <summary>No rule of a code may be switched off, and no option ignored, by what a user did not mean.</summary>
public class OptionTests
{
    private static RcSection Classed => RcSection.WithPerimeterBars(RcSection.ByRectangle(B25, 400, 400), RcSteel.ByClass("A500"));

    private static RcColumn ByStrengths => RcColumn.ByLength(
        RcSection.WithPerimeterBars(RcSection.ByRectangle(RcConcrete.ByStrength(17), 400, 400), RcSteel.ByStrength(435)), 6000);

    private static RcLoad Load => RcLoad.ByForces(1700, 50);

    [TestCase(6000, 2150, 1.061)]
    [TestCase(3600, 2250, 1.008)]
    public void The_rules_of_SP_63_apply_unless_they_are_switched_off(double length, double n, double utilization)
    {
        var (column, load) = (RcColumn.ByLength(Classed, length), RcLoad.ByForces(n));
        var ports = RcCheck.Column(column, load, options: RcOptions.ForSp63(true, true));
        Assert.That(ports["utilization"], Is.EqualTo(utilization).Within(1e-3));
        Assert.That(RcCheck.Column(column, load, options: RcOptions.ForSp63(false, false))["passes"], Is.True);
    }

    [Test]
    public void A_flag_is_refused_by_its_port_s_name()
    {
        Assert.That(Refusal(() => RcOptions.ForSp63(null)), Does.StartWith("accidental is null").And.EndWith("true or false."));
        Assert.That(Refusal(() => RcOptions.ForSp63(true, "")), Is.EqualTo("longTermCheck is \"\"; it must be true or false."));
    }

    [TestCase("sp63-ndm")]
    [TestCase("sp63")]
    [TestCase("joint")]
    [TestCase("extremal")]
    public void Eurocode_options_are_refused_by_a_method_of_SP_63(string method)
    {
        var ports = RcCheck.Column(ByStrengths, Load, method, RcOptions.ForEurocode());
        Assert.That(ports["status"], Is.EqualTo("error"));
        Assert.That(Items(ports["messages"]).Single(), Does.Contain("RcOptions.ForEurocode").And.Contain("give the method ec2 or dbn"));
        Assert.That(RcCheck.Column(ByStrengths, Load, method, RcOptions.ForSp63())["status"], Is.Not.EqualTo("error"));
    }

    [TestCase("ec2")]
    [TestCase("dbn")]
    public void Options_of_SP_63_are_refused_by(string method)
    {
        var ports = RcCheck.Envelope(ByStrengths, List(Load), method, RcOptions.ForSp63());
        Assert.That(Items(ports["messages"]).Single(), Does.Contain("give the method sp63-ndm"));
        Assert.That(RcCheck.Envelope(ByStrengths, List(Load), method, RcOptions.ForEurocode())["status"], Is.Not.EqualTo("error"));
    }

    [Test]
    public void Unconnected_ports_choose_nothing()
    {
        static object Utilization(string method, object options) => RcCheck.Column(ByStrengths, Load, method, options)["utilization"];
        Assert.That(Utilization("ec2", RcOptions.ForEurocode()), Is.EqualTo(Utilization("ec2", "default")));
        Assert.That(Utilization("sp63-ndm", RcOptions.ForSp63()), Is.EqualTo(Utilization("sp63-ndm", "default")));
    }

    [Test]
    public void An_option_set_by_name_acts_as_its_port_does()
    {
        static object Utilization(RcOptions options) => RcCheck.Column(ByStrengths, Load, "ec2", options)["utilization"];
        var named = RcOptions.With("default", List("creep", "--accidental"), List(1.5, false));
        Assert.That(Utilization(named), Is.EqualTo(Utilization(RcOptions.ForEurocode(false, creep: 1.5))));
        Assert.That(Utilization(named), Is.LessThan(Utilization(RcOptions.ForEurocode())));
    }

    [Test]
    public void An_option_set_by_name_keeps_its_code_and_that_of_the_node_before_it()
    {
        static object Message(RcOptions options) => Items(RcCheck.Column(ByStrengths, Load, options: options)["messages"])[0];
        Assert.That(Message(RcOptions.With("default", "alpha-cc", 0.85)), Does.Contain("alpha-cc").And.Contain("give the method ec2"));
        Assert.That(Message(RcOptions.With(RcOptions.ForEurocode(), "accidental", true)), Does.Contain("RcOptions.ForEurocode"));
    }

    [Test]
    public void A_bad_name_or_value_is_refused()
    {
        Assert.That(Refusal(() => RcOptions.With("default", "alpha", 1L)), Does.StartWith("name is \"alpha\"").And.Contain("alpha-cc"));
        Assert.That(Refusal(() => RcOptions.With("default", "accidental", "")), Does.Contain("on, off"));
        Assert.That(Refusal(() => RcOptions.With("default", "creep", List(1L, 2L))), Does.StartWith("value has 2 items and name has 1"));
    }

    [Test]
    public void A_comparison_takes_the_options_of_either_code()
    {
        static object Statuses(RcOptions options) => RcCheck.Compare(ByStrengths, List(Load), options)["status"];
        Assert.That(Statuses(RcOptions.ForEurocode()), Does.Contain("fails").And.Not.Contain("error"));
        Assert.That(Statuses(RcOptions.ForSp63()), Does.Contain("ok").And.Not.Contain("error"));
    }
}
