<?xml version="1.0" encoding="utf-8"?>
<!-- Signatures that stored graphs hold, and those that Dynamo takes in their place. Ports keep their names and order. -->
<migrations>
  <priorNameHint>
    <oldName>RcDynamo.Nodes.Checks.RcOptions.ForSp63@bool,bool,var,string,bool,bool</oldName>
    <newName>RcDynamo.Nodes.Checks.RcOptions.ForSp63@var,var,var,string,var,var</newName>
  </priorNameHint>
  <priorNameHint>
    <oldName>RcDynamo.Nodes.Checks.RcOptions.ForEurocode@bool,double,double,double,var,var,string,double,bool</oldName>
    <newName>RcDynamo.Nodes.Checks.RcOptions.ForEurocode@var,double,double,double,var,var,string,double,var</newName>
  </priorNameHint>
  <priorNameHint>
    <oldName>RcDynamo.Nodes.Curves.RcAnalysis.BySection@RcDynamo.Nodes.Sections.RcSection,string,var,bool</oldName>
    <newName>RcDynamo.Nodes.Curves.RcAnalysis.BySection@RcDynamo.Nodes.Sections.RcSection,string,var,var</newName>
  </priorNameHint>
  <priorNameHint>
    <oldName>RcDynamo.Nodes.Members.RcColumn.AsDeterminate@RcDynamo.Nodes.Members.RcColumn,bool</oldName>
    <newName>RcDynamo.Nodes.Members.RcColumn.AsDeterminate@RcDynamo.Nodes.Members.RcColumn,var</newName>
  </priorNameHint>
  <priorNameHint>
    <oldName>RcDynamo.Nodes.Sizing.RcDetailing.ByLimits@double,double,bool,double</oldName>
    <newName>RcDynamo.Nodes.Sizing.RcDetailing.ByLimits@double,double,var,double</newName>
  </priorNameHint>
</migrations>
