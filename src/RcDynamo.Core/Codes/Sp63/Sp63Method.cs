namespace RcDynamo.Codes.Sp63;

/// <summary>SP 63.13330, 8.1.14.</summary>
internal sealed class Sp63Method() : UniaxialMethod("sp63", "Limit forces", isResearch: false)
{
    protected override RowResistance ResistRows(Section section, DesignValues values, CheckOptions options) =>
        new BlockResistance(section, values);
}
