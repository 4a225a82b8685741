using System.Text.RegularExpressions;
using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>The sections and materials of an ETABS text file. D lies along axis 2, our y; B along axis 3, our x.</summary>
internal sealed class E2kSections(E2kFile file, ModelUnits units)
{
    private readonly Dictionary<string, FrameSection> read = [];

    public ModelUnits Units => units;

    public FrameSection Of(string name, Origin user) =>
        read.TryGetValue(name, out var known) ? known : read[name] = Read(file.Get("FRAMESECTION", name, user));

    public bool IsConcrete(string material, Origin user)
    {
        var entry = file.Get("MATERIAL", material, user);
        return entry.Is("DESIGNTYPE", "Concrete") || entry.Is("TYPE", "Concrete") || entry.Has("FC");
    }

    public ModelMaterial Concrete(string name, Origin user)
    {
        var entry = file.Get("MATERIAL", name, user);
        return new ModelMaterial(name, entry.Number("FC") * units.Stress, entry.Text("GRADE") ?? "")
        {
            IsLightweight = entry.Keys.Any(key => key.Has("LIGHT") && !entry.Is(key, "No")),
        };
    }

    /// <summary>In version 9 the bars' strength is a property of the concrete.</summary>
    public ModelMaterial Steel(string name, Origin user)
    {
        var entry = file.Get("MATERIAL", name, user);
        return new ModelMaterial(name, entry.Number("FY") * units.Stress, entry.Text("GRADE") ?? "");
    }

    /// <summary>The bar that a key names; null for none.</summary>
    public BarArea? Bar(E2kEntry entry, string key) => entry.Text(key) is { } name && !name.Is("NONE")
        ? BarArea.Of(file.Get("REBARDEFINITION", name, entry.Origin).Required("AREA") * units.Area)
        : null;

    private FrameSection Read(E2kEntry entry)
    {
        var shape = entry.Text("SHAPE") ?? throw entry.Origin.Refusal($"the section {UserText.Quote(entry.Name)} has no SHAPE");
        if (shape.Is("SD Section"))
        {
            return new DesignerSection(entry, file.Lines("SDSECTION", entry.Name), this).Read();
        }

        var material = entry.Text("MATERIAL");
        if (material is null || shape.Has("Nonprismatic") || shape.Has("Auto Select"))
        {
            return new FrameSection(entry.Name, HasConcreteParts(entry.Name)) { Fault = FrameSection.UnreadShape(entry.Name, shape) };
        }

        if (!IsConcrete(material, entry.Origin))
        {
            return new FrameSection(entry.Name, IsConcrete: false);
        }

        var outline = Outline(entry, shape);
        var bars = file.Find("CONCRETESECTION", entry.Name);
        return new FrameSection(entry.Name, IsConcrete: true)
        {
            Outline = outline,
            Concrete = Concrete(material, entry.Origin),
            Steel = Steel(bars?.Text("LONGBARMATERIAL") ?? material, (bars ?? entry).Origin),
            Bars = bars?.Text("PATTERN") is { } pattern ? Bars(bars, pattern) : null,
            Fault = outline is null ? FrameSection.UnreadShape(entry.Name, shape) : null,
        };
    }

    /// <summary>A varying section, or a list to select from, has no material but names other sections.</summary>
    private bool HasConcreteParts(string name) => file.Lines("NONPRISMATICSECTION", name).Concat(file.Lines("AUTOSECTION", name))
        .SelectMany(line => line.Parts.Skip(2))
        .Select(word => file.Find("FRAMESECTION", word.Text))
        .Any(part => part?.Text("MATERIAL") is { } material && IsConcrete(material, part.Origin));

    private SectionOutline? Outline(E2kEntry entry, string shape)
    {
        double Size(string key) => entry.Required(key) * units.Length;

        // Which way ETABS lays a Concrete L is not confirmed, so that shape is left unread.
        var isPlainTee = !entry.Is("MIRROR3", "Yes") && (!entry.Has("TWB") || entry.Number("TWB") == entry.Number("TW"));
        return shape.ToUpperInvariant().Replace("CONCRETE ", "") switch
        {
            "RECTANGULAR" => SectionOutline.Rectangle(Size("B"), Size("D")),
            "CIRCLE" => SectionOutline.Circle(Size("D")),
            "PIPE" => SectionOutline.Ring(Size("D"), Size(entry.Has("T") ? "T" : "TW")),
            "BOX" or "BOX/TUBE" => SectionOutline.Box(Size("B"), Size("D"), Size("TW"), Size("TF")),
            "TEE" when isPlainTee => SectionOutline.Tee(Size("B"), Size("D"), Size("TW"), Size("TF")),
            _ => null,
        };
    }

    private ModelBars Bars(E2kEntry entry, string pattern)
    {
        // R-5-3 has five bars along D and three along B; C-8 has eight on a circle.
        var match = Regex.Match(pattern.ToUpperInvariant(), "^(?:R-(?<ny>[0-9]{1,4})-(?<nx>[0-9]{1,4})|C-(?<n>[0-9]{1,4}))$");
        if (!match.Success)
        {
            throw entry.Origin.Refusal($"the PATTERN {UserText.Quote(pattern)} is neither like R-5-3 nor like C-8");
        }

        int? Count(string group) => (int?)ModelUnits.Number(match.Groups[group].Value);
        BarArea? Area(string key) => BarArea.Of(entry.Number(key) * units.Area);

        // Version 9 names its bars, and measures the cover to their centres.
        var namesBars = entry.Has("REBAR");
        var isToCentres = namesBars && !Regex.IsMatch(file.Find("PROGRAM", "ETABS")?.Text("VERSION") ?? "", "^[0-9]{2}");
        var size = namesBars ? Bar(entry, "REBAR") : Area("LONGBARAREA");
        var tie = Area("CONFINEBARAREA");
        var cover = entry.Number("COVER") * units.Length;
        return new ModelBars(entry.Is("DESIGNCHECK", "CHECK"))
        {
            Size = size,
            CornerSize = namesBars ? Bar(entry, "CORNERREBAR") : Area("CORNERBARAREA"),
            AxisDistance = isToCentres ? cover : ModelBars.BehindTies(cover, tie, size),
            HaveClearCover = !isToCentres,
            AlongWidth = Count("nx"),
            AlongDepth = Count("ny"),
            OnCircle = Count("n"),
            Ties = tie is null || entry.Number("CONFINEBARSPACING") is not { } spacing ? null : new ModelTies(
                tie.Value,
                spacing * units.Length,
                entry.Count("NUMCONFINEBARS3"),
                entry.Count("NUMCONFINEBARS2"),
                entry.Is("TRANSREINF", "SPIRAL"),
                entry.Text("CONFINEBARMATERIAL") is { } steel ? Steel(steel, entry.Origin) : null),
        };
    }
}
