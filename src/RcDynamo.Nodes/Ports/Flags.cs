using System.Text.RegularExpressions;

namespace RcDynamo.Nodes.Ports;

/// <summary>Messages about tables name the command line's flags. This adds the ports that stand for them.</summary>
internal static class Flags
{
    private const string Reading = " on RcReading.ByOptions";

    private static readonly Dictionary<string, string> Ports = new()
    {
        ["--units"] = "units" + Reading,
        ["--format"] = "format" + Reading,
        ["--map"] = "map" + Reading,
        ["--sheets"] = "sheets" + Reading,
        ["--combinations"] = "combinations" + Reading,
        ["--exclude-combinations"] = "excludeCombinations" + Reading,
        ["--exclude"] = "excludeMembers" + Reading,
        ["--input-decimal"] = "decimalMark" + Reading,
        ["--long-term"] = "longTermForces on RcBuilding.ByTables",
        ["--method"] = "method or methods",
    };

    public static string Explained(string message) => message + string.Concat(
        Regex.Matches(message, "--[a-z-]+").Cast<Match>()
            .Select(match => match.Value)
            .Distinct()
            .Where(Ports.ContainsKey)
            .Select(flag => $"\nIn Dynamo, {flag} is the port {Ports[flag]}."));

    /// <summary>Reads tables, and explains the flags in a refusal.</summary>
    public static T Explaining<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ArgumentException refusal)
        {
            throw new ArgumentException(Explained(refusal.Message), refusal);
        }
    }
}
