using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

/// <summary>SAP2000, whose axes and signs are those of ETABS.</summary>
internal static class Sap2000
{
    public static ForcesFormat Format { get; } = new(
        "sap2000",
        "SAP2000",
        new(Field.Column, "Frame"),
        new(Field.Combination, "OutputCase"),
        new(Field.Station, "Station") { Optional = true },
        new(Field.Envelope, "StepType") { Optional = true },
        new(Field.N, "P") { Reversed = true },
        new(Field.Mx, "M3"),
        new(Field.My, "M2"),
        new(Field.Vx, "V3") { Optional = true },
        new(Field.Vy, "V2") { Optional = true })
    {
        Axes = ("3", "2"),
        StationsAreDistances = true,
        Rule = Etabs.Rule,
        TellsCases = header => header.Has("CaseType"),
        ModelTables =
        [
            new(["Frame", "AnalSect"], (row, model) => model.SectionOfMember[row[0]] = row[1]),
            new(["Frame", "JointI", "Length"], (row, model) => model.AddLength(row[0], row.Length(2))),
            new(
                ["SectionName", "Shape", "t3", "t2"],
                (row, model) => model.AddRectangle(row[0], row.Length(3), row[1].Is("Rectangular") ? row.Length(2) : null)),
            new(["SectionName", "Shape", "t3"], (row, model) => model.AddCircle(row[0], row[1].Is("Circle") ? row.Length(2) : null)),
        ],
    };
}
