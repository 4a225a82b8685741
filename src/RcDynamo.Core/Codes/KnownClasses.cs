namespace RcDynamo.Materials;

public sealed partial class Concrete
{
    /// <summary>Every class that a code tabulates. <see cref="Parse"/> also reads a strength with its unit.</summary>
    public static IReadOnlyList<string> Classes => field ??= [.. Method.Codes.SelectMany(code => code.ConcreteClasses).Distinct()];

    /// <summary>
    /// Reads a class such as <c>B25</c> or <c>C25/30</c>, in any case, with spaces, a suffix or Cyrillic look-alikes; or a specified
    /// strength such as <c>4000psi</c> or <c>28MPa</c>.
    /// </summary>
    /// <exception cref="ArgumentException">No code has such a class.</exception>
    public static Concrete Parse(string name)
    {
        var plain = ClassName.WithoutSuffix(ClassName.Normalize(Require.Present(name, "The concrete class")));
        var known = Classes.Contains(plain)
            ? plain
            : Method.Codes.Select(code => code.ReadConcrete(name)).OfType<string>().FirstOrDefault();
        return new(known ?? throw Require.Refusal(
            $"The concrete class \"{name}\" is unknown; use one of {string.Join(", ", Classes)}, or a strength with its unit, such as 4000psi, 28MPa or 210kgf."));
    }
}

public sealed partial class Steel
{
    /// <summary>Every class that a code tabulates. <see cref="Parse"/> also reads a grade, or a strength with its unit.</summary>
    public static IReadOnlyList<string> Classes => field ??= [.. Method.Codes.SelectMany(code => code.SteelClasses).Distinct()];

    /// <summary>
    /// Reads a class such as <c>A500</c> or <c>B500B</c>, in any case, with spaces, a suffix or Cyrillic look-alikes; or a specified
    /// strength such as <c>Grade 60</c> or <c>420MPa</c>.
    /// </summary>
    /// <exception cref="ArgumentException">No code has such a class.</exception>
    public static Steel Parse(string name)
    {
        var typed = ClassName.Normalize(Require.Present(name, "The steel class"));
        var plain = Classes.Contains(typed) ? typed : ClassName.WithoutSuffix(typed);
        var known = Classes.Contains(plain) ? plain : Method.Codes.Select(code => code.ReadSteel(name)).OfType<string>().FirstOrDefault();
        return new(known ?? throw Require.Refusal(
            $"The steel class \"{name}\" is unknown; use one of {string.Join(", ", Classes)}, or a grade or strength, such as Grade 60 or 420MPa."));
    }
}
