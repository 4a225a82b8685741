using System.Text.RegularExpressions;
using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>LIRA-SAPR's tables of elements, nodes and stiffnesses. They have no titles to go by, and no classes or bars.</summary>
internal sealed class LiraTables
{
    private const string Element = "№ элем|№ елем";
    private const string ElementNodes = "№№ узлов|№№ вузлів";
    private const string ElementStiffness = "Тип жестк|Тип жорстк";
    private const string Node = "№ узла|№ вузла";
    private const string Stiffness = "Тип жесткости|Тип жорсткості";
    private const string StiffnessName = "Имя|Ім'я";
    private const string Parameters = "Параметры|Параметри";

    /// <summary>The table states no unit. A size above this, in cm, is more likely one in mm.</summary>
    private const double LargestSize = 195;

    private readonly SourceTables tables;
    private readonly NamedRows nodes;
    private readonly Dictionary<string, FrameSection> sections;

    private LiraTables(SourceTables tables)
    {
        this.tables = tables;
        nodes = new NamedRows(tables.Rows(IsNodes), row => row.Text(Node));

        // A stiffness takes several rows, whose number may be written once.
        var number = "";
        sections = tables.Rows(IsStiffnesses).GroupBy(row => number = row[Stiffness].Length > 0 ? row[Stiffness] : number)
            .ToDictionary(rows => rows.Key, ReadSection);
    }

    public static TableFormat Format { get; } = new(table => IsElements(table) || IsNodes(table) || IsStiffnesses(table), Read);

    private static bool IsElements(SourceTable table) => table.Has(Element) && table.Has(ElementNodes);

    private static bool IsNodes(SourceTable table) => table.Has(Node) && table.Has("X") && table.Has("Z");

    private static bool IsStiffnesses(SourceTable table) => table.Has(Stiffness) && table.Has(Parameters);

    private static AnalysisModel? Read(SourceTables tables)
    {
        string?[] lacking =
        [
            tables.Rows(IsElements).Any() ? null : "elements (Таблица элементов)",
            tables.Rows(IsNodes).Any() ? null : "nodes (Таблица узлов)",
            tables.Rows(IsStiffnesses).Any() ? null : "stiffnesses (Таблица жесткостей)",
        ];
        return lacking.OfType<string>().Count() switch
        {
            0 => new LiraTables(tables).Read(),
            3 => null,
            _ => throw new InputException(
                $"{tables.Name} is a part of a LIRA-SAPR model, which also needs its {string.Join(" and ", lacking.OfType<string>())}. "
                + "Put the three tables in one workbook, or add the other files with --with."),
        };
    }

    /// <summary>B lies along Y1, our x, and H along Z1, our y.</summary>
    private static FrameSection ReadSection(IGrouping<string, SourceRow> rows)
    {
        var name = rows.First()[StiffnessName];
        var parameters = string.Join(",", rows.Select(row => row[Parameters]));
        double? Size(string key) => ModelUnits.Number(Regex.Match(parameters, $@"(?:^|,)\s*{key}=([0-9]+(?:[.,][0-9]+)?)").Groups[1].Value);

        // Rolled and welded profiles state their weight per metre.
        if (name.Has("Профил") || name.Has("Профіл") || Size("q") is not null)
        {
            return new FrameSection(rows.Key, IsConcrete: false);
        }

        SectionOutline? outline = null;
        if (name.Has("Брус") && Size("B") is { } b && Size("H") is { } h)
        {
            outline = SectionOutline.Rectangle(10 * b, 10 * h);
        }
        else if ((name.Has("Кольцо") || name.Has("Кільце")) && Size("D") is { } outer && Size("d") is { } inner)
        {
            outline = inner > 0 ? SectionOutline.Ring(10 * outer, 5 * (outer - inner)) : SectionOutline.Circle(10 * outer);
        }

        var isTooLarge = Math.Min(outline?.B ?? double.MaxValue, outline?.H ?? 0) > 10 * LargestSize;
        return new FrameSection(rows.Key, IsConcrete: true)
        {
            Outline = outline,
            Fault = outline is null ? $"the stiffness {UserText.Quote(name)} is of a shape that is not read"
                : isTooLarge ? $"the sizes of {UserText.Quote(name)} are read as cm, and seem too large for that"
                : null,
        };
    }

    private AnalysisModel Read()
    {
        var model = new AnalysisModel("LIRA-SAPR");

        // An element that comes twice is refused.
        _ = new NamedRows(tables.Rows(IsElements), row => row.Text(Element));
        foreach (var row in tables.Rows(IsElements))
        {
            var joints = row.Text(ElementNodes).Split([',', ' ', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(name => nodes.Get(name, "node", row).Point("X", "Y", "Z")).ToArray();

            // Bars are types 1 to 10, and their nonlinear kin 210, 310 and 410. Other elements of two nodes are springs.
            if (joints.Length == 2 && (row.Count("Тип элем|Тип елем") ?? 10) % 100 <= 10)
            {
                model.Frames.Add(ReadBar(row, new Segment(joints[0], joints[1])));
            }
            else if (joints.Length is 3 or 4)
            {
                // Four nodes are listed in a Z, not round the element.
                model.Plates.Add(new Plate(joints.Length == 3 ? joints : [joints[0], joints[1], joints[3], joints[2]]));
            }
        }

        model.Supports.AddRange(tables.Rows(IsNodes).Where(row => IsHeld(row, "X") || IsHeld(row, "Y") || IsHeld(row, "Z"))
            .Select(row => new Support(row.Point("X", "Y", "Z"), IsHeld(row, "X"), IsHeld(row, "Y"))));
        return model;
    }

    /// <summary>X, Y and Z come twice: as coordinates, and then as supports.</summary>
    private static bool IsHeld(SourceRow row, string axis) =>
        row.Cell(row.Table.Headings.FindLastIndex(heading => heading.Text.Is(axis))) == "+";

    /// <summary>How LIRA turns a column's axes in plan is not confirmed, so no angle is given.</summary>
    private FrameMember ReadBar(SourceRow row, Segment axis)
    {
        var number = row.Text(ElementStiffness);
        return new FrameMember(row.Text(Element), axis.Role, axis, row.Origin)
        {
            Section = axis.Role == FrameRole.Beam ? null
                : sections.TryGetValue(number, out var section) ? section
                : throw row.Origin.Refusal($"the stiffness {UserText.Quote(number)} is not defined, so the model is not whole"),
        };
    }
}
