namespace RcDynamo.Buildings;

/// <summary>How far a run has come, in rows of forces. The total is null while the file is first read.</summary>
internal readonly record struct Progress(int Done, int? Total);
