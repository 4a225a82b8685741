namespace RcDynamo.Sizing;

/// <summary>Lays the ties of one level round a column's bars: a closed tie for each limb, and cross-ties where bars or shear need them.</summary>
internal sealed class TieSetBuilder(Column column, Ties ties, DetailingRules rules, List<Note> notes)
{
    private const int RoundSides = 48;

    // A leg or a bend this near to a bar's side, in mm, holds it.
    private const double Reach = 25;

    private readonly Outline outline = column.Section.Gross;
    private readonly Bar[] bars = column.Section.Reinforcement.Bars;

    /// <summary>From a face to the centre line of a tie that touches the outermost bar.</summary>
    private double Inset => bars.Min(bar => outline.Clearance(bar.Centre) - (bar.Size / 2)) - (ties.Size / 2);

    public List<TieShape> Build()
    {
        if (outline.IsRound)
        {
            var ring = Outline.Circle(bars.Max(bar => bar.Centre.DistanceTo(default) + (bar.Size / 2)) + (ties.Size / 2), RoundSides);
            return [Shape(column.IsSpiral ? TieKind.Spiral : TieKind.Hoop, [.. ring, ring[0]])];
        }

        return outline.Limbs.Length > 0 ? OfLimbs() : OfTurnedLimbs() ?? [AlongOutline()];
    }

    private static Point Turned(Point point, Point along) => new(point.Dot(along), along.Cross(point));

    private TieShape Shape(TieKind kind, Point[] points) => new(kind, points, ties.Diameter, rules.HookTail(ties.Size));

    private List<TieShape> OfLimbs()
    {
        var limbs = NeededLimbs();
        var hoops = limbs.ConvertAll(limb => outline.IsRectangle && bars.Length > 3 ? RoundBars() : limb.Inset(Inset));
        var set = hoops.ConvertAll(hoop => Shape(TieKind.Closed, [.. hoop.Corners(), hoop.Corners()[0]]));
        bool HasBar(Point corner) => bars.Any(bar => bar.Centre.DistanceTo(corner) <= bar.Size + ties.Size + Reach);
        notes.AddIf(!hoops.SelectMany(hoop => hoop.Corners()).All(HasBar), CageNotes.BareBends);
        for (var i = 0; i < limbs.Count; i++)
        {
            set.AddRange(CrossTies(limbs[i], hoops[i], Axis.X, hoops));
            set.AddRange(CrossTies(limbs[i], hoops[i], Axis.Y, hoops));
        }

        return set;
    }

    /// <summary>The webs that shear counts on, and any other limb with a bar that those leave outside.</summary>
    private List<Limb> NeededLimbs()
    {
        var needed = Limb.Webs(outline, Axis.X).Union(Limb.Webs(outline, Axis.Y)).ToList();
        foreach (var limb in outline.Limbs.OrderByDescending(limb => limb.Size(Axis.X) * limb.Size(Axis.Y)))
        {
            if (bars.Any(bar => limb.Holds(bar.Centre) && !needed.Exists(other => other.Holds(bar.Centre))))
            {
                needed.Add(limb);
            }
        }

        return needed;
    }

    /// <summary>A rectangle's faces may have different covers, so its tie follows the bars.</summary>
    private Limb RoundBars()
    {
        double Farthest(Axis axis, int sign) =>
            sign * (bars.Max(bar => (sign * bar.Centre.Lever(axis)) + (bar.Size / 2)) + (ties.Size / 2));
        return new(Farthest(Axis.Y, -1), Farthest(Axis.Y, 1), Farthest(Axis.X, -1), Farthest(Axis.X, 1));
    }

    /// <summary>The cross-ties that lie in a bending plane. Each passes a bar on the side towards the middle.</summary>
    private IEnumerable<TieShape> CrossTies(Limb limb, Limb hoop, Axis axis, List<Limb> hoops)
    {
        var across = axis.Across();
        var inside = Array.FindAll(bars, bar => hoop.Holds(bar.Centre));
        var top = Faces.Row(inside, axis, 1);
        var bottom = Faces.Row(inside, axis, -1);

        // The legs that already run through this limb: its own two, and those of a limb that crosses it.
        var legs = hoops.Where(other => other.End(axis, -1) <= hoop.End(axis, -1) + 1 && other.End(axis, 1) >= hoop.End(axis, 1) - 1)
            .SelectMany(other => new[] { other.End(across, -1), other.End(across, 1) })
            .Where(leg => leg >= hoop.End(across, -1) - 1 && leg <= hoop.End(across, 1) + 1)
            .Select(leg => Math.Round(leg, 3)).Distinct().ToList();
        var given = legs.Count;
        double Gap(double place) => legs.Min(leg => Math.Abs(leg - place));
        bool IsFree(Bar bar) => Gap(bar.Centre.Lever(across)) > ((bar.Size + ties.Size) / 2) + Reach;
        void Hold(Bar bar)
        {
            var place = bar.Centre.Lever(across);
            var side = place > (hoop.End(across, -1) + hoop.End(across, 1)) / 2 ? -1 : 1;
            legs.Add(place + (side * (bar.Size + ties.Size) / 2));
        }

        foreach (var bar in rules.Held(top, axis, limb.Size(across)).Concat(rules.Held(bottom, axis, limb.Size(across))).Where(IsFree))
        {
            Hold(bar);
        }

        var wanted = Limb.Webs(outline, axis).Contains(limb) ? column.Legs(axis) : 0;
        notes.AddIf(wanted > 0 && legs.Count > Math.Max(given, wanted) && column.Ties is not null, CageNotes.LegsAdded);
        while (legs.Count < wanted)
        {
            if (top.Where(IsFree).OrderByDescending(bar => Gap(bar.Centre.Lever(across))).ToList() is { Count: > 0 } free)
            {
                Hold(free[0]);
                continue;
            }

            notes.Add(CageNotes.BareBends);
            var sorted = legs.OrderBy(leg => leg).ToList();
            legs.Add(sorted.Zip(sorted.Skip(1), (from, to) => (from + to) / 2).OrderByDescending(Gap).First());
        }

        Point At(double place, int end) => axis == Axis.X ? new(place, hoop.End(axis, end)) : new(hoop.End(axis, end), place);
        return legs.Skip(given).OrderBy(place => place).Select(place => Shape(TieKind.Cross, [At(place, -1), At(place, 1)]));
    }

    /// <summary>An outline that is drawn at a slant is tied on its own axes. Null where it has no limbs there either.</summary>
    private List<TieShape>? OfTurnedLimbs()
    {
        var ring = outline.Rings[0];
        var along = default(Point).Towards(ring[1].Minus(ring[0]), 1 / ring[0].DistanceTo(ring[1]));
        var turned = new Outline(
            Sections.Shape.Polygon, Array.ConvertAll(outline.Rings, each => Array.ConvertAll(each, point => Turned(point, along))));
        if (turned.Limbs.Length == 0)
        {
            return null;
        }

        var turnedBars = Array.ConvertAll(bars, bar => bar.MovedBy(Turned(bar.Centre, along).Minus(bar.Centre)));
        var section = new Section(turned, column.Section.Concrete, new(column.Section.Reinforcement.Steel, turnedBars));
        return new TieSetBuilder(column with { Section = section }, ties, rules, notes).OfLimbs()
            .ConvertAll(tie => tie.Mapped(point => Turned(point, along.Mirrored(Axis.X))));
    }

    private TieShape AlongOutline()
    {
        var (ring, inset) = (outline.Rings[0], Inset);
        var isConvex = outline.Rings.Length == 1 && ring.Select((_, i) => Polygon.Turn(ring, i)).All(turn => turn > -1e-6);
        notes.AddIf(!isConvex || bars.Length > ring.Length, CageNotes.OddShape);
        return Shape(TieKind.Closed, [.. Enumerable.Range(0, ring.Length + 1).Select(i => Polygon.Inset(ring, i % ring.Length, inset))]);
    }
}
