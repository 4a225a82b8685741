namespace RcDynamo.Members;

/// <summary>
/// Finds what <see cref="TieSearch.For"/> would, from loads that stream by and are not kept. A thicker tie or a closer pitch never
/// resists less, so it is enough to know the greatest pitch of each diameter that has carried them all.
/// </summary>
internal sealed class TieTally
{
    private readonly TieSearch search;
    private readonly Column column;
    private readonly NeededTies[] choices;

    /// <summary>For each diameter, the thinnest first, the pitches that are left, the greatest first.</summary>
    private readonly Queue<Ties>[] left;

    /// <summary>The loads that ruled some choice out, and so no more of them than there are choices.</summary>
    private readonly List<Load> deciding = [];

    private ShearModel? model;
    private NeededTies? beyondOwnLegs;

    public TieTally(TieSearch search, Column column, ShearModel? model, NeededTies[] choices)
    {
        this.search = search;
        this.column = column;
        this.model = model;
        this.choices = choices;
        var byDiameter = choices.Select(choice => choice.Ties!).GroupBy(ties => ties.Diameter).OrderBy(same => same.Key);
        left = [.. byDiameter.Select(same => new Queue<Ties>(same.OrderByDescending(ties => ties.Pitch)))];
    }

    public NeededTies Result => beyondOwnLegs ?? Array.Find(choices, IsLeft) ?? search.For(deciding);

    /// <summary>False once legs were added, since earlier loads were not tried with those. Then give all the loads again.</summary>
    public bool IsSettled { get; private set; } = true;

    public void StartAgain() => IsSettled = true;

    public void Add(Load load)
    {
        if (!load.HasShear || model?.Covers(load) != true || beyondOwnLegs?.StrutFails == true)
        {
            return;
        }

        var decides = beyondOwnLegs is null ? RulesOut(model, load) : model.Utilization(load, beyondOwnLegs.Ties) > 1;
        if (!decides)
        {
            return;
        }

        deciding.Add(load);
        if (Array.TrueForAll(left, pitches => pitches.Count == 0))
        {
            beyondOwnLegs = search.For(deciding);
            model = new(beyondOwnLegs.ApplyTo(column), model.Rules);
            IsSettled = beyondOwnLegs.StrutFails;
        }
    }

    private bool IsLeft(NeededTies choice) => Array.Exists(left, pitches => pitches.Count > 0 && pitches.Peek() == choice.Ties);

    private bool RulesOut(ShearModel webs, Load load)
    {
        var rulesOut = false;
        var carriedByThinner = 0.0;
        foreach (var pitches in left)
        {
            while (pitches.Count > 0 && pitches.Peek().Pitch > carriedByThinner && webs.Utilization(load, pitches.Peek()) > 1)
            {
                pitches.Dequeue();
                rulesOut = true;
            }

            carriedByThinner = pitches.Count > 0 ? Math.Max(carriedByThinner, pitches.Peek().Pitch) : carriedByThinner;
        }

        return rulesOut || carriedByThinner == 0;
    }
}
