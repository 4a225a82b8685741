using System.Globalization;
using System.Text.RegularExpressions;

namespace RcDynamo;

/// <summary>The part of a calculation that a step belongs to.</summary>
public enum Topic
{
    /// <summary>Design strengths and moduli.</summary>
    Materials,

    /// <summary>The load of the governing check.</summary>
    Load,

    /// <summary>Accidental eccentricity, or imperfections.</summary>
    Eccentricity,

    /// <summary>Second-order effects.</summary>
    Deflection,

    /// <summary>What the section resists at the given N.</summary>
    Resistance,

    /// <summary>The state at the failure load.</summary>
    Failure,

    /// <summary>The utilization.</summary>
    Verdict,

    /// <summary>Shear and the ties.</summary>
    Shear,
}

/// <summary>One line of the working: a formula, the numbers put into it, and the value that the check used.</summary>
public sealed class WorkingStep
{
    internal static readonly Regex Placeholder = new(@"\{([^}]+)\}");

    internal WorkingStep(
        Topic topic,
        Axis? axis,
        string title,
        string symbol,
        string template,
        IReadOnlyDictionary<string, double> inputs,
        double value,
        string unit,
        string clause)
    {
        Topic = topic;
        Axis = axis;
        Title = title;
        Symbol = symbol;
        Value = value;
        Unit = unit;
        Clause = clause;
        Template = template;
        Inputs = inputs;
    }

    /// <summary>The part of the calculation.</summary>
    public Topic Topic { get; }

    /// <summary>The bending plane, where the step belongs to one.</summary>
    public Axis? Axis { get; }

    /// <summary>What the value is, in English.</summary>
    public string Title { get; }

    /// <summary>The code's symbol, such as <c>φl</c> or <c>Ncr</c>.</summary>
    public string Symbol { get; }

    /// <summary>The formula in symbols; empty for a value that was given, read from a table or solved for.</summary>
    public string Formula => Placeholder.Replace(Template, "$1");

    /// <summary>The formula with its numbers put in.</summary>
    public string Substitution => Substitute(Show);

    /// <summary>The value, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The unit; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>The clause of the code; empty where the step comes from none.</summary>
    public string Clause { get; }

    /// <summary>The formula with its symbols in braces.</summary>
    internal string Template { get; }

    internal IReadOnlyDictionary<string, double> Inputs { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        (Template.Length == 0 ? $"{Symbol} = {Show(Value)} {Unit}" : $"{Symbol} = {Formula} = {Substitution} = {Show(Value)} {Unit}")
            .TrimEnd();

    internal string Substitute(Func<double, string> show)
    {
        string Bracketed(double value) => value < 0 ? $"({show(value)})" : show(value);
        return Placeholder.Replace(Template, match => Bracketed(Inputs[match.Groups[1].Value]));
    }

    private static string Show(double value) => value.ToString("G6", CultureInfo.InvariantCulture);
}
