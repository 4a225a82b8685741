namespace RcDynamo.Codes.Sp63;

/// <summary>What the uniaxial methods share: both faces of a plane are checked, and two moments by the sum of their ratios.</summary>
internal abstract class RowResistance(Section section, DesignMaterials materials) : Resistance(section, materials)
{
    // Ours. It leaves the usual sum in force for all but a small moment across the plane that carries a tension.
    private const double AcrossWeight = 3;

    private readonly BarRows[] faces = [new(section, Axis.X, 1), new(section, Axis.X, -1), new(section, Axis.Y, 1),
        new(section, Axis.Y, -1)];

    protected double Rb => Materials.Concrete.Strength;

    protected double Rs => Materials.Steel.Rs;

    protected double Rsc => Materials.Steel.Rsc;

    /// <summary>How closely a load factor can be found from <see cref="Moment"/>.</summary>
    protected virtual double Accuracy => 1e-11;

    private Axis Carrier => TensionPlane(Section) ?? Axis.X;

    /// <summary>The rows as a moment of this sign sees them.</summary>
    public BarRows Face(Axis axis, double moment) => faces[(2 * (int)axis) + (moment < 0 ? 1 : 0)];

    /// <summary>The plane whose two rows hold more of the bars; null where neither does.</summary>
    public static Axis? TensionPlane(Section section)
    {
        double RowArea(BarRows rows) => rows.FarArea + rows.NearArea;
        var surplus = RowArea(new(section, Axis.X, 1)) - RowArea(new(section, Axis.Y, 1));
        return Math.Abs(surplus) <= 1e-9 * section.SteelArea ? null : surplus > 0 ? Axis.X : Axis.Y;
    }

    public sealed override Failure Fail(in LoadPath path, in Failure near = default)
    {
        if (path.Planes == Planes.SharedTension)
        {
            // Both are on the safe side, so the greater load stands.
            var usual = Fail(LoadPath.Ray(path.Direction));
            var shared = FailInSharedTension(path.Direction);
            return shared.Factor > usual.Factor ? shared : usual;
        }

        // With no N, a plane that has no moment has no load.
        var (hasX, hasY) = PlanesOf(path);
        if (hasX != hasY && (path.Planes != Planes.Both || path.Direction.N == 0 || Section.IsSymmetric(hasX ? Axis.Y : Axis.X)))
        {
            return FailInPlane(path, hasX ? Axis.X : Axis.Y);
        }

        // The sum looks at the compressed faces alone, and with unequal rows a far face can fail first.
        var sum = hasX && hasY ? FailBySum(path) : default(Failure?);
        return sum is { } found && faces[0].IsSymmetric && faces[2].IsSymmetric
            ? found
            : new[] { sum, FailInPlane(path, Axis.X), FailInPlane(path, Axis.Y) }.OfType<Failure>().OrderBy(failure => failure.Factor)
                .First();
    }

    /// <summary>With equal rows and an eccentricity that only grows, a path that holds at one load has held all the way to it.</summary>
    public sealed override bool Outlasts(in LoadPath path, in Failure other)
    {
        var factor = other.Factor * Margin;
        if (!Section.IsDoublySymmetric || path.Planes == Planes.SharedTension || factor >= Math.Min(path.Turn, 0.99 * path.Limit))
        {
            return false;
        }

        var route = path;
        var hasX = path.Planes != Planes.Y;
        var hasY = path.Planes != Planes.X;
        bool Holds(double at)
        {
            var forces = route.At(at);
            return (!hasX || forces.Mx != 0) && (!hasY || forces.My != 0)
                && (hasX ? Ratio(Axis.X, forces.N, forces.Mx) : 0) + (hasY ? Ratio(Axis.Y, forces.N, forces.My) : 0) < 1;
        }

        return Holds(factor) && FailsBeforeJump(path, factor, Holds) is null;
    }

    public sealed override Failure? Bend(in LoadPath path, in Failure near = default)
    {
        if (near.State?.IsComposite == true)
        {
            return BendInSharedTension(path);
        }

        var (hasX, hasY) = PlanesOf(path);
        var (n, direction) = (path.Origin.N, path.Direction);
        var x = hasX ? Ratio(Axis.X, n, direction.Mx) : 0;
        var y = hasY ? Ratio(Axis.Y, n, direction.My) : 0;
        if (double.IsInfinity(x + y))
        {
            return null;
        }

        var axis = x >= y ? Axis.X : Axis.Y;
        return Ended(1 / (x + y), State(Face(axis, direction.Moment(axis)), path.At(1 / (x + y))));
    }

    public sealed override SectionState StateOf(in Failure failure) => failure.State ?? throw new ConvergenceException();

    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
        var (hasX, hasY) = PlanesOf(path);
        var isSummed = hasX && hasY;
        notes.AddIf(isSummed && Section.IsDoublySymmetric, Sp63Notes.SumGoverns);
        if (failure.IsComposite)
        {
            notes.Add(Sp63Notes.TensionShared.With(Carrier.MomentName()));
        }

        notes.AddIf(failure.Rows is { } rows && rows.Sign * failure.Forces.Moment(rows.Axis) < 0, Sp63Notes.FarFace);
        foreach (var face in new[] { faces[0], faces[2] })
        {
            if (face.LeftOut > 0 && (isSummed || face.Axis == failure.Rows?.Axis))
            {
                notes.Add(Sp63Notes.SideBars.With(face.LeftOut, face.Axis.MomentName()));
            }
        }
    }

    public sealed override void DescribeResisting(Worksheet sheet, SectionState state, Forces design, Planes planes)
    {
        if (planes is Planes.X or Planes.Y)
        {
            DescribeState(sheet, state, atGivenForce: true);
        }
        else if (!state.IsComposite)
        {
            var ratio = DescribePlane(sheet, Axis.X, design, "Mux") + DescribePlane(sheet, Axis.Y, design, "Muy");
            sheet.Under(Topic.Resistance).Add("Sum of the two moment ratios at the given N", "Σ", "|{Mx}|/{Mux} + |{My}|/{Muy}", ratio);
        }
        else
        {
            DescribePlane(sheet, Carrier.Across(), design with { N = 0 }, "Mu0", isPureBending: true);
            DescribePlane(sheet.Let("N", design.N), Carrier, design, "MuN");
        }
    }

    public sealed override void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce)
    {
        if (state.Rows is not { } rows)
        {
            return;
        }

        sheet.Let("b", rows.B).Let("h", rows.H).Let("As", rows.FarArea).Let("A's", rows.NearArea).Let("a", rows.FarCover)
            .Let("a'", rows.NearCover).Let("h0", rows.H0);
        if (!atGivenForce)
        {
            DescribeFailure(sheet, rows, state);
            return;
        }

        sheet.Given("Area of the far row", "As", rows.FarArea, "mm²").Given("Area of the near row", "A's", rows.NearArea, "mm²")
            .Add("Effective depth", "h0", "{h} − {a}", rows.H0, "mm");
        DescribeAtForce(sheet, rows, state);
    }

    protected static Failure Ended(double factor, SectionState state, bool buckles = false) =>
        new(factor, state.Forces, state.Plane.GetValueOrDefault()) { State = state, Buckles = buckles };

    /// <summary>Mu in kN·m towards the rows' compressed face, at N in kN; NaN where the section cannot carry N.</summary>
    protected abstract double Moment(BarRows rows, double n);

    /// <summary>The state that gives that moment, labelled with the forces of the check.</summary>
    protected abstract SectionState State(BarRows rows, Forces forces);

    /// <summary>The N in kN just above which Mu jumps up; 0 where it never does.</summary>
    protected virtual double JumpForce(BarRows rows) => 0;

    protected abstract Failure FailInPlane(in LoadPath path, Axis axis);

    protected abstract void DescribeAtForce(Worksheet sheet, BarRows rows, SectionState state);

    protected virtual void DescribeFailure(Worksheet sheet, BarRows rows, SectionState state)
    {
        if (state.CompressedDepth is { } depth)
        {
            sheet.Given("Depth of the compressed zone", "x", depth, "mm");
        }

        sheet.Given("Stress in the far bars, positive in tension", "σs", state.SteelStress, "MPa");
    }

    /// <summary>The load factor at which N alone exhausts the two rows and the concrete.</summary>
    protected virtual double AxialEnd(Axis axis, double n)
    {
        var rows = Face(axis, 1);
        var bars = rows.FarArea + rows.NearArea;
        return n == 0 ? double.PositiveInfinity : (n > 0 ? (Rb * rows.B * rows.H) + (Rsc * bars) : -Rs * bars) / 1000 / n;
    }

    /// <summary>The order of the load factor at failure.</summary>
    protected double Guess(in LoadPath path, double end)
    {
        var aboutX = Ratio(Axis.X, 0, path.Planes == Planes.Y ? 0 : path.Direction.Mx);
        var aboutY = Ratio(Axis.Y, 0, path.Planes == Planes.X ? 0 : path.Direction.My);
        return 0.5 / ((1 / end) + aboutX + aboutY);
    }

    private static (bool X, bool Y) PlanesOf(in LoadPath path)
    {
        // A moment can be absent at the start and still appear on the way.
        var later = path.IsStraight ? default : path.At(Math.Min(1, path.Limit / 2));
        return path.Planes is Planes.Both or Planes.SharedTension
            ? (path.Direction.Mx != 0 || later.Mx != 0, path.Direction.My != 0 || later.My != 0)
            : (path.Planes == Planes.X, path.Planes == Planes.Y);
    }

    private double Ratio(Axis axis, double n, double moment)
    {
        var mu = moment == 0 ? 1 : Moment(Face(axis, moment), n);
        return mu > 0 ? Math.Abs(moment) / mu : double.PositiveInfinity;
    }

    /// <summary>A path can fail just before Mu jumps, and hold again after it. The jump is a few per cent, so only a near one matters.</summary>
    private double? FailsBeforeJump(in LoadPath path, double factor, Func<double, bool> holds)
    {
        var x = JumpForce(Face(Axis.X, path.Direction.Mx)) / path.Direction.N * (1 - 1e-9);
        var y = JumpForce(Face(Axis.Y, path.Direction.My)) / path.Direction.N * (1 - 1e-9);
        bool Fails(double at) => at < factor && at > 0.9 * factor && !holds(at);
        return Fails(Math.Min(x, y)) ? Math.Min(x, y) : Fails(Math.Max(x, y)) ? Math.Max(x, y) : null;
    }

    /// <summary>|Mx|/Mux + |My|/Muy = 1. The state is that of the plane with the larger ratio.</summary>
    private Failure FailBySum(LoadPath path)
    {
        (double X, double Y) Ratios(Forces forces) => (Ratio(Axis.X, forces.N, forces.Mx), Ratio(Axis.Y, forces.N, forces.My));
        double Excess(double factor)
        {
            var (x, y) = Ratios(path.At(factor));
            return 1 - (2 / (1 + x + y));
        }

        var end = Math.Min(AxialEnd(Axis.X, path.Direction.N), AxialEnd(Axis.Y, path.Direction.N));
        var factor = PathSearch.FirstExit(Excess, path, 2 * Guess(path, end), end, accuracy: Accuracy);

        if (FailsBeforeJump(path, factor, value => Excess(value) <= 0) is { } earlier)
        {
            factor = PathSearch.FirstExit(Excess, path, earlier, earlier, accuracy: Accuracy);
        }

        // Where Mu ends abruptly the root may lie a hair beyond it.
        var (ofX, ofY) = Ratios(path.At(factor));
        if (double.IsInfinity(ofX + ofY))
        {
            factor = Numbers.LastWhere(value => Excess(value) < 1, 0, factor);
            (ofX, ofY) = Ratios(path.At(factor));
        }

        var forces = path.At(factor);
        var axis = ofX >= ofY ? Axis.X : Axis.Y;
        return Ended(factor, State(Face(axis, forces.Moment(axis)), forces), PathSearch.Buckles(path, factor));
    }

    /// <summary>Writes one plane of a summed check, lets a symbol stand for its Mu, and returns its ratio.</summary>
    private double DescribePlane(Worksheet sheet, Axis axis, Forces design, string symbol, bool isPureBending = false)
    {
        var rows = Face(axis, design.Moment(axis));
        sheet.Under(Topic.Resistance, axis);
        if (isPureBending)
        {
            sheet.Given("Axial force", "N", 0, "kN");
        }

        DescribeState(sheet, State(rows, design), atGivenForce: true);
        sheet.Let(symbol, Moment(rows, design.N));
        return Ratio(axis, design.N, design.Moment(axis));
    }

    /// <summary>
    /// The load is split in two: N with one plane's moment, and the other moment alone. The true surface is convex, so the sum of
    /// their utilizations is on the safe side.
    /// </summary>
    private Failure FailInSharedTension(Forces load)
    {
        var axis = Carrier;
        var carried = FailInPlane(LoadPath.Ray(load).Within(axis), axis);
        var factor = 1 / ((1 / carried.Factor) + (AcrossWeight * Ratio(axis.Across(), 0, load.Moment(axis.Across()))));
        return Ended(factor, StateOf(carried).Labelled(load.Times(factor)));
    }

    private Failure? BendInSharedTension(LoadPath path)
    {
        double Excess(double factor) => (1 / FailInSharedTension(path.At(factor)).Factor) - 1;
        var beyond = 1 / AcrossWeight / Ratio(Carrier.Across(), 0, path.Direction.Moment(Carrier.Across()));
        if (Excess(0) >= 0)
        {
            return null;
        }

        var most = Math.Min(beyond, 2 / Ratio(Carrier, 0, path.Direction.Moment(Carrier)));
        var exit = Excess(most) > 0 ? Numbers.Root(Excess, 0, most, 1e-9) : most;
        return FailInSharedTension(path.At(exit)) with { Factor = exit };
    }
}
