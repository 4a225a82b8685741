namespace RcDynamo.Members;

/// <summary>Chooses a column's ties. Vr jumps with the pitch, so every choice is tried, the least steel first.</summary>
internal sealed class TieSearch
{
    private const double LeastPitch = 50;
    private const double GreatestPitch = 1000;

    private readonly Column column;
    private readonly ShearModel? model;
    private readonly NeededTies[] choices;

    /// <param name="column">Its legs and the steel of its ties are kept.</param>
    /// <param name="model">Null where there is no shear rule, and detailing alone decides.</param>
    /// <param name="rules">The detailing rules.</param>
    /// <param name="values">The design values.</param>
    public TieSearch(Column column, ShearModel? model, DetailingRules rules, DesignValues values)
    {
        (this.column, this.model) = (column, model);
        var step = column.IsSpiral ? 5 : 25;
        var needsCrossTies = rules.NeedsCrossTies(column);
        var allowed = new List<Ties>();
        foreach (var diameter in DetailingRules.TieDiameters(column.Section.Reinforcement.LargestDiameter))
        {
            // The rules set a greatest pitch, so every one below the first that passes is taken unless it is a spiral's.
            var isAllowed = false;
            for (var pitch = Math.Min(GreatestPitch, step * Math.Floor(rules.PitchLimit(column, diameter) / step)); pitch >= LeastPitch; pitch -= step)
            {
                var ties = new Ties(diameter, pitch) { NeedsCrossTies = needsCrossTies };
                isAllowed = (isAllowed && !column.IsSpiral)
                    || rules.TieRules(column, values, ties, DetailingOptions.Default).All(rule => rule.Passes);
                if (isAllowed)
                {
                    allowed.Add(ties);
                }
                else if (!column.IsSpiral)
                {
                    break;
                }
            }
        }

        choices =
        [
            .. allowed.OrderBy(ties => Math.Round(ties.Area / ties.Pitch, 9)).ThenBy(ties => ties.Diameter)
                .Select((ties, i) => new NeededTies(ties, column.LegsX, column.LegsY) { ExceedsLeast = i > 0 }),
        ];
    }

    /// <summary>The ties for all these loads, with more legs only where the column's own will not do.</summary>
    public NeededTies For(IReadOnlyList<Load> loads, double target = 1, double thickest = double.PositiveInfinity)
    {
        if (Lightest(model, loads, target, thickest) is { } found)
        {
            return found;
        }

        if (model is null || !Carries(model, loads, null, target))
        {
            return new(null, column.LegsX, column.LegsY) { ExceedsLeast = true, StrutFails = model is not null };
        }

        foreach (var more in MoreLegs())
        {
            if (Lightest(new(more, model.Rules), loads, target, thickest) is { Ties: var ties })
            {
                return new(ties, more.LegsX, more.LegsY) { ExceedsLeast = true, AddsLegs = true };
            }
        }

        return new(null, column.LegsX, column.LegsY) { ExceedsLeast = true };
    }

    /// <summary>All that the detailing rules allow, the least steel first.</summary>
    public IEnumerable<Ties> Choices() => choices.Select(choice => choice.Ties!);

    public TieTally Tally() => new(this, column, model, choices);

    private static bool Carries(ShearModel? webs, IReadOnlyList<Load> loads, Ties? ties, double target)
    {
        for (var i = 0; webs is not null && i < loads.Count; i++)
        {
            if (loads[i].HasShear && webs.Covers(loads[i]) && webs.Utilization(loads[i], ties) > target)
            {
                return false;
            }
        }

        return true;
    }

    private NeededTies? Lightest(ShearModel? webs, IReadOnlyList<Load> loads, double target, double thickest)
    {
        foreach (var choice in choices)
        {
            if (choice.Ties?.Size <= thickest && Carries(webs, loads, choice.Ties, target))
            {
                return choice;
            }
        }

        return null;
    }

    /// <summary>A leg needs a bar to hook round at each end. The fewest come first.</summary>
    private IEnumerable<Column> MoreLegs()
    {
        IEnumerable<int> Counts(Axis axis) =>
            Enumerable.Range(column.Legs(axis), 1 + Math.Max(0, Math.Min(20, Faces.MostLegs(column.Section, axis)) - column.Legs(axis)));
        return Counts(Axis.Y).SelectMany(_ => Counts(Axis.X), (x, y) => column with { LegsX = x, LegsY = y })
            .OrderBy(more => more.LegsX + more.LegsY).Skip(1);
    }
}
