namespace RcDynamo.Reports.Dxf;

/// <summary>A building's columns as framed sheets in one DXF file, all at true size in mm. The same input gives the same file.</summary>
internal static class DxfDrawing
{
    private const int LeastInRow = 6;

    public static void Write(TextWriter output, DrawingInput input, Language say, CancellationToken cancel = default)
    {
        var storeys = DrawnStorey.Of(input.Members, say);
        List<DrawingSheet> details = [.. new ScheduleSheets(input, storeys, say).All()];
        details.AddRange(input.Cages.SelectMany(cage => new CageSheets(cage, say).All()));
        List<DrawingSheet> plans = [.. storeys.Where(storey => storey.Placed.Count > 0).Select(storey => new PlanSheet(storey, say).Sheet)];

        // Plans are far larger in the file, so they have rows of their own.
        var detailPlaces = InRows(details, top: 0);
        var plansTop = detailPlaces.Min(place => place.Bottom) - detailPlaces[0].Width;
        List<Box> places = [.. detailPlaces, .. InRows(plans, plansTop)];
        List<DrawingSheet> sheets = [.. details, .. plans];

        var writer = new DxfWriter(output);
        var firstSheets = Box.Around(detailPlaces.Take(3).SelectMany(place => place.Corners));
        writer.Start(Box.Around(places.SelectMany(place => place.Corners)), firstSheets.Grown(firstSheets.Height / 50));
        for (var i = 0; i < sheets.Count; i++)
        {
            cancel.ThrowIfCancellationRequested();
            var pen = new Pen(writer, new(places[i].Left, places[i].Bottom), sheets[i].Scale);
            sheets[i].DrawFrame(pen, input, $"{say.Short(i + 1)} / {say.Short(sheets.Count)}", say);
            sheets[i].Draw(pen);
        }

        writer.Finish();
    }

    /// <summary>Rows of sheets that run to the right and follow each other downwards.</summary>
    private static List<Box> InRows(List<DrawingSheet> sheets, double top)
    {
        const double Gap = 30;
        var inRow = Math.Max(LeastInRow, (int)Math.Ceiling(Math.Sqrt(2.0 * sheets.Count)));
        var places = new List<Box>();
        var left = 0.0;
        var nextTop = top;
        foreach (var sheet in sheets)
        {
            if (places.Count % inRow == 0)
            {
                left = 0;
                top = nextTop;
            }

            var place = sheet.From(new(left, top - (sheet.Scale * sheet.Paper.Height)));
            places.Add(place);
            left = place.Right + (Gap * sheet.Scale);
            nextTop = Math.Min(nextTop, place.Bottom - (Gap * sheet.Scale));
        }

        return places;
    }
}
