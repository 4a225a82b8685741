using RcDynamo.Members;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Members;

namespace RcDynamo.Nodes.Design;

/// <summary>An element with its members from the lowest up, or with the reason why it has none.</summary>
internal sealed record Match(RcElement Element, Partner[] Partners, string? Fault)
{
    /// <summary>How much higher than its members an element may be, mm: it often runs on down to a footing.</summary>
    public const double SpareHeight = 1000;

    public string MemberNames => string.Join(" + ", Partners.Select(partner => partner.Name).Distinct());

    public string FaultLine => $"{Element.Name}: {Fault}";

    public static Match None(RcElement element, string reason) => new(element, [], $"It has no partner: {reason}.");

    /// <summary>Where the element is not what was analysed.</summary>
    public IEnumerable<string> Differences(Func<Partner, Column?> columnOf) =>
        Partners.Select((partner, i) => columnOf(partner) is { } column ? Lay(i, column).Difference : null).OfType<string>();

    /// <summary>The worst of its members' results, standing in the element. No figure changes.</summary>
    public RcResult Place(Func<Partner, RcResult> resultOf)
    {
        if (Partners.Length == 0)
        {
            return new RcResult(FaultLine) { Site = new() { Body = Element.Body } };
        }

        RcResult Piece(Partner partner, int i)
        {
            var result = resultOf(partner);
            var laid = result.Column is null ? null : Lay(i, result.Column.Value);
            return result.At(laid?.Column, result.Site with { Body = BodyOf(i), Difference = laid?.Difference, Pieces = [] });
        }

        RcResult[] pieces = [.. Partners.Select(Piece)];
        var worst = pieces.OrderByDescending(piece => piece.Severity).First();
        var difference = pieces.Select(piece => piece.Site.Difference).FirstOrDefault(each => each is not null);

        // Results of one column under several loads are one piece.
        return Partners.All(partner => partner.Name == Partners[0].Name)
            ? worst
            : worst.At(worst.Column, worst.Site with { Difference = difference, Pieces = pieces });
    }

    /// <summary>The part of the element that one member stands for.</summary>
    private Prism BodyOf(int i)
    {
        var body = Element.Body!;
        if (Partners.Length == 1 || Partners[i].Body is null)
        {
            return body;
        }

        var low = i == 0 ? body.Bottom : Partners[i].Body!.Bottom;
        var high = i == Partners.Length - 1 ? body.Top : Partners[i + 1].Body!.Bottom;
        return body.Between(low, high);
    }

    private Laid Lay(int i, Column column)
    {
        var partner = Partners[i];
        var body = BodyOf(i);
        var fit = SectionFit.Of(column.Section.Gross, body, partner.Body?.Foot);
        var analysed = Math.Max(column.Length, partner.Body?.Length ?? 0);
        var difference = body.Length > analysed + SpareHeight
            ? FormattableString.Invariant($"it is {body.Length:0} mm long, and the analysis has {analysed:0}")
            : fit.Difference;
        var line = difference is null ? null : $"{Element.Name} differs from {partner.Name}: {difference}.";
        return new(new(column, fit.Foot, body.Axis), line);
    }

    private sealed record Laid(RcColumn Column, string? Difference);
}
