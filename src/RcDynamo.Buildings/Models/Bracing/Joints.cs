using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>Finds what holds the ends of columns, by coordinates: a beam may pass through a joint without ending there.</summary>
internal sealed class Joints
{
    /// <summary>Things this close, in mm, are joined.</summary>
    public const double Tolerance = 10;

    /// <summary>A network of so many beams is a floor, wherever it is borne.</summary>
    private const int LongestSearch = 100;

    private readonly BoxIndex<FlatPlate> plates;
    private readonly BoxIndex<Support> supports;
    private readonly Lazy<Framing> framing;
    private readonly Dictionary<ModelPoint, Hold> holds = [];

    public Joints(AnalysisModel model, string place)
    {
        plates = new(place);
        supports = new(place);
        model.Supports.ForEach(support => supports.Add(support, support.Joint));
        foreach (var plate in model.Plates)
        {
            if (FlatPlate.Of(plate) is { } flat)
            {
                plates.Add(flat, plate.Corners);
            }
        }

        // Where slabs hold every joint, the beams are never looked at.
        framing = new(() => new Framing(model, place));
    }

    public static bool Meet(ModelPoint first, ModelPoint second) => first.Minus(second).Length <= Tolerance;

    public Hold At(ModelPoint joint) => holds.TryGetValue(joint, out var known) ? known : holds[joint] = Find(joint);

    /// <summary>Whether some slab is left beside the joint when the openings are cut.</summary>
    private static bool HasSlab(ModelPoint joint, List<FlatPlate> slabs)
    {
        if (!slabs.Exists(slab => slab.IsOpening))
        {
            return slabs.Count > 0;
        }

        const int Probes = 8;
        return Enumerable.Range(0, Probes).Select(i => (i + 0.5) * 2 * Math.PI / Probes)
            .Select(angle => joint.Plus(new ModelPoint(Math.Cos(angle), Math.Sin(angle), 0).Times(5 * Tolerance)))
            .Select(probe => slabs.FindAll(slab => slab.Covers(probe)))
            .Any(covering => covering.Count > 0 && !covering.Exists(slab => slab.IsOpening));
    }

    private Hold Find(ModelPoint joint)
    {
        var hold = new Hold();
        foreach (var support in SupportsAt(joint))
        {
            hold.IsOnSpring |= !support.IsBearing;
            hold.IsOnBearing |= support.IsBearing;
            if (support.HoldsX)
            {
                hold.Add(new Point(1, 0));
            }

            if (support.HoldsY)
            {
                hold.Add(new Point(0, 1));
            }
        }

        var touching = plates.Near(joint).Where(plate => plate.Touches(joint)).ToList();
        if (HasSlab(joint, touching.FindAll(plate => plate.IsSlab)))
        {
            hold.AddAll();
        }

        touching.FindAll(plate => !plate.IsSlab && !plate.IsOpening).ForEach(wall => hold.Add(wall.Run));
        foreach (var beam in hold.IsFull ? [] : framing.Value.BeamsAt(joint))
        {
            if (!hold.IsFull && LeadsAway(beam, joint))
            {
                hold.Add(beam.Axis.End.Minus(beam.Axis.Start).Plan);
            }
        }

        return hold;
    }

    /// <summary>Whether a beam reaches, by itself or through others, something besides this joint. A bracket holds nothing.</summary>
    private bool LeadsAway(Beam first, ModelPoint joint)
    {
        var reached = new List<Beam> { first };
        for (var next = 0; next < reached.Count && reached.Count < LongestSearch; next++)
        {
            var beam = reached[next];
            if (beam.ColumnEnds.Exists(end => !Meet(end, joint)))
            {
                return true;
            }

            foreach (var end in new[] { beam.Axis.Start, beam.Axis.End }.Where(end => !Meet(end, joint)))
            {
                if (IsBorne(end))
                {
                    return true;
                }

                reached.AddRange([.. framing.Value.BeamsAt(end).Except(reached)]);
            }
        }

        return reached.Count >= LongestSearch;
    }

    private bool IsBorne(ModelPoint point) => SupportsAt(point).Any()
        || framing.Value.HasColumnAt(point)
        || plates.Near(point).Any(plate => !plate.IsOpening && plate.Touches(point));

    private IEnumerable<Support> SupportsAt(ModelPoint point) => supports.Near(point).Where(support => Meet(support.Joint, point));
}
