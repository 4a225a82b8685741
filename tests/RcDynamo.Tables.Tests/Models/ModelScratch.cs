using System.Globalization;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>Short ways to read a model as a user does, through init.</summary>
public abstract class ModelScratch : Scratch
{
    /// <summary>A portal along X in kips and inches, with one column drawn downwards.</summary>
    protected const string SapText = """
        File frame.s2k was saved

        TABLE:  "CONNECTIVITY - FRAME"
           Frame=up   JointI=1   JointJ=2   IsCurved=No
           Frame=down   JointI=4   JointJ=3   IsCurved=No
           Frame=beam   JointI=2   JointJ=4   IsCurved=No

        TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
           Frame=down   Angle=90   AdvanceAxes=No

        TABLE:  "FRAME SECTION ASSIGNMENTS"
           Frame=up   AnalSect="12 x 20"   MatProp=Default
           Frame=down   AnalSect="12 x 20"   MatProp=Strong
           Frame=beam   AnalSect="12 x 20"   MatProp=Default

        TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
           SectionName="12 x 20"   Material=4000Psi   Shape=Rectangular _
                t3=20   t2=12

        TABLE:  "FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN"
           SectionName="12 x 20"   RebarMatL=Gr60   RebarMatC=Gr60   ReinfConfig=Rectangular   LatReinf=Ties   Cover=1,5 _
                NumBars3Dir=2   NumBars2Dir=4   BarSizeL=#8   BarSizeC=#4   SpacingC=6   NumCBars2=2   NumCBars3=3   ReinfType=Check

        TABLE:  "JOINT COORDINATES"
           Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
           Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=120
           Joint=3   CoordSys=GLOBAL   CoordType=Cartesian   XorR=200   Y=0   Z=0
           Joint=4   CoordSys=GLOBAL   CoordType=Cartesian   XorR=200   Y=0   Z=120

        TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
           Material=4000Psi   Type=Concrete
           Material=Strong   Type=Concrete
           Material=Gr60   Type=Rebar

        TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"
           Material=4000Psi   Fc=4
           Material=Strong   Fc=6

        TABLE:  "MATERIAL PROPERTIES 03E - REBAR DATA"
           Material=Gr60   Fy=60

        TABLE:  "PROGRAM CONTROL"
           ProgramName=SAP2000   Version=14.0.0   CurrUnits="Kip, in, F"

        TABLE:  "REBAR SIZES"
           RebarID=#4   Area=0,2   Diameter=0,5
           RebarID=#8   Area=0,79   Diameter=1

        END TABLE DATA
        """;

    protected static string SampleForces => Repository.File("samples/model/forces.csv");

    protected static string SampleText => File.ReadAllText(Repository.File("samples/model/building.e2k"));

    protected static double Number(string text) => double.Parse(text.Replace("MPa", ""), CultureInfo.InvariantCulture);

    protected static string Cells(Dictionary<string, string> row, string headers) =>
        string.Join(" ", headers.Split(' ').Select(header => row.GetValueOrDefault(header) is { Length: > 0 } text ? text : "-"));

    /// <summary>The sample model, with each of some texts replaced by the one after it.</summary>
    protected string Sample(params string[] changes)
    {
        var text = SampleText;
        foreach (var change in changes.Chunk(2))
        {
            Assert.That(text, Does.Contain(change[0]));
            text = text.Replace(change[0], change[1], StringComparison.Ordinal);
        }

        return Save("model.e2k", text);
    }

    /// <summary>The schedule that init writes, by column.</summary>
    protected Dictionary<string, Dictionary<string, string>> Init(string model, params string[] flags)
    {
        var run = Cli(["init", model, .. flags]);
        Assert.That(run.Status, Is.Zero, run.Errors);
        return Csv(Save("init.csv", run.Output)).ToDictionary(row => row["column"]);
    }
}
