using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings;

/// <summary>
/// A column schedule joined with its forces. Input that cannot be used at all is an <see cref="ArgumentException"/> that names the
/// place and the cure. A bad row or member is not: it is an error among the results, and the rest is still checked.
/// Each run reads the forces again, so give a building one run at a time.
/// </summary>
public sealed class Building
{
    private Building(JoinedTables tables, ReadingOptions options, string?[] inputs)
    {
        Tables = tables;
        Options = options;
        Inputs = inputs;
    }

    /// <summary>How many members have design forces.</summary>
    public int MemberCount => Tables.Members.Count;

    /// <summary>How many rows of design forces there are.</summary>
    public int RowCount => Tables.RowCount;

    /// <summary>How the input was understood, as labels and values: the format, units, signs and the rows left out.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Understood => UnderstoodIn(new RunOptions());

    /// <summary>What is doubtful in the input.</summary>
    public IReadOnlyList<string> Warnings => Tables.Warnings;

    internal JoinedTables Tables { get; }

    internal ReadingOptions Options { get; }

    /// <summary>The paths that no output may replace.</summary>
    internal string?[] Inputs { get; }

    /// <summary>Reads a schedule or an analysis model, and matches its columns with the members of a forces table or export.</summary>
    public static Building Read(
        DataSource schedule,
        DataSource forces,
        ReadingOptions? options = null,
        IProgress<RowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new();
        var scheduleTable = Require.Present(schedule, "The schedule").Table;
        var forcesTable = Require.Present(forces, "The table of forces").Table;
        var longTermTable = options.LongTermForces?.Table;

        var columns = ScheduleInput.Read(scheduleTable, options, cancellation);
        var tables = JoinedTables.Read(columns, forcesTable, longTermTable, options, progress, cancellation);
        var modelPaths = options.ModelTables.Select(file => file.Table.Path);
        return new(tables, options, [scheduleTable.Path, forcesTable.Path, longTermTable?.Path, .. modelPaths]);
    }

    /// <summary><see cref="Understood"/>, with the end moments as the methods of a run take them.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> UnderstoodIn(RunOptions options)
    {
        var facts = Tables.UnderstoodIn(Require.Present(options, "The set of options"));
        return [.. facts.Select(fact => new KeyValuePair<string, string>(fact.Label, fact.Value))];
    }

    /// <summary>Checks every row of forces, and writes the files as it goes.</summary>
    public BuildingCheck Check(RunOptions? options = null, OutputFiles? files = null, CancellationToken cancellation = default)
    {
        files ??= new();
        BuildingCheck.RefuseOthers(files);
        using var pending = PendingFiles.Open(files, Inputs);
        var check = Batch.Run(For(options, cancellation), options ?? new(), pending, cancellation);
        pending.Finish(check, cancellation);
        pending.Commit(cancellation);
        return check;
    }

    /// <summary>Gives each row's result under each method as it is found, in the order of the forces table, and keeps none.</summary>
    public IEnumerable<RowResult> CheckRows(RunOptions? options = null, CancellationToken cancellation = default) =>
        Batch.Stream(For(options, cancellation), options ?? new(), cancellation);

    /// <summary>Sizes each schedule row for all the members that use it, by one method, and checks the new schedule.</summary>
    public BuildingSizing Size(
        RunOptions? options = null, SizingOptions? sizing = null, OutputFiles? files = null, CancellationToken cancellation = default)
    {
        using var pending = PendingFiles.Open(BuildingSizing.Readable(files ?? new(), this), Inputs);
        var sized = new BuildingSizing(For(options, cancellation), options ?? new(), sizing ?? new(), pending, cancellation);
        sized.Finish(pending, cancellation);
        return sized;
    }

    /// <summary>Checks every combination of the variations for each schedule row, under the loads of all its members.</summary>
    public BuildingStudy Study(
        IReadOnlyList<Variation> variations,
        RunOptions? options = null,
        OutputFiles? files = null,
        CancellationToken cancellation = default)
    {
        files ??= new();
        BuildingStudy.RefuseOthers(files);
        using var pending = PendingFiles.Open(files, Inputs);
        var study = new BuildingStudy(
            For(options, cancellation), options ?? new(), Require.Present(variations, "The list of variations"), cancellation);
        study.Finish(pending, cancellation);
        return study;
    }

    /// <summary>Each member's column and loads, in the order of the forces table, for calculations of your own.</summary>
    public IReadOnlyList<MemberLoads> ReadMembers()
    {
        var rows = Tables.Rows(Options.EndMoments == EndMoments.Stations, default).ToLookup(row => row.Member);
        return [.. Tables.Members.Select(member => new MemberLoads(member, rows[member]))];
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Building of {MemberCount} members, {RowCount} rows of forces");

    /// <summary>The same forces on another schedule.</summary>
    internal Building With(Schedule schedule, CancellationToken cancel) => new(Tables.With(schedule, cancel), Options, Inputs);

    /// <summary>The same building, with a model's materials named as the run's methods need them.</summary>
    private Building For(RunOptions? run, CancellationToken cancel)
    {
        var naming = MaterialCells.NamingOf((run ?? new()).Methods);
        return Tables.Schedule.Model is { } model && model.Columns.Settle(naming) != model.Naming
            ? With(model.Columns.For(naming, cancel), cancel)
            : this;
    }
}
