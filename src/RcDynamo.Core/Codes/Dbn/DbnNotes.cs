namespace RcDynamo.Codes.Dbn;

/// <summary>The notes of the DBN. Reports translate them by id.</summary>
internal static class DbnNotes
{
    public static readonly Note LargeBars =
        new("large-bars", "Some A500 bars are over 22 mm, so all take the lower strength of large bars.");

    public static readonly Note DbnConcrete = new("dbn-concrete", "{0} takes its design values from DBN V.2.6-98.");

    public static readonly Note OutsideTable = new(
        "outside-table",
        "A concrete strength of {0:0.#} MPa lies outside the polynomial's table (6 to 33 MPa); give its coefficients.",
        isWarning: true);
}
