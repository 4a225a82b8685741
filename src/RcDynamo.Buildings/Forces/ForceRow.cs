using RcDynamo.Members;

namespace RcDynamo.Buildings.Forces;

/// <summary>What a column of a forces table can hold. In lower case these are the headers of the plain format.</summary>
internal enum Field
{
    Storey,
    Column,

    /// <summary>The element's own number, where members go by storey and label.</summary>
    Element,
    Combination,
    Station,

    /// <summary>Max or Min, in an envelope.</summary>
    Envelope,
    N,
    Mx,
    My,
    NLong,
    MxLong,
    MyLong,
    MxSway,
    MySway,
    MxOtherLong,
    MyOtherLong,
    MxOtherSway,
    MyOtherSway,
    MxOther,
    MyOther,

    /// <summary>The shear along x, which goes with My.</summary>
    Vx,

    /// <summary>The shear along y, which goes with Mx.</summary>
    Vy,
}

internal enum Envelope
{
    None,
    Max,
    Min,

    /// <summary>The greater size of each force, whichever its sign.</summary>
    Absolute,
}

/// <summary>Why a row is not checked. None of these is an error.</summary>
internal enum LeftOut
{
    No,
    LoadCase,
    ModeShape,
    Serviceability,
    LongTermPart,
    Rib,
    CombinationNotChosen,
    MemberExcluded,
    NoForces,
}

/// <summary>One row of a forces table, in our units and signs. The shared reader fills it and the format's rule completes it.</summary>
internal sealed class ForceRow(ForcesLayout layout, int number)
{
    public ForcesLayout Layout { get; } = layout;

    public int Number { get; } = number;

    public string Storey { get; set; } = "";

    public string Label { get; set; } = "";

    public string Element { get; set; } = "";

    public string Combination { get; set; } = "";

    /// <summary>The name without its MAX or MIN.</summary>
    public string BareCombination { get => field ?? Combination; set; }

    public string Station { get; set; } = "";

    /// <summary>What else tells this row from others of its member, combination and station.</summary>
    public string Detail { get; set; } = "";

    public Envelope Envelope { get; set; }

    /// <summary>Whether its forces act together, but were picked as the worst at this station alone.</summary>
    public bool IsExtreme { get; set; }

    public LeftOut LeftOut { get; set; }

    /// <summary>Why the row cannot be checked, with its place.</summary>
    public string? Error { get; set; }

    public double N { get; set; }

    public double? NLong { get; set; }

    public MomentParts X { get; set; }

    public MomentParts Y { get; set; }

    /// <summary>In kN; 0 where the table has no such column, or its cell is bad. In an envelope, the greater of the two rows'.</summary>
    public double Vx { get; set; }

    /// <inheritdoc cref="Vx"/>
    public double Vy { get; set; }

    /// <summary>Whether its table has a column of shear.</summary>
    public bool HasShear => Layout.HasShear;

    /// <summary>Why its shear is not known, with the place. It does not keep the row from its bending result.</summary>
    public string? ShearError { get; set; }

    public string Where => $"{Layout.Header.Place}, row {UserText.Number(Number)}";

    public static string MemberName(string storey, string label) => storey.Length == 0 ? label : $"{storey}/{label}";
}
