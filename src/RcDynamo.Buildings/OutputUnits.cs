namespace RcDynamo.Buildings;

/// <summary>The units that people read. Result files and schedules keep kN, mm and MPa.</summary>
public enum OutputUnits
{
    /// <summary>kN, kN·m, mm and MPa.</summary>
    Si,

    /// <summary>kip, kip·ft, in and ksi.</summary>
    Us,
}
