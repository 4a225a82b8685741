namespace RcDynamo.Sizing;

/// <summary>One variant of a study, under the load that governs it.</summary>
public sealed class StudyRow
{
    internal StudyRow(object[] values, WorstResults worst, string? caution)
    {
        Values = values;
        Status = worst.Governing.Status;
        Utilization = worst.Bending.Utilization;
        Shear = worst.Shear.Shear?.Utilization;
        Case = worst.Bending.Case;
        MaxAxialForce = worst.Bending.MaxAxialForce;
        LoadName = worst.Bending.Load.Name;
        var warnings = worst.Governing.Notes.Concat(worst.Bending.Notes).Where(note => note.IsWarning).Select(note => note.Text);
        Message = string.Join(" ", warnings.Distinct().Append(caution).OfType<string>());
    }

    internal StudyRow(object[] values, string error) => (Values, Status, LoadName, Message) = (values, Status.Error, "", error);

    /// <summary>The value of each varied input, in the order of the variations.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>The verdict; an error where the variant cannot be built.</summary>
    public Status Status { get; }

    /// <summary>The utilization; null unless the status is ok or fails.</summary>
    public double? Utilization { get; }

    /// <summary>The highest V/Vr under any load; null where there is no shear or no ties.</summary>
    public double? Shear { get; }

    /// <summary>The case of eccentric compression.</summary>
    public int? Case { get; }

    /// <summary>Nmax, kN.</summary>
    public double? MaxAxialForce { get; }

    /// <summary>The name of the load that governs in bending.</summary>
    public string LoadName { get; }

    /// <summary>The warnings, or why the variant was not checked.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", Values.Select(value => FormattableString.Invariant($"{value}")))
            + FormattableString.Invariant($": {Status.Name()} {Utilization:0.000} {Message}")
            .TrimEnd();
}

/// <summary>A parametric study.</summary>
public static class Study
{
    internal const int MostVariants = 1_000_000;

    /// <summary>Checks every combination of the variations' values, on all cores. The last variation changes fastest.</summary>
    /// <param name="checker">The column, method and options that the variants start from.</param>
    /// <param name="loads">All loads of the column. Varying N, Mx or My sets it in each, and its long-term and sway parts keep their
    /// shares.</param>
    /// <param name="variations">The inputs to vary.</param>
    /// <param name="cancellation">Stops a long study.</param>
    public static IReadOnlyList<StudyRow> Run(
        ColumnChecker checker, IEnumerable<Load> loads, IReadOnlyList<Variation> variations, CancellationToken cancellation = default)
    {
        var section = Require.Present(checker, "The column").Column.Section;
        foreach (var variation in Require.Present(variations, "The list of variations"))
        {
            if (!Require.Present(variation, "A variation").Suits(section))
            {
                throw Require.Refusal(
                    $"{variation.Name} cannot be varied for {section}: its shape or the way its bars were given has no such input.");
            }

            if (variations.Count(other => other?.Name == variation.Name) > 1)
            {
                throw Require.Refusal($"{variation.Name} is varied twice; give all its values in one list.");
            }
        }

        var count = Require.Between(
            variations.Aggregate(1.0, (product, variation) => product * variation.Values.Count), 1, MostVariants, "The number of variants");
        var start = new Variant(
            checker.Method, checker.Options, checker.Column, new LoadSet(loads).All, section.Concrete, section.Reinforcement.Steel);
        var rows = new StudyRow[(int)count];
        Parallel.For(
            0, rows.Length, new ParallelOptions { CancellationToken = cancellation }, row => rows[row] = Check(start, variations, row));
        return rows;
    }

    private static StudyRow Check(Variant variant, IReadOnlyList<Variation> variations, int row)
    {
        var values = new object[variations.Count];
        for (var i = values.Length - 1; i >= 0; i--)
        {
            (values[i], row) = (variations[i].Values[row % variations[i].Values.Count], row / variations[i].Values.Count);
        }

        try
        {
            for (var i = 0; i < values.Length; i++)
            {
                variant = variations[i].Apply(variant, values[i]);
            }

            return new(values, variant.Check(), variant.Caution);
        }
        catch (ArgumentException exception)
        {
            return new(values, exception.Message);
        }
    }
}
