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
    public static readonly Note ShearUnread = new("shear-unread", "The row's shear cannot be read, so it is not checked.");
    public static readonly Note EndsFromStations =
        new("ends-from-stations", "The moments at the other end are those of the member's other end station.");
    public static readonly Note ConstantBetweenEnds =
        new("constant-between-ends", "The moment is taken as constant at a station between the ends.");
    public static readonly Note ConstantInEnvelope =
        new("constant-in-envelope", "The moment is taken as constant: the extremes at the two ends need not act together.");
    public static readonly Note ConstantWithoutEnds =
        new("constant-without-ends", "The moment is taken as constant: the table does not give both ends of this combination.");
    public static readonly Note ConstantInPiece =
        new("constant-in-piece", "The moment is taken as constant: the stations do not span the length between restraints.");
    public static readonly Note ConstantOffLine =
        new("constant-off-line", "The moment is taken as constant: it does not run straight from one end to the other.");
}
