namespace RcDynamo.Tests;

/// <summary>Awkward sections and loads. One seed always gives the same case, so a fault is kept as its seed.</summary>
internal sealed class RandomCases(int seed)
{
    private static readonly string[] Sp63Concretes = ["B10", "B15", "B25", "B40", "B60", "B80", "B100"];
    private static readonly string[] Sp63Steels = ["A240", "A400", "A500", "A600", "A1000", "B500"];
    private static readonly string[] Ec2Concretes = ["C12/15", "C30/37", "C50/60", "C55/67", "C70/85", "C90/105"];
    private static readonly string[] DbnConcretes = ["C8/10", "C20/25", "C32/40", "C50/60"];

    // Neighbouring seeds of System.Random start alike, so the seed is scattered first.
    private readonly Random random = new((int)(((ulong)seed * 0x9E3779B97F4A7C15) >> 33));

    public double Between(double least, double most) => least + ((most - least) * random.NextDouble());

    public double Spread(double least, double most) => Math.Exp(Between(Math.Log(least), Math.Log(most)));

    public int Count(int least, int most) => random.Next(least, most + 1);

    public T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public bool Chance(double probability) => random.NextDouble() < probability;

    public (Concrete Concrete, Steel Steel) Materials(Method method)
    {
        if (method == Method.Aci)
        {
            return (Concrete.Parse(OneOf("2500psi", "210kgf", "28MPa", "6ksi", "12ksi")), Steel.Parse(
                OneOf("Grade 40", "420MPa", "Grade 80", "Grade 100")));
        }

        var concrete = Concrete.Parse(OneOf(method == Method.Ec2 ? Ec2Concretes : method == Method.Dbn ? DbnConcretes : Sp63Concretes));
        var steel = Steel.Parse(
            method == Method.Ec2 ? OneOf("B500A", "B500B", "B500C") : method == Method.Dbn ? OneOf(
                "A240", "A400", "A500", "B500") : OneOf(Sp63Steels));
        if (method != Method.Extremal)
        {
            return (concrete, steel);
        }

        return (
            Chance(0.5) ? concrete : concrete.WithSargin(Between(0.0014, 0.003), Chance(0.2) ? 2 : Between(1.15, 4.5)),
            OneOf(steel, steel, Steel.YieldPlateau(400, Between(0.005, 0.02), 590, 0.1), Steel.ConventionalYield(480, 600, 850, 0.06)));
    }

    /// <summary>A rectangle with bars round its faces, as most columns are.</summary>
    public Section Ordinary(Concrete concrete, Steel steel) => Section.Rectangle(50 * Count(6, 16), 50 * Count(6, 20), concrete)
        .WithPerimeterBars(steel, OneOf(12, 16, 20, 25, 32), Count(2, 4), Count(2, 5), 10 * Count(4, 6));

    /// <summary>Any outline, with 0.1 % to 8 % of steel: scattered, in one line, or on one side.</summary>
    public Section Awkward(Concrete concrete, Steel steel)
    {
        var (b, h) = (Between(250, 1200), Between(250, 1200));
        var outline = Count(0, 9) switch
        {
            0 => Section.Rectangle(b, h, concrete),
            1 => Section.Rectangle(Between(80, 150), Between(1000, 4000), concrete),
            2 => Section.Circle(h, concrete),
            3 => Section.Ring(h, Between(60, 0.4 * h), concrete),
            4 => Section.Box(b, h, Between(60, 110), concrete),
            5 => Section.Tee(b, h, Between(60, 200), Between(60, 200), concrete),
            6 => Section.Ell(b, h, Between(60, 200), Between(60, 200), concrete),
            7 => Section.Triangle(b, h, concrete),
            _ => Section.Polygon(Star(b, h), concrete, Chance(0.4) ? [Star(b, h).Select(p => new Point(p.X / 4, p.Y / 4))] : null),
        };
        var (places, mirrored) = (Places(outline), Chance(0.3));
        places = mirrored
            ? [.. places.Concat(places.Select(p => new Point(-p.X, p.Y)).Where(p => outline.Gross.Clearance(p) > 10))]
            : places;
        var area = Spread(0.001, 0.08) * outline.Area / places.Count;
        var bars = places.Select(p => Bar.OfArea(p.X, p.Y, area * (mirrored ? 1 : Between(0.5, 1.5))));

        // The areas stand for bundles that need not fit, so the section is built past the checks on its bars.
        return new Section(outline.Gross, concrete, new Reinforcement(steel, [.. bars]));
    }

    public Point[] Star(double b, double h)
    {
        var count = Count(5, 14);
        return [.. Enumerable.Range(0, count)
            .Select(i => (Angle: 2 * Math.PI * (i + Between(0, 0.5)) / count, Reach: Between(0.25, 0.6)))
            .Select(ray => new Point(b * ray.Reach * Math.Cos(ray.Angle), h * ray.Reach * Math.Sin(ray.Angle)))];
    }

    /// <summary>Forces anywhere round the interaction surface, of about its size.</summary>
    public Forces AnyDirection(SectionAnalysis analysis)
    {
        var (section, materials) = (analysis.Section, analysis.Materials);
        var (concrete, steel) =
            (section.Area * materials.ConcreteStrength / 1000, section.SteelArea * materials.SteelTensileStrength / 1000);
        var along = Between(-1, 1);
        var round = Between(0, 2 * Math.PI);
        var n = along > -0.6 ? (along + 0.6) / 1.6 * (concrete + steel) : (along + 0.6) / 0.4 * steel;
        var moment = Between(0, 1) * ((0.12 * concrete * (n > 0 ? 1 : 0)) + (0.35 * steel)) / 1000;
        return new(n, moment * section.Depth * Math.Cos(round), moment * section.Width * Math.Sin(round));
    }

    /// <summary>
    /// As <see cref="AnyDirection"/>, but often on an axis or at a tip, and from next to nothing to a hundred times the capacity.
    /// </summary>
    public Forces Awkward(SectionAnalysis analysis)
    {
        var any = AnyDirection(analysis);
        var forces = Count(0, 11) switch
        {
            0 => any with { Mx = 0, My = 0 },
            1 => any with { N = 0 },
            2 => any with { My = 0 },
            3 => any with { N = 0, Mx = 0 },
            4 => analysis.Resistance.Tip(OneOf(1, -1)).Forces,
            5 => analysis.Resistance.Tip(OneOf(1, -1)).Forces.Plus(any.Times(Spread(1e-9, 0.03))),
            _ => any,
        };
        return forces.Times(Chance(0.002) ? 0 : Chance(0.7) ? 1 : Spread(1e-4, 100));
    }

    public Column Column(Section section) => new(section, Between(2000, 12_000))
    {
        MuX = OneOf(0, 0.7, 1, 2),
        MuY = OneOf(0, 0.7, 1, 1),
        MuSwayX = OneOf(0.8, 1, 1.5),
        IsDeterminate = Chance(0.1),
    };

    public Load Load(Forces forces) => new(forces.N, forces.Mx, forces.My)
    {
        LongTerm = Chance(0.5) ? null : new(forces.N * Between(0, 1.1), forces.Mx * Between(-0.3, 1), forces.My * Between(0, 1)),
        SwayMx = Chance(0.3) ? forces.Mx * Between(-1, 2) : 0,
        OtherEndMx = Chance(0.3) ? forces.Mx * Between(-1.5, 1.5) : null,
    };

    public CheckOptions Options() => new()
    {
        AccidentalEccentricity = Chance(0.7),
        ConcreteDiagram = OneOf(ConcreteDiagram.ThreeLinear, ConcreteDiagram.TwoLinear),
        SecondOrder = OneOf(SecondOrder.NominalCurvature, SecondOrder.NominalStiffness),
    };

    private List<Point> Places(Section outline)
    {
        var layout = Count(0, 3);
        var count = Count(1, 14);
        var first = Inside(outline);
        var turn = Chance(0.5) ? Between(0, Math.PI) : OneOf(0, Math.PI / 2);
        var places = new List<Point> { first };
        for (var tries = 0; places.Count < count && tries < 300; tries++)
        {
            var reach = Between(-1, 1) * outline.Depth;
            var place = layout == 0 ? new Point(first.X + (reach * Math.Cos(turn)), first.Y + (reach * Math.Sin(turn))) : Inside(outline);
            if (outline.Gross.Clearance(place) > 15 && (layout != 1 || place.Y * first.Y > 0))
            {
                places.Add(place);
            }
        }

        return places;
    }

    private Point Inside(Section outline)
    {
        while (true)
        {
            var place = new Point(Between(-1, 1) * outline.Width, Between(-1, 1) * outline.Depth);
            if (outline.Gross.Clearance(place) > 15)
            {
                return place;
            }
        }
    }
}
