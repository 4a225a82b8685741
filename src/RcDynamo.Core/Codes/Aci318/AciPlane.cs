namespace RcDynamo.Codes.Aci318;

/// <summary>A column in one bending plane, with all that 6.2.5 and 6.6.4 need of it. Lengths in mm.</summary>
internal sealed class AciPlane
{
    public AciPlane(Column column, Axis axis, DesignValues values, bool isSimple)
    {
        var section = column.Section;
        (Column, Axis, IsSimple) = (column, axis, isSimple);
        K = column.Mu(axis);
        SwayK = column.MuSway(axis) == 0 ? 0 : Math.Max(1, column.MuSway(axis));
        Radius = section.Gross.RadiusOfGyration(axis);

        // 6.6.4.4.4, before creep.
        var concrete = values.Concrete.Modulus * section.Gross.Inertia.Effective(axis);
        Stiffness = isSimple ? 0.4 * concrete : (0.2 * concrete) + (values.Steel.Es * section.Reinforcement.Inertia.Effective(axis));

        // 6.6.4.5.4.
        LeastEccentricity = (0.6 * AciMaterials.Inch) + (0.03 * section.Gross.Size(axis));
    }

    public Column Column { get; }

    public Axis Axis { get; }

    public bool IsSimple { get; }

    public double K { get; }

    public double SwayK { get; }

    public double Radius { get; }

    public double Stiffness { get; }

    public double LeastEccentricity { get; }

    /// <summary>Whether the schedule says that the frame sways, so that a moment with no parts given is all sway.</summary>
    public bool Sways => Column.MuSway(Axis) > K || Column.DeltaSway(Axis) is not null;

    public double Slenderness(double k) => k * Column.Length / Radius;

    /// <summary>Pc in kN, by 6.6.4.4.2; infinite for k = 0.</summary>
    public double CriticalLoad(double k, double beta) => Numbers.Square(Math.PI / (k * Column.Length)) * Stiffness / (1 + beta) / 1000;
}
