using System.Collections.Concurrent;
using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Methods;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings;

/// <summary>A schedule with each row sized for all the members that use it, and the check of that new schedule.</summary>
public sealed class BuildingSizing
{
    private readonly SizedSchedule schedule;
    private readonly TakeOff takeOff;
    private readonly bool hasTooFewGroups;

    internal BuildingSizing(Building building, RunOptions options, SizingOptions sizing, PendingFiles files, CancellationToken cancel)
    {
        if (options.Methods.Count > 1)
        {
            throw new InputException(
                $"Sizing takes one method, and {options.Methods.Count} were given. Size by one, then check by the others.");
        }

        sizing = sizing with { Detailing = options.Detailing };
        takeOff = new(options, sizing.Rates);
        Rows = SizeRows(building, options, sizing, cancel);
        SteelUngrouped = After.SteelMass;

        var grouping = new Grouping(options, sizing, cancel);
        grouping.Apply(Rows);
        GivenTies.Keep(Rows, options, sizing);
        var unchangedSteel = Rows.Where(row => row.Winner is null).Sum(row => row.After.SteelMass);
        SteelByGroups = [.. grouping.Steel.Select(mass => mass + unchangedSteel)];
        hasTooFewGroups = grouping.Errors.Count > 0;

        var splitCages = CageNames.Give(Rows, keepsGiven: options.Groups is null);
        schedule = new SizedSchedule(Rows);

        // What a model said of its other members, and what was assumed of it, hold for the new schedule too.
        var given = building.Tables.Schedule;
        var sized = schedule.ReadBack(cancel) with { Model = given.Model, Facts = given.Facts };
        Check = Batch.Run(building.With(sized, cancel), options, files, cancel);
        var membersOfRow = Check.Members.ToLookup(member => member.Member.Row, member => member.Worst);
        var pairs = Rows.Zip(sized.Rows, (row, written) => (row, written)).ToList();
        foreach (var (row, written) in pairs.Where(pair => pair.row.Winner is not null))
        {
            row.Confirm([.. membersOfRow[written]]);
        }

        Warnings = [.. building.Warnings, .. SizingWarnings.Of(Rows, sizing, splitCages), .. grouping.Warnings];

        // Rows of another code's classes get one message, and none again from the check.
        var foreign = new ForeignClasses();
        var unsized = Rows.Where(row => row.Status is not (null or Status.Ok)).ToList();
        var ofOtherCode = new HashSet<SizedRow>(unsized.Where(row => AddIfForeign(row, options.Methods[0], sizing, foreign)));
        var messages = unsized.Except(ofOtherCode).Select(row => $"{row.Name} is not sized. {row.Message}");
        Errors = [.. messages.Prepend(foreign.Message).OfType<string>(), .. grouping.Errors];
        Check.Sizing = new(Errors, Warnings, pairs.ToDictionary(pair => pair.written, pair => pair.row));

        var rowNames = new HashSet<string?>(ofOtherCode.Select(row => row.Name));
        var told = new HashSet<string>(Check.Members.Where(each => rowNames.Contains(each.Member.Row?.Name)).Select(each => each.Name));
        Unchecked = told.Count == 0 ? Check.Unchecked : [.. Check.Counts.CausesByMember.Where(cause => !told.Contains(cause.Member))];
    }

    /// <summary>Ok only where every row in use was sized, within the groups allowed, and the new schedule passes its check.</summary>
    public Status Status
    {
        get
        {
            var isIncomplete = Check.Status == Status.Error || Rows.Any(row => row.Status is Status.Error or Status.NotApplicable);
            var fails = hasTooFewGroups || Check.Status == Status.Fails || Rows.Any(row => row.Status == Status.Fails);
            return isIncomplete ? Status.Error : fails ? Status.Fails : Status.Ok;
        }
    }

    /// <summary>The rows of the schedule, in its order.</summary>
    public IReadOnlyList<SizedRow> Rows { get; }

    /// <summary>The check of the new schedule.</summary>
    public BuildingCheck Check { get; }

    /// <summary>Those about the input, and those about the new schedule.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Why some rows are not sized, or have more cages than were allowed.</summary>
    public IReadOnlyList<string> Errors { get; }

    /// <summary>Why some forces were not checked on the new schedule, but for classes of another code, which are an error.</summary>
    public IReadOnlyList<UncheckedRows> Unchecked { get; }

    /// <summary>The concrete and the longitudinal bars of the given schedule, with no laps or ties.</summary>
    public Quantities Before => new(Rows.Sum(row => row.Before.ConcreteVolume), Rows.Sum(row => row.Before.SteelMass));

    /// <summary>The same of the new schedule.</summary>
    public Quantities After => new(Rows.Sum(row => row.After.ConcreteVolume), Rows.Sum(row => row.After.SteelMass));

    /// <summary>The given schedule with its laps and ties, and its cost and carbon.</summary>
    public BuiltQuantities BuiltBefore => field ??= takeOff.Before(Rows);

    /// <summary>The same of the new schedule.</summary>
    public BuiltQuantities BuiltAfter => field ??= takeOff.After(Rows);

    /// <summary>
    /// Where <see cref="RunOptions.Groups"/> is set: the longitudinal bars with at most 1, 2, 3 … groups, kg.
    /// A count that cannot serve has null. The list ends at 10, or earlier where more groups would save nothing.
    /// </summary>
    public IReadOnlyList<double?> SteelByGroups { get; }

    /// <summary>The longitudinal bars with each row's own cage, kg.</summary>
    public double SteelUngrouped { get; }

    /// <summary>The new schedule as cells, the headers first.</summary>
    public object?[][] ScheduleTable() => RowsWriter.Collect(schedule.Write);

    /// <summary>Writes the new schedule, and the results, the report and the drawings of its check.</summary>
    /// <exception cref="InvalidOperationException">They are asked for, and <see cref="RunOptions.KeepsRows"/> was off.</exception>
    public void Write(OutputFiles files, CancellationToken cancellation = default)
    {
        using var pending = PendingFiles.Open(Readable(Require.Present(files, "The set of files"), Check.Building), Check.Building.Inputs);
        Check.AddRowsTo(pending, cancellation);
        Finish(pending, cancellation);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"Schedule of {Rows.Count} rows, {Rows.Count(row => row.Winner is not null)} of them sized");

    /// <summary>The new schedule must be readable with the options that the old one was read with.</summary>
    internal static OutputFiles Readable(OutputFiles files, Building building) =>
        building.Options.DecimalSeparator == ',' ? files with { DecimalComma = true } : files;

    internal void Finish(PendingFiles files, CancellationToken cancel)
    {
        files.Finish(Check, cancel);
        if (files.Schedule is { } writer)
        {
            schedule.Write(writer);
        }

        files.Commit(cancel);
    }

    private static List<SizedRow> SizeRows(Building building, RunOptions options, SizingOptions sizing, CancellationToken cancel)
    {
        var given = building.Tables.Schedule;
        var inchBars = new InchBars(given.Rows);
        ScheduleRow[] starting = [.. given.Rows.Select(row => SizedCells.WithStart(row, sizing, inchBars))];
        var start = starting.SequenceEqual(given.Rows) ? building : building.With(given with { Rows = starting }, cancel);
        var loaded = ScheduleRowLoads.Of(start.Tables, options, cancel).Rows;

        // Rows differ much in the work they need, so each core takes the next as it comes free.
        var inOrder = Partitioner.Create(loaded, loadBalance: true).AsParallel().AsOrdered()
            .WithCancellation(cancel)
            .WithDegreeOfParallelism(options.Threads)
            .WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select((row, i) => new SizedRow(given.Rows[i], row, options, sizing, cancel));
        var sized = new List<SizedRow>();
        var done = 0;
        foreach (var row in inOrder)
        {
            done += loaded[sized.Count].RowCount;
            sized.Add(row);
            options.Progress?.Report(new(RunStage.Sizing, done, building.RowCount));
        }

        return sized;
    }

    /// <summary>A row counts where every concrete that the search could choose is foreign with its steel.</summary>
    private static bool AddIfForeign(SizedRow row, Method method, SizingOptions sizing, ForeignClasses foreign)
    {
        if (row.Status == Status.Error || row.Start?.Section is not { Steel: { } steel } section)
        {
            return false;
        }

        var concretes = sizing.Concretes ?? [section.Concrete];
        return concretes.All(concrete => foreign.AreForeign(method, concrete, steel))
            && concretes.All(concrete => foreign.Add(row.Name, method, concrete, steel));
    }
}
