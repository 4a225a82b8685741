using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <param name="Name">The header.</param>
/// <param name="Meaning">What to give under it, worded to follow "give".</param>
/// <param name="Quantity">What a unit in the header must measure.</param>
/// <param name="IsNumber">Whether a cell is one number.</param>
internal sealed record ScheduleHeader(string Name, string Meaning, Quantity Quantity = Quantity.None, bool IsNumber = true);

/// <summary>Every header of the column schedule. They are promised for good.</summary>
internal static class ScheduleHeaders
{
    public const string Column = "column";
    public const string Members = "members";
    public const string ModelFault = "model_fault";

    /// <summary>They serve plans, drawings and quantities.</summary>
    public static IReadOnlyList<ScheduleHeader> OfPlacement { get; } =
    [
        new("cage", "the name of the cage", IsNumber: false),
        new("storey", "the name of the storey", IsNumber: false),
        new("x", "the foot's X in mm", Quantity.Length),
        new("y", "the foot's Y in mm", Quantity.Length),
        new("z", "the foot's level in mm", Quantity.Length),
        new("height", "the height from foot to head in mm", Quantity.Length),
        new("angle", "the turn in plan in degrees, from +X to the section's +y"),
        new("offset_x", "the distance from the joint to the centroid along the section's x in mm", Quantity.Length),
        new("offset_y", "the distance from the joint to the centroid along the section's y in mm", Quantity.Length),
        new("flipped", "yes or no", IsNumber: false),
    ];

    public static IReadOnlyList<ScheduleHeader> All { get; } =
    [
        new(Column, "the name", IsNumber: false),
        new(Members, "other members that use the row", IsNumber: false),
        new("shape", "rectangle, circle, ring, tee, ell, box, triangle, trapezoid or polygon", IsNumber: false),
        new("b", "the width in mm", Quantity.Length),
        new("h", "the depth or diameter in mm", Quantity.Length),
        new("t", "the wall's thickness in mm", Quantity.Length),
        new("bw", "the width of the web or upright leg in mm", Quantity.Length),
        new("hf", "the thickness of the flange or lying leg in mm", Quantity.Length),
        new("b_top", "the width on the +y face in mm", Quantity.Length),
        new("outline", "the outline as a WKT polygon", Quantity.Length, IsNumber: false),
        new("a", "the distance from the face to the bar's centre in mm, or bars_at", Quantity.Length),
        new("bar", "the bar diameter in mm, an inch size such as #8, or bars_at", Quantity.Length),
        new("nx", "the bars along each face of width b"),
        new("ny", "the bars along each face of depth h"),
        new("n", "the number of bars on the circle, or spacing"),
        new("spacing", "the greatest bar spacing in mm", Quantity.Length),
        new("bars_at", "x y diameter for each bar", Quantity.Length, IsNumber: false),
        new("concrete", "a class such as B25, C30/37 or 4000psi", IsNumber: false),
        new("steel", "a class such as A500, B500B or Grade 60", IsNumber: false),
        new("Rb", "the concrete's design strength in MPa", Quantity.Stress),
        new("Eb", "the concrete's modulus in MPa", Quantity.Stress),
        new("gamma_b", "the factor on the concrete's strength"),
        new("Rs", "the steel's strength in MPa", Quantity.Stress),
        new("Rsc", "the steel's strength in compression in MPa", Quantity.Stress),
        new("Es", "the steel's modulus in MPa", Quantity.Stress),
        new("length", "the length between restraints in mm", Quantity.Length),
        new("mu_x", "the effective-length factor for Mx"),
        new("mu_y", "the effective-length factor for My"),
        new("mu_sway_x", "the effective-length factor for the sway part of Mx"),
        new("mu_sway_y", "the effective-length factor for the sway part of My"),
        new("determinate", "yes or no", IsNumber: false),
        new("Ncr_x", "the critical force for Mx in kN", Quantity.Force),
        new("Ncr_y", "the critical force for My in kN", Quantity.Force),
        new("delta_sway_x", "the storey's sway magnifier for Mx"),
        new("delta_sway_y", "the storey's sway magnifier for My"),
        new("tie", "the ties' diameter in mm, or an inch size such as #3", Quantity.Length),
        new("tie_spacing", "the ties' pitch in mm", Quantity.Length),
        new("legs_x", "the legs parallel to x"),
        new("legs_y", "the legs parallel to y"),
        new("tie_steel", "the ties' class", IsNumber: false),
        new("spiral", "yes or no", IsNumber: false),
        new("eps_peak", "the concrete's strain at its peak stress, such as 0.002"),
        new("sargin_k", "K of Sargin's diagram"),
        new("polynomial", "A1 to A5 with spaces between them", IsNumber: false),
        new("eps_ultimate", "the ultimate strain of the polynomial"),
        new("sigma_se", "the steel's elastic limit in MPa", Quantity.Stress),
        new("eps_yu", "the strain at the end of the yield plateau, or sigma_se"),
        new("sigma_su", "the steel's ultimate stress in MPa", Quantity.Stress),
        new("eps_su", "the steel's strain at its ultimate stress"),
        .. OfPlacement,
        new(ModelFault, "why the model's column could not be read", IsNumber: false),
    ];

    public static string Meaning(string name) => All.First(header => header.Name == name).Meaning;
}
