namespace RcDynamo.Methods;

/// <summary>
/// The result of checking one column under one load by one method. A value that was not found is null, and a note says why.
/// </summary>
public sealed class CheckResult
{
    private readonly ColumnChecker checker;
    private readonly Failure? resisting;

    internal CheckResult(
        ColumnChecker checker,
        Load load,
        Status status,
        List<Note> notes,
        DesignCheck[] checks,
        DesignCheck? governing = null,
        Failure? resisting = null)
    {
        (this.checker, Load, Status, Notes, Checks, Governing, this.resisting) =
            (checker, load, status, notes.AsReadOnly(), Array.AsReadOnly(checks), governing, resisting);
    }

    /// <summary>The method.</summary>
    public Method Method => checker.Method;

    /// <summary>The column.</summary>
    public Column Column => checker.Column;

    /// <summary>The options.</summary>
    public CheckOptions Options => checker.Options;

    /// <summary>The code and edition whose materials and member rules were used.</summary>
    public string Code => Method.Code.Title(Options);

    /// <summary>The load as it was given.</summary>
    public Load Load { get; }

    /// <summary>The verdict.</summary>
    public Status Status { get; }

    /// <summary>
    /// 1/λ, where λ is the factor by which N, Mx and My can grow together until the member fails, with deflection found again
    /// at each load. It is 0 for no load, and null unless the status is ok or fails.
    /// </summary>
    public double? Utilization => Status is Status.Ok or Status.Fails ? Governing?.Utilization ?? 0 : null;

    /// <summary>Nmax = λ·N in kN: the load that the column really carries at this eccentricity.</summary>
    public double? MaxAxialForce => Utilization > 0 ? Load.N / Utilization : null;

    /// <summary>The case of eccentric compression, 1 to 4, in the failure state that governs; null for bending and tension.</summary>
    public int? Case => Utilization > 0 && Load.N > 0 ? Governing?.Failure.Case : null;

    /// <summary>Every check that the load called for.</summary>
    public IReadOnlyList<DesignCheck> Checks { get; }

    /// <summary>The check with the highest utilization, which holds η, the design moments and the failure state.</summary>
    public DesignCheck? Governing { get; }

    /// <summary>Mu in kN·m: what the section resists at the governing check's N, in the direction of its design moment.</summary>
    public double? ResistingMoment => resisting is { Forces: var forces } ? Numbers.Hypot(forces.Mx, forces.My) : null;

    /// <summary>The section's state at <see cref="ResistingMoment"/>.</summary>
    public SectionState? Resisting => field ??= resisting is { } found ? Governing?.Resistance.StateOf(found) : null;

    /// <summary>Which limit governs where the member is analysed; null under a magnifier.</summary>
    public MemberLimit? Limit => Utilization > 0 ? Governing?.Member?.Limit ?? (Options.IsGeneral ? MemberLimit.Section : null) : null;

    /// <summary>The worst run of the member analysis; null where there was none, or a magnifier is worse.</summary>
    public AnalysedMember? Member => Checks.LastOrDefault(check => check.Member is not null)?.Member;

    /// <summary>The same check by the code's magnifier alone, to set beside the analysis; null where there is no <see cref="Member"/>.</summary>
    public CheckResult? ByMagnifier => field ??= Member is null ? null : checker.ByMagnifier.Check(Load);

    /// <summary>The shear check; null where the load has no shear, or the method does not apply.</summary>
    public ShearResult? Shear { get; internal init; }

    /// <summary>The ties that this load needs for shear and detailing, whether or not any are given; null where the method does not apply.</summary>
    public NeededTies? TiesNeeded => field ??= checker.TiesFor([Load]);

    /// <summary>Assumptions, warnings, and the reason for any missing value.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The governing check step by step, from the values that the check itself used.</summary>
    public IReadOnlyList<WorkingStep> Working => field ??= Methods.Working.Of(this);

    /// <summary>
    /// Orders results from best to worst, by the worse of bending and shear. A failure outranks a method that does not apply, and an error
    /// outranks all.
    /// </summary>
    internal double Severity => Status switch
    {
        Status.Error => double.PositiveInfinity,
        Status.NotApplicable => ColumnChecker.Unproven,
        _ => Math.Max(Math.Max(Utilization ?? 0, Shear?.Severity ?? 0), Status == Status.Fails ? ColumnChecker.Barred : 0),
    };

    /// <summary><see cref="Severity"/> as it would be with no shear.</summary>
    internal double BendingSeverity => Shear is null || Severity > Shear.Severity
        ? Severity
        : Math.Max(Governing?.Utilization ?? 0, Status == Status.Fails && checker.BreaksRule(Load) ? ColumnChecker.Barred : 0);

    /// <summary>
    /// The result that governs: an error, else the highest failure, else one that does not apply, else the highest utilization.
    /// </summary>
    public static CheckResult Worst(IEnumerable<CheckResult> results) =>
        Require.Present(results, "The list of results").Select(result => Require.Present(result, "A result"))
            .OrderByDescending(result => result.Severity).FirstOrDefault()
        ?? throw Require.Refusal($"The list of results is empty; give at least one.");

    /// <inheritdoc/>
    public override string ToString() => Utilization is { } utilization
        ? FormattableString.Invariant($"{Method}: {Status.Name()}, utilization {utilization:0.000}")
            + (Case is null ? "" : FormattableString.Invariant($", case {Case}, Nmax {MaxAxialForce:0} kN"))
            + (Shear is null ? "" : $", {Shear}")
        : $"{Method}: {Status.Name()}. {Notes[0]}";
}
