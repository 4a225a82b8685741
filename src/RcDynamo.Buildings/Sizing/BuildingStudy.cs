using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Methods;
using RcDynamo.Sizing;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Sizing;

/// <summary>A parametric study of every schedule row in use, each under the loads of all its members.</summary>
internal sealed class BuildingStudy
{
    public BuildingStudy(JoinedTables building, BatchOptions options, IReadOnlyList<Variation> variations, CancellationToken cancel = default)
    {
        Variations = variations.Any(variation => variation.Name == "method")
            ? variations
            : [.. variations, new("method", options.Methods.Methods)];
        var (types, strays) = TypeLoads.Of(building, cancel);
        var (rows, errors) = (new List<(string, StudyRow)>(), strays.ToList());
        foreach (var type in types.Where(type => type.MemberCount > 0))
        {
            try
            {
                var column = type.Error is null ? type.Row.Column! : throw new InputException(type.Error);
                rows.AddRange(
                    Study.Run(
                        options.Methods.Methods[0].For(column, options.Check),
                        type.Loads,
                        Variations,
                        cancel).Select(row => (type.Row.Name, row)));
            }
            catch (ArgumentException error)
            {
                errors.Add($"{type.Row.Name} is left out. {error.Message}");
            }
        }

        (Rows, Errors) = (rows, errors);
    }

    /// <summary>Those given, and the method last if it was not among them.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    public IReadOnlyList<(string Column, StudyRow Variant)> Rows { get; }

    /// <summary>Why some columns have no rows.</summary>
    public IReadOnlyList<string> Errors { get; }

    public void Write(TableWriter writer)
    {
        string[] headers = ["column", .. Variations.Select(variation => variation.Name), "status", "utilization", "case", "Nmax",
            "combination", "notes"];
        writer.StartTable("Study", [.. headers.Select(header => new OutputColumn(header, header is "column" or "notes" ? 24 : 12))]);
        foreach (var (column, variant) in Rows)
        {
            writer.Text(column);
            foreach (var value in variant.Values)
            {
                if (value is double number)
                {
                    writer.Number(number, decimals: 8);
                }
                else
                {
                    writer.Text(value.ToString());
                }
            }

            var tint = ResultTables.TintOf(variant.Status, variant.Utilization);
            writer.Text(variant.Status.Name(), tint);
            writer.Number(variant.Utilization, decimals: 4, keepZeros: true, tint);
            writer.Number(variant.Case, decimals: 0);
            writer.Number(variant.MaxAxialForce, decimals: 2);
            writer.Text(variant.LoadName);
            writer.Text(variant.Message);
            writer.EndRow();
        }

        writer.Finish();
    }
}
