using RcDynamo.Reports.Dxf;

namespace RcDynamo.Buildings.Cages;

/// <summary>Turns a building's cages into the drawing's input, which numbers the bar marks.</summary>
internal static class CageDrawing
{
    public static DrawingInput Of(BuildingCheck check, CancellationToken cancel)
    {
        var found = check.CagesFound(cancel);
        var members = found.Members.ToDictionary(member => member, Drawn);
        var cages = new List<DrawnCage>();
        var nextMark = 1;
        foreach (var cage in found.All)
        {
            cancel.ThrowIfCancellationRequested();
            var drawn =
                new DrawnCage(cage.Name, cage.Cage, [.. cage.Members.Select(member => members[member])], nextMark) { Notes = cage.Notes };
            cages.Add(drawn);
            nextMark += drawn.Marks.Count;
        }

        var codes = check.Options.Methods.Select(method => method.Code.Title(check.Options.Check));
        return new DrawingInput(cages, [.. found.Members.Select(member => members[member])]) { Codes = [.. codes.Distinct()] };
    }

    private static DrawnMember Drawn(PlacedMember member)
    {
        var placement = member.Placement;
        return new DrawnMember(member.Name, placement.Storey, member.Cage?.Name)
        {
            Height = placement.Height ?? 0,
            Section = member.Row?.Column?.Section,
            Place = placement.Foot is { } foot ? new PlanPlace(foot.Plan, foot.Z, point => placement.ToModel(point).Plan) : null,
            Doubt = member.Doubt,
            BrokenRules = member.BrokenRules,
        };
    }
}
