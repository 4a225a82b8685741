namespace RcDynamo.Buildings.Joining;

/// <summary>Every note that the batch adds to a result. Like Core's, they are translated by id.</summary>
internal static class RowNotes
{
    public static readonly Note MaxRow =
        new("envelope-max", "Max row of an envelope: its N is checked with the worst of the four moment pairs of the Max and Min rows.");
    public static readonly Note MinRow =
        new("envelope-min", "Min row of an envelope: its N is checked with the worst of the four moment pairs of the Max and Min rows.");
    public static readonly Note MaxAlone = new(
        "envelope-max-alone", "This Max row of an envelope has no usable Min row, so only its own moments are checked.", isWarning: true);
    public static readonly Note MinAlone = new(
        "envelope-min-alone", "This Min row of an envelope has no usable Max row, so only its own moments are checked.", isWarning: true);
    public static readonly Note AbsoluteEnvelope =
        new("envelope-absolute", "An envelope of absolute values: its moments are checked with both signs.");
    public static readonly Note BothSigns =
        new("both-signs", "The face that this program's moments compress is unconfirmed, so both signs are checked.");
    public static readonly Note WholeMomentLongTerm =
        new("whole-moment-long-term", "A moment has no long-term part given, so all of it is taken as long-term.");
    public static readonly Note NoLongTermSplit =
        new("no-long-term-split", "N_long is empty, so the row's long-term moments are not used.");
}
