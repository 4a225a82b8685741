using RcDynamo.Codes.Aci318;
using RcDynamo.Codes.Dbn;
using RcDynamo.Codes.Eurocode2;
using RcDynamo.Codes.Sp63;
using RcDynamo.Research;

namespace RcDynamo.Methods;

// The one list that a new code or method joins.
public abstract partial class Method
{
    /// <summary><c>sp63-ndm</c>, the default: the nonlinear deformation model of SP 63. Any shape, biaxial.</summary>
    public static Method Sp63Ndm { get; } = new Sp63NdmMethod();

    /// <summary><c>sp63</c>: the limit forces of SP 63. Rectangles.</summary>
    public static Method Sp63 { get; } = new Sp63Method();

    /// <summary><c>joint</c>: Starishko's closed form for the failure load in four cases. Rectangles; research.</summary>
    public static Method Joint { get; } = new JointMethod();

    /// <summary><c>simplified</c>: limit forces with η = 1 + αm. Symmetric rectangles; research.</summary>
    public static Method Simplified { get; } = new SimplifiedMethod();

    /// <summary><c>polynomial</c>: a fifth-degree concrete diagram in closed form. Rectangles; research.</summary>
    public static Method Polynomial { get; } = new PolynomialMethod(new DbnPolynomials());

    /// <summary><c>extremal</c>: Sargin's diagram, with the peak of the load path as the strength. Any shape, biaxial; research.</summary>
    public static Method Extremal { get; } = new ExtremalMethod();

    /// <summary><c>ec2</c>: EN 1992-1-1:2004. Any shape, biaxial.</summary>
    public static Method Ec2 { get; } = new Ec2Method();

    /// <summary><c>dbn</c>: DBN V.2.6-98 and DSTU B V.2.6-156. Any shape, biaxial.</summary>
    public static Method Dbn { get; } = new DbnMethod();

    /// <summary><c>aci</c>: ACI 318-19 or 318-14. Any shape, biaxial.</summary>
    public static Method Aci { get; } = new AciMethod();

    /// <summary>Every method, the default first.</summary>
    public static IReadOnlyList<Method> All { get; } = [Sp63Ndm, Sp63, Joint, Simplified, Polynomial, Extremal, Ec2, Dbn, Aci];

    internal static IEnumerable<DesignCode> Codes => All.Select(method => method.Code).Distinct();
}
