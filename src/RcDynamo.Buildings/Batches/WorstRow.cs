using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>A member's worst row so far. A full result is large and a check is quick and repeatable, so only figures are kept.</summary>
internal sealed class WorstRow(RowResult row, CheckResult result)
{
    public MemberRow Row { get; } = row.Row;

    public Load Load { get; } = result.Load;

    public Status Status { get; } = result.Status;

    public double? Utilization { get; } = result.Utilization;

    public int? Case { get; } = result.Case;

    public double? MaxAxialForce { get; } = result.MaxAxialForce;

    public MemberLimit? Limit { get; } = result.Limit;

    public double? Shear { get; } = result.Shear?.Utilization;

    public bool ShearFails { get; } = result.Shear?.Fails == true;

    public double Severity { get; } = result.Severity;

    public double BendingSeverity { get; } = result.BendingSeverity;

    /// <summary>Why it is neither ok nor failing, or else the notes that a summary shows.</summary>
    public string[] Remarks { get; } = result.Utilization is null
        ? [result.Notes[0].Text]
        : [.. row.InputNotes.Concat(result.Notes).Where(note => note.IsForSummary).Select(note => note.Text)];

    private double ShearSeverity { get; } = result.Shear?.Severity ?? 0;

    /// <summary>With no ties there is no utilization, and the greater force is the worse.</summary>
    public bool IsMilderInShearThan(Load load, ShearResult shear) =>
        shear.Severity == ShearSeverity ? Resultant(load) > Resultant(Load) : shear.Severity > ShearSeverity;

    private static double Resultant(Load load) => Numbers.Hypot(load.Vx, load.Vy);
}
