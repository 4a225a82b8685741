using RcDynamo.Materials;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>The bars of one diameter, shape and length in all the members of a cage.</summary>
/// <param name="number">Unique in the building.</param>
/// <param name="piece">Such bars in the first member that has them.</param>
/// <param name="steel">Their steel.</param>
internal sealed class BarMark(int number, CagePiece piece, Steel steel)
{
    public int Number { get; } = number;

    /// <summary>Null for a longitudinal bar.</summary>
    public TieShape? Tie => piece.Tie;

    public double Diameter => piece.Diameter;

    /// <summary>Of one, mm.</summary>
    public double Length => piece.Length;

    public Steel Steel { get; } = steel;

    public long Count { get; private set; }

    /// <summary>Of all, kg.</summary>
    public double Mass => Count * piece.Mass / piece.Count;

    public bool Covers(CagePiece other) => other.Tie == Tie && other.Diameter == Diameter && other.Length == Length;

    public void Add(long count) => Count += count;
}

/// <summary>So many bars of a mark in one member.</summary>
internal sealed record MarkedPiece(BarMark Mark, int Count);

/// <summary>The members of one cage that have one height, and so the same bars.</summary>
internal sealed record CageHeight(double Height, IReadOnlyList<DrawnMember> Members, IReadOnlyList<MarkedPiece> Pieces);

/// <summary>All the steel of one class and diameter: its length in m and its mass in kg.</summary>
internal sealed record SteelTotal(Steel Steel, double Diameter, double Length, double BarMass, double TieMass)
{
    public double Mass => BarMass + TieMass;

    public static List<SteelTotal> Of(IEnumerable<DrawnCage> cages) =>
    [
        .. cages.SelectMany(cage => cage.Marks)
            .GroupBy(mark => (mark.Diameter, Steel: mark.Steel.ToString()))
            .OrderBy(same => same.Key.Diameter).ThenBy(same => same.Key.Steel, StringComparer.Ordinal)
            .Select(same => new SteelTotal(
                same.First().Steel,
                same.Key.Diameter,
                same.Sum(mark => mark.Count * mark.Length) / 1000,
                same.Where(mark => mark.Tie is null).Sum(mark => mark.Mass),
                same.Where(mark => mark.Tie is not null).Sum(mark => mark.Mass))),
    ];
}

/// <summary>A named cage with its bar marks. The drawing and the bar list both take their marks from here.</summary>
internal sealed class DrawnCage
{
    public DrawnCage(string name, Cage cage, IReadOnlyList<DrawnMember> members, int firstMark)
    {
        Name = name;
        Cage = cage;
        Members = members;
        var places = members.Select(member => member.Place).OfType<PlanPlace>().ToList();
        IsMirrored = places.Count > 0 && 2 * places.Count(place => place.IsMirrored) >= places.Count;

        // Models' heights carry noise far below a millimetre.
        var byHeight = members.GroupBy(member => Math.Round(member.Height, 1))
            .OrderByDescending(same => same.Count()).ThenByDescending(same => same.Key)
            .Select(same => (Members: same, Pieces: cage.Pieces(same.Key))).ToList();
        var marks = new List<BarMark>();
        foreach (var piece in byHeight.SelectMany(each => each.Pieces).OrderBy(piece => piece.Tie is not null))
        {
            if (!marks.Exists(mark => mark.Covers(piece)))
            {
                var steel = (piece.Tie is null ? null : cage.Column.TieSteel) ?? Section.Reinforcement.Steel;
                marks.Add(new BarMark(firstMark + marks.Count, piece, steel));
            }
        }

        MarkedPiece Marked(CagePiece piece) => new(marks.First(mark => mark.Covers(piece)), piece.Count);
        Marks = marks;
        Heights = [.. byHeight.Select(each => new CageHeight(each.Members.Key, [.. each.Members], [.. each.Pieces.Select(Marked)]))];
        foreach (var height in Heights)
        {
            height.Pieces.ToList().ForEach(piece => piece.Mark.Add((long)piece.Count * height.Members.Count));
        }
    }

    public string Name { get; }

    public Cage Cage { get; }

    public Section Section => Cage.Column.Section;

    public IReadOnlyList<DrawnMember> Members { get; }

    public IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>The bars, then the ties.</summary>
    public IReadOnlyList<BarMark> Marks { get; }

    /// <summary>The commonest first; that one is drawn.</summary>
    public IReadOnlyList<CageHeight> Heights { get; }

    /// <summary>Whether its section is drawn with x to the left, so that it looks as most of its members do in plan.</summary>
    public bool IsMirrored { get; }

    /// <summary>A point of the section as it is drawn.</summary>
    public Func<Point, Point> View(double scale)
    {
        var sign = IsMirrored ? -1 : 1;
        return point => new(sign * point.X / scale, point.Y / scale);
    }
}
