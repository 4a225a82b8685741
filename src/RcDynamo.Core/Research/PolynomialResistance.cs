using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>
/// The closed form for the fifth-degree diagram, with the extreme fibre at tu·εR and the neutral axis at depth X. Where its
/// assumptions fail, the two rows go to the solver with the same diagram. Formulas are in N and mm.
/// </summary>
internal sealed class PolynomialResistance : RowResistance
{
    private readonly ConcretePolynomial diagram;
    private readonly bool isFitted;
    private readonly bool isCapped;
    private readonly double tu;
    private readonly double omega;
    private readonly double phi;
    private readonly Lazy<PeakResistance>[] solvers;
    private readonly Lazy<double>[] squashLoads;
    private readonly RowPeak?[] peaks = new RowPeak[4];

    public PolynomialResistance(Section section, DesignValues values, ConcretePolynomial diagram, bool isFitted)
        : base(section, new DesignMaterials(values, diagram.Law(values.Concrete.Strength), Law.FlatTopped(values.Steel)))
    {
        var wanted = isFitted ? diagram.FittedRatio : diagram.ExtremalRatio();
        var most = diagram.UltimateStrain / diagram.PeakStrain;
        this.diagram = diagram;
        this.isFitted = isFitted;
        isCapped = wanted > most;
        tu = Math.Min(wanted, most);
        (omega, phi) = (diagram.Omega(tu), diagram.Phi(tu));
        solvers = [new(() => Solver(Face(Axis.X, 1))), new(() => Solver(Face(Axis.Y, 1)))];
        squashLoads = Array.ConvertAll(solvers, solver => new Lazy<double>(() => solver.Value.Tip(1).Forces.N));
    }

    protected override double Accuracy => 1e-6;

    private double Strain => tu * diagram.PeakStrain;

    /// <summary>The stress that an elastic bar would have at the extreme fibre.</summary>
    private double SigmaU => Materials.Steel.Es * Strain;

    public override void DescribeDiagrams(Worksheet sheet)
    {
        diagram.Describe(sheet, "εR");
        sheet.Add(
            "Ultimate strain over the strain at the peak stress",
            "tu",
            isCapped ? "{εcu1}/{εR}" : isFitted ? "−0.024·{A1}² + 0.189·{A1} + 0.986" : "",
            tu)
            .Add(
                "Mean stress of the compressed zone over Rb",
                "ω",
                "{A1}·{tu}/2 + {A2}·{tu}²/3 + {A3}·{tu}³/4 + {A4}·{tu}⁴/5 + {A5}·{tu}⁵/6",
                omega)
            .Add("Its moment about the neutral axis", "φ", "{A1}·{tu}/3 + {A2}·{tu}²/4 + {A3}·{tu}³/5 + {A4}·{tu}⁴/6 + {A5}·{tu}⁵/7", phi);
    }

    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
        base.AddNotes(notes, path, failure);
        notes.AddIf(failure.IsBeyondClosedForm, ResearchNotes.ClosedFormFails);
        notes.AddIf(isCapped && !failure.IsBeyondClosedForm, ResearchNotes.StrainCapped);
    }

    protected override double Moment(BarRows rows, double n) =>
        Depth(rows, 1000 * n) is { } x ? Resultants(rows, x).M / 1e6 : Solved(rows, n)?.Factor ?? double.NaN;

    /// <summary>Where the far bars stop yielding, the closed form gives way to the peak of the path, which can be higher.</summary>
    protected override double JumpForce(BarRows rows) => Resultants(rows, rows.H0 * Strain / (Strain + (Rs / Materials.Steel.Es))).N / 1000;

    protected override SectionState State(BarRows rows, Forces forces) =>
        Depth(rows, 1000 * forces.N) is { } x
            ? Closed(rows, forces, x)
            : Open(rows.Axis, forces, Solved(rows, forces.N) ?? throw new ConvergenceException());

    protected override Failure FailInPlane(in LoadPath path, Axis axis)
    {
        var route = path;
        (double Factor, double X) Ray(double factor) => Solve(axis, route.At(factor));

        // η depends on the load, so the cubic is solved again until the load that it gives is the one that η was found for.
        var end = AxialEnd(axis, path.Direction.N);
        var factor = path.IsStraight
            ? Ray(1).Factor
            : PathSearch.FirstExit(value => value > 0 ? (2 / (1 + Ray(value).Factor)) - 1 : -1, path, Guess(path, end), end);
        if (factor < end)
        {
            var (rest, x) = Ray(factor);
            var rows = Face(axis, path.At(factor).Moment(axis));
            if (Math.Abs(rest - 1) < 1e-7 && Holds(rows, x))
            {
                return Ended(factor, Closed(rows, path.At(factor), x));
            }
        }

        var failure = solvers[(int)axis].Value.Fail(path.Within(axis));
        return Ended(failure.Factor, Open(axis, failure.Buckles ? failure.Forces : path.At(failure.Factor), failure), failure.Buckles);
    }

    protected override void DescribeAtForce(Worksheet sheet, BarRows rows, SectionState state)
    {
        DescribeFailure(sheet, rows, state);
        var formula = "({Rb}·{b}·{x}·{ω}·({h}/2 − {x}·(1 − {φ}/{ω})) + {σ's}·{A's}·({h}/2 − {a'}) + {σs}·{As}·({h}/2 − {a}))/10⁶";
        sheet.Add("Resisting moment", "Mu", state.IsBeyondClosedForm ? "" : formula, Moment(rows, state.Forces.N), "kN·m");
    }

    protected override void DescribeFailure(Worksheet sheet, BarRows rows, SectionState state)
    {
        base.DescribeFailure(sheet, rows, state);
        sheet.Add(
            "Stress in the near bars",
            "σ's",
            state.IsBeyondClosedForm ? "" : "min(max({Es}·{tu}·{εR}·({x} − {a'})/{x}; −{Rs}); {Rsc})",
            state.NearStress,
            "MPa");
    }

    /// <summary>The paper's assumptions: the neutral axis lies in the section, and the far bars yield without rupturing.</summary>
    private bool Holds(BarRows rows, double x)
    {
        var farStrain = Strain * (rows.H0 - x) / x;
        return x > 0 && x < rows.H && farStrain >= Rs / Materials.Steel.Es && farStrain <= Materials.Steel.RuptureStrain;
    }

    private double NearStress(BarRows rows, double x) => Numbers.Clamp(SigmaU * (x - rows.NearCover) / x, -Rs, Rsc);

    private (double N, double M) Resultants(BarRows rows, double x)
    {
        var concrete = Rb * rows.B * x * omega;
        var near = NearStress(rows, x) * rows.NearArea;
        var far = Rs * rows.FarArea;
        var half = rows.H / 2;
        var blockDepth = x * (1 - (phi / omega));
        var moment = (concrete * (half - blockDepth)) + (near * (half - rows.NearCover)) + (far * (half - rows.FarCover));
        return (concrete + near - far, moment);
    }

    /// <summary>σ's = Start + Inverse/X in each of its three ranges: yielded either way, or elastic.</summary>
    private (double Start, double Inverse)[] NearLaws(BarRows rows) => [(Rsc, 0), (SigmaU, -SigmaU * rows.NearCover), (-Rs, 0)];

    private bool Obeys(BarRows rows, double x, (double Start, double Inverse) law) =>
        x > 0 && Math.Abs(law.Start + (law.Inverse / x) - NearStress(rows, x)) < 1e-6;

    /// <summary>X for an axial force, where the assumptions hold.</summary>
    private double? Depth(BarRows rows, double force)
    {
        // N grows with X, so the near bars' range follows from the X at which they would just stay elastic.
        var block = Rb * rows.B * omega;
        var rest = force + (Rs * rows.FarArea);
        var linear = (SigmaU * rows.NearArea) - rest;
        var elastic = (Math.Sqrt((linear * linear) + (4 * block * SigmaU * rows.NearCover * rows.NearArea)) - linear) / (2 * block);
        var x = elastic > 0 ? (rest - (NearStress(rows, elastic) * rows.NearArea)) / block : 0;
        return Holds(rows, x) ? x : null;
    }

    /// <summary>
    /// The factor on a load at failure and its X, from m·N(X) = n·M(X): a cubic, or a quadratic once the near bars yield.
    /// </summary>
    private (double Factor, double X) Solve(Axis axis, Forces forces)
    {
        var rows = Face(axis, forces.Moment(axis));
        var n = 1000 * forces.N;
        var m = 1e6 * rows.Sign * forces.Moment(rows.Axis);
        var block = Rb * rows.B * omega;
        var near = m - (n * ((rows.H / 2) - rows.NearCover));
        var far = m + (n * ((rows.H / 2) - rows.FarCover));
        var first = (Factor: double.PositiveInfinity, X: 0.0);
        foreach (var law in NearLaws(rows))
        {
            var c3 = n * block * (1 - (phi / omega));
            var c2 = block * (m - (n * rows.H / 2));
            var c1 = (law.Start * rows.NearArea * near) - (Rs * rows.FarArea * far);
            var c0 = law.Inverse * rows.NearArea * near;
            var roots = c0 == 0 ? Polynomials.Quadratic(c3, c2, c1) : Polynomials.RealRoots(Polynomials.Monic(c3, c2, c1, c0));
            foreach (var x in roots.Where(x => Obeys(rows, x, law)))
            {
                var (force, moment) = Resultants(rows, x);
                var factor = Math.Abs(n) * rows.H > Math.Abs(m) ? force / n : moment / m;
                first = factor > 0 && factor < first.Factor ? (factor, x) : first;
            }
        }

        return first;
    }

    private SectionState Closed(BarRows rows, Forces forces, double x)
    {
        var (curvature, side) = (Strain / x, rows.Compressed);
        return new(
            this, forces, rows, x, Rs, NearStress(rows, x), new(Strain - (curvature * rows.H / 2), curvature * side.Y, curvature * side.X));
    }

    private SectionState Open(Axis axis, Forces forces, in Failure failure)
    {
        var plane = failure.Plane;
        var state = solvers[(int)axis].Value.StateOf(failure);
        var rows = Face(axis, plane.Gradient.Lever(axis));
        var nearStress = Materials.SteelStress(plane.Axial + (plane.Curvature * ((rows.H / 2) - rows.NearCover)));
        return new(this, forces, rows, state.CompressedDepth, state.SteelStress, nearStress, plane) { IsBeyondClosedForm = true };
    }

    private Failure? Solved(BarRows rows, double n)
    {
        var side = rows.Compressed;
        var quick = peaks[(2 * (int)rows.Axis) + (rows.Sign > 0 ? 0 : 1)] ??= new(rows, Materials, diagram);
        if (quick.At(1000 * n) is not { Moment: > 0 } peak)
        {
            // Past the squash load there is nothing to look for.
            return n > 0 && n >= squashLoads[(int)rows.Axis].Value * (rows.IsSymmetric ? 1 : 1.01)
                ? null
                : solvers[(int)rows.Axis].Value.Bend(LoadPath.Line(new(n, 0, 0), new(0, side.Y, side.X)));
        }

        var moment = peak.Moment / 1e6;
        var plane = new StrainPlane(peak.Top - (peak.Curvature * rows.H / 2), peak.Curvature * side.Y, peak.Curvature * side.X);
        return new(moment, new(n, moment * side.Y, moment * side.X), plane);
    }

    /// <summary>Each row becomes two equal bars, so that the section bends in its plane alone.</summary>
    private PeakResistance Solver(BarRows rows)
    {
        Bar Half(double lever, double area, int side) =>
            rows.Axis == Axis.X ? Bar.OfArea(side * 0.4 * rows.B, lever, area / 2) : Bar.OfArea(lever, side * 0.4 * rows.B, area / 2);

        var near = (rows.H / 2) - rows.NearCover;
        var far = rows.FarCover - (rows.H / 2);
        Bar[] bars = [Half(far, rows.FarArea, 1), Half(far, rows.FarArea, -1), Half(near, rows.NearArea, 1), Half(near, rows.NearArea, -1)];
        var section = Section.Holding([.. bars.Where(bar => bar.Area > 0)]);
        var end = StrainLimits.AtExtremeFibre(diagram.UltimateStrain, Materials.Steel.RuptureStrain);
        return new(section, Materials, barsDisplaceConcrete: false, diagram.PeakStrain, end, DescribeDiagrams);
    }
}
