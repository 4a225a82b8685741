using RcDynamo.Buildings;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>A member of the analysis, as an element may be matched with it.</summary>
/// <param name="Index">Its place among the members.</param>
/// <param name="Name">Its name, after its storey and a slash where there are storeys.</param>
/// <param name="Body">Where it stands among the elements, mm; null where the analysis does not say.</param>
/// <param name="Joint">Its lower joint in plan, which an offset sets apart from its centroid.</param>
internal sealed record Partner(int Index, string Name, Prism? Body = null, Point Joint = default)
{
    /// <summary>Its name without its storey.</summary>
    public string Label => Name.Substring(Name.LastIndexOf('/') + 1);

    /// <param name="index">Its place among the members.</param>
    /// <param name="member">The member.</param>
    /// <param name="frame">Where the origin and the axes of the analysis lie among the elements, mm.</param>
    public static Partner Of(int index, MemberLoads member, Placement frame)
    {
        var height = member.Placement.Height ?? member.Column?.Length;
        if (member.Placement.Foot is not { } joint || height is null)
        {
            return new(index, member.Name);
        }

        Vector Turned(Vector way) => (frame.X * way.X) + (frame.Y * way.Y) + (Vector.Up * way.Z);
        var own = Placement.Of(member.Placement);
        var foot = new Placement(frame.Origin + Turned(own.Origin), Turned(own.X), Turned(own.Y), 1);
        var moved = frame.ToModel(new(joint.X, joint.Y));
        return new(index, member.Name, new(foot, Vector.Up * height.Value, null), new(moved.X, moved.Y));
    }
}
