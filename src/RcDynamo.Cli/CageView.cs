using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>What must be known of a bar list or a drawing.</summary>
internal static class CageView
{
    public static void Warn(BuildingCheck check, OutputFiles files, Terminal terminal)
    {
        var wereWritten = (files.BarList ?? files.Dxf) is not null;
        foreach (var warning in wereWritten ? check.Cages.Warnings : [])
        {
            terminal.Warn(warning);
        }
    }
}
