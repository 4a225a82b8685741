namespace RcDynamo.Buildings;

/// <summary>What a row of forces takes for the moments at its column's other end, where the table does not give them itself.</summary>
public enum EndMoments
{
    /// <summary>Its own: the moment is constant along the column. This is the safe side.</summary>
    Constant,

    /// <summary>Those of the other end station of the same member and combination, where the moment runs straight between them.</summary>
    Stations,
}
