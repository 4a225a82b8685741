namespace RcDynamo.Sizing;

/// <summary>Says why nothing passes. The nearest miss is the strongest of the candidates that break the fewest detailing rules.</summary>
internal sealed class NearestMiss(Trials trials, SizingOptions options)
{
    private const string NothingFits =
        "No layout of these diameters fits these sizes within the cover, the bar spacings and the greatest steel ratio.";

    public SizingResult Among(Candidate[] candidates, CancellationToken cancellation)
    {
        var fewest = int.MaxValue;
        var lowest = double.PositiveInfinity;
        (Candidate Candidate, ColumnChecker Checker)? nearest = null;

        // The dearest come first, since they set a bound that spares the others most of their loads.
        for (var i = candidates.Length - 1; i >= 0; i--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (trials.Build(candidates[i]) is not { } checker || (fewest == 0 && !trials.Loads.FirstPasses(checker, lowest)))
            {
                continue;
            }

            var faults = trials.Faults(checker);
            var bound = faults < fewest ? double.PositiveInfinity : lowest;
            var severity = faults <= fewest ? trials.Loads.Highest(checker, bound) : double.NaN;
            if (severity <= bound)
            {
                (fewest, lowest) = (faults, severity);
                nearest = (candidates[i], checker);
            }
        }

        var miss = nearest is { } found ? trials.Describe(found.Candidate, found.Checker) : null;
        return new(candidates.Length, [], [], miss is null ? NothingFits : Obstacle(miss), miss);
    }

    private string Obstacle(SizedColumn miss)
    {
        var result = miss.Result;
        var under = result.Load.Name.Length > 0 ? result.Load.Name : result.Load.ToString();
        var broken = miss.Detailing?.Passes == false
            ? $"Every candidate breaks a detailing rule; the nearest has {string.Join("; ", miss.Detailing.Rules.Where(rule => !rule.Passes))}. "
            : "";
        var limits =
            FormattableString.Invariant($"within {100 * options.Detailing.GreatestSteelRatio:0.##} % of steel and the bar spacings");
        var strength = result.Utilization is not { } utilization ? result.Notes[0].Text
            : utilization > options.TargetUtilization ? FormattableString.Invariant(
                $"Strength stops it: {limits}, the lowest utilization is {utilization:0.000}, under {under}, and the target is {options.TargetUtilization:0.###}.")
            : result.Status == Status.Fails ? $"Under {under}: {string.Join(" ", result.Notes.Where(note => note.IsWarning))}"
            : broken.Length > 0 ? ""
            : "No usual ties carry the shear and meet the detailing rules; the section must be larger.";
        return (broken + strength).TrimEnd();
    }
}
