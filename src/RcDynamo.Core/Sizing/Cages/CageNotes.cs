namespace RcDynamo.Sizing;

/// <summary>The notes on a cage. Reports translate them by id.</summary>
internal static class CageNotes
{
    public static readonly Note LapUnconfirmed = new(
        "lap-unconfirmed", "Laps are for all bars lapped at one level in tension. Their formula and the hooks were not confirmed against the code's text.");

    public static readonly Note LapGiven =
        new("lap-given", "Laps are {0:0.#} diameters, as given. The hooks were not confirmed against the code's text.");

    public static readonly Note LargeBars =
        new("lap-large-bars", "Codes limit or forbid laps of bars over 36 mm; these may need couplers.", isWarning: true);

    public static readonly Note LeastTies =
        new("cage-least-ties", "No ties were given, so the cage has the least that detailing allows.", isWarning: true);

    public static readonly Note LegsAdded = new("cage-legs-added", "The cage has more legs than were given, to hold its bars.");

    public static readonly Note BareBends =
        new("cage-bare-bends", "Some bends of the ties have no bar to pass round; add one in each.", isWarning: true);

    public static readonly Note OddShape = new(
        "cage-odd-shape", "One tie follows this outline. Detail its inner corners, holes and cross-ties by hand.", isWarning: true);
}
