using RcDynamo.Buildings.Joining;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>One row of forces under one method. It has no result where its input is bad.</summary>
internal sealed class ResultRow(MemberRow row, Method method, CheckResult? result)
{
    public MemberRow Row => row;

    public Member Member => row.Member;

    public string Combination => row.Forces.Combination;

    public string Station => row.Forces.Station;

    public Method Method => method;

    /// <summary>Its load is the one that governs, where the row stands for several.</summary>
    public CheckResult? Result => result;

    public Status Status => result?.Status ?? Status.Error;

    /// <summary>What the batch assumed for this row, beside the result's own notes.</summary>
    public IEnumerable<Note> RowNotes => result is not null && !IsPlain ? RowLoads.NotesOn(row, result.Column.Section) : [];

    /// <summary>The input's fault, or else every note, in English. Where the method does not apply, its reason comes first.</summary>
    public string NoteText => result is null ? row.Error ?? ""
        : IsPlain && result.Notes.Count <= 1 ? (result.Notes.Count == 0 ? "" : result.Notes[0].Text)
        : string.Join(" ", result.Utilization is null ? result.Notes.Concat(RowNotes) : RowNotes.Concat(result.Notes));

    // Most rows of a large table need no note of ours, and are spared the search for one.
    private bool IsPlain => row.Forces is { Envelope: Forces.Envelope.None, Layout: { UnsureX: false, UnsureY: false } } forces
        && forces.NLong is null == forces.X.LongTerm is null && forces.NLong is null == forces.Y.LongTerm is null;
}
