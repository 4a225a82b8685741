namespace RcDynamo.Members;

public sealed partial record CheckOptions
{
    internal static readonly CheckOption DurationOption = CheckOption.Choice(
        "duration",
        "load durations checked",
        "Whether the long-term part is also checked alone.",
        options => options.LongTermCheck,
        (options, value) => options with { LongTermCheck = value },
        ("both", true),
        ("short", false));

    internal static readonly CheckOption EditionOption = CheckOption.Choice(
        "edition",
        "edition",
        "The steel table; 2003 is SP 52-101.",
        options => options.Edition,
        (options, value) => options with { Edition = value },
        ("2018", Sp63Edition.Of2018),
        ("2012", Sp63Edition.Of2012),
        ("2003", Sp63Edition.Of2003));

    internal static readonly CheckOption CastOption = CheckOption.Choice<bool?>(
        "cast",
        "casting",
        "Upright in lifts over 1.5 m takes γb3 = 0.85 where gamma_b is empty. Flat allows closer bars.",
        options => options.IsCastUpright,
        (options, value) => options with { IsCastUpright = value },
        ("upright", true),
        ("flat", false));

    internal static readonly CheckOption DiagramOption = CheckOption.Choice(
        "diagram",
        "concrete diagram",
        "The concrete's diagram.",
        options => options.ConcreteDiagram,
        (options, value) => options with { ConcreteDiagram = value },
        ("three-linear", ConcreteDiagram.ThreeLinear),
        ("two-linear", ConcreteDiagram.TwoLinear));

    /// <summary>SP 63: whether the long-term part is also checked alone, with 0.9·Rb.</summary>
    public bool LongTermCheck { get; init; } = true;

    /// <summary>SP 63: the edition whose steel table is read.</summary>
    public Sp63Edition Edition { get; init => field = Require.Defined(value, "The edition"); }

    /// <summary>
    /// SP 63: whether the column is cast upright in lifts over 1.5 m, so that a concrete with no γb of its own takes γb3 = 0.85.
    /// Null leaves γb3 out, and the result says so.
    /// </summary>
    public bool? IsCastUpright { get; init; }

    /// <summary><c>sp63-ndm</c>: the concrete's diagram.</summary>
    public ConcreteDiagram ConcreteDiagram { get; init => field = Require.Defined(value, "The concrete diagram"); }
}
