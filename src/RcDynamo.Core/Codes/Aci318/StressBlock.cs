namespace RcDynamo.Codes.Aci318;

/// <summary>
/// The nominal strength of 22.2. With 0.003 at the extreme fibre, the block's edge lies where the strain is (1 − β1)·0.003. So the
/// block is a stress-strain law with one step, and the common solver serves.
/// </summary>
internal sealed class StressBlock
{
    private const double CrushingStrain = 0.003;

    // The step is a steep ramp, so that the solver has a tangent. It moves a moment by about 1e-8.
    private const double HalfRamp = 1e-6;

    // The bars have no limit. At this strain the block is so thin that the surface is within 0.01 % of its tension tip.
    private const double FarthestStrain = 1;

    public StressBlock(Section section, DesignValues values)
    {
        // Table 22.2.2.4.3.
        Beta1 = Numbers.Clamp(0.85 - (0.05 * ((values.Concrete.Grade / AciMaterials.Ksi) - 4)), 0.65, 0.85);
        var edge = (1 - Beta1) * CrushingStrain;
        var law = Law.Through((0, 0), (edge - HalfRamp, 0), (edge + HalfRamp, values.Concrete.Strength));
        var materials = new DesignMaterials(values, law, Law.FlatTopped(values.Steel));
        var limits = StrainLimits.AtExtremeFibre(CrushingStrain, FarthestStrain);
        Solver = new(section, materials, new DisplacingIntegrator(section, materials, edge), limits, _ => { });
    }

    public double Beta1 { get; }

    public LimitResistance Solver { get; }

    /// <summary>Ours: a bar displaces the block's concrete in proportion to the share of its diameter that lies inside it.</summary>
    private sealed class DisplacingIntegrator(Section section, DesignMaterials materials, double edge)
        : Integrator(new Frame(section), materials.ConcreteLaw, materials.SteelLaw, barsDisplaceConcrete: true)
    {
        private readonly double[] sizes = Array.ConvertAll(section.Reinforcement.Bars, bar => bar.Size);
        private readonly double stress = materials.ConcreteStrength;

        public override bool HasEnergy => false;

        protected override void DeductBars(Vec3 plane, ref Response response)
        {
            var curvature = Frame.ToPlane(plane).Curvature;
            for (var i = 0; i < sizes.Length; i++)
            {
                var (at, area) = Frame.Bars[i];
                var beyondEdge = plane.N + (plane.X * at.X) + (plane.Y * at.Y) - edge;
                var across = Math.Max(curvature * sizes[i], 2 * HalfRamp);
                if (beyondEdge >= across / 2)
                {
                    response.Add(at, -area * stress, 0);
                }
                else if (beyondEdge > -across / 2)
                {
                    response.Add(at, -area * stress * (0.5 + (beyondEdge / across)), -area * stress / across);
                }
            }
        }
    }
}
