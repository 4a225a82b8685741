using RcDynamo.Buildings.Formats;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>Reads --map: our header on the left of each pair, the table's on the right, with a minus where its sign is opposite.</summary>
internal static class HeaderMap
{
    public static Source[] Parse(string? text)
    {
        // A header may hold a comma itself, as in "N, kN".
        var pairs = new List<string>();
        foreach (var part in (text ?? "").Split(',').Where(part => part.Trim().Length > 0))
        {
            if (pairs.Count > 0 && !part.Contains("="))
            {
                pairs[pairs.Count - 1] += "," + part;
            }
            else
            {
                pairs.Add(part);
            }
        }

        var sources = pairs.Select(Pair).ToArray();
        return sources.Select(source => source.Field).Distinct().Count() == sources.Length
            ? sources
            : throw new InputException($"--map {UserText.Quote(text!)} names one of our headers twice.");
    }

    private static Source Pair(string pair)
    {
        var sides = pair.Split(['='], 2).Select(side => side.Trim()).ToArray();
        var ours = Array.Find(Plain.Format.Sources, source => source.Headers.Any(name => UserText.Key(name) == UserText.Key(sides[0])));
        if (ours is null || sides.Length < 2 || UserText.Key(sides[1]).Length == 0)
        {
            throw new InputException(
                $"--map: {UserText.Quote(pair.Trim())} is not understood. Write OURS=THEIRS, as in N=-P, where OURS is one of "
                + $"{string.Join(", ", Plain.Format.Sources.Select(source => source.Headers[0]))}.");
        }

        // The name is known without its unit, so that the table's unit is still read. The N of "Force N" is no unit.
        var theirs = sides[1].TrimStart('-', '−', '+').Trim();
        var unit = Heading.Parse(theirs, _ => false).Unit;
        var hasUnit = unit is not null && Unit.Find(unit) is not null
            && (unit.Length > 1 || !theirs.EndsWith(unit, StringComparison.Ordinal));
        return new Source(
            ours.Field,
            hasUnit ? theirs.Substring(0, theirs.LastIndexOf(unit!, StringComparison.Ordinal)).TrimEnd(' ', ',', '(', '[') : theirs)
        {
            IsMapped = true,
            Optional = theirs == "0" && ours.Field is Field.Mx or Field.My or Field.Vx or Field.Vy,
            Reversed = ours.Field >= Field.N && sides[1][0] is '-' or '−',
        };
    }
}
