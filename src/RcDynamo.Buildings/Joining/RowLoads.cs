using RcDynamo.Buildings.Forces;
using RcDynamo.Members;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Joining;

/// <summary>The loads that one row of forces stands for. The worst of them is the row's result.</summary>
internal static class RowLoads
{
    /// <param name="row">A row with no error.</param>
    /// <param name="section">The section, whose symmetry may spare the second sign; null takes it as unsymmetric.</param>
    public static Load[] Of(in MemberRow row, Section? section)
    {
        var forces = row.Forces;
        var (bothX, bothY) = BothSigns(forces, section);
        var ownX = WithOtherEnd(forces, forces.X, row.OtherEnd?.X);
        var ownY = WithOtherEnd(forces, forces.Y, row.OtherEnd?.Y);
        if (row.Partner is null && !bothX && !bothY)
        {
            return [Make(forces, ownX, ownY)];
        }

        var ys = Choices(ownY, row.Partner?.Y, bothY);
        return [.. Choices(ownX, row.Partner?.X, bothX).SelectMany(x => ys.Select(y => Make(forces, x, y)))];
    }

    /// <summary>What <see cref="Of"/> assumed for a row.</summary>
    public static IEnumerable<Note> NotesOn(MemberRow row, Section section)
    {
        var forces = row.Forces;
        if (forces.Envelope != Envelope.None)
        {
            yield return (forces.Envelope, row.Partner) switch
            {
                (Envelope.Absolute, _) => RowNotes.AbsoluteEnvelope,
                (Envelope.Max, null) => RowNotes.MaxAlone,
                (Envelope.Max, _) => RowNotes.MaxRow,
                (_, null) => RowNotes.MinAlone,
                _ => RowNotes.MinRow,
            };
        }

        if (forces.Envelope != Envelope.Absolute && BothSigns(forces, section) is not (false, false))
        {
            yield return RowNotes.BothSigns;
        }

        if (forces.ShearError is not null)
        {
            yield return RowNotes.ShearUnread;
        }

        if (row.EndsNote is { } ends)
        {
            yield return ends;
        }

        if (forces.NLong is not null && (forces.X is { LongTerm: null, Total: not 0 } || forces.Y is { LongTerm: null, Total: not 0 }))
        {
            yield return RowNotes.WholeMomentLongTerm;
        }

        if (forces.NLong is null && (forces.X.LongTerm ?? forces.Y.LongTerm) is not null)
        {
            yield return RowNotes.NoLongTermSplit;
        }
    }

    private static MomentParts WithOtherEnd(ForceRow row, in MomentParts own, MomentParts? other) => other is not { } end
        ? own
        : own with { OtherEnd = end.Total, OtherLongTerm = row.NLong is null ? null : end.LongTerm ?? end.Total, OtherSway = end.Sway };

    private static (bool X, bool Y) BothSigns(ForceRow row, Section? section) => (
        (row.Layout.UnsureX || row.Envelope == Envelope.Absolute) && section?.IsSymmetric(Axis.X) != true,
        (row.Layout.UnsureY || row.Envelope == Envelope.Absolute) && section?.IsSymmetric(Axis.Y) != true);

    private static List<MomentParts> Choices(MomentParts own, MomentParts? partner, bool bothSigns)
    {
        List<MomentParts> choices = partner is { } other && other != own ? [own, other] : [own];
        return bothSigns ? [.. choices.Union(choices.Select(choice => choice.Times(-1)))] : choices;
    }

    private static Load Make(ForceRow row, in MomentParts x, in MomentParts y) => new(row.N)
    {
        Name = row.Combination,
        LongTerm = row.NLong is { } part ? new Solver.Forces(part, 0, 0) : null,
        X = x,
        Y = y,
        Vx = row.Vx,
        Vy = row.Vy,
    };
}
