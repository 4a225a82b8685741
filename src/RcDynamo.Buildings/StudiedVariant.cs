using RcDynamo.Sizing;

namespace RcDynamo.Buildings;

/// <summary>One variant of one schedule row.</summary>
public sealed class StudiedVariant
{
    internal StudiedVariant(string column, StudyRow variant, bool hasForeignClasses)
    {
        Column = column;
        Variant = variant;
        Remark = hasForeignClasses ? "" : variant.Message;
    }

    /// <summary>The row's name in the schedule.</summary>
    public string Column { get; }

    /// <summary>The varied values and the result.</summary>
    public StudyRow Variant { get; }

    /// <summary>The variant's message; empty for classes of another code, of which the study's errors speak once for all.</summary>
    public string Remark { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Column}, {Variant}";
}
