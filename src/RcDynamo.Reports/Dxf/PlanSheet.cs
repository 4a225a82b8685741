using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>One storey seen from above: each column with its name and its cage, on dimensioned axes.</summary>
internal sealed class PlanSheet
{
    /// <summary>The room that a column and its label need on paper, mm.</summary>
    private const double Room = 22;

    private const double Margin = 20;
    private const double Chains = 24;
    private const double Heading = 14;
    private const double LongestLabel = 45;

    private readonly DrawnStorey storey;
    private readonly Language say;
    private readonly Box extent;
    private readonly Paper paper;
    private readonly double scale;

    public PlanSheet(DrawnStorey storey, Language say)
    {
        this.storey = storey;
        this.say = say;
        extent = Box.Around(storey.Placed.SelectMany(member => OutlineOf(member).Append(member.Place!.Joint)));

        var spacing = UsualSpacing([.. storey.Placed.Select(member => member.Place!.Joint).Distinct()]);
        paper = Paper.Lying.FirstOrDefault(each => spacing / ScaleOn(each) >= Room || ScaleOn(each) <= 50)
            ?? Paper.Lying[Paper.Lying.Count - 1];
        scale = ScaleOn(paper);
    }

    public DrawingSheet Sheet => new(Title, paper, scale, Draw) { HasDoubts = storey.Members.Any(member => member.Doubt is not null) };

    private string Title => say["Plan of columns: {0}", storey.Name];

    private static IEnumerable<Point> OutlineOf(DrawnMember member) =>
        member.Section?.Outline.Select(member.Place!.ToPlan) ?? [member.Place!.Joint];

    private static Box AreaOf(Paper paper)
    {
        var field = paper.Field;
        return new Box(field.Left + Chains, field.Bottom + Chains, field.Right, field.Top - Heading).Grown(-Margin);
    }

    /// <summary>The median distance from a joint to the next one, found from a sample.</summary>
    private static double UsualSpacing(List<Point> joints)
    {
        var stride = 1 + (joints.Count / 100);
        var nearest = joints.Where((_, i) => i % stride == 0)
            .Select(joint => joints.Min(other => other == joint ? double.MaxValue : other.DistanceTo(joint)))
            .OrderBy(distance => distance).ToList();
        return nearest[nearest.Count / 2];
    }

    private double ScaleOn(Paper sheet) =>
        DrawingSheet.UsualScale(Math.Max(20, Math.Max(extent.Width / AreaOf(sheet).Width, extent.Height / AreaOf(sheet).Height)));

    private Point OnPaper(Point point) =>
        AreaOf(paper).Centre.Plus(new((point.X - extent.Centre.X) / scale, (point.Y - extent.Centre.Y) / scale));

    private void Draw(Pen pen)
    {
        var field = paper.Field;
        pen.Text(Layer.Text, Lettering.Fit(Title, Lettering.Large, field.Width), field.Left, field.Top - 7, Lettering.Large);

        var drawn = Box.Around(extent.Corners.Select(OnPaper)).Grown(Margin);
        var origin = DrawAxes(pen, drawn);
        var space = new LabelSpace(drawn);
        var boxes = storey.Placed.Select(member => DrawColumn(pen, member)).ToList();
        foreach (var box in boxes.Distinct())
        {
            space.Take(box);
        }

        // Where one of several columns at a place finds no room, the rest will not either.
        var crowded = new HashSet<Box>();
        var unlabelled = 0;
        for (var i = 0; i < boxes.Count; i++)
        {
            if (crowded.Contains(boxes[i]) || !DrawLabel(pen, storey.Placed[i], boxes[i], space))
            {
                crowded.Add(boxes[i]);
                unlabelled++;
            }
        }

        var width = field.Width - Paper.TitleWidth;
        Block.Stack(pen.From(field.Left, field.Bottom - 6), Block.Numbered(Notes(origin, unlabelled), width));
    }

    /// <summary>Gives the point of the model where the first two axes cross.</summary>
    private Point DrawAxes(Pen pen, Box drawn)
    {
        var xs = DimensionChain.Thinned(storey.Placed.Select(member => member.Place!.Joint.X), scale);
        var ys = DimensionChain.Thinned(storey.Placed.Select(member => member.Place!.Joint.Y), scale);
        double PaperX(double x) => OnPaper(new(x, 0)).X;
        double PaperY(double y) => OnPaper(new(0, y)).Y;
        xs.ForEach(x => pen.Line(Layer.Axes, PaperX(x), drawn.Bottom, PaperX(x), drawn.Top - (Margin / 2)));
        ys.ForEach(y => pen.Line(Layer.Axes, drawn.Left, PaperY(y), drawn.Right - (Margin / 2), PaperY(y)));

        void Dimension(List<double> places, Func<double, double> onPaper, bool isUpright, double edge)
        {
            if (places.Count > 1)
            {
                new DimensionChain(isUpright, edge - 7, edge).Draw(pen, places, onPaper, say);
            }

            if (places.Count > 2)
            {
                new DimensionChain(isUpright, edge - 15, edge).Draw(pen, [places[0], places[places.Count - 1]], onPaper, say);
            }
        }

        Dimension(xs, PaperX, isUpright: false, drawn.Bottom);
        Dimension(ys, PaperY, isUpright: true, drawn.Left);
        return new(xs[0], ys[0]);
    }

    /// <summary>Gives the box that it covers.</summary>
    private Box DrawColumn(Pen pen, DrawnMember member)
    {
        var place = member.Place!;
        Point View(Point point) => OnPaper(place.ToPlan(point));
        if (member.Section is not { } section)
        {
            var joint = Box.About(OnPaper(place.Joint), 3, 3);
            pen.Line(Layer.Warnings, joint.Left, joint.Bottom, joint.Right, joint.Top);
            pen.Line(Layer.Warnings, joint.Left, joint.Top, joint.Right, joint.Bottom);
            return joint;
        }

        Outlines.DrawConcrete(pen, section, View, member.Doubt is null ? Layer.Concrete : Layer.Warnings);
        if (member.Cage is not null)
        {
            Outlines.DrawBars(pen, section, View, scale);
        }

        var face = section.Outline.Max(point => point.Y);
        pen.Arrow(Layer.Dimensions, View(new(0, face)), View(new(0, face + (4 * scale))));
        return Box.Around(section.Outline.Select(View));
    }

    private bool DrawLabel(Pen pen, DrawnMember member, Box column, LabelSpace space)
    {
        const double Height = Lettering.Small;
        var name = Lettering.Fit(member.Label, Height, LongestLabel);
        var cage = Lettering.Fit(member.Cage ?? say["no cage"], Height, LongestLabel) + (member.Doubt is null ? "" : " (!)");
        var width = Math.Max(Lettering.Width(name, Height), Lettering.Width(cage, Height));
        if (space.Find(column, width, (2 * Height) + 2.4) is not { } box)
        {
            return false;
        }

        var layer = member.Doubt is null ? Layer.Marks : Layer.Warnings;
        var middle = box.Centre;
        pen.Text(layer, name, middle.X, middle.Y + 1.2, Height, Align.Centre);
        pen.Text(layer, cage, middle.X, box.Bottom, Height, Align.Centre);

        var near = middle with { X = middle.X > column.Centre.X ? box.Left : box.Right };
        var far = middle with { X = middle.X > column.Centre.X ? box.Right : box.Left };
        var corners = OutlineOf(member).Select(OnPaper);
        pen.Path(Layer.Dimensions, [corners.OrderBy(near.DistanceTo).First(), near, far]);
        return true;
    }

    private IEnumerable<(string, Layer)> Notes(Point origin, int unlabelled)
    {
        yield return (say["Above the line is the column, and below it its cage. An arrow shows the y axis of the section."], Layer.Text);
        var x = say.Short(origin.X, 0);
        var y = say.Short(origin.Y, 0);
        yield return (say["X runs to the right and Y up. The first axes cross at X = {0}, Y = {1}.", x, y], Layer.Text);
        if (storey.Members.Any(member => member.Doubt is not null))
        {
            yield return (say["(!) The schedule by storey has a remark on this column."], Layer.Warnings);
        }

        var missing = storey.Members.Count - storey.Placed.Count + unlabelled;
        if (missing > 0)
        {
            var note = say["Columns with no known place, or no room for a label: {0}. The schedule by storey lists all.", missing];
            yield return (note, Layer.Warnings);
        }
    }
}
