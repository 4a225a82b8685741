using System.Collections;

namespace RcDynamo.Nodes.Tests;

/// <summary>Inputs that the tests share, in the forms that Dynamo hands them over.</summary>
internal static class Given
{
    public static Help Texts { get; } = new(Repository.Root);

    public static RcConcrete B25 => RcConcrete.ByClass("B25");

    public static RcSteel Steel355 => RcSteel.ByStrength(355);

    /// <summary>Examples 22 and 24 of the Manual to SP 52-101-2003.</summary>
    public static RcColumn Column22 => RcColumn.WithSway(RcColumn.ByLength(Rectangle(2, 40), 6000, muX: 0, muY: 0), muSwayX: 1.2);

    public static RcLoad Load22 => (RcLoad)RcLoad.WithSway(RcLoad.WithLongTerm(RcLoad.ByForces(700, 213), 620, 130L), 73);

    public static RcColumn Column24 => RcColumn.WithSway(RcColumn.ByLength(Rectangle(3, 50), 6000, muX: 0.7, muY: 0), muSwayX: 1L);

    public static RcLoad Load24 => (RcLoad)RcLoad.WithSway(RcLoad.WithLongTerm(RcLoad.ByForces(2200, 303), 2100, 230L), 53);

    public static RcOptions Bare => RcOptions.ForSp63(accidental: false, longTermCheck: false);

    /// <summary>16 × 16 in with 8 #8.</summary>
    public static RcSection AciSection => RcSection.WithPerimeterBars(
        RcSection.ByRectangle(RcConcrete.ByClass("4000psi"), 406.4, 406.4), RcSteel.ByClass("Grade 60"), "#8", 3, 3, 63.5);

    public static RcSection Rectangle(int barsOnFace, double a) =>
        RcSection.WithPerimeterBars(RcSection.ByRectangle(B25, 400, 500), Steel355, 28, barsOnFace, 2, a);

    public static object?[] List(params object?[] items) => items;

    public static RcResult ResultOf(Dictionary<string, object?> ports) => (RcResult)ports["result"];

    public static double[] Numbers(object? list) =>
        [.. ((IEnumerable)list).Cast<object>().SelectMany(item => item is IEnumerable ? Numbers(item) : [(double)item])];

    public static object?[] Items(object? list) => [.. ((IEnumerable)list).Cast<object?>()];

    public static string Refusal(Func<object?> node) => Assert.Catch<ArgumentException>(() => node()).Message;
}
