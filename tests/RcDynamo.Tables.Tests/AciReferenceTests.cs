using RcDynamo.Methods;
using static RcDynamo.Tables.Tests.MemberCases;

namespace RcDynamo.Tables.Tests;

public class AciReferenceTests
{
    [TestCaseSource(typeof(MemberCases), nameof(Expected), new object[] { "aci" })]
    public void The_reference_is_met(string row, string method, double utilization, string status)
    {
        var result = Check("aci", row, method);
        Assert.That(result.Utilization, Is.EqualTo(utilization).Within(0.3).Percent);
        Assert.That(status, Is.Empty.Or.EqualTo(result.Status.Name()));
    }

    [TestCase("R1/transition", "aci-edition=2014", 0.8205)]
    [TestCase("braced12x15", "aci-stiffness=simple", 0.8132)]
    public void The_options_act(string row, string options, double utilization) =>
        Assert.That(Check("aci", row, "aci", options).Utilization, Is.EqualTo(utilization).Within(0.0002));

    // 7871 kip is StructurePoint's, and 1426 kip is McCormac and Brown's.
    [TestCase("tied16/cap", "", "φPn,max", 3548.3)]
    [TestCase("R1/transition", "", "β1", 0.8469)]
    [TestCase("braced12x15", "", "δ", 1.098)]
    [TestCase("braced12x15", "aci-stiffness=simple", "Pc", 1426 * 4.44822)]
    [TestCase("S1/over_1.4", "", "M2,min", 32.2)]
    [TestCase("W2", "", "δs", 1.209)]
    public void The_working_holds_the_worked_values(string row, string options, string symbol, double value) =>
        Assert.That(Check("aci", row, "aci", options).Working.Value(symbol), Is.EqualTo(value).Within(0.15).Percent);

    [TestCase("S1/over_1.4", "aci-over-limit")]
    [TestCase("S1/constant", "aci-defaults-decide")]
    [TestCase("W2", "aci-own-storey")]
    [TestCase("O2", "aci-spiral-too-open")]
    [TestCase("R3/cap", "aci-capped")]
    public void The_result_gives_the_reason(string row, string note) => Assert.That(Check("aci", row, "aci").NoteIds(), Does.Contain(note));

    [Test]
    public void A_row_past_the_limit_of_1_4_outranks_one_that_passes() => Assert.That(
        CheckResult.Worst([Check("aci", "S1/end_moments", "aci"), Check("aci", "S1/constant", "aci")]).Load.Name, Is.EqualTo("constant"));
}
