namespace RcDynamo.Materials;

public sealed partial class Concrete
{
    /// <summary>SP 63 class B10.</summary>
    public static Concrete B10 { get; } = new("B10");

    /// <summary>SP 63 class B15.</summary>
    public static Concrete B15 { get; } = new("B15");

    /// <summary>SP 63 class B20.</summary>
    public static Concrete B20 { get; } = new("B20");

    /// <summary>SP 63 class B25.</summary>
    public static Concrete B25 { get; } = new("B25");

    /// <summary>SP 63 class B30.</summary>
    public static Concrete B30 { get; } = new("B30");

    /// <summary>SP 63 class B35.</summary>
    public static Concrete B35 { get; } = new("B35");

    /// <summary>SP 63 class B40.</summary>
    public static Concrete B40 { get; } = new("B40");

    /// <summary>SP 63 class B45.</summary>
    public static Concrete B45 { get; } = new("B45");

    /// <summary>SP 63 class B50.</summary>
    public static Concrete B50 { get; } = new("B50");

    /// <summary>SP 63 class B55.</summary>
    public static Concrete B55 { get; } = new("B55");

    /// <summary>SP 63 class B60.</summary>
    public static Concrete B60 { get; } = new("B60");

    /// <summary>SP 63 class B70.</summary>
    public static Concrete B70 { get; } = new("B70");

    /// <summary>SP 63 class B80.</summary>
    public static Concrete B80 { get; } = new("B80");

    /// <summary>SP 63 class B90.</summary>
    public static Concrete B90 { get; } = new("B90");

    /// <summary>SP 63 class B100.</summary>
    public static Concrete B100 { get; } = new("B100");
}

public sealed partial class Steel
{
    /// <summary>Class A240.</summary>
    public static Steel A240 { get; } = new("A240");

    /// <summary>Class A300.</summary>
    public static Steel A300 { get; } = new("A300");

    /// <summary>Class A400.</summary>
    public static Steel A400 { get; } = new("A400");

    /// <summary>Class A500.</summary>
    public static Steel A500 { get; } = new("A500");

    /// <summary>Class A600.</summary>
    public static Steel A600 { get; } = new("A600");

    /// <summary>Class A800.</summary>
    public static Steel A800 { get; } = new("A800");

    /// <summary>Class A1000.</summary>
    public static Steel A1000 { get; } = new("A1000");

    /// <summary>Class B500.</summary>
    public static Steel B500 { get; } = new("B500");
}
