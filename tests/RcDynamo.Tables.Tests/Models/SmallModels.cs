namespace RcDynamo.Tables.Tests.Models;

/// <summary>The least model of each format. In a workbook's text, # starts a sheet and | parts the cells.</summary>
internal static class SmallModels
{
    /// <summary>A portal along X in kips and inches, with one column drawn downwards.</summary>
    public const string Sap2000 = """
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

    /// <summary>A concrete piece under a steel one, with a slab only on top of both.</summary>
    public const string Etabs = """
        #1
        TABLE:  Point Object Connectivity
        UniqueName|X|Y|Z
        |m|m|m
        1|0|0|0
        2|0|0|3
        3|0|0|6
        4|5|0|6
        5|5|5|6
        #2
        TABLE:  Column Object Connectivity
        Unique Name|Story|ColumnBay|UniquePtI|UniquePtJ
        7|L1|C1|1|2
        8|L2|C1|2|3
        #3
        TABLE:  Floor Object Connectivity
        UniqueName|UniquePt1|UniquePt2|UniquePt3|UniquePt4
        1|3|4|5
        #4
        TABLE:  Frame Assignments - Section Properties
        Story|Label|Shape|Section Property
        L1|C1|Concrete Rectangular|R
        L2|C1|Steel Tube|T
        #5
        TABLE:  Frame Assignments - Local Axes
        Story|Label|Angle
        ||deg
        L1|C1|30
        #6
        TABLE:  Frame Section Property Definitions - Concrete Rectangular
        Name|Material|Depth|Width
        ||cm|mm
        R|H280|50|300
        #7
        TABLE:  Frame Section Property Definitions - Concrete Column Reinforcing
        Name|Longitudinal Bar Material|Is Designed?|Clear Cover to Ties|Number Bars 3-Dir|Number Bars 2-Dir|Longitudinal Bar Size|Tie Bar Size
        |||mm
        R|S|No|30|2|4|20|10
        #8
        TABLE:  Reinforcing Bar Sizes
        Name|Diameter|Area
        |mm|cm²
        10|10|0.785
        20|20|3.14
        #9
        TABLE:  Material Properties - Concrete Data
        Material|Fc
        |kgf/cm²
        H280|280
        #10
        TABLE:  Material Properties - Rebar Data
        Material|Fy
        |tonf/m²
        S|42000
        """;

    /// <summary>A portal along X with its forces. K2 has no type, and is drawn downwards.</summary>
    public const string Saf = """
        #StructuralMaterial
        Name|Type|Quality
        M|Concrete|C25/30
        #StructuralCrossSection
        Name|Material|Cross-section Type|Shape|Parameters [mm]
        S|M|Parametric|Rectangle|500;300
        #StructuralPointConnection
        Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]
        A|0|0|0
        B|0|0|3
        C|4|0|3
        D|4|0|0
        #StructuralCurveMember
        Name|Type|Cross section|Nodes|LCS|Coordinate X [m]|Coordinate Y [m]
        K1|column|S|A;B|Y by vector|0|1
        K2||S|C;D|Z by point|4|7
        B1|Beam|S|B;C
        #ResultInternalForce1D
        Member|Result for|Load combination|Section at [m]|N [kN]|My [kNm]|Mz [kNm]
        K1|Load combination|ULS|0|-900|40|5
        K2|Load combination|ULS|0|-900|40|5
        B1|Load combination|ULS|0|-1|900|0
        """;

    /// <summary>A column under a slab's corner, and a round one standing free on top of it.</summary>
    public const string Lira = """
        #1
        № элем|Тип элем|Тип жестк|№№ узлов
        1|10|1|1 2
        2|10|2|2 3
        3|44|3|2 4 5 6
        #2
        № узла|X (м)|Y (м)|Z (м)|X|Y|Z
        1|0|0|0|+|+|+
        2|0|0|3
        3|0|0|6.5
        4|1|0|3
        5|0|1|3
        6|1|1|3
        #3
        Тип жесткости|Имя|Параметры
        1|Брус 40.5 X 60|Ro=2.5,E=3e+006,GF=0
        1||B=40.5,H=60
        2|Кольцо 50 X 0|Ro=2.5,E=3e+006,GF=0
        ||D=50,d=0
        3|Пластина H 20|E=3e+006,V=0.2,H=20
        """;

    public static byte[] Workbook(string text) => Workbooks.Xlsx(
        [.. text.Split('#').Select(sheet => sheet.Split('\n', 2)).Where(parts => parts.Length == 2).Select(parts => (parts[0], parts[1]))]);
}
