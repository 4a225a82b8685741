using RcDynamo.Buildings.Schedules;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Sizing;
using Verdict = RcDynamo.Methods.Status;

namespace RcDynamo.Buildings;

/// <summary>One schedule row after sizing. Where nothing passes, or it has a fault or no forces, its cells stay as they were.</summary>
public sealed class SizedRow
{
    private readonly ScheduleRowLoads loaded;

    internal SizedRow(ScheduleRow given, ScheduleRowLoads loaded, RunOptions options, SizingOptions sizing, CancellationToken cancel)
    {
        this.loaded = loaded;
        Row = given;
        MemberCount = loaded.MemberCount;
        Start = loaded.Row.Column;
        Message = loaded.Error ?? "";
        if (loaded.Error is not null || Start is null || loaded.Loads.Count == 0)
        {
            Status = MemberCount == 0 ? null : Verdict.Error;
            return;
        }

        try
        {
            var checker = options.Methods[0].For(Start, options.Check);
            var found = Sizer.Search(checker, loaded.Loads, Suited(sizing, Start.Section), cancel);
            var nearestMiss = found.NearestMiss is { } miss ? $" The nearest miss is {miss.Column.Section}." : "";
            Winner = found.Winner;
            IsCrowded = found.IsCrowded;
            if (loaded.HasUnreadShear && Winner?.Column is { Ties: not null } tied)
            {
                // Ties in the schedule would say that the shear was designed for.
                Winner = CageGroups.Describe(ToGroup(), tied with { Ties = null, LegsX = 2, LegsY = 2 }, sizing);
            }

            Message = found.Obstacle + nearestMiss;
            Status = StatusOf(found, checker);
        }
        catch (ArgumentException error)
        {
            Status = Verdict.Error;
            Message = $"{given.Where}: {error.Message}";
        }
    }

    /// <summary>The row's name in the schedule.</summary>
    public string Name => Row.Name;

    /// <summary>How many members use it.</summary>
    public int MemberCount { get; }

    /// <summary>The column as the schedule gave it; null where its bars or sizes were left empty, or it has a fault.</summary>
    public Column? Given => Row.Column;

    /// <summary>Ok where it was sized, and fails where nothing passes; null where no member uses it.</summary>
    public Status? Status { get; private set; }

    /// <summary>What was chosen.</summary>
    public SizedColumn? Winner { get; private set; }

    /// <summary>The name of its cage in the new schedule. Rows with one name have the same bars and ties.</summary>
    public string Cage { get; internal set; } = "";

    /// <summary>Whether a buildable cage was asked for, and only one with closer or thinner bars than usual passes.</summary>
    public bool IsCrowded { get; private set; }

    /// <summary>The worst in bending of all its members, as they were checked again with the winner.</summary>
    public double? Utilization { get; private set; }

    /// <summary>The same in shear; null where there is no shear or no ties.</summary>
    public double? Shear { get; private set; }

    /// <summary>Why there is no winner, or why it does not pass.</summary>
    public string Message { get; private set; }

    /// <summary>For all its members. A row that gave no bars had no steel, and one that gave no sizes had no concrete.</summary>
    public Quantities Before
    {
        get
        {
            var gaveSizes = Row.Values.ContainsKey("h") || Row.Values.ContainsKey("outline");
            return Given is not null ? OfAllMembers(Given)
                : gaveSizes && Start is not null ? OfAllMembers(Start) with { SteelMass = 0 }
                : default;
        }
    }

    /// <summary>For all its members, in the new schedule.</summary>
    public Quantities After => Winner is null ? Before : OfAllMembers(Winner.Column);

    internal ScheduleRow Row { get; }

    internal string GivenCage => Row.Placement.Cage;

    internal bool HasShear => loaded.HasUnreadShear || loaded.Loads.Any(load => load.HasShear);

    /// <summary>The row gave ties, and no check of shear stands behind those that the search would put in their place.</summary>
    internal bool HasTiesToKeep { get; set; }

    internal bool LacksShear => loaded.LacksShear;

    /// <summary>The column that the search started from; its bars are a stand-in where the row gave none.</summary>
    internal Column? Start { get; }

    /// <summary>The winner is of another class, which the values that the row gave for its own do not describe.</summary>
    internal bool LosesOwnValues => Start?.Section.Concrete.HasOwnValues == true && Winner?.Column.Section.Concrete.HasOwnValues == false;

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Winner?.ToString() ?? Status?.Name() ?? "no forces"}";

    /// <summary>Its cells in the new schedule, by our header.</summary>
    internal Dictionary<string, string> Cells() => Winner is null ? SizedCells.Unchanged(Row) : SizedCells.With(Winner, Row, Start!, Cage);

    internal ColumnToGroup ToGroup() =>
        new(Start!, Winner!, loaded.Loads, MemberCount * (Row.Placement.Height ?? Start!.Length), !loaded.HasUnreadShear);

    /// <summary>Takes a group's cage in place of its own.</summary>
    internal void Take(SizedColumn shared, bool isCrowded)
    {
        Winner = shared;
        IsCrowded = isCrowded;
    }

    /// <summary>Takes its members' results under the new schedule, which have the last word.</summary>
    internal void Confirm(IReadOnlyList<MethodResult> members)
    {
        Utilization = members.Max(member => member.Utilization);
        Shear = members.Max(member => member.Shear);
        if (members.OrderBy(member => member.Status).FirstOrDefault() is { Status: not Verdict.Ok } worst)
        {
            Status = worst.Status;
            Message = $"Its cage does not pass the check of the new schedule: {worst}";
        }
    }

    private static Status StatusOf(SizingResult found, ColumnChecker checker)
    {
        var isUnproven = checker.Refusal is not null || found.NearestMiss?.Result.Status == Verdict.Error;
        return found.Winner is not null ? Verdict.Ok : isUnproven ? Verdict.NotApplicable : Verdict.Fails;
    }

    /// <summary>One range of sizes serves a whole schedule: a circle takes the depths alone, and a polygon keeps its outline.</summary>
    private static SizingOptions Suited(SizingOptions sizing, Section section) => sizing with
    {
        Widths = section.Shape == Shape.Polygon || section.Gross.IsRound ? null : sizing.Widths,
        Depths = section.Shape == Shape.Polygon ? null : sizing.Depths,
        RunnersUp = 0,
        WinnerOnly = true,
    };

    private Quantities OfAllMembers(Column column)
    {
        var one = Row.QuantitiesOf(column);
        return new(MemberCount * one.ConcreteVolume, MemberCount * one.SteelMass);
    }
}
