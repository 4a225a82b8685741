using System.Text.RegularExpressions;

namespace RcDynamo;

/// <summary>Collects the working. A formula names earlier symbols in braces, and takes their values from the sheet.</summary>
internal sealed class Worksheet
{
    /// <summary>Stands for the clause of a rule that no code gives.</summary>
    public const string OwnRule = "our own rule";

    private readonly List<WorkingStep> steps = [];
    private readonly Dictionary<string, double> known = [];
    private Topic topic;
    private Axis? axis;

    public IReadOnlyList<WorkingStep> Steps => steps;

    /// <summary>The latest value of a symbol.</summary>
    public double this[string symbol] => known[symbol];

    public Worksheet Under(Topic heading, Axis? plane = null)
    {
        (topic, axis) = (heading, plane);
        return this;
    }

    /// <summary>Makes a symbol known without a line of its own.</summary>
    public Worksheet Let(string symbol, double value)
    {
        known[symbol] = value;
        return this;
    }

    public Worksheet Given(string title, string symbol, double value, string unit = "", string clause = "") =>
        Add(title, symbol, "", value, unit, clause);

    public Worksheet Add(string title, string symbol, string formula, double value, string unit = "", string clause = "")
    {
        var inputs = WorkingStep.Placeholder.Matches(formula).Cast<Match>().Select(match => match.Groups[1].Value).Distinct();
        steps.Add(
            new WorkingStep(
                topic, axis, title, symbol, formula, inputs.ToDictionary(name => name, name => known[name]), value, unit, clause));
        return Let(symbol, value);
    }
}
