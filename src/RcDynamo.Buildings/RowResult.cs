using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>One row of forces under one method.</summary>
public sealed class RowResult
{
    internal RowResult(MemberRow row, Method method, WorstResults? worst)
    {
        Row = row;
        Method = method;
        Result = worst?.Governing;
        InBending = worst?.Bending;
        InShear = worst?.Shear;
    }

    /// <summary>The member's name.</summary>
    public string Member => Row.Member.Name;

    /// <summary>The combination's name.</summary>
    public string Combination => Row.Forces.Combination;

    /// <summary>The place along the member, as the table gave it.</summary>
    public string Station => Row.Forces.Station;

    /// <summary>The method.</summary>
    public Method Method { get; }

    /// <summary>Null where the input is bad. Where the row stands for several loads, as an envelope does, it is of the worst.</summary>
    public CheckResult? Result { get; }

    /// <summary>The verdict; an error where the input is bad.</summary>
    public Status Status => Result?.Status ?? Status.Error;

    /// <summary>That of the normal section, under the row's worst load in bending.</summary>
    public double? Utilization => InBending?.Utilization;

    /// <summary>V/Vr under the row's worst load in shear; null where it has no shear or no ties.</summary>
    public double? Shear => InShear?.Shear?.Utilization;

    /// <summary>The ties that the row needs for shear and detailing; null where it was not checked, or its shear cannot be read.</summary>
    public NeededTies? TiesNeeded => Row.Forces.ShearError is not null ? null : TiesOfAllLoads ?? InShear?.TiesNeeded;

    /// <summary>What was assumed in reading this row, beside the result's own notes.</summary>
    public IReadOnlyList<Note> InputNotes => Result is null || IsPlain ? [] : [.. RowLoads.NotesOn(Row, Result.Column.Section)];

    /// <summary>The input's fault, or else every note, in English. Where the method does not apply, its reason comes first.</summary>
    public string NoteText
    {
        get
        {
            if (Result is null)
            {
                return Row.Error ?? "";
            }

            var notes = Result == InBending ? Result.Notes : [.. Result.Notes, .. InBending!.Notes.Where(IsNotInResult)];
            if (IsPlain && notes.Count <= 1)
            {
                return notes.Count == 0 ? "" : notes[0].Text;
            }

            return string.Join(" ", Result.Utilization is null ? notes.Concat(InputNotes) : InputNotes.Concat(notes));
        }
    }

    internal MemberRow Row { get; }

    internal CheckResult? InBending { get; }

    internal CheckResult? InShear { get; }

    /// <summary>Those that the row stands for, where it is more than one.</summary>
    internal Load[]? Loads { get; init; }

    internal NeededTies? TiesOfAllLoads { get; init; }

    // Most rows of a large table need no note of ours, and are spared the search for one.
    private bool IsPlain
    {
        get
        {
            var forces = Row.Forces;
            var hasLongTermN = forces.NLong is not null;
            var hasLongTermMx = forces.X.LongTerm is not null;
            var hasLongTermMy = forces.Y.LongTerm is not null;
            var isSure = forces.Envelope == Forces.Envelope.None && !forces.Layout.UnsureX && !forces.Layout.UnsureY;
            return isSure && Row.EndsNote is null && forces.ShearError is null && hasLongTermN == hasLongTermMx
                && hasLongTermN == hasLongTermMy;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Member}, {Combination}: {Result?.ToString() ?? Row.Error}";

    private bool IsNotInResult(Note note) => Result!.Notes.All(other => other.Text != note.Text);
}
