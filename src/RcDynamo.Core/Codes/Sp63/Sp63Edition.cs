namespace RcDynamo.Materials;

/// <summary>The edition whose table of steel strengths is read.</summary>
public enum Sp63Edition
{
    /// <summary>SP 63.13330.2018 with Amendment 1: A400 has 340 MPa.</summary>
    Of2018,

    /// <summary>SP 63.13330.2012 with Amendment 1: A400 has 350 MPa.</summary>
    Of2012,

    /// <summary>SP 52-101-2003: A400 has 355 MPa.</summary>
    Of2003,
}
