namespace RcDynamo.Methods;

/// <summary>A column prepared for its shear and its ties.</summary>
internal sealed class ShearChecker
{
    private readonly DesignCode code;
    private readonly DesignValues values;
    private readonly ShearModel? model;
    private readonly Note refusal = ShearNotes.NoWeb;

    public ShearChecker(Method method, Column column, CheckOptions options, DesignValues values)
    {
        (code, this.values) = (method.Code, values);
        Column = column;
        try
        {
            model = new(
                column,
                code.Shear(column, options, values) ?? throw new NotApplicableException(ShearNotes.NoRule.With(code.Title(options))));
        }
        catch (NotApplicableException exception)
        {
            refusal = exception.Reason;
        }
    }

    public Column Column { get; }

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
            notes.Insert(Column.Ties is null ? notes.Count : 0, refusal);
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
        model.Rules.AddNotes(Column, notes);
    }

    public IReadOnlyList<WorkingStep> Working(Load load)
    {
        var sheet = new Worksheet();
        model?.Describe(load, Column.Ties, sheet);
        return sheet.Steps;
    }
}
