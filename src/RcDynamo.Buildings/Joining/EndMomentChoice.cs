using RcDynamo.Methods;

namespace RcDynamo.Buildings.Joining;

/// <summary>Which methods of a run take their end moments from the stations.</summary>
/// <param name="stated">The user's choice, or null.</param>
/// <param name="run">The run's methods and options.</param>
internal sealed class EndMomentChoice(EndMoments? stated, RunOptions run)
{
    public bool Any => run.Methods.Any(TakesStations);

    /// <summary>For sizing and studies, whose loads serve all their methods.</summary>
    public bool All => run.Methods.All(TakesStations);

    /// <summary>Its line in what was understood; null where the moments are constant, and nobody asked.</summary>
    public ReadingFact? Fact => Any
        ? Understanding.EndsFromStations(run.Methods.Where(TakesStations).Select(method => method.Id))
        : stated is null ? null : Understanding.ConstantMoments;

    public bool TakesStations(Method method) => (stated ?? DefaultFor(method)) == EndMoments.Stations;

    // The one place where the default is decided. Methods released with a constant moment keep it.
    private EndMoments DefaultFor(Method method) =>
        method.PrefersEndMoments || run.Check.IsGeneral ? EndMoments.Stations : EndMoments.Constant;
}
