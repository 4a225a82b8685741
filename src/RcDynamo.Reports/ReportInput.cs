using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Reports;

/// <summary>Why an item has no result, with its column and its method where they are known.</summary>
internal sealed record ReportFault(string Text, Column? Column = null, Method? Method = null);

/// <summary>One cause for which rows were not checked.</summary>
/// <param name="Text">The cause in English; or the member's name, where a result gives the cause.</param>
/// <param name="Rows">How many rows it struck.</param>
/// <param name="Result">A result with no utilization, whose first note is the cause.</param>
internal sealed record UncheckedCause(string Text, int Rows, CheckResult? Result = null);

/// <summary>One line of how the input was understood. The label and the template are in English; the values are not translated.</summary>
internal sealed record InputFact(string Label, string Template, IReadOnlyList<string> Values);

/// <summary>How many rows of one method have each status, and each case; case 0 is none.</summary>
internal sealed record Tally(Method Method, Func<Status, int> OfStatus, Func<int, int> OfCase)
{
    public static Tally Of(Method method, IEnumerable<(Status Status, int? Case)> rows)
    {
        var all = rows.ToList();
        return new(
            method, status => all.Count(row => row.Status == status), number => all.Count(row => row.Case.GetValueOrDefault() == number));
    }
}

/// <summary>All that a report shows.</summary>
internal sealed record ReportInput(IReadOnlyList<ReportEntry> Entries)
{
    /// <summary>The project's name, under the heading.</summary>
    public string Title { get; init; } = "";

    /// <summary>Who made the calculation.</summary>
    public string Author { get; init; } = "";

    /// <summary>The rows of forces, counted for each method.</summary>
    public IReadOnlyList<Tally> Rows { get; init; } = [];

    /// <summary>How many rows were not checked; it may be more than <see cref="Unchecked"/> explains.</summary>
    public int UncheckedRows { get; init; }

    public IReadOnlyList<UncheckedCause> Unchecked { get; init; } = [];

    /// <summary>Why the sizing that made these columns is incomplete, in English.</summary>
    public IReadOnlyList<string> SizingErrors { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<InputFact> Understood { get; init; } = [];

    /// <summary>Groups results by column, method and options. A column with no name gets a number.</summary>
    /// <param name="results">The results.</param>
    /// <param name="detailing">The limits of the detailing rules.</param>
    /// <param name="otherLoads">For a result that governs several loads, those loads.</param>
    /// <param name="errors">Why other items have no result. Each is a row that was not checked, and makes its column an error.</param>
    /// <param name="isCompared">Whether a result is one of all methods', and so need not apply while another of its column does.</param>
    /// <param name="otherResults">For a result that governs several loads, the worst in bending and the worst in shear.</param>
    public static ReportInput Of(
        IEnumerable<CheckResult> results,
        DetailingOptions? detailing = null,
        Func<CheckResult, IEnumerable<Load>>? otherLoads = null,
        IEnumerable<ReportFault>? errors = null,
        Func<CheckResult, bool>? isCompared = null,
        Func<CheckResult, IEnumerable<CheckResult?>>? otherResults = null)
    {
        List<CheckResult> all = [.. Require.Present(results, "The list of results").Select(result => Require.Present(result, "A result"))];
        List<ReportFault> faults = [.. errors ?? []];
        if (all.Count + faults.Count == 0)
        {
            throw Require.Refusal($"The list of results is empty; give at least one.");
        }

        // An error that has lost its column stands for one, or the count of columns would come out short.
        static object Owner(ReportFault fault) => (object?)fault.Column ?? fault.Text;
        static string NameOf(Column? column, int i) =>
            column is { Name.Length: > 0 } ? column.Name : FormattableString.Invariant($"#{i + 1}");
        var names = all.Select(object (result) => result.Column).Concat(faults.Select(Owner)).Distinct()
            .Select((owner, i) => (owner, Name: NameOf(owner as Column, i)))
            .ToDictionary(each => each.owner, each => each.Name);
        var byColumn = all.ToLookup(object (result) => result.Column);
        var byOwner = faults.ToLookup(Owner);
        bool IsWaived(CheckResult result) => result.Status == Status.NotApplicable && isCompared?.Invoke(result) == true
            && byColumn[result.Column].Any(other => other.Utilization is not null && isCompared(other));
        var entries = all.GroupBy(result => (result.Column, result.Method, result.Options), (key, group) =>
        {
            List<Load> loads = [.. group.SelectMany(result => (otherLoads?.Invoke(result) ?? []).Append(result.Load))];
            var checker = key.Method.For(key.Column, key.Options);
            var error = byOwner[key.Column].FirstOrDefault()?.Text;
            var each = group.Concat(group.SelectMany(result => otherResults?.Invoke(result) ?? []));
            return ReportEntry.Of(names[key.Column], each) with
            {
                TiesNeeded = checker.TiesNeeded(loads),
                Loads = loads,
                Detailing = checker.CheckDetailing(Math.Max(0, loads.Max(load => load.N)), detailing),
                Error = error,
                IsWaived = error is null && group.All(IsWaived),
            };
        });
        Method MethodOf(ReportFault fault) => fault.Method ?? all.FirstOrDefault()?.Method ?? Method.Sp63Ndm;
        var lost = byOwner.Where(same => !byColumn.Contains(same.Key))
            .Select(same => new ReportEntry(names[same.Key], MethodOf(same.First()), null) { Error = same.First().Text });
        var missed = all.Where(result => result.Utilization is null && !IsWaived(result)).ToList();
        var rows = all.Select(result => (result.Method, Row: (result.Status, result.Case)))
            .Concat(faults.Select(fault => (Method: MethodOf(fault), Row: (Status.Error, (int?)null))));
        return new([.. entries, .. lost])
        {
            Rows = [.. rows.GroupBy(each => each.Method, each => each.Row, Tally.Of)],
            UncheckedRows = missed.Count + faults.Count,
            Unchecked =
            [
                .. faults.GroupBy(fault => $"{names[Owner(fault)]}: {fault.Text}", (text, same) => new UncheckedCause(text, same.Count())),
                .. missed.GroupBy(
                    result => (result.Column, result.Method, result.Notes[0].Text),
                    (key, group) => new UncheckedCause(names[key.Column], group.Count(), group.First())),
            ],
        };
    }
}
