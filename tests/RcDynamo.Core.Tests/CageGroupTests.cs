namespace RcDynamo.Tests;

public class CageGroupTests
{
    [Test]
    public void The_cover_is_the_lightest_of_all_sets([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        for (var trial = 0; trial < 40; trial++)
        {
            // Few distinct masses make many sets tie, and a sparse table leaves some counts with no set at all.
            double[] masses = [.. Enumerable.Range(0, random.Next(3, 13)).Select(_ => (double)random.Next(10, 10 + (5 * seed))).Order()];
            var share = 0.15 + (0.6 * random.NextDouble());
            int[] Served() => [.. Enumerable.Range(0, masses.Length).Where(_ => random.NextDouble() < share)];
            var needs = Enumerable.Range(0, random.Next(1, 25))
                .Select(_ => new CageGroupsCover.Need(random.Next(1, 9), Served() is { Length: > 0 } cages ? cages : [masses.Length - 1]))
                .ToList();
            double MassOf(int[] set) => needs.Sum(
                need => need.Length * set.Intersect(need.Cages).Select(cage => masses[cage]).Append(double.PositiveInfinity).Min());

            for (var most = 1; most <= 4; most++)
            {
                var found = CageGroupsCover.Lightest(masses, needs, most, out var slack) ?? [];
                Assert.That(slack, Is.Zero);
                Assert.That(found, Has.Length.AtMost(most));
                Assert.That(MassOf(found), Is.EqualTo(Sets(masses.Length, most).Min(MassOf)), $"trial {trial}, {most} cages");
            }
        }
    }

    [TestCase("sp63-ndm", "B25", "A500", false)]
    [TestCase("ec2", "C30/37", "B500B", true)]
    [TestCase("aci", "4000psi", "420MPa", true)]
    public void Groups_are_those_of_checking_every_cage_in_every_column(string id, string concrete, string steel, bool isBuildable)
    {
        var random = new Random(18);
        var method = Method.Parse(id);
        var options = new SizingOptions { Buildable = isBuildable, Diameters = [16, 22, 28], LeastSpacing = 130, RunnersUp = 0 };
        var section = Section.Rectangle(400, 550, Concrete.Parse(concrete)).WithPerimeterBars(Steel.Parse(steel), 16, 2, 2, 60);
        Load AnyLoad() => new(random.Next(200, 1800), random.Next(-330, 330), random.Next(-170, 170)) { Vy = random.Next(250) };

        var columns = new List<ColumnToGroup>();
        while (columns.Count < 14)
        {
            var start = new Column(section, random.Next(2500, 4000));
            Load[] loads = [AnyLoad(), AnyLoad(), AnyLoad()];
            if (Sizer.Search(method.For(start), loads, options).Winner is { } own)
            {
                columns.Add(new(start, own, loads, random.Next(1, 5) * start.Length));
            }
        }

        var groups = new CageGroups(columns, options, allowsCrowding: false, new ParallelOptions());
        double MassWith(ColumnToGroup column, BarChoice cage)
        {
            var passes = cage.Area >= column.Own.Column.Section.SteelArea - 1e-6
                && new Trials(method.For(column.Start), column.Loads, options).Passing(new(section, cage, 0, 0, 0)) is not null;
            return passes ? 7850e-9 * cage.Area * column.Length : double.PositiveInfinity;
        }

        var table = columns.ConvertAll(column => Array.ConvertAll(groups.Cages, cage => MassWith(column, cage)));
        Assert.That(columns.DistinctBy(column => column.Own.Column.Section.ToString()).Count(), Is.GreaterThan(3));
        for (var most = 1; most <= 3; most++)
        {
            var taken = groups.Lightest(most);
            var lightest = Sets(groups.Cages.Length, most).Min(set => table.Sum(row => set.Min(cage => row[cage])));
            Assert.That(groups.MassOf(taken), Is.EqualTo(lightest).Within(1e-6).Percent);

            var built = groups.Build(taken).Select(sized => sized.Column).ToList();
            var kinds = built.DistinctBy(column => (column.Section.Reinforcement.Layout, $"{column.Ties}", column.LegsX, column.LegsY));
            var results = built.SelectMany((column, i) => columns[i].Loads.Select(method.For(column).Check));
            Assert.That(kinds.Count(), Is.AtMost(most));
            Assert.That(results.Select(result => (result.Status, result.Shear.Utilization <= 1)), Is.All.EqualTo((Status.Ok, true)));
        }
    }

    /// <summary>Every set of so many places, or all of them where there are fewer.</summary>
    private static IEnumerable<int[]> Sets(int count, int size) => size == 0 || count == 0
        ? [[]]
        : Enumerable.Range(0, count).SelectMany(last => Sets(last, size - 1).Select(set => (int[])[.. set, last]));
}
