using System.Globalization;
using System.Text.RegularExpressions;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>The schedules and forces in Members.</summary>
internal static partial class MemberCases
{
    public static string File(string folder, string name) => Repository.File($"tests/RcDynamo.Tables.Tests/Members/{folder}/{name}.csv");

    public static Building Read(string folder) =>
        Building.Read(DataSource.FromFile(File(folder, "columns")), DataSource.FromFile(File(folder, "forces")));

    /// <param name="folder">The case.</param>
    /// <param name="row">"column" or "column/combination".</param>
    /// <param name="method">The method.</param>
    /// <param name="options">"name=value" with spaces between them.</param>
    public static CheckResult Check(string folder, string row, string method = "sp63-ndm", string options = "")
    {
        var member = Read(folder).ReadMembers().Single(each => each.Name == row.Split('/')[0]);
        var load = member.Loads.Single(each => !row.Contains('/') || each.Name == row.Split('/')[1]);
        var set = options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='))
            .Aggregate(CheckOptions.Default, (all, pair) => all.With(pair[0], pair[1]));
        return Method.Parse(method).Check(member.Column, load, set);
    }

    /// <summary>The row, the method, the value and the next cell of each expected result.</summary>
    public static IEnumerable<TestCaseData> Expected(string folder) => System.IO.File.ReadLines(File(folder, "expected")).Skip(1)
        .Select(line => Comma().Split(line))
        .Select(cells => new TestCaseData($"{cells[0]}/{cells[1]}", cells[2], double.Parse(cells[3], CultureInfo.InvariantCulture), cells[4]));

    public static IEnumerable<string> NoteIds(this CheckResult result) => result.Notes.Select(note => note.Id);

    public static double Value(this IEnumerable<WorkingStep> working, string symbol) => working.First(step => step.Symbol == symbol).Value;

    [GeneratedRegex(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")]
    private static partial Regex Comma();
}
