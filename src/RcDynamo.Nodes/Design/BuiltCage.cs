using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Design;

/// <summary>The cage that a result stands for.</summary>
/// <param name="Name">As the bar list and the drawings call it.</param>
/// <param name="Cage">Null where there is none.</param>
/// <param name="Doubt">Why there is none, or why it is not sound; empty where it is.</param>
/// <param name="Notes">What was assumed.</param>
internal sealed record BuiltCage(string Name, Cage? Cage, string Doubt, IReadOnlyList<Note> Notes)
{
    public static BuiltCage None(string reason) => new("", null, reason, []);

    /// <summary>A building's member has the building's cage. Any other column has its own ties, or else those that it needs.</summary>
    public static BuiltCage Of(RcResult result)
    {
        if (result.Site.Member?.Invoke() is { } member)
        {
            return member.Cage is { } named ? new(named.Name, named.Cage, member.Remark, named.Notes) : None(member.Remark);
        }

        if (result.IsUnchecked)
        {
            return None(result.Messages[0]);
        }

        var check = result.Checked;
        var checker = check.Method.For(check.Column, check.Options);
        var needed = check.Column.Ties is null ? checker.TiesNeeded(result.Loads) : null;
        var tied = needed is null ? checker : check.Method.For(needed.ApplyTo(check.Column), check.Options);
        var detailing = tied.CheckDetailing(result.Loads.Max(load => load.N));
        var doubt = result.Status != Status.Ok ? "it fails with this cage."
            : needed is { Ties: null } ? $"ties needed: {needed}."
            : detailing is { Passes: false } ? $"it breaks the detailing rules: {detailing}."
            : "";
        var cage = Cage.Of(tied);
        return new(result.Name, cage, doubt, cage.Notes);
    }
}
