namespace RcDynamo.Methods;

/// <summary>Sets out a result's governing check. The code, the member rules and the resistance each write their own lines.</summary>
internal static class Working
{
    public static IReadOnlyList<WorkingStep> Of(CheckResult result)
    {
        if (result.Governing is not { } check)
        {
            return [];
        }

        var sheet = new Worksheet().Under(Topic.Materials);
        var demand = check.Demand;
        var resistance = check.Resistance;
        result.Method.Code.DescribeMaterials(sheet, result.Column.Section, check.Materials, result.Options);
        resistance.DescribeDiagrams(sheet);
        sheet.Under(Topic.Load).Given(check.IsLongTerm ? "Long-term axial force" : "Axial force", "N", demand.N, "kN");
        demand.X.Describe(sheet);
        demand.Y.Describe(sheet);
        DescribeResistance(sheet, result, check);

        var failure = check.Failure;
        sheet.Under(Topic.Failure).Given("Load factor at failure, with deflection found again", "λu", check.End.Factor)
            .Given("Axial force at failure", "Nu", failure.Forces.N, "kN")
            .Given("Mx at failure, deflection included", "Mxu", failure.Forces.Mx, "kN·m")
            .Given("My at failure, deflection included", "Myu", failure.Forces.My, "kN·m");
        resistance.DescribeState(sheet, failure, atGivenForce: false);
        if (result.Case is { } number)
        {
            sheet.Given("Case of eccentric compression", "case", number);
        }

        sheet.Under(Topic.Verdict).Let("Ntot", result.Load.N).Add("Utilization", "U", "1/{λu}", check.Utilization);
        if (result.MaxAxialForce is { } carried and not 0)
        {
            sheet.Add("Load carried at this eccentricity", "Nmax", check.IsLongTerm ? "{λu}·{Ntot}" : "{λu}·{N}", carried, "kN");
        }

        return [.. sheet.Steps];
    }

    private static void DescribeResistance(Worksheet sheet, CheckResult result, DesignCheck check)
    {
        if (result.Resisting is { } state && check.ForcesAt(1) is { } design)
        {
            sheet.Under(Topic.Resistance).Let("Mx", design.Mx).Let("My", design.My);
            check.Resistance.DescribeResisting(sheet, state, design, check.Demand.Planes);
        }
    }
}
