using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>Writes elements as the rows of a column schedule, for forces that come with no analysis model.</summary>
internal static class ElementSchedule
{
    private static readonly string[] Headers =
        ["column", "shape", "b", "h", "t", "outline", "length", "x", "y", "z", "height", "angle", "flipped", "model_fault"];

    /// <param name="elements">One for each row.</param>
    /// <param name="cells">For every row, such as its classes and bars. They take the place of the element's own.</param>
    public static object?[][] Rows(IEnumerable<RcElement> elements, IReadOnlyList<Setting> cells)
    {
        string[] headers = [.. Headers.Union(cells.Select(cell => cell.Name), StringComparer.OrdinalIgnoreCase)];
        object?[] Row(RcElement element)
        {
            var row = CellsOf(element);
            foreach (var cell in cells)
            {
                row[cell.Name] = cell.Value;
            }

            return headers.Each(header => row.TryGetValue(header, out var value) ? value : "");
        }

        return [[.. headers], .. elements.Select(Row)];
    }

    private static Dictionary<string, object> CellsOf(RcElement element)
    {
        Dictionary<string, object> row = new(StringComparer.OrdinalIgnoreCase) { ["column"] = element.Name };
        if (element.Body is not { Outline: { } outline } body)
        {
            row["model_fault"] = element.Fault ?? "its size was not given";
            return row;
        }

        var foot = body.Foot.Origin * body.Foot.Millimetres;
        row["length"] = Rounded(body.Length);
        row["height"] = Rounded(body.Length);
        row["x"] = Rounded(foot.X);
        row["y"] = Rounded(foot.Y);
        row["z"] = Rounded(foot.Z);
        row["angle"] = Rounded(Math.Atan2(body.Foot.Y.Y, body.Foot.Y.X) * 180 / Math.PI);

        // A schedule's sections are mirrored in plan unless they are flipped; an element's is not.
        row["flipped"] = "yes";
        if (outline.IsRound)
        {
            row["shape"] = outline.HoleRadius > 0 ? "ring" : "circle";
            row["h"] = Rounded(outline.Depth);
            row["t"] = outline.HoleRadius > 0 ? Rounded(outline.Radius - outline.HoleRadius) : "";
        }
        else if (outline.IsRectangle)
        {
            row["shape"] = "rectangle";
            row["b"] = Rounded(outline.Width);
            row["h"] = Rounded(outline.Depth);
        }
        else
        {
            row["shape"] = "polygon";
            row["outline"] = $"POLYGON ({string.Join(", ", outline.Rings.Select(ring => RingText(ring, outline)))})";
        }

        return row;
    }

    private static string RingText(Point[] ring, Outline outline)
    {
        var points = ring.Append(ring[0]).Select(point => point.Plus(outline.DrawnCentroid));
        return $"({string.Join(", ", points.Select(point => FormattableString.Invariant($"{point.X:0.#} {point.Y:0.#}")))})";
    }

    private static double Rounded(double value) => Math.Round(value, 3);
}
