namespace RcDynamo.Buildings;

/// <summary>One cause for which rows of forces were not checked.</summary>
/// <param name="Member">The first member that it struck.</param>
/// <param name="Cause">The cause in English, with its place in the input.</param>
/// <param name="Rows">How many rows it struck.</param>
public sealed record UncheckedRows(string Member, string Cause, int Rows);
