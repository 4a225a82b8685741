namespace RcDynamo.Codes.Aci318;

/// <summary>
/// The design surface: each nominal state times its own φ, cut off at the cap. φ moves a state along its own ray, so every search
/// goes by rays. The surface is not convex.
/// </summary>
/// <param name="block">The nominal strength.</param>
/// <param name="reduction">Null leaves the surface nominal.</param>
internal sealed class AciResistance(StressBlock block, StrengthReduction? reduction)
    : Resistance(block.Solver.Section, block.Solver.Materials)
{
    // A path that is this far inside the surface did not leave it earlier and come back.
    private const double WellInside = 1.03;

    private const int StepsBack = 6;

    private readonly double cap = reduction?.Cap ?? double.PositiveInfinity;

    public override Resistance? Nominal => reduction is null ? null : new AciResistance(block, null);

    public override Failure Fail(in LoadPath path, in Failure near = default)
    {
        if (path.IsStraight)
        {
            return AlongRay(path.Direction, near);
        }

        // A sway part can grow out of no moment at all, so the start of the path may have no direction.
        var route = path;
        var start = path.Direction.IsZero ? path.At(path.Limit / 2) : path.Direction;
        var ray = AlongRay(start, near);
        double Outside(double factor) => factor <= 0 ? -1 : (2 / (1 + (ray = AlongRay(route.At(factor), ray)).Factor)) - 1;
        var exit = PathSearch.FirstExit(Outside, path, ray.Factor, accuracy: 1e-7);

        // φ makes ridges on an unsymmetric surface, and a path that nears it can cross one and come back.
        for (var back = Section.IsDoublySymmetric ? 0 : StepsBack; back > 0; back--)
        {
            var earlier = exit * (1 - (0.01 * back));
            if (Outside(earlier) > 0)
            {
                exit = PathSearch.FirstExit(Outside, path, earlier, end: earlier, accuracy: 1e-7);
                break;
            }
        }

        Outside(exit);
        return ray with { Factor = exit, Buckles = ray.Factor > 1 + 1e-6 && PathSearch.Buckles(path, exit) };
    }

    public override bool Outlasts(in LoadPath path, in Failure other) =>
        !path.IsStraight && other.Factor < 0.99 * path.Limit && !path.At(other.Factor).IsZero
            && AlongRay(path.At(other.Factor), other).Factor > WellInside;

    /// <summary>φ·Pn need not grow with c, so several states can have this N. The one with the lowest φ has the least moment.</summary>
    public override Failure? Bend(in LoadPath path, in Failure near = default)
    {
        if (reduction is null || path.Origin.N > cap)
        {
            return reduction is null ? block.Solver.Bend(path, near) : null;
        }

        var (line, start) = (path, near);
        Failure? nominal = null;
        double Surplus(double phi)
        {
            nominal = block.Solver.Bend(LoadPath.Line(line.Origin.Times(1 / phi), line.Direction), nominal ?? start);
            return nominal is { } state ? reduction.Phi(state.Plane) - phi : 1;
        }

        var found = LowestPhi(Surplus, reduction.CompressionControlled, isCompressed: path.Origin.N > 0);
        return nominal is { } last && Math.Abs(reduction.Phi(last.Plane) - found) < 1e-4
            ? last with { Factor = found * last.Factor, Forces = path.At(found * last.Factor) }
            : null;
    }

    public override Failure Tip(int sign) => AlongRay(block.Solver.Tip(sign).Forces, default) with { Factor = 1 };

    public override SectionState StateOf(in Failure failure) => block.Solver.StateOf(failure);

    public override void DescribeDiagrams(Worksheet sheet)
    {
        sheet.Add(
            "Depth of the stress block over that of the neutral axis",
            "β1",
            "min(max(0.85 − 0.05·({f'c} − 27.579)/6.8948; 0.65); 0.85)",
            block.Beta1,
            "",
            "ACI 318, 22.2.2")
            .Given("Limit strain of the concrete", "εcu", Materials.Concrete.UltimateStrain, "", "ACI 318, 22.2.2");
        reduction?.DescribeLimits(sheet);
    }

    public override void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce)
    {
        if (state.CompressedDepth is { } depth && depth > 0)
        {
            sheet.Given("Depth of the neutral axis", "c", depth, "mm")
                .Add("Depth of the stress block", "a", "{β1}·{c}", block.Beta1 * depth, "mm", "ACI 318, 22.2.2");
        }

        sheet.Given("Stress in the far bars, positive in tension", "σs", state.SteelStress, "MPa");
        reduction?.Describe(sheet, state.Plane.GetValueOrDefault());
    }

    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure) =>
        notes.AddIf(failure.Forces.N >= cap * (1 - 1e-9), AciNotes.Capped);

    /// <summary>The lowest φ that is the φ of its own state. The last call of the surplus is made with it.</summary>
    private static double LowestPhi(Func<double, double> surplus, double least, bool isCompressed)
    {
        const int Steps = 4;
        const double Most = StrengthReduction.TensionControlled;
        if (!isCompressed && Math.Abs(surplus(Most)) < 1e-12)
        {
            return Most;
        }

        var below = (At: least, Value: surplus(least));
        for (var step = 1; step <= Steps && below.Value > 1e-12; step++)
        {
            var phi = Numbers.Mix(least, Most, (double)step / Steps);
            var above = (At: phi, Value: surplus(phi));
            if (above.Value < -1e-12)
            {
                var root = Numbers.Root(surplus, above, below, 1e-7);
                surplus(root);
                return root;
            }

            below = above;
        }

        return below.At;
    }

    private Failure AlongRay(Forces direction, in Failure near)
    {
        var nominal = block.Solver.Fail(LoadPath.Ray(direction), near);
        var factor = nominal.Factor * (reduction?.Phi(nominal.Plane) ?? 1);
        factor = direction.N > 0 ? Math.Min(factor, cap / direction.N) : factor;
        return nominal with { Factor = factor, Forces = direction.Times(factor) };
    }
}
