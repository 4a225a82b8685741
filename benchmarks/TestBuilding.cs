namespace RcDynamo.Benchmarks;

/// <summary>A building of 2,000 members under seeded loads, as files for the real program.</summary>
internal sealed class TestBuilding : IDisposable
{
    private const int Members = 2000;

    private readonly string folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;
    private readonly int types;

    /// <summary>The members share this many rows of the schedule. All are slender, and no two rows have the same length.</summary>
    public TestBuilding(int types)
    {
        this.types = types;
        File.WriteAllLines(In("columns.csv"), Enumerable.Range(0, types).Select(Row).Prepend(
            "column,members,b,h,a,bar,nx,ny,concrete,steel,length,storey,x,y,z"));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    public string In(string name) => Path.Combine(folder, name);

    public TestBuilding WithForces(int rows, bool hasShear = false)
    {
        var random = new Random(1);
        var perMember = rows / Members;
        double Within(double range) => range * ((2 * random.NextDouble()) - 1);
        string Forces(int row)
        {
            var member = row / perMember;
            var bending = $"T{member % types}-{member},LC{row % perMember},{1400 + Within(1500):F1},{Within(200):F2},{Within(120):F2}";
            var shear = $",{Within(70):F2},{Within(110):F2}";
            return hasShear ? bending + shear : bending;
        }

        var headers = "column,combination,N,Mx,My" + (hasShear ? ",Vx,Vy" : "");
        File.WriteAllLines(In("forces.csv"), Enumerable.Range(0, rows).Select(Forces).Prepend(headers));
        return this;
    }

    public ProgramRun Run(string command, string flags = "", int cores = 2, params string[] files) => ProgramRun.Best(
        cores,
        In("out.csv"),
        [command, In("columns.csv"), In("forces.csv"), "--threads", $"{cores}", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. files]);

    private string Row(int type)
    {
        var members = types == Members ? $"T{type}-{type}" : $"T{type}-*";
        var size = $"{400 + (50 * (type % 4))},{400 + (50 * (type / 4 % 5))}";
        var place = types == Members ? $"S{type / 200},{6000 * (type % 20)},{6000 * (type / 20 % 10)},{6000 * (type / 200)}" : ",,,";
        return $"T{type},{members},{size},50,25,3,3,B30,A500,{3600 + type},{place}";
    }
}
