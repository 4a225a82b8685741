namespace RcDynamo.Members;

/// <summary>One equilibrium on a member's load path, as working memory. Distances along the path are strains.</summary>
internal sealed class PathPoint(int length)
{
    /// <summary>The strain plane at each station, in the section's <see cref="Frame"/>.</summary>
    public Vec3[] Planes { get; } = new Vec3[length];

    /// <summary>The path's forward tangent, of unit size.</summary>
    public Vec3[] Direction { get; } = new Vec3[length];

    public double Factor { get; set; }

    /// <summary>The gain of λ for a unit distance along the path.</summary>
    public double Slope { get; set; }

    /// <summary>The distance from the unloaded member.</summary>
    public double Size { get; set; }

    /// <summary>How many eigenvalues of the tangent stiffness are not positive.</summary>
    public int UnstableModes { get; set; }

    /// <summary>The forces over the resistance at the worst section between the ends.</summary>
    public double Utilization { get; set; }

    public bool IsStable => UnstableModes == 0 && Slope > 0;

    public void CopyFrom(PathPoint other)
    {
        Array.Copy(other.Planes, Planes, Planes.Length);
        Array.Copy(other.Direction, Direction, Direction.Length);
        Factor = other.Factor;
        Slope = other.Slope;
        Size = other.Size;
        UnstableModes = other.UnstableModes;
        Utilization = other.Utilization;
    }
}
