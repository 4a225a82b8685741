namespace RcDynamo.Solver;

/// <summary>What a section resists, by one method and for one set of design values. Immutable, so threads can share it.</summary>
internal abstract class Resistance(Section section, DesignMaterials materials)
{
    /// <summary>A path must outlast another by this much, so that which of two equal checks governs never rests on a shortcut.</summary>
    protected const double Margin = 1.0001;

    public Section Section => section;

    public DesignMaterials Materials => materials;

    /// <summary>The same before the code reduces it; null where the code puts its factors on the materials.</summary>
    public virtual Resistance? Nominal => null;

    /// <summary>Follows a path from no load to failure.</summary>
    /// <param name="path">It must carry some load.</param>
    /// <param name="near">A failure under a similar load to start from, or the default.</param>
    public abstract Failure Fail(in LoadPath path, in Failure near = default);

    /// <summary>Whether a path is known, more cheaply than by following it, to fail later than another did.</summary>
    public virtual bool Outlasts(in LoadPath path, in Failure other) => false;

    /// <summary>Follows a straight path of growing moment at a fixed N to failure; null if none of it can be carried.</summary>
    public abstract Failure? Bend(in LoadPath path, in Failure near = default);

    public abstract SectionState StateOf(in Failure failure);

    /// <summary>The forces at the compression (+1) or tension (−1) tip of the interaction surface.</summary>
    public virtual Failure Tip(int sign) => Fail(LoadPath.Ray(new(sign, 0, 0)));

    /// <summary>Writes the values that shape the diagrams.</summary>
    public abstract void DescribeDiagrams(Worksheet sheet);

    /// <summary>Writes a state at failure, or at the given N.</summary>
    public abstract void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce);

    /// <summary>Writes what is resisted at the given N. The sheet knows the design moments as Mx and My.</summary>
    public virtual void DescribeResisting(Worksheet sheet, SectionState state, Forces design, Planes planes)
    {
        DescribeState(sheet, state, atGivenForce: true);
        sheet.Add("Resultant design moment", "Md", "√({Mx}² + {My}²)", Numbers.Hypot(design.Mx, design.My), "kN·m")
            .Given("Resisting moment", "Mu", Numbers.Hypot(state.Forces.Mx, state.Forces.My), "kN·m");
    }

    /// <summary>Adds what the engineer should know about a failure.</summary>
    public virtual void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
    }
}
