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

            var first = refusals[0];
            var reason = first.Method.Check(StandIn(first.Concrete, first.Steel), new Load(1)).Notes[0].Text;
            bool TakesAll(Method method) => IsCodeCheck(method) && refusals.TrueForAll(each => each.Takers.Contains(method));

            var takersOfAll = Array.FindAll(first.Takers, TakesAll);
            var cures = refusals.GroupBy(each => Flags(takersOfAll.Length > 0 ? takersOfAll : each.Takers), each => each.Column)
                .Select(columns => $"{columns.Key} for {UserText.List(columns.Distinct(), MostNamed)}");
            return $"{reason} Use {string.Join("; ", cures)}.";
        }
    }

    /// <summary>Whether the method refuses these classes while another takes them. Where none does, there is no cure to name.</summary>
    public bool AreForeign(Method method, Concrete concrete, Steel steel)
    {
        var takers = Takers(concrete, steel);
        return !takers.Contains(method) && Array.Exists(takers, IsCodeCheck);
    }

    /// <summary>Adds the column if its classes <see cref="AreForeign"/>, and says whether they are.</summary>
    public bool Add(string column, Method method, Concrete concrete, Steel steel)
    {
        if (!AreForeign(method, concrete, steel))
        {
            return false;
        }

        refusals.Add(new(column, method, concrete, steel, Takers(concrete, steel)));
        return true;
    }

    /// <summary>A research method is no cure, since no code sanctions it.</summary>
    private static bool IsCodeCheck(Method method) => !method.IsResearch;

    /// <summary>One method for each code: its first, which takes any shape.</summary>
    private static string Flags(Method[] takers) =>
        string.Join(" or ", takers.Where(IsCodeCheck).GroupBy(method => method.Code).Select(ofCode => "--method " + ofCode.First().Id));

    /// <summary>A column so plain that only its classes can be refused.</summary>
    private static Column StandIn(Concrete concrete, Steel steel) =>
        new(Section.Rectangle(400, 400, concrete).WithPerimeterBars(steel, 16, 2, 2, 50), 3000);

    private Method[] Takers(Concrete concrete, Steel steel)
    {
        var names = (concrete.Name, steel.Name);
        if (!takersOfClasses.TryGetValue(names, out var takers))
        {
            var column = StandIn(concrete, steel);
            takersOfClasses[names] = takers = [.. Method.All.Where(method => method.For(column).CheckDetailing(0) is not null)];
        }

        return takers;
    }

    private sealed record Refusal(string Column, Method Method, Concrete Concrete, Steel Steel, Method[] Takers);
}
