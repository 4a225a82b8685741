namespace RcDynamo.Buildings;

/// <summary>How far a run has come.</summary>
/// <param name="Done">The rows of forces so far.</param>
/// <param name="Total">All of them; null while the file is first read.</param>
public readonly record struct RowProgress(int Done, int? Total);
