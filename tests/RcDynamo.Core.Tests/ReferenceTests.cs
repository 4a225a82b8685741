namespace RcDynamo.Tests;

/// <summary>Values from other programs; Data/README.md names them.</summary>
internal sealed class ReferenceTests
{
    private static IEnumerable<Row> States => Row.Read("state-results");

    private static IEnumerable<Row> Members => Row.Read("member-results");

    [TestCaseSource(nameof(States))]
    public void A_section_state_matches_structuralcodes(Row state)
    {
        var shape = Row.Read("state-sections").Single(row => row["section"] == state["section"]);
        var (method, concrete, steel) = state["laws"] == "ec2"
            ? (Method.Ec2, Concrete.Parse("C30/37"), Steel.B500B)
            : (Method.Sp63Ndm, Concrete.B25, Steel.Custom(350));
        var analysis = method.Analyse(
            shape.Polygon(concrete).WithBars(steel, shape.Groups("bars_x_y_area").Select(bar => Bar.OfArea(bar[0], bar[1], bar[2]))));
        var expected = new Forces(state.Number("N"), state.Number("Mx"), state.Number("My"));
        var squash = analysis.Failure(new(1, 0, 0)).Forces.N;
        void AssertCarries(StrainPlane plane)
        {
            var forces = analysis.StateAt(plane).Forces;
            Assert.That(forces.N, Is.EqualTo(expected.N).Within(1e-6 * squash));
            Assert.That(
                new[] { forces.Mx, forces.My },
                Is.EqualTo(new[] { expected.Mx, expected.My }).Within(1e-6 * analysis.Resisting(0)!.Forces.Mx));
        }

        AssertCarries(new(state.Number("e0"), state.Number("kx"), state.Number("ky")));
        if (state["kind"] == "ultimate")
        {
            Assert.That(analysis.Utilization(expected), Is.EqualTo(1).Within(1e-6));
        }
        else if (analysis.Utilization(expected) < 1 - 1e-6)
        {
            AssertCarries(analysis.StateUnder(expected)!.Plane!.Value);
        }
    }

    [TestCaseSource(nameof(Members))]
    public void A_member_check_matches_the_fibre_calculation(Row expected)
    {
        var row = Row.Read("member-forces")
            .Single(row => row["column"] == expected["column"] && row["combination"] == expected["combination"]);
        var load = new Load(row.Number("N"), row.Number("Mx"), row.Number("My"))
        {
            LongTerm = row["N_long"] == "" ? null : new(row.Number("N_long"), row.Number("Mx_long"), row.Number("My_long")),
        };
        var result = Method.Parse(expected["method"])
            .Check(Column(Row.Read("member-columns").Single(row => row["column"] == expected["column"])), load);
        Assert.That(result.Utilization, Is.EqualTo(expected.Number("utilization")).Within(0.3).Percent);
        if (expected["case"] != "" || load.N <= 0)
        {
            Assert.That($"{result.Case}", Is.EqualTo(expected["case"]));
        }
    }

    private static Column Column(Row row)
    {
        var concrete = Concrete.Parse(row["concrete"]);
        var steel = Steel.Parse(row["steel"]);
        var section = row["shape"] switch
        {
            "rectangle" =>
                Section.Rectangle(row.Number("b"), row.Number("h"), concrete)
                    .WithPerimeterBars(steel, row.Number("bar"), (int)row.Number("nx"), (int)row.Number("ny"), row.Number("a")),
            "circle" =>
                Section.Circle(row.Number("h"), concrete).WithCircleBars(steel, row.Number("bar"), (int)row.Number("n"), row.Number("a")),
            _ => row.Polygon(concrete).WithBars(steel, row.Groups("bars_at").Select(bar => new Bar(bar[0], bar[1], bar[2]))),
        };
        return new(section, row.Number("length")) { MuX = row.Number("mu_x"), MuY = row.Number("mu_y") };
    }
}
