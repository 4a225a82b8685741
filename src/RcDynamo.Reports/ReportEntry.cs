using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports;

/// <summary>Where a column stands, in the model's axes as seen from above, mm.</summary>
/// <param name="Storey">Empty where only its level is known.</param>
/// <param name="Level">Of its foot.</param>
/// <param name="Centre">Of its section.</param>
/// <param name="Rings">Its outline and holes; none where it has no section.</param>
internal sealed record PlanPlace(string Storey, double Level, Point Centre, IReadOnlyList<IReadOnlyList<Point>> Rings);

/// <summary>One column under one method.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Method">The method.</param>
/// <param name="Result">The result under the load that is worst in bending; null where no row could be checked.</param>
internal sealed record ReportEntry(string Name, Method Method, CheckResult? Result)
{
    public string Station { get; init; } = "";

    /// <summary>The result under the load that is worst in shear; null where no load has shear.</summary>
    public CheckResult? WorstShear { get => field ?? (Result?.Shear is null ? null : Result); init; }

    /// <summary>Whether the method has no rule for the shear of some load, which need not be the worst.</summary>
    public bool LacksShearRule { get => field || Shear is { HasRule: false }; init; }

    public string ShearStation { get; init; } = "";

    /// <summary>For all the column's loads.</summary>
    public NeededTies? TiesNeeded { get; init; }

    /// <summary>The name of its cage, as the bar list and the DXF have it; empty where it has none.</summary>
    public string CageName { get; init; } = "";

    /// <summary>The name of its schedule row, where that serves several members; else empty.</summary>
    public string Type { get; init; } = "";

    public PlanPlace? Place { get; init; }

    /// <summary>All the column's loads, for the interaction curve.</summary>
    public IReadOnlyList<Load> Loads { get; init; } = [];

    public Detailing? Detailing { get; init; }

    /// <summary>What was assumed in reading the governing load, beside the result's own notes.</summary>
    public IReadOnlyList<Note> InputNotes { get; init; } = [];

    /// <summary>The fault of a row with bad input. That row might govern, so the column cannot pass.</summary>
    public string? Error { get; init; }

    /// <summary>The method does not apply, but every method was asked for and another one does.</summary>
    public bool IsWaived { get; init; }

    public ShearResult? Shear => WorstShear?.Shear;

    /// <summary>The worse of bending's result and shear's.</summary>
    public CheckResult? Worst => WorstShear?.Severity > Result?.Severity ? WorstShear : Result;

    /// <summary>The higher of bending's and shear's.</summary>
    public double? Utilization => new[] { Result?.Utilization, Shear?.Utilization }.Max();

    public Status Status => Error is null && Worst is { } worst ? worst.Status : Status.Error;

    /// <summary>Whether a row that could be checked fails, whatever became of the others.</summary>
    public bool Fails => Result?.Status == Status.Fails || WorstShear?.Status == Status.Fails;

    /// <summary>The rule by which it fails although its strength holds.</summary>
    public Note? BrokenRule => Result is { Utilization: <= 1, BendingSeverity: > 1 } result ? result.Notes[0] : null;

    public double Severity => IsWaived ? -1 : Error is null && Worst is { } worst ? worst.Severity : double.PositiveInfinity;

    /// <summary>Those of bending's load, and what shear's load adds about shear.</summary>
    public IEnumerable<Note> Notes
    {
        get
        {
            var own = Result?.Notes ?? [];
            var onShear = (WorstShear?.Notes ?? []).Where(note => IsOnShear(note) && own.All(other => other.Id != note.Id));
            return own.Concat(onShear).Concat(InputNotes);
        }
    }

    /// <summary>Keeps the worst in bending and the worst in shear of one column's results by one method. Nulls are passed over.</summary>
    public static ReportEntry Of(string name, IEnumerable<CheckResult?> results)
    {
        var all = results.OfType<CheckResult>().ToList();
        var inBending = all.OrderByDescending(result => result.BendingSeverity).First();
        return new(name, inBending.Method, inBending)
        {
            WorstShear = WorstInShear(all, result => result),
            LacksShearRule = all.Exists(result => result.Shear is { HasRule: false }),
        };
    }

    /// <summary>With no ties there is no utilization to rank by, and the greatest shear stands in.</summary>
    public static T? WorstInShear<T>(IEnumerable<T> items, Func<T, CheckResult?> resultOf) => (
        from item in items
        let result = resultOf(item)
        where result?.Shear is not null
        orderby result.Shear?.Severity descending, Numbers.Hypot(result.Load.Vx, result.Load.Vy) descending
        select item).FirstOrDefault();

    /// <summary>The cage to draw. Ties that were not given were not checked, so no drawing of the check shows them.</summary>
    public Cage? GivenCage() =>
        Result is { Utilization: not null, Column.Ties: not null } result ? Cage.Of(Method.For(result.Column, result.Options)) : null;

    private static bool IsOnShear(Note note) => note.Id.Contains("shear");
}
