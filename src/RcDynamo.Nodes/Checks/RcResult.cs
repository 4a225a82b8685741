using System.Globalization;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Members;
using RcDynamo.Reports;

namespace RcDynamo.Nodes.Checks;

/// <summary>A check's result, or the reason why there could be no check.</summary>
public sealed class RcResult
{
    private readonly CheckResult? check;

    /// <param name="check">The result under the load that governs.</param>
    /// <param name="column">The column, with its place in the model.</param>
    /// <param name="loads">All the loads that it was chosen from.</param>
    internal RcResult(CheckResult check, RcColumn column, IReadOnlyList<Load> loads) =>
        (this.check, Column, Loads) = (check, column, loads);

    internal RcResult(string fault, RcColumn? column = null, Method? method = null) =>
        (Fault, Column, Loads) = (new(fault, column?.Value, method), column, []);

    internal RcColumn? Column { get; }

    internal IReadOnlyList<Load> Loads { get; }

    /// <summary>What was assumed in reading the load from a table.</summary>
    internal IReadOnlyList<Note> RowNotes { get; init; } = [];

    /// <summary>Every method was asked for, and at least one applies.</summary>
    internal bool IsCompared { get; init; }

    /// <summary>In a comparison, neither a method that does not apply nor a research method's doubt is news.</summary>
    internal bool IsExpected => IsCompared && (Status == Status.NotApplicable || (Status == Status.Ok && Checked.Method.IsResearch));

    internal ReportFault? Fault { get; }

    internal CheckResult? Check => check;

    internal CheckResult Checked => check ?? throw Require.Refusal($"The column was not checked: {Fault!.Text}");

    internal Status Status => check?.Status ?? Status.Error;

    internal bool IsUnchecked => Status is not (Status.Ok or Status.Fails);

    internal double Severity => check?.Severity ?? double.PositiveInfinity;

    /// <summary>The check that governs, for the nodes that show its values.</summary>
    internal DesignCheck Governing =>
        (IsUnchecked ? null : Checked.Governing) ?? throw Require.Refusal($"This result has no values. {Messages[0]}");

    private bool IsNews => IsUnchecked || !IsExpected;

    private string Label => string.Concat(
        new[] { Column?.Value.Name, check?.Load.Name }.Where(name => !string.IsNullOrEmpty(name)).Select(name => name + ", "));

    private IEnumerable<Note> AllNotes => Checked.Notes.Concat(RowNotes);

    private string[] Messages => check is null ? [Fault!.Text] : [.. AllNotes.Select(note => note.Text)];

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result")]
    public static Outputs Worst([WholeList] object results)
    {
        var all = WorstFirst(All(new(results, nameof(results))));
        Warn(all.Where(result => result.IsNews));
        return all[0].Ports();
    }

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result")]
    public static Outputs WorstOfGroups([WholeList] object results, double depth = 1)
    {
        var kept = Input.Count(depth, nameof(depth));
        if (kept < 1)
        {
            throw Require.Refusal($"depth is {depth}; it must be 1 or more. RcResult.Worst gives the worst of all.");
        }

        List<RcResult> seen = [];
        object Answer(Item group, int level)
        {
            if (level < kept && group.IsList && group.ItemsOrNone().Length > 0)
            {
                return group.Items().Each(inner => Answer(inner, level + 1));
            }

            var all = WorstFirst(Within(group));
            seen.AddRange(all);
            return all[0].Ports();
        }

        var answers = Answer(new(results, nameof(results)), 0);
        Warn(seen.Where(result => result.IsNews));
        return PortsOf(answers);
    }

    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "column", "load", "method")]
    public static Outputs Properties(RcResult result)
    {
        var (ports, check) = (Of(result).Ports(), result.check);
        ports.Remove("result");
        (ports["column"], ports["load"], ports["method"]) =
            (result.Column, check is null ? null : new RcLoad(check.Load), check?.Method.Id);
        return ports;
    }

    [MultiReturn("check", "etaX", "etaY", "codeEtaX", "codeEtaY", "ncrX", "ncrY", "designMx", "designMy", "mu", "x", "steelStress")]
    public static Outputs Details(RcResult result)
    {
        var governing = Of(result).Governing;
        return new()
        {
            ["check"] = governing.Name,
            ["etaX"] = governing.X.Eta,
            ["etaY"] = governing.Y.Eta,
            ["codeEtaX"] = governing.X.CodeEta,
            ["codeEtaY"] = governing.Y.CodeEta,
            ["ncrX"] = governing.X.CriticalForce,
            ["ncrY"] = governing.Y.CriticalForce,
            ["designMx"] = governing.X.Design,
            ["designMy"] = governing.Y.Design,
            ["mu"] = result.Checked.ResistingMoment,
            ["x"] = result.Checked.Resisting?.CompressedDepth,
            ["steelStress"] = result.Checked.Resisting?.SteelStress,
        };
    }

    [MultiReturn("lines", "symbols", "values", "units", "clauses")]
    public static Outputs Working(RcResult result)
    {
        var steps = Of(result).Checked.Working;
        return new()
        {
            ["lines"] = steps.Each(step => step.Title + step.Axis switch { Axis.X => " (Mx): ", Axis.Y => " (My): ", _ => ": " } + step),
            ["symbols"] = steps.Each(step => step.Symbol),
            ["values"] = steps.Each(step => step.Value),
            ["units"] = steps.Each(step => step.Unit),
            ["clauses"] = steps.Each(step => step.Clause),
        };
    }

    [MultiReturn("coefficients", "x", "firstGuess", "case")]
    public static Outputs Cubic(RcResult result)
    {
        var state = Of(result).Governing.Failure;
        var equation = state.Equation
            ?? throw Require.Refusal(
                $"This result of {result.Checked.Method} was not found from an equation in x; check a compressed rectangle by joint.");
        var guess =
            result.Checked.Notes.FirstOrDefault(note => note.Id == Research.ResearchNotes.FirstGuess.Id)?.Format("{0}", CultureInfo.InvariantCulture);
        return new()
        {
            ["coefficients"] = equation.Prepend(1).ToArray(),
            ["x"] = state.CompressedDepth,
            ["firstGuess"] = guess is null ? null : int.Parse(guess, CultureInfo.InvariantCulture),
            ["case"] = result.Checked.Case,
        };
    }

    public override string ToString() => Label + (check?.ToString() ?? "error. " + Fault!.Text);

    /// <summary>An item of a list of results. One that is missing stays in the list, as an error.</summary>
    internal static RcResult OrError(Item item) => item.Value as RcResult ?? new(Input.Wrong(item.Value, item.Name, "an RcResult").Message);

    /// <summary>The results in lists of any depth. An empty list among them may be a column with no loads, so it is an error.</summary>
    internal static RcResult[] All(Item results) => [.. (results.Value is null ? [results] : results.Items()).SelectMany(Within)];

    internal static void Warn(IEnumerable<RcResult> results) => Output.Warn(Warnings(results));

    /// <summary>A line for each unchecked result, and one for the passes in doubt. A failure is a result and no cause for one.</summary>
    internal static IEnumerable<string> Warnings(IEnumerable<RcResult> results)
    {
        var all = results.ToList();
        return all.Where(result => result.IsUnchecked).Select(result => "Not checked: " + result).Concat(Doubts(all));
    }

    /// <summary>One line that sums up the results that are ok but carry a warning; none if there are none.</summary>
    internal static string[] Doubts(IEnumerable<RcResult> results)
    {
        var doubtful = results.Where(result => result.Status == Status.Ok && result.AllNotes.Any(note => note.IsWarning)).ToList();
        if (doubtful.Count == 0)
        {
            return [];
        }

        var (first, rest) = (doubtful[0], FormattableString.Invariant($" See the messages of {doubtful.Count - 1} more."));
        var note = first.AllNotes.First(each => each.IsWarning);
        return [$"Passes with a warning: {first.Label}{first.Checked.Method}: {note.Text}{(doubtful.Count > 1 ? rest : "")}"];
    }

    /// <summary>The same ports as <see cref="Ports()"/>, each with a list.</summary>
    internal static Outputs Ports(IReadOnlyList<RcResult> results) => new()
    {
        ["utilization"] = results.Each(result => Output.NumberOrStatus(result.check?.Utilization, result.Status)),
        ["case"] = results.Each(result => result.check?.Case),
        ["nMax"] = results.Each(result => result.check?.MaxAxialForce),
        ["status"] = results.Each(result => result.Status.Name()),
        ["passes"] = results.Each(result => result.Status == Status.Ok),
        ["messages"] = results.Each(result => result.Messages),
        ["result"] = results.Each(result => result),
    };

    internal Outputs Ports() => Ports([this]).ToDictionary(port => port.Key, port => ((object?[])port.Value!)[0]);

    /// <summary>Turns results' ports, in lists of any depth, into ports that each have such lists.</summary>
    internal static Outputs PortsOf(object answers) => Ports([]).Keys.ToDictionary(port => port, port => Lacing.Port(answers, port));

    internal static RcResult Of(RcResult result) => Input.Of<RcResult>(result, nameof(result));

    private static List<RcResult> WorstFirst(IEnumerable<RcResult> results) => [.. results.OrderByDescending(result => result.Severity)];

    private static IEnumerable<RcResult> Within(Item item) => !item.IsList ? [OrError(item)]
        : item.ItemsOrNone() is { Length: > 0 } items ? items.SelectMany(Within)
        : [new RcResult($"{item.Name} is empty, so nothing was checked there; it must hold at least one result.")];
}
