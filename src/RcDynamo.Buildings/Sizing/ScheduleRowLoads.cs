using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Sizing;

/// <summary>One schedule row with the loads of all the members that use it.</summary>
internal sealed class ScheduleRowLoads(ScheduleRow row)
{
    private readonly HashSet<Member> members = [];
    private readonly HashSet<Load> seen = [];
    private readonly List<Load> loads = [];

    public ScheduleRow Row => row;

    public int MemberCount => members.Count;

    /// <summary>The rows of forces of all its members.</summary>
    public int RowCount { get; private set; }

    public IReadOnlyList<Load> Loads => loads;

    /// <summary>Whether some shear cannot be read, so that no ties can be chosen.</summary>
    public bool HasUnreadShear { get; private set; }

    /// <summary>Whether some forces come from a table with no shear columns, so that their shear is not known.</summary>
    public bool LacksShear { get; private set; }

    /// <summary>The first fault in the row or its forces. A row that was not read might govern, so nothing is found without it.</summary>
    public string? Error { get; private set; } = row.Error;

    /// <summary>Every row of the schedule in its order, and the faults of forces that belong to none.</summary>
    public static (ScheduleRowLoads[] Rows, string[] Strays) Of(JoinedTables building, RunOptions options, CancellationToken cancel)
    {
        ScheduleRowLoads[] all = [.. building.Schedule.Rows.Select(row => new ScheduleRowLoads(row))];
        var byRow = all.ToDictionary(each => each.Row);
        var strays = new HashSet<string>();
        foreach (var forces in building.Rows(building.EndMomentsIn(options).All, cancel))
        {
            cancel.ThrowIfCancellationRequested();
            if (forces.Member.Row is { } row)
            {
                byRow[row].Add(forces);
            }
            else
            {
                strays.Add(forces.Member.Error ?? "");
            }
        }

        return (all, [.. strays]);
    }

    private void Add(in MemberRow forces)
    {
        members.Add(forces.Member);
        RowCount++;
        Error ??= forces.Error;
        HasUnreadShear |= forces.Forces.ShearError is not null;
        LacksShear |= !forces.Forces.HasShear;
        if (Error is null)
        {
            // Other bars may replace these. Only in a plain shape are they sure to be symmetric again.
            var section = row.Column!.Section;
            var isPlain = section is { Shape: Shape.Rectangle or Shape.Box, Reinforcement.Layout: not null };
            loads.AddRange(RowLoads.Of(forces, isPlain ? section : null).Where(seen.Add));
        }
    }
}
