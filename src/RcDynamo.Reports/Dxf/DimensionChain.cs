using System.Globalization;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>A row of dimensions, drawn as lines and text, since release 12 leaves a dimension's look to the reader.</summary>
/// <param name="IsUpright">Whether it runs along y.</param>
/// <param name="Line">Where its line lies, across its direction.</param>
/// <param name="From">Where the extension lines start, across its direction.</param>
internal sealed record DimensionChain(bool IsUpright, double Line, double From)
{
    private const double Height = Lettering.Figure;
    private const double Gap = 0.9;
    private const double Clearance = 1.6;

    /// <param name="pen">The pen.</param>
    /// <param name="stops">The ends of the dimensions on paper, rising.</param>
    /// <param name="texts">One for each dimension.</param>
    public void Draw(Pen pen, IReadOnlyList<double> stops, IReadOnlyList<string> texts)
    {
        var past = Line + (1.5 * Math.Sign(Line - From));
        pen.Line(Layer.Dimensions, At(stops[0] - 1.5, Line), At(stops[stops.Count - 1] + 1.5, Line));
        foreach (var stop in stops)
        {
            pen.Line(Layer.Dimensions, At(stop, From), At(stop, past));
            pen.Slash(At(stop, Line));
        }

        var crowded = 0;
        for (var i = 0; i < texts.Count; i++)
        {
            // A figure that does not fit goes beyond the chain's end if it is at one, and else a line further out.
            var width = Lettering.Width(texts[i], Height);
            var middle = (stops[i] + stops[i + 1]) / 2;
            var across = IsUpright ? Line - Gap : Line + Gap;
            if (Fits(texts[i], stops[i + 1] - stops[i]) || texts.Count == 1)
            {
                crowded = 0;
            }
            else if (i == texts.Count - 1 || i == 0)
            {
                middle = i == texts.Count - 1 ? stops[i + 1] + 2 + (width / 2) : stops[0] - 2 - (width / 2);
            }
            else
            {
                across += Math.Sign(Line - From) * ++crowded * Lettering.Leading * Height;
            }

            var place = At(middle, across);
            pen.Text(Layer.Dimensions, texts[i], place.X, place.Y, Height, Align.Centre, IsUpright);
        }
    }

    /// <summary>Dimensions between true places, each with its length. The places are rounded, so that the lengths add up.</summary>
    public void Draw(Pen pen, IReadOnlyList<double> places, Func<double, double> onPaper, Language say)
    {
        var lengths = places.Zip(places.Skip(1), (start, end) => say.Short(Math.Round(end) - Math.Round(start)));
        Draw(pen, [.. places.Select(onPaper)], [.. lengths]);
    }

    /// <summary>Whether a figure has room in a dimension of this length on paper.</summary>
    public static bool Fits(string text, double length) => Lettering.Width(text, Height) + Clearance <= length;

    /// <summary>The places in rising order, without those that leave no room for a figure. Both ends stay.</summary>
    /// <param name="places">True places, mm.</param>
    /// <param name="scale">20 for 1:20.</param>
    public static List<double> Thinned(IEnumerable<double> places, double scale)
    {
        bool HasRoom(double gap) => Fits(Math.Ceiling(gap).ToString(CultureInfo.InvariantCulture), gap / scale);

        List<double> sorted = [.. places.OrderBy(place => place)];
        List<double> kept = [sorted[0]];
        var last = sorted[sorted.Count - 1];
        foreach (var place in sorted)
        {
            if (HasRoom(place - kept[kept.Count - 1]) && HasRoom(last - place))
            {
                kept.Add(place);
            }
        }

        return last - kept[0] >= 1 ? [.. kept, last] : kept;
    }

    private Point At(double along, double across) => IsUpright ? new(across, along) : new(along, across);
}
