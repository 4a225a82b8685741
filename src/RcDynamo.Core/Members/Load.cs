namespace RcDynamo.Members;

/// <summary>The design forces of one combination at one section of a column, in kN and kN·m, before deflection.</summary>
public sealed record Load
{
    private readonly double? swayMx;
    private readonly double? swayMy;

    /// <summary>A load whose parts are not given, so each is taken on the safe side.</summary>
    /// <param name="n">The axial force; compression is positive.</param>
    /// <param name="mx">The moment that uses the depth; positive compresses the +y face.</param>
    /// <param name="my">The moment that uses the width; positive compresses the +x face.</param>
    public Load(double n, double mx = 0, double my = 0) => (N, Mx, My) = (n, mx, my);

    /// <summary>The axial force; compression is positive.</summary>
    public double N { get; init => field = Forces.Valid(value, "N"); }

    /// <summary>The moment that uses the depth; positive compresses the +y face.</summary>
    public double Mx { get; init => field = Forces.Valid(value, "Mx"); }

    /// <summary>The moment that uses the width; positive compresses the +x face.</summary>
    public double My { get; init => field = Forces.Valid(value, "My"); }

    /// <summary>The long-term (quasi-permanent) part of the forces. Null means that all of the load is long-term.</summary>
    public Forces? LongTerm
    {
        get;
        init => field = value is { } part
            ? new(
                Forces.Valid(part.N, "The long-term N"),
                Forces.Valid(part.Mx, "The long-term Mx"),
                Forces.Valid(part.My, "The long-term My"))
            : null;
    }

    /// <summary>
    /// The part of Mx that comes from loads which make the frame sway. Until it is set it reads 0, and all of Mx takes the longer of the
    /// column's two effective lengths.
    /// </summary>
    public double SwayMx { get => swayMx ?? 0; init => swayMx = Forces.Valid(value, "The sway part of Mx"); }

    /// <summary>The same as <see cref="SwayMx"/>, for My.</summary>
    public double SwayMy { get => swayMy ?? 0; init => swayMy = Forces.Valid(value, "The sway part of My"); }

    /// <summary>
    /// Mx at the column's other end, when this load is at one end and no load acts between them. It has the sign of Mx in single
    /// curvature. Both ends are checked, and a code may use an equivalent moment. Null takes the moment as constant.
    /// </summary>
    public double? OtherEndMx { get; init => field = Valid(value, "Mx at the other end"); }

    /// <summary>The same as <see cref="OtherEndMx"/>, for My.</summary>
    public double? OtherEndMy { get; init => field = Valid(value, "My at the other end"); }

    /// <summary>The long-term part of <see cref="OtherEndMx"/>. Null takes all of it.</summary>
    public double? OtherEndLongTermMx { get; init => field = Valid(value, "The long-term Mx at the other end"); }

    /// <summary>The long-term part of <see cref="OtherEndMy"/>. Null takes all of it.</summary>
    public double? OtherEndLongTermMy { get; init => field = Valid(value, "The long-term My at the other end"); }

    /// <summary>The sway part of <see cref="OtherEndMx"/>. Null gives all of it the longer effective length.</summary>
    public double? OtherEndSwayMx { get; init => field = Valid(value, "The sway part of Mx at the other end"); }

    /// <summary>The sway part of <see cref="OtherEndMy"/>. Null gives all of it the longer effective length.</summary>
    public double? OtherEndSwayMy { get; init => field = Valid(value, "The sway part of My at the other end"); }

    /// <summary>The shear along x in kN, which goes with My. Its sign does not matter.</summary>
    public double Vx { get; init => field = Forces.Valid(value, "Vx"); }

    /// <summary>The shear along y in kN, which goes with Mx. Its sign does not matter.</summary>
    public double Vy { get; init => field = Forces.Valid(value, "Vy"); }

    /// <summary>A name for tables and reports, such as the combination's.</summary>
    public string Name { get; init => field = value ?? ""; } = "";

    /// <summary>N, Mx and My together.</summary>
    public Forces Forces => new(N, Mx, My);

    /// <summary>A plane's moment with its parts. Setting it replaces them all.</summary>
    internal MomentParts X
    {
        get => new(Mx, LongTerm?.Mx, swayMx, OtherEndMx, OtherEndLongTermMx, OtherEndSwayMx);
        init
        {
            (Mx, swayMx) = (value.Total, Valid(value.Sway, "The sway part of Mx"));
            OtherEndMx = value.OtherEnd;
            OtherEndLongTermMx = value.OtherLongTerm;
            OtherEndSwayMx = value.OtherSway;
            LongTerm = LongTerm is { } part ? part with { Mx = value.LongTerm ?? value.Total } : null;
        }
    }

    /// <inheritdoc cref="X"/>
    internal MomentParts Y
    {
        get => new(My, LongTerm?.My, swayMy, OtherEndMy, OtherEndLongTermMy, OtherEndSwayMy);
        init
        {
            (My, swayMy) = (value.Total, Valid(value.Sway, "The sway part of My"));
            OtherEndMy = value.OtherEnd;
            OtherEndLongTermMy = value.OtherLongTerm;
            OtherEndSwayMy = value.OtherSway;
            LongTerm = LongTerm is { } part ? part with { My = value.LongTerm ?? value.Total } : null;
        }
    }

    internal bool HasShear => Vx != 0 || Vy != 0;

    /// <summary>Whether a plane's sway part was set, even to 0.</summary>
    public bool GivesSway(Axis axis) => (axis == Axis.X ? swayMx : swayMy) is not null;

    /// <inheritdoc/>
    public override string ToString() => (Name.Length > 0 ? Name + ": " : "") + Forces;

    internal MomentParts In(Axis axis) => axis == Axis.X ? X : Y;

    /// <summary>Other totals, with each part keeping its share. Shear follows its moment, unless that was zero.</summary>
    internal Load WithTotals(Forces totals) => this with
    {
        N = totals.N,
        LongTerm = LongTerm is { } part ? part with { N = N == totals.N ? part.N : N == 0 ? totals.N : part.N * totals.N / N } : null,
        X = X.WithTotal(totals.Mx),
        Y = Y.WithTotal(totals.My),
        Vy = Mx == 0 ? Vy : Vy * totals.Mx / Mx,
        Vx = My == 0 ? Vx : Vx * totals.My / My,
    };

    /// <summary>Every force and part, multiplied.</summary>
    internal Load Times(double factor) => this with
    {
        N = N * factor,
        LongTerm = LongTerm?.Times(factor),
        X = X.Times(factor),
        Y = Y.Times(factor),
        Vx = Vx * factor,
        Vy = Vy * factor,
    };

    /// <summary>Whether any part of the load has a moment in this plane.</summary>
    internal bool Bends(Axis axis) => In(axis).Bends;

    internal double Sway(Axis axis) => axis == Axis.X ? SwayMx : SwayMy;

    internal double? OtherEnd(Axis axis) => axis == Axis.X ? OtherEndMx : OtherEndMy;

    private static double? Valid(double? value, string name) => value is { } given ? Forces.Valid(given, name) : null;
}
