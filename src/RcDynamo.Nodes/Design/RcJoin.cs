using RcDynamo.Nodes.Buildings;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;

namespace RcDynamo.Nodes.Design;

/// <summary>Elements matched with the members of an analysed building.</summary>
public sealed class RcJoin
{
    private readonly Slot[] slots;
    private readonly Dictionary<Slot, Match> matches;
    private readonly string[] loneMembers;

    private RcJoin(object elements, Partner[] partners, Func<RcElement[], Match[]> find)
    {
        slots = Nested.Of(new(elements, nameof(elements)));
        var singles = slots.SelectMany(slot => slot.Singles()).ToArray();
        var found = find(Array.ConvertAll(singles, slot => RcElement.OrError(slot.Leader)));
        matches = Enumerable.Range(0, singles.Length).ToDictionary(i => singles[i], i => found[i]);
        loneMembers = [.. partners.Except(found.SelectMany(match => match.Partners)).Select(partner => partner.Name).Distinct()];
    }

    internal RcBuilding? Building { get; private init; }

    private string[] LoneElements => [.. matches.Values.Where(match => match.Fault is not null).Select(match => match.FaultLine)];

    [IsLacingDisabled]
    [MultiReturn("model", "member", "loneElements", "loneMembers", "differences")]
    public static Outputs WithBuilding(
        [WholeList] object elements,
        RcBuilding building,
        [Optional, Default(Input.Auto)] string by,
        [Optional, Default(150.0)] double tolerance,
        [WholeList, Optional, Default(Input.Auto)] object origin,
        double turn = 0)
    {
        var members = RcBuilding.Of(building).ReadMembers();
        var shift = ModelGeometry.PointOrAuto(new(origin, nameof(origin))) ?? default;
        var frame = (Placement.Plain with { Origin = shift }).Turned(Require.Between(turn, -360, 360, nameof(turn), "degrees"));
        Partner[] partners = [.. members.Select((member, i) => Partner.Of(i, member, frame))];
        var hasPlaces = partners.Any(partner => partner.Body is not null);
        var byPosition = Input.Choice(by, nameof(by), (Input.Auto, hasPlaces), ("name", false), ("position", true));
        Require.Between(tolerance, 0, 5000, nameof(tolerance), "mm");
        if (byPosition && !hasPlaces)
        {
            throw Require.Refusal($"The building does not say where its columns stand; join by name, or give its schedule x, y and z.");
        }

        Match[] Find(RcElement[] all) => byPosition ? Matcher.ByPosition(all, partners, tolerance) : Matcher.ByName(all, partners);
        var join = new RcJoin(elements, partners, Find) { Building = building };
        var differences = join.matches.Values.SelectMany(match => match.Differences(partner => members[partner.Index].Column));
        return new(join.Report([.. differences])) { ["model"] = join };
    }

    [IsLacingDisabled]
    [MultiReturn("result", "member", "loneElements", "loneMembers", "differences")]
    public static Outputs WithResults([WholeList] object elements, [WholeList] object results)
    {
        var all = RcResult.All(new(results, nameof(results)));

        // A result with no name might be any element's, and might be its worst.
        if (Array.Find(all, result => result.Name.Length == 0) is { } nameless)
        {
            throw Require.Refusal($"Every result needs the name of its column, and this has none: {nameless}");
        }

        Partner[] partners = [.. all.Select((result, i) => new Partner(i, result.Name))];
        var join = new RcJoin(elements, partners, each => Matcher.ByName(each, partners));
        var differences = join.matches.Values.SelectMany(match => match.Differences(partner => all[partner.Index].Column?.Value));
        return new(join.Report([.. differences.Distinct()])) { ["result"] = join.Place(partner => all[partner.Index]) };
    }

    public override string ToString() => FormattableString.Invariant(
        $"{matches.Count - LoneElements.Length} of {matches.Count} elements joined; members with no element: {loneMembers.Length}");

    /// <summary>A result for each element, nested as the elements are.</summary>
    internal object?[] Place(Func<Partner, RcResult> resultOf) => Each(match => match.Place(resultOf));

    internal object?[] MemberNames() => Each(match => match.MemberNames);

    private object?[] Each(Func<Match, object> value) => slots.Each(slot => slot.Nested(single => value(matches[single])));

    private Outputs Report(string[] differences)
    {
        static IEnumerable<string> Line(string[] items, string title) =>
            items.Take(1).Select(first => FormattableString.Invariant($"{title}: {items.Length}. The first is {first}"));
        Output.Warn(
        [
            .. Line(LoneElements, "Elements with no member"),
            .. Line(loneMembers, "Members with no element"),
            .. Line(differences, "Differences"),
        ]);
        return new()
        {
            ["member"] = MemberNames(),
            ["loneElements"] = LoneElements,
            ["loneMembers"] = loneMembers,
            ["differences"] = differences,
        };
    }
}
