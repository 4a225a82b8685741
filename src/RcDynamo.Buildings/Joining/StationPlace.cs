using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Joining;

/// <summary>How a table says where its stations are.</summary>
internal enum StationScale
{
    Millimetres,

    /// <summary>A distance in a unit that is not stated.</summary>
    Distance,

    /// <summary>Sections that are numbered from one end and evenly spaced.</summary>
    Ordinal,

    /// <summary>From 0 at one end to 1 at the other.</summary>
    Share,

    /// <summary>A node's number, which tells the ends apart and no more.</summary>
    Node,
}

/// <summary>Where a row's station lies along its member.</summary>
internal readonly record struct StationPlace(StationScale Scale, double At)
{
    /// <summary>Null where the station is empty, or a name that does not say.</summary>
    public static StationPlace? Of(ForceRow row)
    {
        if (NumberText.Read(row.Station, out var number) == NumberForm.None)
        {
            // midas writes I[12], and Robot "origin (12)".
            var name = row.Station.Split('[', '(')[0].Trim().ToLowerInvariant();
            return ShareOf(name) is { } share ? new(StationScale.Share, share) : null;
        }

        var layout = row.Layout;
        return layout.StationsAreNodes ? new(StationScale.Node, number)
            : layout.StationUnit is { } unit ? new(StationScale.Millimetres, number * unit.Factor)
            : layout.Format.StationsAreOrdinals ? new(StationScale.Ordinal, number)
            : new(StationScale.Distance, number);
    }

    private static double? ShareOf(string name) => name switch
    {
        "i" or "start" or "origin" or "bottom" or "bot" or "foot" or "base" or "низ" => 0,
        "1/4" => 0.25,
        "2/4" or "1/2" or "mid" or "middle" or "середина" => 0.5,
        "3/4" => 0.75,
        "j" or "end" or "top" or "head" or "верх" => 1,
        _ => null,
    };
}
