namespace RcDynamo.Members;

/// <summary>One detailing rule, with the column's value beside the limit.</summary>
public sealed class DetailingRule
{
    private DetailingRule(string name, double value, double limit, bool isUpperLimit, string unit, string clause)
    {
        Name = name;
        Value = value;
        Limit = limit;
        IsUpperLimit = isUpperLimit;
        Unit = unit;
        Clause = clause;
    }

    /// <summary>What is limited, such as <c>cover</c> or <c>least steel</c>.</summary>
    public string Name { get; }

    /// <summary>The column's value, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The limit, in <see cref="Unit"/>.</summary>
    public double Limit { get; }

    /// <summary>Whether the value must stay at or below the limit, rather than at or above it.</summary>
    public bool IsUpperLimit { get; }

    /// <summary>mm, % or empty.</summary>
    public string Unit { get; }

    /// <summary>The clause; empty for a limit that the user sets.</summary>
    public string Clause { get; }

    /// <summary>Whether the rule is met.</summary>
    public bool Passes => (IsUpperLimit ? Value - Limit : Limit - Value) <= 1e-9 * Math.Abs(Limit);

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Name} {Value:0.##}{(Unit.Length > 0 ? " " : "")}{Unit}, {(IsUpperLimit ? "at most" : "at least")} {Limit:0.##}");

    internal static DetailingRule AtLeast(string name, double value, double limit, string unit, string clause) =>
        new(name, value, limit, false, unit, clause);

    internal static DetailingRule AtMost(string name, double value, double limit, string unit, string clause) =>
        new(name, value, limit, true, unit, clause);
}

/// <summary>How a column meets its code's detailing rules. This stands apart from its strength.</summary>
public sealed class Detailing
{
    internal Detailing(IEnumerable<DetailingRule> rules, Ties ties) => (Rules, Ties) = ([.. rules], ties);

    /// <summary>Every rule that was checked.</summary>
    public IReadOnlyList<DetailingRule> Rules { get; }

    /// <summary>The least ties that the rules allow. Shear, laps and seismic confinement may need more.</summary>
    public Ties Ties { get; }

    /// <summary>Whether every rule is met.</summary>
    public bool Passes => Rules.All(rule => rule.Passes);

    /// <inheritdoc/>
    public override string ToString() => (Passes ? "ok" : string.Join("; ", Rules.Where(rule => !rule.Passes))) + $"; ties {Ties}";
}
