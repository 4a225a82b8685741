namespace RcDynamo.Tests;

/// <summary>Each method's laws for deformation, so that the member analysis can be tried apart from the codes' rules.</summary>
internal static class MemberLaws
{
    public static MemberAnalysis Prepare(Method method, SectionAnalysis analysis, CheckOptions options, double lengthX, double lengthY)
    {
        var (materials, concrete) = (analysis.Materials, analysis.Section.Concrete);
        var law = materials.ConcreteLaw;
        var peak = PeakStrain(method, analysis);
        if (method == Method.Ec2)
        {
            law = new Sargin(concrete.WithSargin(peak, Ec2Shape(materials, peak)), materials.ConcreteStrength).Law();
        }

        return new(analysis.Resistance, law.HeldFrom(peak), peak, materials.SteelLaw, options.BarsDisplaceConcrete, lengthX, lengthY);
    }

    public static double PeakStrain(Method method, SectionAnalysis analysis)
    {
        var (concrete, values) = (analysis.Section.Concrete, analysis.Materials.Concrete);
        return method == Method.Ec2 ? Math.Min(0.7 * Math.Pow(values.Grade + 8, 0.31), 2.8) / 1000
            : method == Method.Extremal ? concrete.SarginStrain ?? 70e-5 * Math.Pow(values.Strength, 0.31)
            : values.PeakStrain;
    }

    /// <summary>k of EN 1992-1-1, (3.14), with design values.</summary>
    public static double Ec2Shape(DesignMaterials materials, double peak) =>
        1.05 * materials.ConcreteModulus / 1.2 * peak / materials.ConcreteStrength;
}
