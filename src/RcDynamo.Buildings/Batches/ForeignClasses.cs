using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Batches;

/// <summary>Gathers the columns whose classes belong to another code than the method's, for one message that names the cure.</summary>
internal sealed class ForeignClasses
{
    private const int MostNamed = 3;

    private readonly Dictionary<(string Concrete, string Steel), Method[]> takersOfClasses = [];
    private readonly List<Refusal> refusals = [];

    public string FirstColumn => refusals[0].Column;

    /// <summary>Null where no column was added.</summary>
    public string? Message
    {
        get
        {
            if (refusals.Count == 0)
            {
                return null;
            }

            var classes = Words.List(refusals.Select(each => each.Classes).Distinct(), MostNamed);
            var methods = string.Join(" and ", refusals.Select(each => each.Method.Id).Distinct());
            var takersOfAll = Method.All.Where(method => refusals.TrueForAll(each => each.Takers.Contains(method))).ToArray();
            var cures = refusals.GroupBy(each => Flags(takersOfAll.Length > 0 ? takersOfAll : each.Takers), each => each.Column)
                .Select(columns => $"{columns.Key} for {Words.List(columns.Distinct(), MostNamed)}");
            return $"The classes ({classes}) belong to another code than that of {methods}, and are never converted. "
                + $"Use {string.Join("; ", cures)}.";
        }
    }

    /// <summary>Whether the method refuses these classes while another takes them. Where none does, the result's own note helps more.</summary>
    public bool AreForeign(Method method, Concrete concrete, Steel steel)
    {
        var takers = Takers(concrete, steel);
        return takers.Length > 0 && !takers.Contains(method);
    }

    /// <summary>Adds the column if its classes <see cref="AreForeign"/>, and says whether they are.</summary>
    public bool Add(string column, Method method, Concrete concrete, Steel steel)
    {
        if (!AreForeign(method, concrete, steel))
        {
            return false;
        }

        refusals.Add(new(column, method, $"{concrete.Name} with {steel.Name}", Takers(concrete, steel)));
        return true;
    }

    /// <summary>One method for each code: its first, which takes any shape.</summary>
    private static string Flags(Method[] takers) =>
        string.Join(" or ", takers.GroupBy(method => method.Code).Select(ofCode => "--method " + ofCode.First().Id));

    private Method[] Takers(Concrete concrete, Steel steel)
    {
        var names = (concrete.Name, steel.Name);
        if (!takersOfClasses.TryGetValue(names, out var takers))
        {
            // A plain column stands in, so that only the classes can be refused.
            var section = Section.Rectangle(400, 400, concrete).WithPerimeterBars(steel, 16, 2, 2, 50);
            var column = new Column(section, 3000);
            takersOfClasses[names] = takers = [.. Method.All.Where(method => method.For(column).CheckDetailing(0) is not null)];
        }

        return takers;
    }

    private sealed record Refusal(string Column, Method Method, string Classes, Method[] Takers);
}
