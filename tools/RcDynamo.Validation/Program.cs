using System.Text.RegularExpressions;
using RcDynamo.Validation;

// Writes the tables of docs/validation.md again, each between its two markers. The laboratory tests are optional.
const string Page = "docs/validation.md";
if (!File.Exists(Page) || args.Length > 1 || !args.All(File.Exists))
{
    Console.Error.WriteLine(
        "Run this from the root of the checkout, with the csv file of the laboratory tests as its only argument, or with none.");
    return 2;
}

var tables = new Dictionary<string, string>
{
    ["worked"] = PrintedValue.Table(WorkedExamples.All()),
    ["aci"] = PrintedValue.Table(AciExamples.All()),
    ["shear"] = PrintedValue.Table(ShearExamples.All()),
    ["shapes"] = ExtremalStudy.ByShape(),
    ["ratios"] = ExtremalStudy.BySteelRatio(),
};
if (args is [var tests])
{
    tables["laboratory"] = Laboratory.Table(tests);
}

var text = File.ReadAllText(Page);
foreach (var (name, table) in tables)
{
    text = Regex.Replace(text, $"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", _ => table);
    Console.WriteLine(table);
}

File.WriteAllText(Page, text);
return 0;
