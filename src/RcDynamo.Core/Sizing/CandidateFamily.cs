namespace RcDynamo.Sizing;

/// <summary>The candidates that share an outline and a concrete.</summary>
internal sealed class CandidateFamily(Section outline, DesignValues values, double length, Rates rates, Lazy<List<BarChoice>> choices)
{
    private readonly (double Cost, double Carbon) price = rates.OfConcrete(outline, length, values.Concrete.ClassStrength);

    /// <summary>No member with this much steel or more is better by an objective.</summary>
    public double Least(Objective objective, double steelArea) => With(new(0, 0, null), steelArea).By(objective);

    public IEnumerable<Candidate> Members() => choices.Value.Select(choice => With(choice, choice.Area));

    /// <summary>
    /// An area of steel below which some load fails, by the upper-bound theorem: no method lets concrete or bars work above their
    /// strengths, and none lowers a moment. It is 0 where nothing is proven.
    /// </summary>
    public double LeastSteel(IReadOnlyList<Load> loads, Steel steel)
    {
        if (steel.Hardening is not null || !outline.Gross.IsRectangle)
        {
            return 0;
        }

        // A steel with no plateau reaches 1.1 times its strength.
        var strength = (values.Steel.HasPlateau ? 1 : 1.1) * Math.Max(values.Steel.Rs, values.Steel.Rsc);
        var concrete = 1.01 * values.Concrete.Strength;
        double Needed(double n, double moment, double b, double h)
        {
            // The section turns about a line at the depth that the concrete alone would need, and every bar lies as far from it as it can.
            var x = Numbers.Clamp(n / (concrete * b), 0, h);
            var unresisted = moment - (n * ((h / 2) - x)) - (concrete * b * x * x / 2);
            return Math.Max(unresisted / Math.Max(x, h - x), Math.Max(n - (concrete * b * h), -n)) / strength;
        }

        var least = 0.0;
        foreach (var load in loads)
        {
            least = Math.Max(least, Needed(1000 * load.N, 1e6 * Math.Abs(load.Mx), outline.Width, outline.Depth));
            least = Math.Max(least, Needed(1000 * load.N, 1e6 * Math.Abs(load.My), outline.Depth, outline.Width));
        }

        return least;
    }

    private Candidate With(BarChoice bars, double steelArea)
    {
        // Rounded, so that equal areas from different layouts tie and the one with fewer bars wins.
        var mass = Math.Round(Quantities.Mass(steelArea, length), 9);
        var (cost, carbon) = rates.WithSteel(price, mass);
        return new(outline, bars, cost, mass, carbon);
    }
}
