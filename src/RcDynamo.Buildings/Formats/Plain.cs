using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

/// <summary>Our own table: kN and kN·m, compression positive.</summary>
internal static class Plain
{
    public static ForcesFormat Format { get; } = new(
        "plain",
        "plain",
        new(Field.Column, "column"),
        new(Field.Storey, "storey", "story") { Optional = true },
        new(Field.Combination, "combination") { Optional = true },
        new(Field.Station, "station") { Optional = true },
        new(Field.Envelope, "envelope") { Optional = true },
        new(Field.N, "N"),
        new(Field.Mx, "Mx"),
        new(Field.My, "My"),
        new(Field.NLong, "N_long") { Optional = true },
        new(Field.MxLong, "Mx_long") { Optional = true },
        new(Field.MyLong, "My_long") { Optional = true },
        new(Field.MxSway, "Mx_sway") { Optional = true },
        new(Field.MySway, "My_sway") { Optional = true },
        new(Field.MxOther, "Mx_other") { Optional = true },
        new(Field.MyOther, "My_other") { Optional = true },
        new(Field.MxOtherLong, "Mx_other_long") { Optional = true },
        new(Field.MyOtherLong, "My_other_long") { Optional = true },
        new(Field.MxOtherSway, "Mx_other_sway") { Optional = true },
        new(Field.MyOtherSway, "My_other_sway") { Optional = true },
        new(Field.Vx, "Vx") { Optional = true },
        new(Field.Vy, "Vy") { Optional = true })
    {
        IsTyped = true,
    };
}
