using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>A method together with its options, so that the two cannot disagree.</summary>
public sealed class RcCode
{
    // A code with no table of classes takes any strength with its unit. These are the usual ones.
    private static readonly string[] Strengths =
        ["3000psi", "4000psi", "5000psi", "6000psi", "8000psi", "21MPa", "28MPa", "35MPa", "210kgf"];
    private static readonly string[] Grades = ["Grade 40", "Grade 60", "Grade 80", "420MPa"];

    private readonly string text;

    private RcCode(Method method, CheckOptions options, string text)
    {
        Method = method;
        Options = options;
        this.text = text;
    }

    internal Method Method { get; }

    internal CheckOptions Options { get; }

    [MultiReturn("code", "method", "options")]
    public static Outputs ByName(string method, [WholeList, Optional, Default("")] object settings)
    {
        var chosen = Method.Parse(Input.Text(method, nameof(method)).Trim());
        var given = Settings.Read(new(settings, nameof(settings)));
        var known = OptionsOf(chosen);
        object options = Input.Usual;
        foreach (var setting in given)
        {
            options = known.Exists(option => Input.Is(setting.Name.TrimStart('-'), option.Name))
                ? RcOptions.With(options, setting.Name, setting.Value)
                : throw Require.Refusal($"{chosen} has no option {setting.Name}; its options are {string.Join(", ", known)}.");
        }

        var text = string.Join("; ", given.Select(setting => $"{setting.Name} {setting.Value}").Prepend(chosen.Id));
        var code = new RcCode(chosen, RcOptions.For(options, [chosen]), text);
        return new() { ["code"] = code, ["method"] = chosen.Id, ["options"] = options };
    }

    [MultiReturn("concretes", "steels", "settings")]
    public static Outputs Choices(object code)
    {
        var chosen = Of(code);
        var tabled = chosen.Method.Code.ConcreteClasses.ToArray();
        var concretes = tabled.Length > 0 ? tabled : Strengths;
        var plain = Section.Rectangle(400, 400, Concrete.Parse(concretes[concretes.Length / 2]));
        Column Trial(string steel) => new(plain.WithPerimeterBars(Steel.Parse(steel), 20, 2, 2, 50), 3000);
        bool Takes(string steel) => chosen.Method.For(Trial(steel), chosen.Options).Refusal is null;
        static string Line(CheckOption option) =>
            $"{option.Name}={(option.Choices.Count > 0 ? string.Join("|", option.Choices) : "a number")}: {option.Help}";
        return new()
        {
            ["concretes"] = concretes,
            ["steels"] = Steel.Classes.Concat(Grades).Where(Takes).ToArray(),
            ["settings"] = OptionsOf(chosen.Method).Each(Line),
        };
    }

    public override string ToString() => $"{Method.Code.Title(Options)}: {text}";

    /// <summary>Reads the code port, where a method's id alone takes that method's usual options.</summary>
    internal static RcCode Of(object? code) => Input.Of<RcCode>(code is string id ? ByName(id)["code"] : code, nameof(code));

    private static List<CheckOption> OptionsOf(Method method) => [.. CheckOption.All.Where(option => option.Methods.Contains(method))];
}
