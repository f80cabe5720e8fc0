# Prints the groups of order below 256 for export-library.ts, one line of JSON each.
SetPrintFormattingStatus("*stdout*", false);

PolycyclicFields := function(group)
  local pcgs, powers, conjugates, i, j;
  pcgs := FamilyPcgs(group);
  powers := [];
  conjugates := [];
  for i in [1 .. Length(pcgs)] do
    Add(powers, List(ExponentsOfPcElement(pcgs, pcgs[i] ^ RelativeOrders(pcgs)[i]), e -> e));
    for j in [i + 1 .. Length(pcgs)] do
      Add(conjugates, List(ExponentsOfPcElement(pcgs, pcgs[j] ^ pcgs[i]), e -> e));
    od;
  od;
  return [["relativeOrders", RelativeOrders(pcgs)], ["powers", powers], ["conjugates", conjugates]];
end;;

# GAP abbreviates ranges and prints an empty list as a string, so lists are written out here.
Json := function(value)
  if IsInt(value) then return String(value); fi;
  return Concatenation("[", JoinStringsWithSeparator(List(value, x -> CallFuncList(ValueGlobal("Json"), [x])), ","), "]");
end;;

Print("{\"gap\":\"", GAPInfo.Version, "\",\"smallgrp\":\"", InstalledPackageVersion("smallgrp"), "\"}\n");
for order in [1 .. 255] do
  for index in [1 .. NrSmallGroups(order)] do
    group := SmallGroup(order, index);
    Print("{\"order\":", order);
    if IsPcGroup(group) then
      for field in PolycyclicFields(group) do Print(",\"", field[1], "\":", Json(field[2])); od;
    else
      Print(",\"permutations\":\"", JoinStringsWithSeparator(List(GeneratorsOfGroup(group), String), ";"), "\"");
    fi;
    # From order 128 on, the descriptions take GAP far longer than all the rest.
    if order < 128 then Print(",\"structure\":\"", StructureDescription(group), "\""); fi;
    Print("}\n");
  od;
od;
QUIT;
