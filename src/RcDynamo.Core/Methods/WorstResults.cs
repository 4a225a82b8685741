namespace RcDynamo.Methods;

/// <summary>The worst of several loads in bending, and the worst in shear. They are often not the same load.</summary>
internal readonly record struct WorstResults(CheckResult Bending, CheckResult Shear)
{
    /// <summary>The one whose status is that of all the loads.</summary>
    public CheckResult Governing => Shear != Bending && Shear.Severity > Bending.Severity ? Shear : Bending;

    public static WorstResults Of(ColumnChecker checker, IReadOnlyList<Load> loads)
    {
        double InBending(Load load) => checker.Severity(load.HasShear ? load with { Vx = 0, Vy = 0 } : load);

        var bending = checker.Check(loads.Count == 1 ? loads[0] : loads.OrderByDescending(InBending).First());
        var worstLoad = bending.Load;
        var worstShear = bending.Shear?.Severity ?? 0;
        for (var i = 0; loads.Count > 1 && i < loads.Count; i++)
        {
            var shear = checker.ShearSeverity(loads[i]);
            if (shear > worstShear)
            {
                worstLoad = loads[i];
                worstShear = shear;
            }
        }

        return new(bending, ReferenceEquals(worstLoad, bending.Load) ? bending : checker.Check(worstLoad));
    }
}
