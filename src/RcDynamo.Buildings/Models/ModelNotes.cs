using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Models;

/// <summary>Words what was assumed in reading a model, and what could not be read. Facts reach the summary and the report.</summary>
internal sealed class ModelNotes(ModelSchedule model, ScheduleSettings settings, MaterialNaming naming)
{
    private readonly List<(string Remark, string Column)> remarks = [];
    private readonly HashSet<string> materials = [];

    public IEnumerable<ReadingFact> Facts => new[]
    {
        new ReadingFact("model", "Model", "{0}, concrete columns: {1}", model.Program, UserText.Number(model.Columns.Count)),
        Listing("model-other-columns", "Not among the checks", "columns not of concrete: {0} ({1})", OtherColumns),
        Listing("model-braces", "Not among the checks", "concrete braces: {0} ({1})", ConcreteBraces),
        Listing("model-unread", "Not among the checks", "concrete columns that cannot be read: {0} ({1})", Unread),
        materials.Count == 0 ? null
            : naming == MaterialNaming.Strengths
                ? new ReadingFact("model-strengths", "Model's materials", "strengths, taken as f'c and fy: {0}", UserText.List(materials))
                : new ReadingFact("model-classes", "Model's materials", "classes, by their names: {0}", UserText.List(materials)),
        Listing("model-design-bars", "Model's bars", "left for the program to design, so not used: {0} ({1})", Names(HasUnrealBars)),
        Listing("model-derived-bars", "Model's bars", "counted from their spacing, in sections: {0} ({1})", DerivedBars),
        settings.Has("length") || model.Columns.All(column => column.Spans is null) ? null
            : model.KnowsBracing
                ? new ReadingFact("model-lengths", "Lengths", "between joints held by beams, slabs, walls or supports, in each plane")
                : new ReadingFact(
                    "model-no-bracing", "Lengths", "the tables have no beams or slabs, so each line of columns is taken whole"),
        Listing("model-joined", "Lengths", "longer than the piece, as a joint is not held: {0} ({1})", Joined),
        Listing("model-free", "Lengths", "doubled, as an end is free: {0} ({1})", SetsFactors ? [] : FreeEnded),
        SwayHeaders.Any(settings.Has)
            ? new ReadingFact("model-sway-set", "Sway", "not stated in the model; taken as set below")
            : new ReadingFact("model-sway", "Sway", "not stated in the model; taken as braced against sway (μ = 1 on these lengths)"),
    }.OfType<ReadingFact>().Concat(settings.Facts);

    public IEnumerable<string> Warnings => new[]
    {
        Warning("Columns that are not of concrete are not checked", OtherColumns),
        Warning("Concrete braces are not checked", ConcreteBraces),
        model.KnowsBracing ? null : Warning(
            "The tables have no beams, slabs or walls, so bracing cannot be judged. Each line of columns is taken whole, and as held "
                + "at its two ends. Export those tables too, or give the length",
            settings.Has("length") ? [] : Names(column => column.Spans is not null)),
        Warning(
            "Nothing holds one end of these columns in one plane or both, so "
                + (SetsFactors ? "the factors that were set may be too small for them" : "they are taken as cantilevers there, with μ = 2"),
            FreeEnded),
        Warning(
            "By their names or the model's design code these concretes may have cube strengths, and f'c is only about 0.8 of one. "
                + "They are taken as f'c as they stand, which would be unsafe. If so, give f'c, as with --set concrete=20MPa",
            naming == MaterialNaming.Strengths && !settings.Has("concrete") ? OfCubes : []),
        Warning("Lightweight concrete is taken as normal-weight; give its modulus, Eb", Lightweight),
    }.OfType<string>().Concat(model.ReaderWarnings).Concat(remarks.GroupBy(each => each.Remark, each => each.Column)
        .Select(group => $"{model.Source.Name}, {UserText.Count(group.Count(), "column")} ({UserText.List(group, 4)}): {group.Key}."));

    private static string[] SwayHeaders => ["mu_x", "mu_y", "mu_sway_x", "mu_sway_y", "delta_sway_x", "delta_sway_y"];

    private bool SetsFactors => settings.Has("mu_x") || settings.Has("mu_y");

    private List<string> Unread => Names(column => column.Fault is not null);

    private List<string> Lightweight => Names(column => column.Section.Concrete?.IsLightweight == true);

    private List<string> OfCubes =>
    [
        .. model.Columns.Select(column => column.Section.Concrete).Distinct()
            .Where(concrete => MaterialCells.MayBeOfCube(concrete, model.DesignCode)).Select(concrete => concrete!.Name),
    ];

    private List<string> FreeEnded => Names(column => column.Spans?.HasFreeEnd == true);

    private List<string> Joined => settings.Has("length") ? [] : Names(column => column.IsPartOfLongerSpan);

    private List<string> OtherColumns => [.. model.Others.Where(frame => frame.Role == FrameRole.Column).Select(frame => frame.Name)];

    private List<string> ConcreteBraces =>
        [.. model.Others.Where(frame => frame.Role == FrameRole.Brace && frame.Section?.IsConcrete == true).Select(frame => frame.Name)];

    private List<string> DerivedBars =>
    [
        .. model.Columns.Select(column => column.Section).Distinct().Where(section => section.Bars?.AreDerived == true)
            .Select(section => $"{section.Name}: {UserText.Number(section.Bars?.Placed?.Count ?? 0)}"),
    ];

    /// <summary>Takes a row's cells, with the user's settings in place.</summary>
    public void AddMaterials(ModelColumn column, RowCells cells)
    {
        AddMaterial("concrete", column.Section.Concrete, cells);
        AddMaterial("steel", column.Section.Steel, cells);
    }

    public void AddRemarks(ModelColumn column, IEnumerable<string> said) => remarks.AddRange(said.Select(remark => (remark, column.Name)));

    private static bool HasUnrealBars(ModelColumn column) => column.Section.Bars?.AreReal == false;

    private static ReadingFact? Listing(string id, string label, string template, List<string> names) =>
        names.Count == 0 ? null : new ReadingFact(id, label, template, UserText.Number(names.Count), UserText.List(names, 6));

    private static string? Warning(string text, List<string> names) => names.Count == 0 ? null : $"{text}: {UserText.List(names, 20)}.";

    private void AddMaterial(string header, ModelMaterial? material, RowCells cells)
    {
        if (material is not null && !settings.Has(header) && cells.Values.TryGetValue(header, out var name))
        {
            materials.Add(material.Name == name ? name : $"{material.Name} = {name}");
        }
    }

    private List<string> Names(Func<ModelColumn, bool> isMeant) => [.. model.Columns.Where(isMeant).Select(column => column.Name)];
}
