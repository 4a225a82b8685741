namespace RcDynamo.Codes.Sp63;

/// <summary>The stress block of SP 63.13330, 8.1.14. Formulas are in N and mm.</summary>
internal class BlockResistance(Section section, DesignValues values)
    : RowResistance(section, new DesignMaterials(values, Law.Block(values.Concrete.Strength), Law.FlatTopped(values.Steel)))
{
    private const string Clause = "SP 63, 8.1.14";

    /// <summary>(8.1); the numerator is 0.7 above B60.</summary>
    protected double XiR { get; } =
        (values.Concrete.Grade > 60 ? 0.7 : 0.8) / (1 + (values.Steel.Rs / values.Steel.Es / values.Concrete.UltimateStrain));

    public override void DescribeDiagrams(Worksheet sheet) => sheet
        .Given("Limit strain of the concrete", "εb2", Materials.Concrete.UltimateStrain, "", "SP 63, 6.1.20")
        .Add(
            "Relative depth at which the far bars stop yielding",
            "ξR",
            (Materials.Concrete.Grade > 60 ? "0.7" : "0.8") + "/(1 + {Rs}/{Es}/{εb2})",
            XiR,
            "",
            "SP 63, (8.1)");

    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
        base.AddNotes(notes, path, failure);
        if (Rsc > 500)
        {
            notes.Add(Sp63Notes.HighRsc.With(Rsc));
        }
    }

    /// <summary>The depth of the block in which the far bars reach Rsc.</summary>
    protected double YieldDepth(BarRows rows) => rows.H0 * (1 - ((1 - (Rsc / Rs)) * (1 - XiR) / 2));

    /// <summary>N = Start + Slope·x over the stretch of x that holds the given one: case 1, cases 2 and 3, or case 4.</summary>
    protected (double Start, double Slope) AxialLine(BarRows rows, double x)
    {
        var (near, concrete) = (Rsc * rows.NearArea, Rb * rows.B);
        return x <= XiR * rows.H0 ? (near - (Rs * rows.FarArea), concrete)
            : x < YieldDepth(rows)
                ? (near - (Rs * rows.FarArea * (1 + XiR) / (1 - XiR)), concrete + (2 * Rs * rows.FarArea / (rows.H0 * (1 - XiR))))
            : (near + (Rsc * rows.FarArea), concrete);
    }

    protected sealed override double Moment(BarRows rows, double n)
    {
        var (force, x) = (1000 * n, Depth(rows, 1000 * n));
        if (x > rows.H * (1 + 1e-12) || force < -Rs * (rows.FarArea + rows.NearArea) * (1 + 1e-12))
        {
            return double.NaN;
        }

        // Where x would be negative, moments are taken about the near bars.
        var near = (rows.H / 2) - rows.NearCover;
        var far = (rows.H / 2) - rows.FarCover;
        return 1e-6 * (x < 0
            ? (Rs * rows.FarArea * (near + far)) + (force * near)
            : (Rb * rows.B * x * (rows.H - x) / 2) + (Rsc * rows.NearArea * near) + (FarStress(rows, x) * rows.FarArea * far));
    }

    protected sealed override SectionState State(BarRows rows, Forces forces) => State(rows, forces, null, null);

    protected SectionState State(BarRows rows, Forces forces, double[]? equation, double? criticalForce)
    {
        var x = Math.Min(Depth(rows, 1000 * forces.N), rows.H);
        var nearStress = x < 0 && rows.NearArea > 0 ? ((1000 * forces.N) + (Rs * rows.FarArea)) / rows.NearArea : Rsc;
        return new(this, forces, rows, Math.Max(x, 0), FarStress(rows, x), nearStress) { Equation = equation, CriticalForce = criticalForce };
    }

    protected override Failure FailInPlane(in LoadPath path, Axis axis)
    {
        var route = path;
        var positive = Face(axis, 1);
        var negative = Face(axis, -1);
        var scale = Moment(positive, 0) + Moment(negative, 0);
        double Excess(BarRows rows, Forces forces) => ((rows.Sign * forces.Moment(axis)) - Moment(rows, forces.N)) / scale;
        double Worse(Forces forces) => Math.Max(Excess(positive, forces), Excess(negative, forces));

        // Where x passes zero the formula changes, and leaves a corner that a path can cut.
        var end = AxialEnd(axis, path.Direction.N);
        var n = path.Direction.N;
        var corner = n == 0 ? 0 : AxialLine(Face(axis, path.Direction.Moment(axis)), 0).Start / 1000 / n;
        var factor = PathSearch.FirstExit(value => Worse(route.At(value)), path, Guess(path, end), end, corner);
        var forces = path.At(factor);
        return Ended(
            factor,
            State(Excess(positive, forces) >= Excess(negative, forces) ? positive : negative, forces),
            PathSearch.Buckles(path, factor));
    }

    // With Rsc above Rs the far bars may not reach it even at x = h.
    protected sealed override double AxialEnd(Axis axis, double n)
    {
        double Squash(BarRows rows) => ((Rb * rows.B * rows.H) + (Rsc * rows.NearArea) - (FarStress(rows, rows.H) * rows.FarArea)) / 1000;
        return n > 0 ? Math.Min(Squash(Face(axis, 1)), Squash(Face(axis, -1))) / n : base.AxialEnd(axis, n);
    }

    protected sealed override void DescribeAtForce(Worksheet sheet, BarRows rows, SectionState state)
    {
        var x = Depth(rows, 1000 * state.Forces.N);
        var mu = Moment(rows, state.Forces.N);
        var (formula, clause) =
            x <= XiR * rows.H0 ? ("(10³·{N} + {Rs}·{As} − {Rsc}·{A's})/({Rb}·{b})", "SP 63, (8.12)")
            : x < YieldDepth(rows)
                ? ("(10³·{N} + {Rs}·{As}·(1 + {ξR})/(1 − {ξR}) − {Rsc}·{A's})/({Rb}·{b} + 2·{Rs}·{As}/({h0}·(1 − {ξR})))", "SP 63, (8.13)")
            : ("(10³·{N} − {Rsc}·{As} − {Rsc}·{A's})/({Rb}·{b})", Clause);
        var (title, moment) = x < 0
            ? ("Resisting moment with no compressed concrete", "({Rs}·{As}·({h0} − {a'}) + 10³·{N}·({h}/2 − {a'}))/10⁶")
            : ("Resisting moment", "({Rb}·{b}·{x}·({h} − {x})/2 + {Rsc}·{A's}·({h}/2 − {a'}) + {σs}·{As}·({h}/2 − {a}))/10⁶");
        sheet.Add("Depth of the compressed zone", "x", formula, x, "mm", clause)
            .Add("Relative depth of the compressed zone", "ξ", "{x}/{h0}", x / rows.H0, "", Clause)
            .Add(
                "Stress in the far bars, positive in tension",
                "σs",
                "min(max((2·(1 − {ξ})/(1 − {ξR}) − 1)·{Rs}; −{Rsc}); {Rs})",
                state.SteelStress,
                "MPa",
                Clause)
            .Add(title, "Mu", moment, mu, "kN·m", x < 0 ? "" : "SP 63, (8.10)");
    }

    private double FarStress(BarRows rows, double x) => Numbers.Clamp(((2 * (1 - (x / rows.H0)) / (1 - XiR)) - 1) * Rs, -Rsc, Rs);

    /// <summary>(8.12) and (8.13), and beyond them the far bars held at Rsc.</summary>
    private double Depth(BarRows rows, double force)
    {
        double On(double within)
        {
            var (start, slope) = AxialLine(rows, within);
            return (force - start) / slope;
        }

        var (first, last) = (XiR * rows.H0, YieldDepth(rows));
        var large = On(0);
        var small = On((first + last) / 2);
        return large <= first ? large : small < last ? small : On(last);
    }
}
