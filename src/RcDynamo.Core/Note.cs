using System.Globalization;

namespace RcDynamo;

/// <summary>Something the engineer should know about a result: an assumption, a limit, or the reason for a missing value.</summary>
public sealed class Note
{
    private readonly object[] arguments;

    internal Note(string id, string template, bool isWarning = false, params object[] arguments)
    {
        (Id, Template, IsWarning, this.arguments) = (id, template, isWarning, arguments);
    }

    /// <summary>A stable name for this kind of note, such as <c>all-long-term</c>.</summary>
    public string Id { get; }

    /// <summary>Whether the note casts doubt on the result, rather than explains it.</summary>
    public bool IsWarning { get; }

    /// <summary>Whether a summary of many results should show it: a warning, or an assumption that the user may need to change.</summary>
    public bool IsForSummary { get => field || IsWarning; internal init; }

    /// <summary>The note in English.</summary>
    public string Text => field ??= Format(Template, CultureInfo.InvariantCulture);

    internal string Template { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;

    internal Note With(params object[] values) => new(Id, Template, IsWarning, values) { IsForSummary = IsForSummary };

    /// <summary>Puts this note's values into a translation of its template.</summary>
    internal string Format(string template, IFormatProvider culture) => string.Format(culture, template, arguments);
}
