namespace RcDynamo.Sections;

/// <summary>
/// A rectangle in one bending plane, as the limit-force formulas see it: the outer row of bars on each of two faces.
/// The near row A's lies at the compressed face, the far row As opposite.
/// </summary>
internal sealed class BarRows
{
    /// <summary>For a moment of the given sign, +1 or −1.</summary>
    public BarRows(Section section, Axis axis, int sign)
    {
        (Axis, Sign) = (axis, sign);
        H = section.Gross.Size(axis);
        B = section.Gross.Size(axis == Axis.X ? Axis.Y : Axis.X);
        var steel = section.Reinforcement;

        // Bars of mixed diameters under one cover have centres a few millimetres apart, and are still one row.
        var band = Math.Min(steel.LargestDiameter / 2, 20);
        var farEdge = -steel.StretchedLever(axis, sign);
        var nearEdge = steel.StretchedLever(axis, -sign);
        Rows = new int[steel.Bars.Length];
        double farMoment = 0, nearMoment = 0;
        for (var i = 0; i < Rows.Length; i++)
        {
            var lever = sign * steel.Bars[i].Centre.Lever(axis);
            var area = steel.Bars[i].Area;
            if (lever <= farEdge + band)
            {
                (Rows[i], FarArea, farMoment) = (-1, FarArea + area, farMoment + (area * lever));
            }
            else if (lever >= nearEdge - band)
            {
                (Rows[i], NearArea, nearMoment) = (1, NearArea + area, nearMoment + (area * lever));
            }
            else
            {
                LeftOut++;
            }
        }

        FarCover = (H / 2) + (farMoment / FarArea);

        // A lone row is As whichever way the moment acts. With no A's, moments are taken about the face itself.
        NearCover = NearArea > 0 ? (H / 2) - (nearMoment / NearArea) : 0;
    }

    public Axis Axis { get; }

    public int Sign { get; }

    /// <summary>b, across the plane.</summary>
    public double B { get; }

    /// <summary>h, in the plane.</summary>
    public double H { get; }

    /// <summary>As.</summary>
    public double FarArea { get; }

    /// <summary>a.</summary>
    public double FarCover { get; }

    /// <summary>A's.</summary>
    public double NearArea { get; }

    /// <summary>a'.</summary>
    public double NearCover { get; }

    public double H0 => H - FarCover;

    /// <summary>For each bar of the section: 1 in the near row, −1 in the far row, 0 if left out.</summary>
    public int[] Rows { get; }

    public int LeftOut { get; }

    public bool IsSymmetric => Math.Abs(FarArea - NearArea) <= 1e-6 * FarArea && Math.Abs(FarCover - NearCover) <= 1e-3;

    /// <summary>The unit vector towards the compressed face.</summary>
    public Point Compressed => Axis == Axis.X ? new(0, Sign) : new(Sign, 0);
}
