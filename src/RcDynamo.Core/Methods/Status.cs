namespace RcDynamo.Methods;

/// <summary>The verdict of a check.</summary>
public enum Status
{
    /// <summary>
    /// The column was not checked, because the solver did not converge. It comes first so that no default value reads as ok.
    /// </summary>
    Error,

    /// <summary>The method does not apply; the notes say why.</summary>
    NotApplicable,

    /// <summary>The utilization or the shear is above 1, or the load breaks a limit of the code.</summary>
    Fails,

    /// <summary>The utilization is at most 1, and nothing else fails.</summary>
    Ok,
}

/// <summary>The names of the verdicts in tables and nodes.</summary>
public static class StatusNames
{
    /// <summary>ok, fails, not-applicable or error.</summary>
    public static string Name(this Status status) => status switch
    {
        Status.Ok => "ok",
        Status.Fails => "fails",
        Status.NotApplicable => "not-applicable",
        _ => "error",
    };
}
