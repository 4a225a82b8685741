using RcDynamo.Methods;

namespace RcDynamo.Nodes.Checks;

// What makes a node that gives results turn yellow.
public sealed partial class RcResult
{
    internal static void Warn(IEnumerable<RcResult> results) => Output.Warn(Warnings(results));

    /// <summary>A line for each unchecked result, and one for the passes in doubt. A plain failure is no cause for one.</summary>
    internal static IEnumerable<string> Warnings(IEnumerable<RcResult> results)
    {
        var all = results.ToList();
        return all.Where(result => result.IsUnchecked).Select(result => "Not checked: " + result)
            .Concat(HiddenFailures(all))
            .Concat(Differences(all))
            .Concat(Doubts(all));
    }

    /// <summary>One line for the elements that are not the columns that were checked; none if there are none.</summary>
    internal static string[] Differences(IEnumerable<RcResult> results)
    {
        var all = results.Select(result => result.Site.Difference).OfType<string>().ToList();
        return all.Count == 0 ? [] : [all[0] + (all.Count > 1 ? FormattableString.Invariant($" {all.Count - 1} more differ.") : "")];
    }

    /// <summary>One line for the failures that the port utilization does not show; none if there are none.</summary>
    internal static string[] HiddenFailures(IEnumerable<RcResult> results)
    {
        var hidden = results.Where(result => result.Status == Status.Fails && result.Utilization <= 1).ToList();
        var rest = hidden.Count > 1 ? FormattableString.Invariant($" So do {hidden.Count - 1} more.") : "";
        return hidden.Count == 0 ? [] : [$"Fails though its utilization is at most 1, so test passes: {hidden[0]}.{rest}"];
    }

    /// <summary>One line that sums up the results that are ok but carry a warning; none if there are none.</summary>
    internal static string[] Doubts(IEnumerable<RcResult> results)
    {
        var doubtful = results.Where(result => result.Status == Status.Ok && result.AllNotes.Any(note => note.IsWarning)).ToList();
        if (doubtful.Count == 0)
        {
            return [];
        }

        var first = doubtful[0];
        var rest = FormattableString.Invariant($" See the messages of {doubtful.Count - 1} more.");
        var note = first.AllNotes.First(each => each.IsWarning);
        return [$"Passes with a warning: {first.Label}{first.Checked.Method}: {note.Text}{(doubtful.Count > 1 ? rest : "")}"];
    }
}
