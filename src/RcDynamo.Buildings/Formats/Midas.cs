using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

/// <summary>midas Gen and Civil. The vendor's text says that Moment-y acts along z, but not which face it compresses.</summary>
internal static class Midas
{
    private const string Component = "Component";

    public static ForcesFormat Format { get; } = new(
        "midas",
        "midas",
        new(Field.Column, "Elem"),
        new(Field.Combination, "Load"),
        new(Field.Station, "Part") { Optional = true },
        new(Field.N, "Axial") { Reversed = true },
        new(Field.Mx, "Moment-y") { FaceUnconfirmed = true },
        new(Field.My, "Moment-z") { FaceUnconfirmed = true },
        new(Field.Vx, "Shear-y") { Optional = true },
        new(Field.Vy, "Shear-z") { Optional = true })
    {
        Axes = ("y", "z"),
        OtherHeaders = [Component],
        Rule = Rule,
        TellsCases = _ => false,
    };

    private static Action<ForceRow> Rule(ForcesCells cells)
    {
        var component = cells.Header.Find(Component);
        return row =>
        {
            Suffix.Take(row, "(max)", Envelope.Max);
            Suffix.Take(row, "(min)", Envelope.Min);
            Suffix.Take(row, "(all)", Envelope.Absolute);

            // A row that names its extreme force holds the others that act with it.
            row.Detail = cells.Text(component);
            row.IsExtreme = row.Detail.Length > 0;
            row.Envelope = row.Detail.Length > 0 ? Envelope.None : row.Envelope;
        };
    }
}
