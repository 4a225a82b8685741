namespace RcDynamo.Tests;

/// <summary>Turns a column and a load into the runs of the member analysis, with default options.</summary>
internal static class MemberDriver
{
    private static readonly Dictionary<string, double> Sp63Creep =
        new() { ["B20"] = 2.8, ["B25"] = 2.5, ["B30"] = 2.3, ["B35"] = 2.1, ["B40"] = 1.9, ["B50"] = 1.6 };

    public static (double Utilization, bool IsStability) Check(Method method, Column column, Load load)
    {
        var (lengthX, lengthY) = (column.EffectiveLength(Axis.X), column.EffectiveLength(Axis.Y));
        var (otherX, otherY) = (load.OtherEndMx ?? load.Mx, load.OtherEndMy ?? load.My);
        var section = method.Analyse(column.Section);
        if (load.N <= 0)
        {
            return (Math.Max(section.Utilization(load.Forces), section.Utilization(new(load.N, otherX, otherY))), false);
        }

        var isEurocode = method == Method.Ec2;
        var tilt = Math.Clamp(2 / Math.Sqrt(column.Length / 1000), 2 / 3.0, 1) / 200;
        var floor = Math.Max(10, column.Length / 600);
        var imperfection = isEurocode ? new Imperfection(tilt * lengthX / 2, tilt * lengthY / 2) : new(floor, floor, 1 / 30.0);
        var least = isEurocode ? MemberAnalysis.WorstEccentric(section.Resistance, load.N, new(20, 20, 1 / 30.0), out _).Factor : 1e9;
        var isStability = false;
        void Run(SectionAnalysis analysis, MemberLoad ends, double swayX)
        {
            var member = MemberLaws.Prepare(method, analysis, CheckOptions.Default, lengthX, lengthY);
            var (freeX, freeY) = (load.SwayMx != 0 || lengthX > column.Length, load.SwayMy != 0 || lengthY > column.Length);
            MemberLoad Level(double x, double y) => ends with
            {
                Mx = freeX ? x : ends.Mx,
                OtherMx = freeX ? x : ends.OtherMx,
                My = freeY ? y : ends.My,
                OtherMy = freeY ? y : ends.OtherMy,
            };
            MemberLoad[] runs = [Level(ends.Mx, ends.My), Level(ends.OtherMx, ends.OtherMy),
                Level(swayX * (ends.Mx - swayX) < 0 ? swayX : ends.Mx, ends.My)];
            foreach (var run in runs.Distinct())
            {
                var failure = member.Fail(run, least);
                isStability = failure.Factor < least ? failure.IsStability : isStability;
                least = Math.Min(least, failure.Factor);
            }
        }

        var part = load.LongTerm ?? load.Forces;
        var moment = double.Hypot(load.Mx, load.My);
        var share = Math.Clamp(Math.Max(part.N / load.N, moment > 0 ? double.Hypot(part.Mx, part.My) / moment : 0), 0, 1);
        var creep = isEurocode ? 2.5 : Sp63Creep[column.Section.Concrete.Name];
        Run(section, new(load.N, load.Mx, load.My, otherX, otherY, share * creep, imperfection), load.SwayMx);
        if (!isEurocode)
        {
            static double Other(double whole, double other, double lasting) =>
                other == whole ? lasting : whole == 0 ? other : other * Math.Min(1, Math.Abs(lasting / whole));
            Run(
                method.Analyse(column.Section, longTerm: true),
                new(part.N, part.Mx, part.My, Other(load.Mx, otherX, part.Mx), Other(load.My, otherY, part.My), creep, imperfection),
                load.LongTerm is null ? load.SwayMx : 0);
        }

        return (1 / least, isStability);
    }
}
