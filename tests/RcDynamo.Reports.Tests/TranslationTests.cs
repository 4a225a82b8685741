using System.Reflection;
using System.Text.RegularExpressions;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Tests;

namespace RcDynamo.Reports.Tests;

/// <summary>A failure here lists the keys that need a line in src/RcDynamo.Reports/Text.</summary>
[TestFixture("ru")]
[TestFixture("uk")]
public class TranslationTests(string code)
{
    private readonly Language language = Language.Parse(code);

    [Test]
    public void Every_note_has_a_text_with_the_same_values()
    {
        var notes = typeof(Notes).Assembly.GetTypes().SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(field => field.FieldType == typeof(Note)).Select(field => (Note)field.GetValue(null)).ToList();
        Assert.That(notes, Has.Count.GreaterThan(40));
        Assert.That(Missing(notes.Select(note => "note:" + note.Id)), Is.Empty);
        Assert.That(notes.Where(note => Slots(language.Find("note:" + note.Id)) != Slots(note.Template)).Select(note => note.Id), Is.Empty);
    }

    [Test]
    public void Every_word_of_a_result_has_a_text()
    {
        var steps = Examples.Results.Concat(Examples.Special).SelectMany(result => result.Working.Concat(result.Shear?.Working ?? [])).ToList();
        var rules = Examples.Results.SelectMany(result => result.Method.For(result.Column).CheckDetailing(0)?.Rules ?? []).ToList();
        string[] words =
        [
            .. steps.SelectMany(step => new[] { step.Title, step.Unit, step.Clause.Split(", ")[0] }),
            .. rules.SelectMany(rule => new[] { rule.Name, rule.Unit, rule.Clause.Split(", ")[0] }),
            .. Examples.Results.SelectMany(result => result.Checks).SelectMany(check => check.Name.Split(", ")),
            .. Examples.Results.SelectMany(result => new[] { result.Code, result.Method.Title }),
            .. Members.CheckOption.All.Select(option => option.Label).Where(label => label.Length > 3),
            .. Members.CheckOption.All.SelectMany(option => option.Choices).Where(word => !char.IsDigit(word[0])).Select(word => "choice:" + word),
            .. Enum.GetNames<Shape>().Except(["Tee", "Ell"]),
        ];
        Assert.That(Missing(words), Is.Empty);
    }

    // The examples may miss a branch; the source does not.
    [TestCase("src/RcDynamo.Core", """\.(?:Given|Add)\( ?"([^"]+)", "|DetailingRule\.At\w+\("([^"]+)",""", 80)]
    [TestCase("src/RcDynamo.Reports", """(?:say|language|this)\["([^"]+)"[\],]""", 150)]
    [TestCase("src/RcDynamo.Buildings", """Note \w+ = new\( ?"([^"]+)",""", 6, "note:#")]
    [TestCase("src/RcDynamo.Buildings/Joining/RowFilter.cs", """=> "([a-z ]+)",""", 6, "#: {0} ({1})")]
    [TestCase("src/RcDynamo.Buildings/Joining/Understanding.cs", """, "([A-Z][^"]+|(?=[^"]*\{0\})[^"]*[a-z]{3}[^"]*)"(?=,)""", 20)]
    [TestCase("src/RcDynamo.Buildings/Models/ModelNotes.cs", """(?<=\( ?"model[a-z-]*", (?:"[^"]+", )?)"([^"]+)"(?=[,)])""", 20)]
    [TestCase("src/RcDynamo.Buildings/Formats", """(?<=Remarks =[^\]]*?", )"([^"]+)"(?=[,)])""", 1)]
    public void Every_text_in_the_source_has_a_translation(string place, string pattern, int atLeast, string key = "#")
    {
        var path = Repository.File(place);
        var texts = (File.Exists(path) ? [path] : Directory.EnumerateFiles(path, "*.cs", SearchOption.AllDirectories))
            .SelectMany(file => Regex.Matches(Unwrapped(file), pattern))
            .Select(match => match.Groups.Values.Last(group => group.Success).Value).ToList();
        Assert.That(texts, Has.Count.GreaterThan(atLeast));
        Assert.That(Missing(texts.Select(text => key.Replace("#", text, StringComparison.Ordinal))), Is.Empty);
    }

    [Test]
    public void Every_line_has_both_languages_and_keeps_its_values()
    {
        var lines = Resources.Names.Where(name => name.EndsWith(".txt", StringComparison.Ordinal))
            .SelectMany(name => Resources.Read(name).Split('\n'))
            .Where(line => line is not ("" or ['#', ..])).Select(line => line.Split(" | ")).ToList();
        Assert.That(lines.Where(cells => cells.Length != 3 || cells.Contains("")), Is.Empty);
        Assert.That(
            lines.Where(cells => !cells[0].StartsWith("note:", StringComparison.Ordinal) && Slots(language[cells[0]]) != Slots(cells[0])),
            Is.Empty);

        // Letters that only the other language has.
        Assert.That(lines.Where(cells => Regex.IsMatch(language[cells[0]], code == "ru" ? "(?i)[іїєґ]" : "(?i)[ыэъё]")), Is.Empty);
    }

    [Test]
    public void An_unknown_text_stays_in_English()
    {
        Assert.That(language["A new step"], Is.EqualTo("A new step"));
        Assert.That(language[new Note("new", "It is {0}.").With(1.5)], Is.EqualTo("It is 1,5."));
    }

    [Test]
    public void A_note_names_its_code_in_the_language() =>
        Assert.That(language[Method.Dbn.Check(Examples.Column22, Examples.Load22).Notes[0]], Does.Contain("ДБН В.2.6-98"));

    /// <summary>A source file on one line, with the pieces of each long string joined.</summary>
    private static string Unwrapped(string file) =>
        Regex.Replace(File.ReadAllText(file), @"\s+", " ").Replace("\" + \"", "", StringComparison.Ordinal);

    private static string Slots(string template) =>
        string.Concat(Regex.Matches(template, @"\{.*?\}").Select(match => match.Value).Distinct().Order());

    private List<string> Missing(IEnumerable<string> keys) =>
        [.. keys.Distinct().Where(key => key.Length > 0 && language.Find(key) is null)];
}
