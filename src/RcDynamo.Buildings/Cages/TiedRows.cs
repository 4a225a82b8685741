using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Cages;

/// <summary>Members that must have one cage: those of a schedule row, or of like rows with one cage's name. It finds their ties.</summary>
internal sealed class TiedRows
{
    private const int MostLegs = 100;

    private readonly RunOptions options;
    private readonly Func<PlacedMember, IReadOnlyList<Load>> loadsOf;
    private readonly List<Method> methods;

    /// <summary>Makes the cage, and gives each member its verdict with that cage.</summary>
    public TiedRows(IReadOnlyList<PlacedMember> members, RunOptions options, Func<PlacedMember, IReadOnlyList<Load>> loadsOf)
    {
        Members = members;
        this.options = options;
        this.loadsOf = loadsOf;

        var given = members[0].Row!.Column!;
        var detailed = members[0].Result!.Methods.Where(result => result.DetailingText.Length > 0).ToList();
        methods = detailed.ConvertAll(result => result.Method);
        if (methods.Count == 0)
        {
            Refuse("its classes belong to another code");
            return;
        }

        var tied = given.Ties is null ? Holding(WithNeededTies(given) ?? given with { Ties = detailed[0].Detailing!.Ties }) : given;
        try
        {
            var checker = methods[0].For(tied, options.Check);
            var byCode = options.Detailing.Lap is null ? null : Cage.Of(checker, options.Detailing with { Lap = null });
            var thickest = tied.Section.Reinforcement.LargestDiameter;
            Cage = Cage.Of(checker, options.Detailing);
            Lap = Cage.Lap(thickest);
            CodeLap = byCode?.Lap(thickest) ?? Lap;
        }
        catch (Exception error) when (error is NotSupportedException or ArgumentException)
        {
            Refuse(error.Message);
            return;
        }

        var asBuilt = Holding(tied);
        foreach (var row in Rows)
        {
            var checkers = methods.ConvertAll(method => method.For(WithTiesOf(asBuilt, row.Key), options.Check));
            row.ToList().ForEach(member => Judge(member, checkers));
        }
    }

    public IReadOnlyList<PlacedMember> Members { get; }

    /// <summary>Empty where the schedule names none.</summary>
    public string GivenName => Members[0].Placement.Cage;

    /// <summary>Null where none can be made.</summary>
    public Cage? Cage { get; }

    /// <summary>Of its thickest bars as they are listed, mm.</summary>
    public double Lap { get; }

    /// <summary>The same by the code's formula, whatever lap was given.</summary>
    public double CodeLap { get; }

    /// <summary>What it asks of the bars that come from below. A lap that the user gave may be shorter than the code's.</summary>
    public double NeededLap => Math.Min(Lap, CodeLap);

    public bool TiesWereFound => Members[0].Row!.Column!.Ties is null;

    public bool HasShear => Members.Any(member => loadsOf(member).Any(load => load.HasShear));

    private IEnumerable<IGrouping<Column, PlacedMember>> Rows => Members.GroupBy(member => member.Row!.Column!);

    private static Column WithTiesOf(Column tied, Column column) =>
        column with { Ties = tied.Ties, LegsX = tied.LegsX, LegsY = tied.LegsY };

    private static double TieSteel(Column column) => column.Ties!.Area / column.Ties.Pitch * (column.LegsX + column.LegsY);

    /// <summary>With the cross-ties that every cage gets where its code wants bars held.</summary>
    private Column Holding(Column column)
    {
        int Legs(Axis axis) => Math.Min(MostLegs, Math.Max(column.Legs(axis), methods[0].Code.Detailing.LegsToHold(column.Section, axis)));
        return column with { LegsX = Legs(Axis.Y), LegsY = Legs(Axis.X) };
    }

    /// <summary>The heaviest that any row needs by any method, if they serve all; else the thickest at the closest pitch.</summary>
    private Column? WithNeededTies(Column given)
    {
        var needed = new List<Column>();
        foreach (var row in Rows)
        {
            foreach (var checker in methods.Select(method => method.For(row.Key, options.Check)))
            {
                var found = checker.TiesNeeded(row.SelectMany(loadsOf));
                var least = found?.Ties is null ? checker.TiesNeeded([]) : found;
                needed.AddRange(least?.Ties is null ? [] : [least.ApplyTo(given)]);
            }
        }

        if (needed.Count <= 1)
        {
            return needed.FirstOrDefault();
        }

        var strongest = given with
        {
            Ties = new(needed.Max(column => column.Ties!.Diameter), needed.Min(column => column.Ties!.Pitch)),
            LegsX = needed.Max(column => column.LegsX),
            LegsY = needed.Max(column => column.LegsY),
        };
        var heaviest = needed.OrderByDescending(TieSteel).First();
        return TieSteel(heaviest) < TieSteel(strongest) && ServesAll(Holding(heaviest)) ? heaviest : strongest;
    }

    private bool ServesAll(Column tied) => Rows.All(row => methods.TrueForAll(method =>
    {
        var checker = method.For(WithTiesOf(tied, row.Key), options.Check);
        return checker.CarriesShear(row.SelectMany(loadsOf)) && checker.CheckDetailing(0, options.Detailing)?.Passes != false;
    }));

    private void Judge(PlacedMember member, List<ColumnChecker> checkers)
    {
        var result = member.Result!;
        var rules = checkers.SelectMany(checker => checker.CheckDetailing(result.Member.GreatestN, options.Detailing)?.Rules ?? []);
        member.BrokenRules = [.. rules.Where(rule => !rule.Passes).GroupBy(rule => rule.Name, (_, same) => same.First())];

        // A method that is excused in a comparison has nothing to say of shear either.
        var counted = checkers.Where(checker => !result.IsExcused(result.Methods.First(each => each.Method == checker.Method)));
        member.Doubt = result.Methods.Any(each => each.Status == Status.Fails) ? BuildNotes.Fails
            : result.Worst.Status != Status.Ok ? BuildNotes.Unchecked
            : TiesWereFound && !counted.All(checker => checker.CarriesShear(loadsOf(member))) ? BuildNotes.WeakTies
            : member.BrokenRules.Count > 0 ? BuildNotes.BreaksDetailing
            : null;
        member.Detail = member.Doubt == BuildNotes.Unchecked ? result.Worst.Remark : string.Join("; ", member.BrokenRules);
    }

    private void Refuse(string cause)
    {
        foreach (var member in Members)
        {
            member.Doubt = BuildNotes.NoRules;
            member.Detail = cause;
        }
    }
}
