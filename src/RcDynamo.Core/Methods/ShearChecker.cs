namespace RcDynamo.Methods;

/// <summary>A column prepared for its shear and its ties.</summary>
internal sealed class ShearChecker
{
    private readonly DesignCode code;
    private readonly DesignValues values;
    private readonly ShearModel? model;
    private readonly Note refusal;

    public ShearChecker(Method method, Column column, CheckOptions options, DesignValues values)
    {
        (code, this.values) = (method.Code, values);
        Column = column;
        IsOwed = column.Ties is not null;
        try
        {
            model = code.Shear(column, options, values) is { } rules ? new(column, rules) : null;
            refusal = model is null ? ShearNotes.NoRule.With(code.Title(options)) : ShearNotes.NoWeb;
        }
        catch (NotApplicableException exception)
        {
            // The ties' steel is of another code. That must not spare the struts their check.
            refusal = exception.Reason;
            IsOwed = true;
        }
    }

    public Column Column { get; }

    /// <summary>Whether a shear that cannot be checked withholds the ok.</summary>
    public bool IsOwed { get; }

    public TieSearch Ties => field ??= new(Column, model, code.Detailing, values);

    public bool Covers(Load load) => model?.Covers(load) == true;

    /// <summary>Whether the lightest ties that can be given are not shown to carry the shear.</summary>
    public bool NeedsTies(Load load) => model?.Covers(load) != true || model.Utilization(load, new Ties(3, 5000)) > 1;

    public ShearResult Check(Load load) => new(this, load, Covers(load) ? model?.Utilization(load, Column.Ties) : null);

    public void AddNotes(Load load, ShearResult result, List<Note> notes)
    {
        if (model?.Covers(load) != true)
        {
            // Where it decides the status, the reason comes first.
            notes.Insert(IsOwed ? 0 : notes.Count, refusal);
            return;
        }

        if (result.Fails && (Column.Ties is null || model.Utilization(load, null) > 1))
        {
            notes.Add(ShearNotes.StrutFails);
        }
        else if (result.Utilization is null)
        {
            notes.Add(Column.Ties is null ? ShearNotes.NoTies : ShearNotes.NoResistance);
        }

        notes.AddIf(Column.Section.Gross is { IsRectangle: false, IsRound: false }, ShearNotes.OwnWebs);
        notes.AddIf(Column.Ties is not null && model.SharesBars(load), ShearNotes.LegsShareBars);
        model.Rules.AddNotes(Column, notes);
    }

    public IReadOnlyList<WorkingStep> Working(Load load)
    {
        var sheet = new Worksheet();
        model?.Describe(load, Column.Ties, sheet);
        return sheet.Steps;
    }
}
