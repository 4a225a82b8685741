using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>Limit forces with η = 1 + αm. That η ignores length and N, so the code's check guards every ok.</summary>
internal sealed class SimplifiedMethod() : UniaxialMethod("simplified", "Limit forces with a simplified η", isResearch: true)
{
    internal override Method Guard(Section section, Load load) => Sp63;

    protected override CheckStyle Style(Column column, CheckOptions options)
    {
        var section = column.Section;
        var x = new BarRows(section, Axis.X, 1);
        var y = new BarRows(section, Axis.Y, 1);
        var shortTerm = Values(section, options, false).Concrete.Strength;
        var longTerm = Values(section, options, true).Concrete.Strength;
        return new(
            IsUniaxial: true,
            (code, isLongTerm) => new SimplifiedMoment(code, code.Axis == Axis.X ? x : y, isLongTerm ? longTerm : shortTerm));
    }

    protected override RowResistance ResistRows(Section section, DesignValues values, CheckOptions options) =>
        new BarRows(section, Axis.X, 1).IsSymmetric && (new BarRows(section, Axis.Y, 1).IsSymmetric || section.IsSymmetric(Axis.Y))
            ? new SimplifiedResistance(section, values)
            : throw new NotApplicableException(ResearchNotes.NotSymmetric);

    private sealed class SimplifiedResistance(Section section, DesignValues values) : BlockResistance(section, values)
    {
        public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
        {
            base.AddNotes(notes, path, failure);
            notes.AddIf(failure.Case > 1, ResearchNotes.BeyondPaper);
        }
    }
}

/// <summary>Each part of the moment that the code magnifies takes η = 1 + αm, with αm = M/(Rb·b·h0²).</summary>
internal sealed class SimplifiedMoment : PlaneDemand
{
    private readonly Sp63Moment code;
    private readonly BarRows rows;
    private readonly double alphaM;
    private readonly double magnified;

    public SimplifiedMoment(Sp63Moment code, BarRows rows, double rb)
        : base(code.Axis)
    {
        (this.code, this.rows, FirstOrder) = (code, rows, code.FirstOrder);
        alphaM = 1e6 * Math.Abs(FirstOrder) / (rb * rows.B * rows.H0 * rows.H0);
        magnified = (code.Plane.BracedFlexibility > 0 ? code.Braced : 0) + (code.Plane.SwayFlexibility > 0 ? code.Sway : 0);
        magnified = magnified * FirstOrder > 0 ? magnified : 0;
    }

    public override bool IsLinear => magnified == 0;

    public override double? CodeEta => code.Eta;

    public override double? CriticalForce => code.CriticalForce;

    public override double At(double factor, out double rate)
    {
        rate = FirstOrder + (2 * factor * alphaM * magnified);
        return factor * (FirstOrder + (factor * alphaM * magnified));
    }

    public override void AddNotes(List<Note> notes)
    {
        if (code.Design is null)
        {
            notes.Add(ResearchNotes.CodeBuckles.With(MomentName));
        }
        else if (FirstOrder != 0 && Eta is { } eta && code.Eta is { } codeEta)
        {
            notes.Add(ResearchNotes.CodeEta.With(MomentName, eta, codeEta));
            notes.AddIf(eta < 0.95 * codeEta, ResearchNotes.BelowCode.With(MomentName, 100 * (1 - (eta / codeEta))));
        }
    }

    public override void Describe(Worksheet sheet)
    {
        code.DescribeUpToEta(sheet);
        if (code.Design is { } byCode)
        {
            code.DescribeSum(sheet, "Design moment by the code", "M·η,code", byCode);
        }

        sheet.Let("b", rows.B).Let("h0", rows.H0)
            .Add("Relative moment", "αm", "10⁶·|{M}|/({Rb}·{b}·{h0}²)", alphaM)
            .Add("Simplified deflection factor", "η", "1 + {αm}", 1 + alphaM)
            .Given("Part of the moment that deflection magnifies", "Mη", magnified, "kN·m")
            .Add("Design moment", "M·η", "{M} + {Mη}·({η} − 1)", At(1, out _), "kN·m");
    }
}
