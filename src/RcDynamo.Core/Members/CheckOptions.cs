namespace RcDynamo.Members;

/// <summary>How second-order moments are found.</summary>
public enum SecondOrder
{
    /// <summary>The code's usual estimate: nominal curvature where it has one, else its magnifier.</summary>
    NominalCurvature,

    /// <summary>Nominal stiffness, where the code has it.</summary>
    NominalStiffness,

    /// <summary>A geometrically and materially nonlinear analysis of the member.</summary>
    General,
}

/// <summary>The choices that the codes leave open. Each method reads those that concern it, and names those that it does not.</summary>
public sealed partial record CheckOptions
{
    // Only the options that codes share stand here. Each code adds its own in its folder.
    internal static readonly CheckOption AccidentalOption = CheckOption.Choice(
        "accidental",
        "accidental eccentricity or imperfection",
        "The accidental eccentricity, imperfection or least moment.",
        options => options.AccidentalEccentricity,
        (options, value) => options with { AccidentalEccentricity = value },
        ("on", true),
        ("off", false));

    internal static readonly CheckOption DeductBarsOption = CheckOption.Choice(
        "deduct-bars",
        "concrete displaced by bars deducted",
        "Deduct the concrete that bars displace.",
        options => options.BarsDisplaceConcrete,
        (options, value) => options with { BarsDisplaceConcrete = value },
        ("off", false),
        ("on", true));

    internal static readonly CheckOption SecondOrderOption = CheckOption.Choice(
        "second-order",
        "second-order moments",
        "Nominal curvature or stiffness where the code has them, or a nonlinear analysis of the member.",
        options => options.SecondOrder,
        (options, value) => options with { SecondOrder = value },
        ("curvature", SecondOrder.NominalCurvature),
        ("stiffness", SecondOrder.NominalStiffness),
        ("general", SecondOrder.General));

    internal static readonly CheckOption CreepOption = CheckOption.Number(
        "creep",
        "creep coefficient φ",
        "The final creep coefficient, 0 to 10. Unless it is given, the result says what was taken.",
        options => options.Creep,
        (options, value) => options with { Creep = value })
        .When(options => options.EffectiveCreep is null);

    internal static readonly CheckOption EffectiveCreepOption = CheckOption.Number(
        "effective-creep",
        "φef",
        "φef itself, in place of the one found from the creep coefficient.",
        options => options.EffectiveCreep,
        (options, value) => options with { EffectiveCreep = value });

    /// <summary>For a method that reads these only where the member is analysed.</summary>
    internal static readonly CheckOption[] AnalysisOptions =
        Array.ConvertAll([SecondOrderOption, CreepOption, EffectiveCreepOption], option => option.When(options => options.IsGeneral));

    /// <summary>The codes' own and recommended choices.</summary>
    public static CheckOptions Default { get; } = new();

    /// <summary>Whether the accidental eccentricity applies, or what the code has in its place: an imperfection, a least moment.</summary>
    public bool AccidentalEccentricity { get; init; } = true;

    /// <summary>Whether the concrete that bars displace is deducted, where the code leaves that open.</summary>
    public bool BarsDisplaceConcrete { get; init; }

    /// <summary>How second-order moments are found.</summary>
    public SecondOrder SecondOrder { get; init => field = Require.Defined(value, "The second-order method"); }

    /// <summary>The final creep coefficient φ(∞,t0). Null takes the code's usual one, and the result says so.</summary>
    public double? Creep { get; init => field = Require.Between(value, 0, 10, "The creep coefficient"); }

    /// <summary>The effective creep ratio φef, in place of the one found from <see cref="Creep"/> and the long-term part.</summary>
    public double? EffectiveCreep { get; init => field = Require.Between(value, 0, 10, "The effective creep ratio"); }

    internal bool IsGeneral => SecondOrder == SecondOrder.General;

    /// <summary>The same options with one set by its name in <see cref="CheckOption.All"/>, as in <c>With("alpha-cc", "0.85")</c>.</summary>
    /// <exception cref="ArgumentException">There is no such option, or it does not take the value.</exception>
    public CheckOptions With(string name, string value)
    {
        var wanted = Require.Present(name, "The option's name").Trim().TrimStart('-');
        var option = CheckOption.All.FirstOrDefault(each => each.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw Require.Refusal($"The option \"{name}\" is unknown; use one of {string.Join(", ", CheckOption.All)}.");
        return option.Set(this, Require.Present(value, $"The value of {option}"));
    }
}
