// Every node is static. In a code block, an instance call that leaves out an optional argument stops Dynamo's whole run.
// A port that may be left unconnected is [Optional, Default(...)], with a word such as "auto" where there is no number.
// Null is never a default: it is what a failed node leaves behind, and must not pass for a choice.
// A true/false port is an object, read by Input.Flag. When a port's type changes, RcDynamo.Nodes.Migrations.xml says so.
// A list is [WholeList] object. Given a typed list with a null in it, Dynamo would call the node once per item. So would
// lacing, which is disabled wherever that could hide a load. Dynamo also cuts the longer of two lists that it pairs, so a
// node that pairs loads with columns, or with their own parts, takes both whole and leaves them to Pairs or Lacing.
global using System.Runtime.InteropServices;
global using Autodesk.DesignScript.Runtime;
global using RcDynamo.Nodes.Ports;
global using Default = System.Runtime.InteropServices.DefaultParameterValueAttribute;
global using Outputs = System.Collections.Generic.Dictionary<string, object?>;
global using WholeList = Autodesk.DesignScript.Runtime.ArbitraryDimensionArrayImportAttribute;
