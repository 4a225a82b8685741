using System.CommandLine;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>The flags that say how to read the input files.</summary>
internal sealed class ReadingFlags(Command command)
{
    private readonly Func<ParseResult, string?> units = command.Text(
        "--units", "FORCE,LENGTH", "Units of a table that states none, such as tf,m or kip,ft.");

    private readonly Func<ParseResult, string?> format = command.Text(
        "--format", "ID", $"auto, {string.Join(", ", ReadingOptions.FormatIds)}. Default: auto.");

    private readonly Func<ParseResult, string[]> map = command.List(
        "--map", "OURS=THEIRS,…", "Headers and signs of another table, such as column=Bar,N=-FX,Mx=MY,My=-MZ.");

    private readonly Func<ParseResult, string[]> sheets = command.List("--sheets", "NAMES", "Read forces from these sheets only.");

    private readonly Func<ParseResult, string[]> exclude = command.List(
        "--exclude", "MEMBERS", "Members to leave out: names, ranges and wildcards, such as 301-310,B*.");

    private readonly Func<ParseResult, string[]> set = command.List(
        "--set", "HEADER=VALUE", "Fill or replace a schedule header for all columns, such as mu_x=1.2 or concrete=B25.");

    private readonly Func<ParseResult, string[]> with = command.List(
        "--with", "FILE", "A further file of the model's tables, where they were exported one to a file.");

    private readonly Func<ParseResult, string?> encoding = command.Text(
        "--encoding", "NAME", "Code page of text files, such as windows-1250, where it is not found rightly.");

    private readonly Func<ParseResult, char?> mark = command.Choice<char?>(
        "--input-decimal", "Decimal mark of the input, for numbers such as 1.200.",
        ("auto", null), ("point", '.'), ("comma", ','));

    public DataSource Source(ParseResult parsed, string path) => DataSource.FromFile(path, encoding(parsed));

    public ReadingOptions Options(ParseResult parsed) => new()
    {
        Units = units(parsed),
        Format = format(parsed),
        Map = string.Join(',', map(parsed)),
        Sheets = sheets(parsed),
        Exclude = exclude(parsed),
        Set = set(parsed),
        ModelTables = [.. with(parsed).Select(path => Source(parsed, path))],
        DecimalSeparator = mark(parsed),
    };
}
