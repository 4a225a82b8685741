using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>
/// Nmax·(e0/(1 − Nmax/Ncr) + h/2 − a) = Rb·b·x·(h0 − x/2) + Rsc·A's·(h0 − a'). In each case Nmax is linear in x, so this is
/// a cubic. Cases 2 and 3 share one: the papers' separate cubic for case 3 has a sign error. Formulas are in N and mm.
/// </summary>
internal sealed class JointResistance(Section section, DesignValues values) : BlockResistance(section, values)
{
    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
        base.AddNotes(notes, path, failure);
        if (failure is { Equation: { } equation, Rows: { } rows, Case: { } solved })
        {
            notes.Add((equation.Length == 3 ? ResearchNotes.Cubic : ResearchNotes.Quadratic).With([.. equation.Cast<object>()]));
            notes.Add(
                ResearchNotes.FirstGuess.With(FirstGuess(path.At(path.Limit > 1 ? 1 : failure.Forces.N / path.Direction.N), rows), solved));
        }
    }

    protected override Failure FailInPlane(in LoadPath path, Axis axis)
    {
        // The papers treat compression only. Bending, tension and a moment that reverses are those of the code.
        var growth = axis == Axis.X ? path.X : path.Y;
        if (path.Direction.N <= 0 || growth is Sp63Moment { MayReverse: true })
        {
            return base.FailInPlane(path, axis);
        }

        if (growth is not Sp63Moment { IsOnePart: false } twoParts)
        {
            return Solve(path, axis, growth is Sp63Moment code ? code.OneRatio(1) : 1 / growth?.Limit ?? 0);
        }

        // One Ncr stands for a braced and a sway part at one load only, so it is found at the failure load.
        var byCode = base.FailInPlane(path, axis);
        var closed = Solve(path, axis, twoParts.OneRatio(byCode.Factor));
        return Math.Abs(closed.Factor - byCode.Factor) <= 1e-6 * byCode.Factor ? closed : byCode;
    }

    /// <summary>The closed form, with N/Ncr at the given load.</summary>
    private Failure Solve(in LoadPath path, Axis axis, double ratio)
    {
        var n = 1000 * path.Direction.N;
        var moment = path.Direction.Moment(axis);
        var perCritical = ratio / n;
        var end = Math.Min(AxialEnd(axis, path.Direction.N), path.Limit * (1 - 1e-10));
        var first = (Force: end * n, Rows: Face(axis, moment), Equation: default(double[]));
        foreach (var rows in new[] { first.Rows, Face(axis, -first.Rows.Sign) })
        {
            foreach (var (force, equation) in Solutions(rows, 1e6 * rows.Sign * moment / n, perCritical))
            {
                first = force > 0 && force < first.Force ? (force, rows, equation) : first;
            }
        }

        var factor = first.Force / n;
        var state = State(first.Rows, path.At(factor), first.Equation, ratio > 0 ? path.Direction.N / ratio : null);
        return Ended(factor, state, PathSearch.Buckles(path, factor));
    }

    protected override void DescribeFailure(Worksheet sheet, BarRows rows, SectionState state)
    {
        if (state.CriticalForce is { } critical)
        {
            sheet.Given("One critical force for both parts", "Ncr", critical, "kN");
        }

        string[] titles = state.Equation?.Length == 3
            ? ["Cubic x³ + c2·x² + c1·x + c0 = 0", "c2", "c1", "c0"]
            : ["Quadratic x² + c1·x + c0 = 0", "c1", "c0"];
        string[] units = ["mm", "mm²", "mm³"];
        for (var i = 0; i < state.Equation?.Length; i++)
        {
            sheet.Given(titles[0], titles[i + 1], state.Equation[i], units[i]);
        }

        base.DescribeFailure(sheet, rows, state);
    }

    /// <summary>The papers' guess from e0·η/h0. It is often wrong, and only the solution decides.</summary>
    private static int FirstGuess(Forces forces, BarRows rows) =>
        (1000 * Math.Abs(forces.Moment(rows.Axis)) / forces.N / rows.H0) switch { > 0.3 => 1, > 0.17 => 2, > 0.09 => 3, _ => 4 };

    /// <summary>Every failure load of one face whose x lies in its own case's range.</summary>
    private IEnumerable<(double Force, double[]? Equation)> Solutions(BarRows rows, double e0, double perCritical)
    {
        var arm = rows.H0 - rows.NearCover;
        var far = (rows.H / 2) - rows.FarCover;
        var slack = 1e-9 * rows.H;
        double[] bounds = [0, XiR * rows.H0, Math.Min(YieldDepth(rows), rows.H), rows.H];
        for (var i = 0; i < 3; i++)
        {
            // With N = p + q·x the equation is N·e0 + g(x)·w(x) = 0, where g is the unbalanced moment and w = 1 − N/Ncr.
            var (p, q) = AxialLine(rows, (bounds[i] + bounds[i + 1]) / 2);
            var g0 = (far * p) - (Rsc * rows.NearArea * arm);
            var g1 = (far * q) - (Rb * rows.B * rows.H0);
            var g2 = Rb * rows.B / 2;
            var (w0, w1) = (1 - (perCritical * p), -perCritical * q);
            var equation = Polynomials.Monic(g2 * w1, (g2 * w0) + (g1 * w1), (g1 * w0) + (g0 * w1) + (q * e0), (g0 * w0) + (p * e0));
            foreach (var x in Polynomials.RealRoots(equation).Where(x => x >= bounds[i] - slack && x <= bounds[i + 1] + slack))
            {
                yield return (p + (q * x), equation);
            }
        }

        // Where x would be negative: N·(e0·η − (h/2 − a')) = Rs·As·(h0 − a').
        var near = (rows.H / 2) - rows.NearCover;
        var couple = Rs * rows.FarArea * arm;
        foreach (
            var force in Polynomials.Quadratic(
                near * perCritical, e0 - near + (couple * perCritical), -couple).Where(force => force < AxialLine(rows, 0).Start))
        {
            yield return (force, null);
        }
    }
}
