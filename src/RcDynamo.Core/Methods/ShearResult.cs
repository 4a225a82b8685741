namespace RcDynamo.Methods;

/// <summary>A column's shear under one load. Seismic capacity design and torsion are not covered.</summary>
public sealed class ShearResult
{
    private readonly ShearChecker checker;
    private readonly Load load;
    private readonly double? ratio;

    /// <param name="checker">The column.</param>
    /// <param name="load">The load.</param>
    /// <param name="ratio">V/Vr with the column's ties, or of the struts where it has none; null where no rule applies.</param>
    internal ShearResult(ShearChecker checker, Load load, double? ratio) => (this.checker, this.load, this.ratio) = (checker, load, ratio);

    /// <summary>
    /// V/Vr at the load's own N. It is not 1/λ, since compression helps. Null where no ties are given, no rule applies, or nothing is resisted.
    /// </summary>
    public double? Utilization => checker.Column.Ties is null || double.IsInfinity(ratio ?? 0) ? null : ratio;

    /// <summary>Whether the ties fail, or the concrete's struts do whatever the ties.</summary>
    public bool Fails => ratio > 1;

    /// <summary>The check step by step; that of the struts alone where no ties are given.</summary>
    public IReadOnlyList<WorkingStep> Working => field ??= ratio is null ? [] : checker.Working(load);

    /// <summary>Whether the code has a rule for this shear on this shape. Without one not even the struts are checked.</summary>
    internal bool HasRule => ratio is not null;

    /// <summary>Its share of <see cref="CheckResult.Severity"/>. Struts that hold say nothing of the ties.</summary>
    internal double Severity =>
        ratio is not { } found ? (checker.IsOwed ? ColumnChecker.Unproven : 0)
        : Fails ? Math.Min(found, double.MaxValue)
        : Utilization ?? 0;

    /// <inheritdoc/>
    public override string ToString() =>
        Utilization is { } utilization ? FormattableString.Invariant($"shear {utilization:0.000}")
            : Fails ? "shear fails"
            : "shear not checked";
}
