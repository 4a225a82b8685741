namespace RcDynamo.Tests;

/// <summary>One random member and load for the member analysis: any shape and law, from stocky to l0/i = 200.</summary>
internal sealed class RandomMember
{
    public RandomMember(int seed, bool isOrdinary = false)
    {
        var random = new RandomCases(seed);
        Method = random.OneOf(Method.Sp63Ndm, Method.Ec2, Method.Dbn, Method.Extremal);
        var (concrete, steel) = random.Materials(Method);
        Options = new()
        {
            ConcreteDiagram = random.OneOf(ConcreteDiagram.ThreeLinear, ConcreteDiagram.TwoLinear),
            BarsDisplaceConcrete = random.Chance(0.2),
        };
        Section = isOrdinary || random.Chance(0.3) ? random.Ordinary(concrete, steel) : random.Awkward(concrete, steel);
        Analysis = Method.Analyse(Section, Options);

        var slenderness = isOrdinary ? random.Between(15, 120) : random.Chance(0.8) ? random.Between(10, 200) : random.Spread(0.5, 30);
        var length = slenderness * Math.Min(Section.Gross.RadiusOfGyration(Axis.X), Section.Gross.RadiusOfGyration(Axis.Y));
        LengthX = length * random.OneOf(1, 1, 1, 0.7, isOrdinary ? 1 : 0);
        LengthY = length * random.OneOf(1, 1, 1, 0.7, isOrdinary ? 1 : 0);

        var n = Section.Area * Analysis.Materials.ConcreteStrength / 1000 * random.Spread(isOrdinary ? 0.1 : 0.01, 1);
        var arm = isOrdinary || random.Chance(0.7)
            ? random.Spread(0.02, 1)
            : random.OneOf(0, random.Spread(1e-9, 0.02), random.Spread(1, 1e4));
        var mx = n * arm * Section.Depth / 1000 * random.OneOf(0, 1, random.Between(-1, 1), random.Between(-1, 1));
        var my = n * arm * Section.Width / 1000 * random.OneOf(0, 0, random.Between(-1, 1), random.Between(-1, 1));
        var hasEqualEnds = random.Chance(0.4);
        double Other(double moment) => hasEqualEnds ? moment : moment * random.OneOf(0, -1, 1, random.Between(-1.2, 1.2));
        var imperfection = random.OneOf<Imperfection>(
            new(length / 400, length / 400),
            new(Math.Max(LengthX, length / 2) / 500, Math.Max(LengthY, length / 2) / 500),
            new(10, 10, 1 / 30.0),
            new(Math.Max(10, length / 400), Math.Max(10, length / 600), 1 / 30.0),
            isOrdinary ? new(10, 10, 1 / 30.0) : default);
        Load = new(n, mx, my, Other(mx), Other(my), random.OneOf(0, 2.5, random.Between(0, 4)), imperfection);
    }

    public Method Method { get; }

    public CheckOptions Options { get; }

    public Section Section { get; }

    public SectionAnalysis Analysis { get; }

    public double LengthX { get; }

    public double LengthY { get; }

    public MemberLoad Load { get; }

    public MemberAnalysis Member => Prepare(Section, LengthX, LengthY);

    /// <summary>The same laws on another section or other lengths.</summary>
    public MemberAnalysis Prepare(Section section, double lengthX, double lengthY) =>
        MemberLaws.Prepare(Method, Method.Analyse(section, Options), Options, lengthX, lengthY);

    /// <summary>The load with its imperfection fixed in one direction, as end moments.</summary>
    public MemberLoad Towards(double angle)
    {
        var eccentricity = Load.Imperfection.At(Section.Gross, angle);
        var here = Load.At(0, eccentricity);
        var there = Load.At(1, eccentricity);
        return new(Load.N, here.Mx, here.My, there.Mx, there.My, Load.Creep, default);
    }

    public override string ToString() => $"{Method}, {Section}, l0 {LengthX:0} and {LengthY:0}, {Load}";
}
