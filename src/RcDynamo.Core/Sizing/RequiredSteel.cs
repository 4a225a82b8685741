namespace RcDynamo.Sizing;

/// <summary>
/// The least area of steel that strength alone needs, with the bars where the column has them. η follows each trial area.
/// Detailing rules are not applied, so the area can be 0.
/// </summary>
public sealed class RequiredSteel
{
    private const double LeastRatio = 1e-6;
    private const double GreatestRatio = 0.2;

    private RequiredSteel(double? area, CheckResult result) => (Area, Result) = (area, result);

    /// <summary>
    /// The area of the bars that were sized, mm²; null where even 20 % of steel does not pass, or the method does not apply.
    /// </summary>
    public double? Area { get; }

    /// <summary>For an unsymmetric rectangle: the area on the +y face for Mx, or on the +x face for My.</summary>
    public double? PositiveFaceArea { get; private init; }

    /// <summary>For an unsymmetric rectangle: the area on the opposite face.</summary>
    public double? NegativeFaceArea => Area - PositiveFaceArea;

    /// <summary>The governing check with that steel, or with 20 % where none passes.</summary>
    public CheckResult Result { get; }

    /// <summary>Scales the column's bars all by one factor.</summary>
    /// <param name="checker">The column, method and options.</param>
    /// <param name="loads">All loads of the column.</param>
    /// <param name="targetUtilization">The highest utilization allowed.</param>
    /// <param name="keptBars">Bars that stay as they are and are not counted in the area, by their place in the section's list, from
    /// 0.</param>
    public static RequiredSteel ForPattern(
        ColumnChecker checker, IEnumerable<Load> loads, double targetUtilization = 1, IEnumerable<int>? keptBars = null)
    {
        var search = new Search(checker, loads, targetUtilization);
        var weights = Array.ConvertAll(search.Bars, bar => bar.Area);
        foreach (var kept in keptBars ?? [])
        {
            weights[Require.Count(kept, 0, weights.Length - 1, "The place of a kept bar")] = 0;
        }

        return weights.Any(weight => weight > 0)
            ? search.Finish(weights)
            : throw Require.Refusal($"Every bar is kept; leave at least one to size.");
    }

    /// <summary>Sizes a rectangle's two outer rows in one plane, each on its own, for the least sum. Side bars stay as they are.</summary>
    /// <param name="checker">The column, method and options.</param>
    /// <param name="loads">All loads of the column.</param>
    /// <param name="axis">The plane.</param>
    /// <param name="targetUtilization">The highest utilization allowed.</param>
    public static RequiredSteel Unsymmetric(
        ColumnChecker checker, IEnumerable<Load> loads, Axis axis = Axis.X, double targetUtilization = 1)
    {
        var search = new Search(checker, loads, targetUtilization);
        var section = checker.Column.Section;
        if (!section.Gross.IsRectangle || new BarRows(section, axis, 1) is not { NearArea: > 0 } rows)
        {
            throw Require.Refusal(
                $"Unsymmetric steel needs a solid rectangle with a row of bars on each of two faces, and this is {section}.");
        }

        double[] Weights(double share) =>
            [.. search.Bars.Select(
                (bar, i) => bar.Area * (rows.Rows[i] > 0 ? share / rows.NearArea : rows.Rows[i] < 0 ? (1 - share) / rows.FarArea : 0))];
        double Total(double share) => search.LeastArea(Weights(share)) ?? double.PositiveInfinity;

        // A face keeps a trace of steel, so that its row still exists. An even split wins a tie.
        const double Trace = 1e-5, Step = 0.05;
        var coarse = Enumerable.Range(0, 21).Select(i => Numbers.Clamp(i * Step, Trace, 1 - Trace)).OrderBy(Total)
            .ThenBy(share => Math.Abs(share - 0.5)).First();
        var fine = Numbers.Least(Total, Math.Max(Trace, coarse - Step), Math.Min(1 - Trace, coarse + Step), 20);
        var best = Total(fine) < Total(coarse) ? fine : coarse;
        var found = search.Finish(Weights(best));
        return new(found.Area, found.Result) { PositiveFaceArea = found.Area * best };
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Area is null ? $"no area of steel passes; {Result}"
        : PositiveFaceArea is null ? FormattableString.Invariant($"{Area:0} mm²")
        : FormattableString.Invariant($"{Area:0} mm²: {PositiveFaceArea:0} on the positive face, {NegativeFaceArea:0} on the negative");

    private sealed class Search(ColumnChecker checker, IEnumerable<Load> loads, double target)
    {
        private readonly LoadSet loads = new(loads);
        private readonly double target = LoadSet.RequireTarget(target);
        private readonly Section section = Require.Present(checker, "The column").Column.Section;

        public Bar[] Bars => section.Reinforcement.Bars;

        public RequiredSteel Finish(double[] weights)
        {
            var area = LeastArea(weights);
            return new(area, With(weights, Math.Max(area ?? GreatestRatio * section.Area, LeastRatio * section.Area)).Governing(loads.All));
        }

        /// <summary>More steel on one side does not always help, so the first area that passes is found from below.</summary>
        public double? LeastArea(double[] weights)
        {
            bool Passes(double ratio) => loads.Highest(With(weights, ratio * section.Area), target) <= target;

            var (failing, ratio) = (LeastRatio, 0.001);
            while (failing < GreatestRatio)
            {
                if (Passes(ratio))
                {
                    return failing == LeastRatio && Passes(LeastRatio) ? 0 : Numbers.LastWhere(Passes, ratio, failing, 1e-7) * section.Area;
                }

                failing = ratio;
                ratio = Math.Min(1.5 * ratio, GreatestRatio);
            }

            return null;
        }

        private ColumnChecker With(double[] weights, double area)
        {
            var perWeight = area / weights.Sum();
            Bar[] bars = [.. Bars.Select(
                (bar, i) => weights[i] > 0 ? bar with { Diameter = Math.Sqrt(4 * weights[i] * perWeight / Math.PI) } : bar)];
            return checker.Method.For(
                checker.Column with { Section = section.Holding(bars), Ties = checker.Column.IsSpiral ? checker.Column.Ties : null },
                checker.Options);
        }
    }
}
