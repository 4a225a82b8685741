using System.Globalization;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Members;
using RcDynamo.Reports;

namespace RcDynamo.Nodes.Checks;

/// <summary>A check's result, or the reason why there could be no check.</summary>
public sealed partial class RcResult
{
    private readonly CheckResult? check;

    /// <param name="check">The result under the load that governs.</param>
    /// <param name="column">The column, with its place in the model.</param>
    /// <param name="loads">All the loads that it was chosen from.</param>
    internal RcResult(CheckResult check, RcColumn column, IReadOnlyList<Load> loads) =>
        (this.check, Column, Loads) = (check, column, loads);

    internal RcResult(string fault, RcColumn? column = null, Method? method = null) =>
        (Fault, Column, Loads) = (new(fault, column?.Value, method), column, []);

    internal RcColumn? Column { get; private set; }

    internal Site Site { get; set; } = Site.Unknown;

    /// <summary>The name of its member or column; empty where it has none.</summary>
    internal string Name => Site.Name ?? Column?.Value.Name ?? "";

    /// <summary>The results that it stands for: those of an element's members, or else itself.</summary>
    internal RcResult[] Pieces => Site.Pieces.Length > 0 ? Site.Pieces : [this];

    /// <summary>"ok", or the detailing rules that any of its pieces does not meet; empty where they were not checked.</summary>
    internal string Detailing => Pieces.All(piece => piece.Site.Detailing == "ok")
        ? "ok"
        : string.Join("; ", Pieces.Select(piece => piece.Site.Detailing).Where(text => text is not ("ok" or "")).Distinct());

    internal string[] Messages =>
        [.. check is null ? [Fault!.Text] : AllNotes.Select(note => note.Text), .. new[] { Site.Difference }.OfType<string>()];

    internal IReadOnlyList<Load> Loads { get; }

    /// <summary>The check under the load that is worst in bending, where that is not the one that governs.</summary>
    internal CheckResult? InBending { get => field ?? check; init; }

    /// <summary>The check under the load that is worst in shear; null where no load has any.</summary>
    internal CheckResult? InShear { get => field ?? (check?.Shear is null ? null : check); init; }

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
        (IsUnchecked ? null : InBending!.Governing) ?? throw Require.Refusal($"This result has no values. {Messages[0]}");

    private bool IsNews => IsUnchecked || !IsExpected;

    private string Label => string.Concat(
        new[] { Column?.Value.Name, check?.Load.Name }.Where(name => !string.IsNullOrEmpty(name)).Select(name => name + ", "));

    private IEnumerable<Note> AllNotes => Checked.Notes.Concat(RowNotes).Concat(OtherNotes);

    private IEnumerable<Note> OtherNotes => new[] { InBending, InShear }
        .Where(other => other is not null && other != check)
        .SelectMany(other => other!.Notes)
        .Where(note => note.IsWarning && Checked.Notes.All(own => own.Id != note.Id))
        .GroupBy(note => note.Id, (_, kind) => kind.First());

    private double? Utilization => IsUnchecked ? null : InBending!.Utilization;

    private object ShearPort => IsUnchecked ? Status.Name() : InShear?.Shear switch
    {
        null => Input.None,
        { Utilization: { } utilization } => utilization,
        { Fails: true } => Status.Fails.Name(),
        _ => "not checked",
    };

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result", "shear")]
    public static Outputs Worst([WholeList] object results)
    {
        var all = WorstFirst(All(new(results, nameof(results))));
        Warn(all.Where(result => result.IsNews));
        return all[0].Ports();
    }

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result", "shear")]
    public static Outputs WorstOfGroups([WholeList] object results, double depth = 1)
    {
        var kept = Input.Count(depth, nameof(depth));
        if (kept < 1)
        {
            throw Require.Refusal($"depth is {depth}; it must be 1 or more. RcResult.Worst gives the worst of all.");
        }

        List<RcResult> seen = [];
        object Answer(PortValue group, int level)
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

    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "column", "load", "method", "shear", "limit")]
    public static Outputs Properties(RcResult result)
    {
        var (ports, check) = (Of(result).Ports(), result.InBending);
        ports.Remove("result");
        ports["limit"] = LimitOf(check);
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
            ["mu"] = result.InBending!.ResistingMoment,
            ["x"] = result.InBending.Resisting?.CompressedDepth,
            ["steelStress"] = result.InBending.Resisting?.SteelStress,
        };
    }

    [MultiReturn("lines", "symbols", "values", "units", "clauses")]
    public static Outputs Working(RcResult result) => PortsOf((Of(result).InBending ?? result.Checked).Working);

    [MultiReturn("coefficients", "x", "firstGuess", "case")]
    public static Outputs Cubic(RcResult result)
    {
        var state = Of(result).Governing.Failure;
        var equation = state.Equation
            ?? throw Require.Refusal(
                $"This result of {result.Checked.Method} was not found from an equation in x; check a compressed rectangle by joint.");
        var guess = result.InBending!.Notes.FirstOrDefault(note => note.Id == Research.ResearchNotes.FirstGuess.Id)
            ?.Format("{0}", CultureInfo.InvariantCulture);
        return new()
        {
            ["coefficients"] = equation.Prepend(1).ToArray(),
            ["x"] = state.CompressedDepth,
            ["firstGuess"] = guess is null ? null : int.Parse(guess, CultureInfo.InvariantCulture),
            ["case"] = result.InBending.Case,
        };
    }

    public override string ToString() => Label + (check?.ToString() ?? "error. " + Fault!.Text);

    /// <summary>A column under all its loads. Shear's worst load is often not bending's, so both are kept.</summary>
    internal static RcResult Under(Load[] loads, ColumnChecker checker, RcColumn column)
    {
        var worst = WorstResults.Of(checker, loads);

        // Without ties no load ranks in shear while the struts hold, so the greatest shear stands for them all.
        var greatest = loads.OrderByDescending(load => Numbers.Hypot(load.Vx, load.Vy)).First();
        var inShear = worst.Shear.Shear?.Severity > 0 ? worst.Shear : greatest.HasShear ? checker.Check(greatest) : null;
        return new(worst.Governing, column, loads) { InBending = worst.Bending, InShear = inShear?.Shear is null ? null : inShear };
    }

    internal static string LimitOf(CheckResult? check) => check?.Limit?.ToString().ToLowerInvariant() ?? Input.None;

    internal static Outputs PortsOf(IReadOnlyList<WorkingStep> steps) => new()
    {
        ["lines"] = steps.Each(step => step.Title + step.Axis switch { Axis.X => " (Mx): ", Axis.Y => " (My): ", _ => ": " } + step),
        ["symbols"] = steps.Each(step => step.Symbol),
        ["values"] = steps.Each(step => step.Value),
        ["units"] = steps.Each(step => step.Unit),
        ["clauses"] = steps.Each(step => step.Clause),
    };

    /// <summary>An item of a list of results. One that is missing stays in the list, as an error.</summary>
    internal static RcResult OrError(PortValue item) =>
        item.Value as RcResult ?? new(Input.Wrong(item.Value, item.Name, "an RcResult").Message);

    /// <summary>The results in lists of any depth. An empty list among them may be a column with no loads, so it is an error.</summary>
    internal static RcResult[] All(PortValue results) => [.. (results.Value is null ? [results] : results.Items()).SelectMany(Within)];

    /// <summary>The same ports as <see cref="Ports()"/>, each with a list.</summary>
    internal static Outputs Ports(IReadOnlyList<RcResult> results) => new()
    {
        ["utilization"] = results.Each(result => Output.NumberOrStatus(result.Utilization, result.Status)),
        ["case"] = results.Each(result => result.InBending?.Case),
        ["nMax"] = results.Each(result => result.InBending?.MaxAxialForce),
        ["status"] = results.Each(result => result.Status.Name()),
        ["passes"] = results.Each(result => result.Status == Status.Ok),
        ["messages"] = results.Each(result => result.Messages),
        ["result"] = results.Each(result => result),
        ["shear"] = results.Each(result => result.ShearPort),
    };

    /// <summary>The same result in another place.</summary>
    internal RcResult At(RcColumn? column, Site site)
    {
        var copy = (RcResult)MemberwiseClone();
        copy.Column = column;
        copy.Site = site;
        return copy;
    }

    internal Outputs Ports() => Ports([this]).ToDictionary(port => port.Key, port => ((object?[])port.Value!)[0]);

    /// <summary>Turns results' ports, in lists of any depth, into ports that each have such lists.</summary>
    internal static Outputs PortsOf(object answers) => Ports([]).Keys.ToDictionary(port => port, port => Lacing.Port(answers, port));

    internal static RcResult Of(RcResult result) => Input.Of<RcResult>(result, nameof(result));

    private static List<RcResult> WorstFirst(IEnumerable<RcResult> results) => [.. results.OrderByDescending(result => result.Severity)];

    private static IEnumerable<RcResult> Within(PortValue item) => !item.IsList ? [OrError(item)]
        : item.ItemsOrNone() is { Length: > 0 } items ? items.SelectMany(Within)
        : [new RcResult($"{item.Name} is empty, so nothing was checked there; it must hold at least one result.")];
}
