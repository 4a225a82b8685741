namespace RcDynamo.Codes.Aci318;

/// <summary>φ of 21.2.2, and the cap on the axial strength of 22.4.2.</summary>
internal sealed record StrengthReduction(Section Section, DesignValues Values, AciEdition Edition, bool IsSpiral)
{
    public const double TensionControlled = 0.9;

    public double CompressionControlled => IsSpiral ? 0.75 : 0.65;

    /// <summary>φPn,max in kN.</summary>
    public double Cap => CompressionControlled * CapShare
        * ((Values.Concrete.Strength * (Section.Area - Section.SteelArea)) + (CappedYield * Section.SteelArea)) / 1000;

    private double CapShare => IsSpiral ? 0.85 : 0.80;

    private double CappedYield => Math.Min(Values.Steel.Rs, 80 * AciMaterials.Ksi);

    private double YieldStrain => Values.Steel.Rs / Values.Steel.Es;

    private double TensionStrain => Edition == AciEdition.Of2014 ? Math.Max(0.005, 1.001 * YieldStrain) : YieldStrain + 0.003;

    public double Phi(in StrainPlane plane)
    {
        var transition = (NetTensileStrain(plane) - YieldStrain) / (TensionStrain - YieldStrain);
        return Numbers.Mix(CompressionControlled, TensionControlled, Numbers.Clamp(transition, 0, 1));
    }

    public void DescribeLimits(Worksheet sheet) => sheet
        .Let("Ag", Section.Area).Let("Ast", Section.SteelArea).Let("α", CapShare)
        .Add("Yield strain of the steel", "εty", "{fy}/{Es}", YieldStrain, "", "ACI 318, 21.2.2")
        .Add(
            "Strain from which tension controls",
            "εtc",
            Edition == AciEdition.Of2014 ? "" : "{εty} + 0.003",
            TensionStrain,
            "",
            "ACI 318, 21.2.2")
        .Given("Strength reduction where compression controls", "φc", CompressionControlled, "", "ACI 318, 21.2.2")
        .Add(
            "Cap on the axial strength",
            "φPn,max",
            "{φc}·{α}·(0.85·{f'c}·({Ag} − {Ast}) + min({fy}; 551.6)·{Ast})/10³",
            Cap,
            "kN",
            "ACI 318, 22.4.2");

    public void Describe(Worksheet sheet, in StrainPlane plane) => sheet
        .Given("Strain of the far bar, positive in tension", "εt", NetTensileStrain(plane))
        .Add(
            "Strength reduction factor",
            "φ",
            "{φc} + (0.9 − {φc})·min(max(({εt} − {εty})/({εtc} − {εty}); 0); 1)",
            Phi(plane),
            "",
            "ACI 318, 21.2.2");

    private double NetTensileStrain(in StrainPlane plane)
    {
        var least = double.PositiveInfinity;
        foreach (var bar in Section.Reinforcement.Bars)
        {
            var strain = plane.StrainAt(bar.X, bar.Y);
            least = strain < least ? strain : least;
        }

        return -least;
    }
}
