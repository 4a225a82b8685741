using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Cages;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>A checked building.</summary>
public sealed class BuildingCheck
{
    private readonly IReadOnlyList<RowResult>? rows;
    private BuildingCages? cages;

    internal BuildingCheck(Building building, RunOptions options, MemberResult[] members, RowCounts counts, List<RowResult>? rows)
    {
        Building = building;
        Options = options;
        Members = members;
        Counts = counts;
        this.rows = rows;
    }

    /// <summary>What was checked. It has the warnings about the input.</summary>
    public Building Building { get; }

    /// <summary>The methods and their options.</summary>
    public RunOptions Options { get; }

    /// <summary>Ok only where every row was checked and passes; an error where any was not checked.</summary>
    public Status Status => UncheckedRowCount > 0 ? Status.Error : FailingRowCount > 0 ? Status.Fails : Status.Ok;

    /// <summary>In the order of the forces table.</summary>
    public IReadOnlyList<MemberResult> Members { get; }

    /// <summary>Errors first, then by the worse of bending and shear. A failure outranks every pass.</summary>
    public IReadOnlyList<MemberResult> WorstFirst => field ??= [.. Members.OrderByDescending(member => member.Worst.Severity)];

    /// <summary>Each row of forces under each method.</summary>
    /// <exception cref="InvalidOperationException"><see cref="RunOptions.KeepsRows"/> was off.</exception>
    public IReadOnlyList<RowResult> Rows => rows ?? throw RowsNotKept();

    /// <summary>Rows of forces that fail by some method.</summary>
    public int FailingRowCount => Counts.Failing;

    /// <summary>Rows of forces that some method could not check; in a comparison, that none could.</summary>
    public int UncheckedRowCount => Counts.Unchecked;

    /// <summary>Why, for the first thousand causes. Classes of another code are one cause, which names the method to use.</summary>
    public IReadOnlyList<UncheckedRows> Unchecked => field ??= Counts.Causes();

    /// <summary>What gets built: the named cages, and each member with its cage and its place. It is worked out on first use.</summary>
    public BuildingCages Cages => CagesFound(default);

    /// <summary>The building's, and those that the check adds: columns that need ties, and unlike rows with one cage's name.</summary>
    public IReadOnlyList<string> Warnings =>
        field ??= [.. Building.Warnings, .. ShearMessages.Warnings(Members), .. CageNames.Unlike(Building.Tables.Schedule)];

    /// <summary>What an ok does not cover: shear where it or the ties were not given, seismic capacity design and torsion.</summary>
    public IReadOnlyList<string> NotCovered => field ??= [.. ShearMessages.Limits(Members)];

    internal RowCounts Counts { get; }

    /// <summary>Set by the sizing that made this schedule, before any cage is found or file is finished.</summary>
    internal SizingRemarks Sizing { get; set; } = SizingRemarks.None;

    internal IReadOnlyList<string> WarningsForFiles => [.. Warnings, .. Sizing.Warnings.Except(Warnings)];

    /// <summary>The results file's summary as cells, the headers first: each member's worst bending and shear, worst first.</summary>
    public object?[][] SummaryTable() => RowsWriter.Collect(table => ResultTables.WriteSummary(table, this));

    /// <summary><see cref="Rows"/> as the cells of the results file, the headers first.</summary>
    public object?[][] ResultsTable() => RowsWriter.Collect(table =>
    {
        ResultTables.StartResults(table);
        foreach (var row in Rows)
        {
            ResultTables.WriteResult(table, row, MemberOf(row));
        }
    });

    /// <summary>The bar list as cells, the headers first: a row for each mark, then one for each member that has no cage.</summary>
    public object?[][] BarListTable() => RowsWriter.Collect(table => BarList.WriteMarks(table, CageDrawing.Of(this, default), Cages));

    /// <summary>The bar list's totals by diameter as cells, the headers first.</summary>
    public object?[][] BarTotalsTable() => RowsWriter.Collect(table => BarList.WriteTotals(table, CageDrawing.Of(this, default)));

    /// <summary>Writes the results, the report, the drawings and the bar list.</summary>
    /// <exception cref="InvalidOperationException"><see cref="RunOptions.KeepsRows"/> was off.</exception>
    public void Write(OutputFiles files, CancellationToken cancellation = default)
    {
        RefuseOthers(Require.Present(files, "The set of files"));
        using var pending = PendingFiles.Open(files, Building.Inputs);
        AddRowsTo(pending, cancellation);
        pending.Finish(this, cancellation);
        pending.Commit(cancellation);
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant(
        $"{Members.Count} members, {Building.RowCount} rows: {FailingRowCount} fail, {UncheckedRowCount} not checked");

    internal static void RefuseOthers(OutputFiles files) => OutputFiles.Refuse(files.Schedule, "only sizing makes a schedule");

    internal BuildingCages CagesFound(CancellationToken cancel) => cages ??= new CageFinder(this, cancel).Find();

    internal void AddRowsTo(PendingFiles pending, CancellationToken cancel)
    {
        foreach (var row in pending.NeedsRows ? Rows : [])
        {
            cancel.ThrowIfCancellationRequested();
            pending.Add(row, MemberOf(row));
        }
    }

    private static InvalidOperationException RowsNotKept() =>
        new("The rows were not kept. Leave RunOptions.KeepsRows on, or give the files to the run itself.");

    private MethodResult MemberOf(RowResult row) => Members[row.Row.Member.Index].Methods.First(each => each.Method == row.Method);
}
