using RcDynamo.Nodes.Geometry;

namespace RcDynamo.Nodes.Design;

/// <summary>Finds each element's members. Where there is doubt it finds none, and says why.</summary>
internal static class Matcher
{
    /// <summary>A mark is a member's whole name, or its label where only one storey has that label.</summary>
    public static Match[] ByName(IReadOnlyList<RcElement> elements, IReadOnlyList<Partner> partners)
    {
        var named = partners.ToLookup(partner => partner.Name.Trim(), StringComparer.OrdinalIgnoreCase);
        var labelled = partners.ToLookup(partner => partner.Label.Trim(), StringComparer.OrdinalIgnoreCase);
        Match Find(RcElement element)
        {
            Partner[] found = [.. named.Contains(element.Mark) ? named[element.Mark] : labelled[element.Mark]];
            var fitsSeveral = found.Any(partner => partner.Name != found[0].Name);
            return element.Mark.Length == 0 ? Match.None(element, "it has no mark")
                : found.Length == 0 ? Match.None(element, "no member has that name")
                : fitsSeveral ? Match.None(element, $"its mark fits {Names(found)}; give the storey too")
                : new(element, found, null);
        }

        var matches = elements.Select(element => element.Body is null ? new(element, [], element.Fault) : Find(element)).ToArray();
        var claims = matches.SelectMany(match => match.Partners).ToLookup(partner => partner.Index);
        return Array.ConvertAll(matches, match => match.Partners.Any(partner => claims[partner.Index].Count() > 1)
            ? Match.None(match.Element, "another element has the same mark; make the marks unique, or join by position")
            : match);
    }

    /// <summary>An element may pass several storeys, and so have several members; a member may be drawn in several elements.</summary>
    public static Match[] ByPosition(IReadOnlyList<RcElement> elements, IReadOnlyList<Partner> partners, double tolerance)
    {
        var placed = partners.Where(partner => partner.Body is not null).ToArray();
        Match Find(RcElement element, Prism body)
        {
            var plan = body.Plan;
            double Distance(Partner partner) => Math.Min(plan.DistanceTo(partner.Body!.Plan), plan.DistanceTo(partner.Joint));
            var level = placed.Where(partner => ShareHeight(body, partner.Body!)).ToList();
            Partner[] found = [.. level.Where(partner => Distance(partner) <= tolerance).OrderBy(partner => partner.Body!.Bottom)];
            if (found.Length == 0)
            {
                var nearest = level.OrderBy(Distance).FirstOrDefault();
                return Match.None(element, nearest is null
                    ? "no member stands at its height"
                    : FormattableString.Invariant($"the nearest member, {nearest.Name}, is {Distance(nearest):0} mm away"));
            }

            if (found.Zip(found.Skip(1), (lower, upper) => ShareHeight(lower.Body!, upper.Body!)).Contains(true))
            {
                return Match.None(element, $"{Names(found)} stand there side by side; lower the tolerance");
            }

            var bare = body.Top - body.Bottom - found.Sum(partner => Overlap(body, partner.Body!));
            return bare > Match.SpareHeight
                ? Match.None(element, FormattableString.Invariant($"{bare:0} mm of its height has no member, beside {Names(found)}"))
                : new(element, found, null);
        }

        return [.. elements.Select(element => element.Body is { } body ? Find(element, body) : new(element, [], element.Fault))];
    }

    private static double Overlap(Prism one, Prism other) => Math.Min(one.Top, other.Top) - Math.Max(one.Bottom, other.Bottom);

    /// <summary>A little overlap comes of levels that are set at a slab's top in one model and at its middle in the other.</summary>
    private static bool ShareHeight(Prism one, Prism other) =>
        Overlap(one, other) > Math.Min(Match.SpareHeight, Math.Min(one.Top - one.Bottom, other.Top - other.Bottom) / 2);

    private static string Names(Partner[] partners) =>
        string.Join(", ", partners.Take(4).Select(partner => partner.Name)) + (partners.Length > 4 ? " and more" : "");
}
