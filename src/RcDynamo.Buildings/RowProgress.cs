namespace RcDynamo.Buildings;

/// <summary>What a run is doing.</summary>
public enum RunStage
{
    /// <summary>The forces are read for the first time.</summary>
    Reading,

    /// <summary>Rows are checked. Sizing ends with this too, on the new schedule.</summary>
    Checking,

    /// <summary>Bars and sizes are chosen.</summary>
    Sizing,

    /// <summary>Variants are checked.</summary>
    Studying,
}

/// <summary>How far a run has come.</summary>
/// <param name="Stage">What it is doing.</param>
/// <param name="Done">The rows of forces that this stage has dealt with.</param>
/// <param name="Total">All of them; null while the file is first read.</param>
public readonly record struct RowProgress(RunStage Stage, int Done, int? Total);
