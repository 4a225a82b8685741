namespace RcDynamo.Materials;

public sealed partial class Steel
{
    /// <summary>EN 1992-1-1 steel of 500 MPa and ductility class A.</summary>
    public static Steel B500A { get; } = new("B500A");

    /// <summary>EN 1992-1-1 steel of 500 MPa and ductility class B.</summary>
    public static Steel B500B { get; } = new("B500B");

    /// <summary>EN 1992-1-1 steel of 500 MPa and ductility class C.</summary>
    public static Steel B500C { get; } = new("B500C");
}
