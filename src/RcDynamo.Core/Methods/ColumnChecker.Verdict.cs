namespace RcDynamo.Methods;

// From the solved checks to a status and its notes.
public sealed partial class ColumnChecker
{
    private const double ClearlyFails = 1.1;

    /// <summary>The traditional figure: Mu at the given N, in the direction of the design moment.</summary>
    private static Failure? Resisting(DesignCheck check, List<Note> notes)
    {
        var (demand, path) = (check.Demand, check.Demand.Path);
        if (path.Limit <= 1)
        {
            notes.Add(check.Member is null ? Notes.BeyondCritical.With(demand.N, demand.N * path.Limit) : Notes.BeyondLimit);
            return null;
        }

        var moment = path.At(1) with { N = 0 };
        var isAxial = moment.IsZero;
        moment = !isAxial ? moment : demand.Planes == Planes.Y ? new(0, 0, 1) : new(0, 1, 0);
        var resisting = check.Resistance.Bend(LoadPath.Line(new(demand.N, 0, 0), moment, demand.Planes), check.End);
        if (resisting is null)
        {
            notes.Add(Notes.BeyondAxial.With(demand.N));
        }

        // Mu is only the upper end of the moments that the section resists at this N.
        notes.AddIf(check.Utilization > 1.001 && (resisting?.Factor > 1 || (resisting is not null && isAxial)), Notes.MomentTooSmall);
        return resisting;
    }

    private CheckResult Judge(Prepared ready, Load load, DesignCheck[] checks)
    {
        var notes = new List<Note>();
        var governing = Highest(checks);
        var shear = load.HasShear ? ShearOf(ready).Check(load) : null;
        var breaksRule = ready.Rules.BreaksRule(load, notes);
        var failsInBending = Array.Exists(checks, static check => check.IsSolved && check.Utilization > 1);
        var status = failsInBending || breaksRule || shear?.Fails == true ? Status.Fails
            : shear?.Severity == Unproven ? Status.NotApplicable
            : governing is null ? Status.Ok
            : Confirm(ready, load, governing, notes);
        notes.AddIf(governing is null && shear is null, Notes.NoLoad);
        var resisting = governing is null ? null : Explain(ready, load, checks, governing, notes);
        if (shear is not null)
        {
            ShearOf(ready).AddNotes(load, shear, notes);
        }

        return new(this, load, status, notes, checks, governing, resisting) { Shear = shear };
    }

    /// <summary>A pass is held against the methods that know what this one leaves out.</summary>
    private Status Confirm(Prepared ready, Load load, DesignCheck governing, List<Note> notes)
    {
        if (GuardOf(load)?.Check(load) is { Status: not Status.Ok } code)
        {
            notes.Add(code.Utilization is { } byCode ? Notes.CodeFails.With(governing.Utilization, code.Method.Id, byCode) : code.Notes[0]);
            return code.Status == Status.Error ? Status.Error : Status.NotApplicable;
        }

        if (Method.SecondOpinion is { } exact)
        {
            var byExact = (ready.SecondOpinion ??= exact.For(Column, Options)).Severity(load);
            if (byExact is > ClearlyFails and < double.PositiveInfinity)
            {
                notes.Add(Notes.ExactFails.With(exact.Id, byExact));
            }
        }

        return Status.Ok;
    }

    /// <summary>Gathers the notes on the normal section, and finds Mu.</summary>
    private Failure? Explain(Prepared ready, Load load, DesignCheck[] checks, DesignCheck governing, List<Note> notes)
    {
        notes.AddIf(load.N <= 0, load.N < 0 ? Notes.Tension : Notes.Bending);
        notes.AddIf(governing.End.Buckles, Notes.Buckles);
        var resisting = Resisting(governing, notes);
        governing.Demand.X.AddNotes(notes);
        governing.Demand.Y.AddNotes(notes);
        if (governing.Member?.Limit != MemberLimit.Stability)
        {
            governing.Resistance.AddNotes(notes, governing.Demand.Path, governing.Failure);
        }

        if (Options.IsGeneral && load.N > 0)
        {
            ready.Analyser?.AddNotes(load, governing.Utilization <= 1, notes);
        }
        else
        {
            ready.Rules.AddLoadNotes(load, notes);
            notes.AddIf(
                ready.Analyser is not null && IsSlender(checks), governing.Member is null ? Notes.MagnifierGoverns : Notes.AnalysisGoverns);
        }

        notes.AddRange(ready.ColumnNotes ??= ColumnNotes(ready));
        return resisting;
    }

    private Note[] ColumnNotes(Prepared ready)
    {
        var notes = new List<Note>();
        Method.AddNotes(Column, Options, notes);
        ready.Rules.AddColumnNotes(notes);
        if (Options.IsGeneral)
        {
            ready.Analyser?.AddColumnNotes(notes);
        }

        return [.. notes];
    }

    private CheckResult Unchecked(Load load, Status status, Note? reason) => new(this, load, status, reason is null ? [] : [reason], []);
}
