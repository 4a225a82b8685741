namespace RcDynamo.Members;

/// <summary>The rectangle that resists one direction's shear, with one of its faces in tension. Lengths in mm.</summary>
/// <param name="Width">bw.</param>
/// <param name="Depth">d, from the compressed face to the stretched row.</param>
/// <param name="TensionSteel">As of that row.</param>
/// <param name="Legs">Asw over the area of one tie.</param>
/// <param name="SharesBars">Whether there are more legs than bars in that row, so that only doubled ties can have them.</param>
internal readonly record struct ShearWeb(double Width, double Depth, double TensionSteel, double Legs, bool SharesBars = false)
{
    /// <summary>
    /// The webs that run the full depth in a bending plane, as one rectangle. A moment can change sign along a column, so each face
    /// is the stretched one in turn. None where the shape has no such web.
    /// </summary>
    public static ShearWeb[] Of(Column column, Axis axis)
    {
        var webs = Limb.Webs(column.Section.Gross, axis);
        var bars = Array.FindAll(column.Section.Reinforcement.Bars, bar => webs.Any(web => web.Holds(bar.Centre)));
        ShearWeb Stretching(int sign)
        {
            var row = Faces.Row(bars, axis, sign);
            var area = row.Sum(bar => bar.Area);
            var centre = row.Sum(bar => bar.Area * bar.Centre.Lever(axis)) / area;
            var depth = Math.Abs(centre - webs[0].End(axis, -sign));

            // A leg must hook round a bar, and a bar takes two at the most.
            var legs = Math.Min(webs.Length * column.Legs(axis), 2 * row.Length);
            return new(webs.Sum(web => web.Size(axis.Across())), Math.Round(depth, 9), area, legs, legs > Math.Max(2, row.Length));
        }

        return bars.Length == 0 ? [] : [.. new[] { Stretching(1), Stretching(-1) }.Distinct()];
    }

    /// <summary>Ours, for the codes that have no rule: the stretched half of the bars, and hoops that act at a slant.</summary>
    public static ShearWeb OfCircle(Section section)
    {
        var meanRadius = section.Reinforcement.Bars.Average(bar => bar.Centre.DistanceTo(default));
        return new(0.7 * section.Depth, (section.Depth / 2) + (2 * meanRadius / Math.PI), section.SteelArea / 2, Math.PI / 2);
    }
}
